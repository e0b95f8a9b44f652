"""Reads a page back as a reader sees it, and makes the small plans that the tests report on."""

import re
from html.parser import HTMLParser
from xml.etree.ElementTree import Element, SubElement

import numpy as np

from crowdsense.plugin.engine.base.settings import PARAMETERS, Settings
from crowdsense.plugin.engine.campaign import Campaign
from crowdsense.plugin.engine.model.plan import Plan
from crowdsense.plugin.engine.pipeline import Pipeline
from crowdsense.plugin.report.common import MadeFrom
from crowdsense.plugin.report.plan_report import plan_report
from fleets import T0, fixes_of, square

# 2021-07-01 00:00 UTC, in seconds from T0.
JULY = 1_625_097_600 - T0
HOSTILE = ("<script>alert(1)</script>", '"><img src=x onerror=y>', "O'Brien {{7*7}} {x} &amp;", "</style></svg><!--")


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.html, self._open = html, [Element("root")]
        self.feed(html)
        (self.root,) = self._open

    def handle_starttag(self, tag, attributes):
        element = SubElement(self._open[-1], tag, {name: value or "" for name, value in attributes})
        if tag not in ("meta", "input"):
            self._open.append(element)

    def handle_endtag(self, tag):
        assert self._open.pop().tag == tag

    def handle_data(self, data):
        parent = self._open[-1]
        if len(parent):
            parent[-1].tail = (parent[-1].tail or "") + data
        else:
            parent.text = (parent.text or "") + data

    @property
    def text(self):
        return text(self.root.find(".//body"))

    @property
    def opening(self):
        return text(self.root.find(".//section"))

    def section(self, title):
        return next((s for s in self.root.iter("section") if s.findtext("h2") == title), None)


def text(element):
    return " ".join(" ".join(element.itertext()).replace("\u2060", "").split())


def rows(element, part="tbody"):
    return [[text(cell) for cell in row] for row in element.findall(f".//{part}/tr")]


def pairs(element):
    """The tiles, or the settings: each label with all that stands under it."""
    return {text(entry[0]): text(entry[1]) for entry in element.findall(".//dl/div")}


def polylines(path):
    """The vertices of each part of an SVG path in relative steps."""
    parts, at = [], np.zeros(2)
    for command, numbers in re.findall(r"([mh])([^mh]*)", path):
        values = [float(number) for number in re.findall(r"-?\d+", numbers)]
        if command == "m":
            parts.append([])
        for step in np.reshape(values if command == "m" else [*values, 0], (-1, 2)):
            at = at + step
            parts[-1].append(at)
    return [np.array(part) for part in parts]


def case(paths, chosen=None, campaign=None, start_s=JULY, side=3000, **given):
    """A plan of all that the `chosen` do, from each participant's places at the instants 0, 1, …"""
    usual = {"extent": square(side), "grid_size": side // 1000, "max_speed": 0, "max_gap": given.get("slice", 60)}
    settings = Settings(**{**usual, **given})
    fixes = [
        (name, start_s + settings.slice * instant, *place)
        for name, path in paths.items()
        for instant, place in enumerate(path)
        if place
    ]
    problem = Pipeline(fixes_of(fixes), Campaign(**(campaign or {}))).problem(settings)
    wanted = np.array([chosen is None or name in chosen for name in problem.fleet.names])
    return Plan(problem, wanted[problem.fleet.owner]), MadeFrom(settings, tuple(PARAMETERS))


def report(plan, made_from, *more):
    return Page(plan_report(plan, "A method", made_from, *more))


def is_inert(page):
    """Nothing in it runs, or is fetched."""
    elements = list(page.root.iter())
    links = [value for element in elements for name, value in element.items() if name in ("href", "src")]
    return (
        not {"script", "img", "iframe", "link"} & {element.tag for element in elements}
        and all(link.startswith("#") for link in links)
        and not any(name.startswith("on") for element in elements for name in element.attrib)
    )
