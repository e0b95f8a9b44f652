"""The ways of writing a time, as regular expressions over a value's shape.

A shape is a value in lower case with every digit set to 0. A column has few of them, so each is matched once.
The groups are `year`, `month` or `name`, `day` (or `a` and `b`, where either may be the day), `hour`, `minute`,
`second`, `fraction`, `half` (am or pm) and `zone`.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cache
from re import Pattern

from ...engine.base.errors import CrowdSenseError
from ...engine.base.text import tr

_MONTH_NAMES = (
    "january januar janvier gennaio enero janeiro januari jänner",
    "february februar février fevrier febbraio febrero fevereiro februari",
    "march märz mrz mars marzo março maart mrt",
    "april avril aprile abril",
    "may mai maggio mayo maio mei",
    "june juni juin giugno junio junho",
    "july juli juillet luglio julio julho",
    "august août aout agosto augustus",
    "september septembre settembre septiembre setembro",
    "october oktober octobre ottobre octubre outubro",
    "november novembre noviembre novembro",
    "december dezember décembre decembre dicembre diciembre dezembro",
)
# Only the abbreviations that have one meaning in practice; CST, IST and BST have several.
ZONE_HOURS = {
    **dict.fromkeys(("z", "utc", "gmt", "wet"), 0),
    **{"west": 1, "cet": 1, "cest": 2, "eet": 2, "eest": 3, "jst": 9, "kst": 9},
    **{"est": -5, "edt": -4, "mst": -7, "mdt": -6, "pst": -8, "pdt": -7},
}

_NAME = r"(?P<name>[^\W\d_]{3,})\.?"
_WEEKDAY = r"(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? +)?"
_HALF = r"(?P<half>[ap]\.? ?m\.?)"
_ZONE = rf"(?P<zone>(?:utc|gmt)? ?[-+](?:00:?00|00?(?::00)?)|{'|'.join(ZONE_HOURS)})"
_CLOCK = r"(?P<hour>00?)[:.h](?P<minute>00?)(?:[:.](?P<second>00?)(?:[.,](?P<fraction>0+))?)?"
_PACKED_CLOCK = r"(?P<hour>00)(?P<minute>00)(?:(?P<second>00)(?:[.,](?P<fraction>0+))?)?"
_HOUR_ONLY = r"(?P<hour>00?)(?= ?[ap]\.? ?m)"
_AFTER_CLOCK = rf"(?: ?{_HALF})?(?: ?{_ZONE})?(?: utc| ?\[[\w/+-]+\]| \([\w ]+\))?"
_YEAR = r"(?P<year>0000|00)"
_DATES = (
    r"(?P<year>0000)(?:[-/:]|\. ?|年)(?P<month>00?)(?:[-/:]|\. ?|月)(?P<day>00?)[日.]?",
    r"(?P<year>0000)(?P<month>00)(?P<day>00)",
    rf"(?P<a>00?)(?:[-/]|\. ?)(?P<b>00?)(?:[-/]|\. ?){_YEAR}",
    rf"(?P<day>00?)(?:st|nd|rd|th|\.)?[-/ ]?(?:de )?{_NAME},?[-/ ]?(?:de )?{_YEAR}",
    rf"{_NAME}[-/ ](?P<day>00?)(?:st|nd|rd|th)?,?[-/ ]{_YEAR}",
    rf"(?P<year>0000)[-/ ]{_NAME}[-/ ](?P<day>00?)",
)


class Patterns:
    """Compiling all the usual ones takes longer than reading a day of traces, and most columns need one or none."""

    def __init__(self, *patterns: str) -> None:
        self._patterns = patterns

    def __iter__(self) -> Iterator[Pattern[str]]:
        return map(_compiled, self._patterns)


_compiled = cache(re.compile)
# What none of the usual patterns fits: fewer than three digits, or a number that is no packed date.
NO_USUAL_TIME = re.compile(r"[^0]*(0[^0]*){0,2}|[-+]?(0{1,7}|0{9,11}|0{13}|0{15,})([.,]0*)?")
USUAL = Patterns(
    *(
        *(
            rf"{_WEEKDAY}{date}(?:t|_|:|,? +(?:at +|- +)?){clock}{_AFTER_CLOCK}"
            for date in _DATES
            for clock in (_CLOCK, _PACKED_CLOCK, _HOUR_ONLY)
        ),
        *(rf"{_WEEKDAY}{date}" for date in _DATES),
        rf"{_DATES[1]}{_PACKED_CLOCK}{_AFTER_CLOCK}",
        rf"{_WEEKDAY}{_NAME} +(?P<day>00?) {_CLOCK}(?: {_ZONE})? (?P<year>0000)",
        *(rf"{_CLOCK}{_AFTER_CLOCK},? +{date}" for date in (_DATES[0], *_DATES[2:])),
    )
)
TIME_OF_DAY = re.compile(rf"(?=00?[:h]|00?\.00\.00){_CLOCK}{_AFTER_CLOCK}")

_DIRECTIVES = {
    **{"Y": "(?P<year>0000)", "y": "(?P<year>00)", "m": "(?P<month>00?)", "b": _NAME, "B": _NAME},
    **{"d": "(?P<day>00?)", "e": " ?(?P<day>00?)", "j": "(?P<day_of_year>0{1,3})"},
    **{"H": "(?P<hour>00?)", "I": "(?P<hour>00?)", "M": "(?P<minute>00?)", "S": "(?P<second>00?)"},
    **{"f": "(?P<fraction>0+)", "p": _HALF, "z": _ZONE, "Z": _ZONE, "%": "%"},
    **dict.fromkeys("aA", r"(?P<weekday>\w+)\.?"),
}
_QT_STYLE = {
    **{"yyyy": "%Y", "YYYY": "%Y", "yy": "%y", "YY": "%y", "MMMM": "%B", "MMM": "%b", "MM": "%m", "M": "%m"},
    **{
        "dddd": "%A",
        "ddd": "%a",
        "dd": "%d",
        "DD": "%d",
        "d": "%d",
        "HH": "%H",
        "H": "%H",
        "hh": "%H",
        "h": "%H",
    },
    **{"mm": "%M", "ss": "%S", "zzz": "%f", "SSS": "%f", "AP": "%p", "ap": "%p", "'": ""},
}


def month_number(name: str) -> int:
    """The month whose name, in one of seven languages, starts like this; 0 if there is not just one."""
    months = [n for n, names in enumerate(_MONTH_NAMES, 1) if any(full.startswith(name) for full in names.split())]
    return months[0] if len(months) == 1 else 0


def from_format(time_format: str) -> Pattern[str]:
    """The expression for a `strptime` pattern, or one in Qt's style such as dd/MM/yyyy HH:mm.

    `strptime` itself is not used because it reads month names in the machine's language.
    """
    text = time_format.strip()
    if "%" not in text:
        text = re.sub("|".join(_QT_STYLE), lambda found: _QT_STYLE[found[0]], text)
    text = text.replace("%F", "%Y-%m-%d").replace("%T", "%H:%M:%S")
    # Seconds may have a fraction that the pattern does not mention.
    directives = _DIRECTIVES if "%f" in text else {**_DIRECTIVES, "S": r"(?P<second>00?)(?:\.(?P<fraction>0+))?"}
    try:
        parts = [
            directives[part[-1]] if part.startswith("%") else _literal(part) for part in re.findall(r"%-?.|[^%]+", text)
        ]
        pattern = re.compile("".join(parts))
    except (KeyError, re.error):
        pattern = re.compile("")
    groups = set(pattern.groupindex)
    if "year" not in groups or not ("day_of_year" in groups or ("day" in groups and groups & {"month", "name"})):
        raise CrowdSenseError(
            tr(
                "TIME_FORMAT “{pattern}” is not a pattern for a whole date. Write it like %d/%m/%Y %H:%M:%S.",
                pattern=time_format,
            )
        )
    # A Z at the end of a pattern is meant as UTC, not as a mere letter.
    return re.compile(pattern.pattern[:-1] + "(?P<zone>z)") if text.endswith("Z") and "zone" not in groups else pattern


def _literal(text: str) -> str:
    return " +".join(re.escape(re.sub("[0-9]", "0", word)) for word in re.split(" +", text.lower()))
