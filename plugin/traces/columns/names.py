"""What columns are usually called. A lower rank is a surer sign; None is no sign."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache

from ...engine.base.text import tr

_WHO = (
    "participant?|traj|trajectory|vehicle|veh|vessel|mmsi|taxi|cab|bus|car|truck|bike|ship|boat|tram|train|device|"
    "user|person|driver|rider|courier|imei|icao|icao24|individual|individuallocal|animal|tracker|plate|vin|agent|"
    "fahrzeug|vehicule|veicolo|vehiculo|veiculo|voertuig|车辆|车牌|车牌号|用户"
)
_DEVICE = "unit|sensor|tag|taglocal|node"
_TRIP = "track|trace|trip|journey|ride|session"
_ROUTE = "route|line|linie|ligne|linea|linha|lijn|ruta|rota|publishedline|线路|路线"
_DEPOT = "group|depot|garage|deposito|betriebshof|operator|agency|company|fleet|team"
_NUMBERED = "(id|fid|no|nr|num|number|ref|code|identifier|uuid|编号)?"

RANKS = {
    "id": (
        rf"({_WHO}){_NUMBERED}|id({_WHO})",
        rf"({_WHO})(name|label)|.*_({_WHO})_(id|label|ref)",
        "id|uid",
        rf"({_DEVICE})({_NUMBERED}|name)",
        rf"({_TRIP})({_NUMBERED}|name)|.*_({_TRIP})_(id|ref)",
    ),
    "group": (rf"({_ROUTE})(shortname|name|{_NUMBERED})", rf".*_route_id|({_DEPOT})(name|{_NUMBERED})"),
    "date": ("date|datum|data|fecha|日期",),
    "time": (
        "timestamp|time|datetime|dateandtime|epoch|unixtime|t|ts|gpstime|recordedat|recordedattime|basedatetime",
        ".*(timestamp|datetime|epoch).*|utc|zeit|uhrzeit|zeitstempel|heure|ora|orario|hora|tijd|时间|hhmm|hhmmss",
        ".*(time|zeit|时间).*|.*(date|datum|fecha|日期).*|data|day|hour|clock|when|.*[_ ]at",
    ),
    "position": ("(.*_)?(position|pos|location|loc|coordinates|coords?|geo|geom|geometry|point|gps|polyline|wkt)",),
    "x": (
        "lon|lng|long|longitude|longitud|longitudine|lange|laenge|langengrad|laengengrad|lengtegraad|经度|долгота",
        ".*longitude.*|(.*[_ ])?(lon|lng|long)([_ ].*)?",
        "x|easting|east|xcoord|xcoordinate|pointx|coordx|posx|utmx|rechtswert",
        "(.*[_ ])?(x|easting)([_ ].*)?",
    ),
    "y": (
        "lat|latitude|latitud|latitudine|breite|breitengrad|breedtegraad|纬度|широта",
        ".*latitude.*|(.*[_ ])?lat([_ ].*)?",
        "y|northing|north|ycoord|ycoordinate|pointy|coordy|posy|utmy|hochwert",
        "(.*[_ ])?(y|northing)([_ ].*)?",
    ),
}
# The ranks of ids that are trusted even if no value repeats, and of coordinates that are named as degrees.
SURE_ID_RANKS = DEGREE_RANKS = (0, 1)
DEVICE, TRIP, UNNAMED = 3, 4, 9
# Words that tip the scales where the data cannot, each found at the start of any word of a name.
HINTS = {
    "id": r"id\b|uuid|serial|name|label",
    "carried": "driver|user|person|rider|courier|device|tracker|imei",
    "date": r"date|datum|data\b|fecha|day|.*日期|yymmdd|ddmmyy",
    "utc": r"utc(?! offset| \d)|gmt(?! offset| \d)|zulu",
    "own": "fix|gps|gnss|position|location|measur|record|observ|sampl|captur|vehicle",
    "later": "serv|receiv|recv|poll|fetch|insert|ingest|upload|sent|send|request|response|header|feed|stored|local",
}


def _words(name: str) -> list[str]:
    """Case, accents, a unit in brackets and the marks between words do not matter."""
    plain = "".join(c for c in unicodedata.normalize("NFKD", name) if not unicodedata.combining(c))
    plain = re.sub(r"[(\[].*?[)\]]", "", re.sub(r"(?<=[a-z])(?=[A-Z])", "_", plain)).casefold()
    return re.findall(r"[^\W_]+", plain)


def hints(sign: str, name: str) -> bool:
    """Unlike `rank`, it heeds what stands in brackets, as in `Time (UTC)`."""
    words = _words(re.sub(r"[-+](?=\d)", " offset ", re.sub(r"[()\[\]]", " ", name[:100])))
    return re.search(rf"(^| )({HINTS[sign]})", " ".join(words)) is not None


@lru_cache(maxsize=4096)
def rank(role: str, name: str) -> int | None:
    spellings = [glue.join(_words(name[:100])) for glue in ("_", "")]
    fitting = (level for level, pattern in enumerate(RANKS[role]) for text in spellings if re.fullmatch(pattern, text))
    level = next(fitting, None)
    # Of a nested name such as `attributes.time`, the last part may tell.
    return rank(role, name.rpartition(".")[2]) if level is None and re.search(r"\w\.[^\W\d]+$", name[-100:]) else level


def names_position(name: str) -> bool:
    """Whether a column of this name may hold both coordinates."""
    return (
        rank("position", name) is not None or re.search("lat.*l(on|ng)|l(on|ng).*lat", name[:100].lower()) is not None
    )


def shared_words(name: str, other: str) -> int:
    return len(set(_words(name)) & set(_words(other)))


def listed(names: list[str]) -> str:
    """For a message."""
    return ", ".join(name[:40] for name in names[:40]) or "–"


def not_read(names: list[str]) -> str:
    return tr("Not read, since one sheet, layer or file was asked for: {names}", names=listed(names))


def ranked(role: str, names: list[str]) -> list[tuple[int, str]]:
    """The names that suit the role, with their ranks, the surest first and otherwise in their own order."""
    found = [(level, name) for name in names if (level := rank(role, name)) is not None]
    return sorted(found, key=lambda pair: pair[0])
