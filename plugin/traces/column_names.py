"""What columns are usually called. A lower rank is a surer sign; None is no sign."""

from __future__ import annotations

import re
import unicodedata

_WHO = (
    "participant?|traj|trajectory|vehicle|veh|vessel|mmsi|taxi|cab|bus|car|truck|bike|ship|boat|tram|train|device|"
    "user|person|driver|rider|courier|imei|icao|icao24|individual|individuallocal|animal|tracker|plate|vin|agent|"
    "fahrzeug|vehicule|veicolo|vehiculo|veiculo|voertuig|车辆|车牌|车牌号|用户"
)
_TRACE = "track|trace|trip|journey|ride|session|unit|sensor|tag|taglocal|node"
_NUMBERED = "(id|fid|no|nr|num|number|name|ref|code|label|identifier|uuid|编号)?"

RANKS = {
    "id": (rf"({_WHO}){_NUMBERED}|id({_WHO})", "id|uid", rf"({_TRACE}){_NUMBERED}"),
    "time": (
        "timestamp|time|datetime|dateandtime|epoch|unixtime|t|ts|gpstime|recordedat|recordedattime|basedatetime",
        ".*(timestamp|datetime|epoch).*|utc|zeit|uhrzeit|zeitstempel|heure|ora|orario|hora|tijd|时间|hhmm|hhmmss",
        ".*(time|zeit|时间).*|.*(date|datum|fecha|日期).*|data|day|hour|clock|when|.*[_ ]at",
    ),
    "x": (
        "lon|lng|long|longitude|longitud|longitudine|lange|laenge|langengrad|laengengrad|lengtegraad|经度|долгота",
        "x|easting|east|xcoord|xcoordinate|pointx|coordx|posx|utmx|rechtswert",
        ".*longitude.*|(.*[_ ])?(lon|lng|long)([_ ].*)?",
        "(.*[_ ])?(x|easting)([_ ].*)?",
    ),
    "y": (
        "lat|latitude|latitud|latitudine|breite|breitengrad|breedtegraad|纬度|широта",
        "y|northing|north|ycoord|ycoordinate|pointy|coordy|posy|utmy|hochwert",
        ".*latitude.*|(.*[_ ])?lat([_ ].*)?",
        "(.*[_ ])?(y|northing)([_ ].*)?",
    ),
}


def rank(role: str, name: str) -> int | None:
    """Case, accents, a unit in brackets and the marks between words do not matter."""
    plain = "".join(c for c in unicodedata.normalize("NFKD", name) if not unicodedata.combining(c))
    plain = re.sub(r"[(\[].*?[)\]]", "", re.sub(r"(?<=[a-z])(?=[A-Z])", "_", plain)).casefold()
    words = re.sub(r"[\W_]+", "_", plain).strip("_")
    for level, pattern in enumerate(RANKS[role]):
        if re.fullmatch(pattern, words) or re.fullmatch(pattern, words.replace("_", "")):
            return level
    return None


def ranked(role: str, names: list[str]) -> list[tuple[int, str]]:
    """The names that suit the role, with their ranks, the surest first and otherwise in their own order."""
    found = [(level, name) for name in names if (level := rank(role, name)) is not None]
    return sorted(found, key=lambda pair: pair[0])
