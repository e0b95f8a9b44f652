"""Translation of the text that users see, without Qt. `scripts/translations.py` collects the literals."""

from __future__ import annotations

from string import Formatter
from typing import Callable

DECIMAL_COMMA = ("it",)

_translate: Callable[[str], str] = str
_language = "en"


def set_translator(translate: Callable[[str], str] = str, language: str = "en") -> None:
    """Route `tr` through a catalogue; with no arguments, back to English."""
    global _translate, _language
    _translate, _language = translate, language


def language() -> str:
    """The tag, such as zh-Hans, of the language that `tr` answers in."""
    return _language


def tr(text: str, /, **values: object) -> str:
    """Translate a literal, then fill its `{placeholders}`. The values are never read as a pattern."""
    translated = _translate(text)
    return _Filler().format(translated, **values) if values else translated


def figure(value: object, spec: str = ",") -> str:
    """`format`, but with a blank between the thousands for readers who take a comma for the decimal sign."""
    text = format(value, spec)
    return text.replace(",", "\u00a0") if "," in spec and _language in DECIMAL_COMMA else text


class _Filler(Formatter):
    def format_field(self, value: object, format_spec: str) -> str:
        # A lone surrogate, as in a file name that cannot be decoded, could be neither printed nor written.
        return figure(value, format_spec).encode(errors="replace").decode()


def mark(text: str) -> str:
    """List a literal in the catalogues although it is passed to `tr` only later, as in a constant."""
    return text
