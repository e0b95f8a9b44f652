"""Runs inside the real QGIS window where shapely and scipy cannot be imported, for test_installed.py."""

import importlib
import os
from pathlib import Path

import processing
from qgis.core import QgsApplication, QgsProcessingException
from qgis.PyQt.QtWidgets import QWidget

from window import open_dock, start, until

FOLDER = Path(os.environ["RESULT"]).parent


def can_import(name):
    try:
        return bool(importlib.import_module(name))
    except ImportError:
        return False


def use_the_dock(seen):
    dock = open_dock()
    dock.findChild(QWidget, "LOAD_SAMPLE").click()
    questions, answers = dock.findChild(QWidget, "QUESTION"), [None]
    for number in range(questions.count()):
        questions.setCurrentIndex(number)
        until(lambda: dock.outcome and dock.outcome is not answers[-1])
        answers.append(dock.outcome)
    seen["questions answered"] = len(answers) - 1


def run_every_algorithm(seen):
    town = importlib.import_module("crowdsense.plugin.samples.town_files").write_town(FOLDER / "town")
    day = {"INPUT": str(town.day), "HISTORY": str(town.day_before), "SLICE": 600}
    own = {
        "importgtfs": {"INPUT": str(town.timetable)},
        "matchstreets": {"STREETS": str(town.streets), "INPUT": str(town.day)},
        "choose": {"INPUT": str(town.day_before), "TRIAL": str(town.day), "COUNT": 2, "UNIT": 2},
        "optimize": {"STREETS": str(town.streets)},
        "compare": {"BUDGETS": "20"},
    }
    seen["algorithms that ran"] = []
    for algorithm in QgsApplication.processingRegistry().providerById("crowdsense").algorithms():
        outputs = {
            each.name(): str(FOLDER / f"{algorithm.name()}-{each.name()}.{each.defaultFileExtension()}")
            for each in algorithm.destinationParameterDefinitions()
        }
        given = {**day, "GENERATIONS": 2, "PARTS": 2, **own.get(algorithm.name(), {}), **outputs}
        processing.run(algorithm.id(), given)
        seen["algorithms that ran"].append(algorithm.name())
    for name in ("ZONES", "PLACES"):
        try:
            processing.run("crowdsense:optimize", {**day, name: str(town.districts), "OUTPUT": "TEMPORARY_OUTPUT"})
        except QgsProcessingException as error:
            seen[name] = "sudo apt install python3-shapely" in str(error)


def job(seen):
    seen["can be imported"] = list(filter(can_import, ("shapely", "scipy", "numpy")))
    use_the_dock(seen)
    run_every_algorithm(seen)


start(job)
