"""Loads the catalogue for QGIS's language."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from .engine.base.text import set_translator

CATALOGUES = Path(__file__).resolve().parents[1] / "i18n"
CONTEXT = "CrowdSense"


def catalogue_for(locale: str) -> str | None:
    """The language tag of the catalogue that suits a locale such as it_CH, zh_CN or zh-Hans."""
    language, *rest = locale.replace("-", "_").split("_")
    if language == "zh":
        return None if {"Hant", "TW", "HK", "MO"} & set(rest) else "zh-Hans"
    return language if (CATALOGUES / f"crowdsense_{language}.qm").is_file() else None


def install() -> QTranslator | None:
    translator, language = QTranslator(), catalogue_for(QgsApplication.locale())
    if language is None or not translator.load(str(CATALOGUES / f"crowdsense_{language}.qm")):
        return None
    QCoreApplication.installTranslator(translator)
    set_translator(lambda text: QCoreApplication.translate(CONTEXT, text), language)
    return translator


def remove(translator: QTranslator | None) -> None:
    set_translator()
    if translator is not None:
        QCoreApplication.removeTranslator(translator)
