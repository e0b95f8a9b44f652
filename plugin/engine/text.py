"""Translation of the text that users see, without Qt. `scripts/translations.py` collects the literals."""

from __future__ import annotations

from typing import Callable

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
    return translated.format(**values) if values else translated


def mark(text: str) -> str:
    """List a literal in the catalogues although it is passed to `tr` only later, as in a constant."""
    return text
