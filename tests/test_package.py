"""The import rules, the catalogues and the plugin repository's rules."""

import ast
import configparser
import graphlib
import re
import string
import sys
import zipfile
from pathlib import Path

import pytest
import tomllib
from qgis.PyQt.QtCore import QTranslator

import build_zip
import translations
from checkout import ROOT
from crowdsense.plugin import translation
from crowdsense.plugin.engine.base import text

LIBRARIES = {"numpy", "pyproj", "shapely", "dateutil", "jinja2"}
QGIS = {"qgis", "osgeo"}
MAY_IMPORT = {
    "engine": LIBRARIES,
    "traces": LIBRARIES | {"engine"},
    "report": LIBRARIES | {"engine", "traces"},
    "layers": LIBRARIES | QGIS | {"engine", "traces", "report"},
    "dock": LIBRARIES | QGIS | {"engine", "traces", "report", "layers", "assets", "samples"},
    "processing_algs": LIBRARIES | QGIS | {"engine", "traces", "report", "layers", "assets"},
    "samples": LIBRARIES | {"engine"},
    "scripting": LIBRARIES | {"engine", "traces", "report", "assets", "samples"},
    "api.py": {"engine", "traces", "scripting", "assets", "samples"},
}
SOURCES = [path for path in build_zip.shipped_files() if path.suffix == ".py"]


def part_of(names):
    return names[1] if names[0] == "plugin" else names[0]


def imports(path):
    for node in ast.walk(ast.parse((ROOT / path).read_text(encoding="utf-8"), feature_version=(3, 9))):
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".")[0] for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = (node.module or node.names[0].name).split(".")
            yield part_of([*path.parts[: -node.level], *module]) if node.level else module[0]


@pytest.mark.parametrize("part", MAY_IMPORT)
def test_data_flows_one_way(part):
    used = {name for path in SOURCES if part_of(path.parts) == part for name in imports(path)}
    assert used
    assert used - set(sys.stdlib_module_names) - {part} <= MAY_IMPORT[part]


def modules_imported_by(path):
    """Wherever in the file the import stands. `from . import x` needs the package, and x if that is a module."""
    for node in ast.walk(ast.parse((ROOT / path).read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom) and node.level:
            base = Path(*path.parts[: -node.level], *(node.module or "").split("."))
            for alias in node.names:
                options = (
                    base / f"{alias.name}.py",
                    base / alias.name / "__init__.py",
                    Path(f"{base}.py"),
                    base / "__init__.py",
                )
                yield next(option for option in options if option in SOURCES)


def test_no_import_cycle_hides_inside_a_function():
    order = list(graphlib.TopologicalSorter({path: set(modules_imported_by(path)) for path in SOURCES}).static_order())
    assert order.index(Path("plugin/engine/methods/optimize.py")) < order.index(
        Path("plugin/engine/methods/__init__.py")
    )


def test_the_wheel_lists_every_package_that_needs_no_qgis():
    listed = tomllib.loads((ROOT / "pyproject.toml").read_text())["tool"]["setuptools"]["packages"]
    folders = {
        path.parent.parts for path in SOURCES if part_of(path.parts) not in ("dock", "layers", "processing_algs")
    }
    assert set(listed) == {".".join(("crowdsense", *folder)) for folder in folders}


def test_qt_is_used_as_qt_6_wants_it():
    """Qt 6 has no exec_(), and no enum member outside its enum, such as Qt.Horizontal."""
    unscoped = re.compile(r"\bexec_\(|\b(Qt|QPainter|QPalette|QFrame|QSizePolicy|QUrl)\.[A-Z]\w+\b(?!\.)")
    found = [match[0] for path in SOURCES for match in unscoped.finditer((ROOT / path).read_text(encoding="utf-8"))]
    assert found == ["Qt.AlignmentFlag"]


def test_the_zip_meets_the_plugin_repositorys_rules(tmp_path):
    build_zip.build(tmp_path / "a.zip")
    with zipfile.ZipFile(tmp_path / "a.zip") as archive:
        names, metadata = archive.namelist(), configparser.ConfigParser()
        metadata.read_string(archive.read("crowdsense/metadata.txt").decode())
    general = metadata["general"]
    required = "name description version qgisMinimumVersion author email about tracker repository homepage"
    assert all(general[key] for key in required.split())
    assert general["version"] == tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["version"]
    assert {"crowdsense/LICENSE", f"crowdsense/{general['icon']}", "crowdsense/resources/sample/NOTICE.txt"} <= set(
        names
    )
    assert {name.split("/")[0] for name in names} == {"crowdsense"}
    assert not [name for name in names if re.search(r"\.(sh|pyc|so|dll|exe)$|/(\.|__pycache__|tests/)", name)]
    assert (tmp_path / "a.zip").stat().st_size < 25e6


def placeholders(pattern):
    return sorted((name, spec) for _, name, spec, _ in string.Formatter().parse(pattern) if name is not None)


@pytest.mark.parametrize("language", ["it", "zh-Hans"])
def test_catalogues_are_complete_and_compiled(qapp, language):
    path = ROOT / "i18n" / f"crowdsense_{language}.ts"
    texts, compiled = translations.translations(path), QTranslator()
    assert list(texts) == translations.source_texts(), "run `make translations`"
    assert "model-translated" in path.read_text(encoding="utf-8")
    assert compiled.load(str(path.with_suffix(".qm")))
    for source, translated in texts.items():
        assert translated, f"not translated: {source}"
        assert placeholders(translated) == placeholders(source)
        assert set(re.findall(r"\b[A-Z]+_[A-Z_]+\b", source)) <= set(re.findall("[A-Z_]+", translated)), source
        assert compiled.translate(translation.CONTEXT, source.encode()) == translated, "run `make translations`"


def test_no_sentence_escapes_translation():
    """A literal that starts like a sentence must be given to `tr` or `mark`, or be a docstring."""
    escaped = []
    for path in SOURCES:
        nodes = list(ast.walk(ast.parse((ROOT / path).read_text(encoding="utf-8"))))
        fine = [node.value for node in nodes if isinstance(node, ast.Expr)]
        fine += [n.args[0] for n in nodes if isinstance(n, ast.Call) and getattr(n.func, "id", "") in ("tr", "mark")]
        literals = (node for node in nodes if isinstance(node, ast.Constant) and node not in fine)
        escaped += [node.value for node in literals if re.match(r"[A-Z][a-z]+ [a-z]+", str(node.value))]
    assert not escaped


@pytest.mark.parametrize(
    ("locale", "catalogue"),
    [("it_CH", "it"), ("zh-Hans", "zh-Hans"), ("zh_CN", "zh-Hans"), ("zh_TW", None), ("de", None)],
)
def test_the_catalogue_for_a_locale(locale, catalogue):
    assert translation.catalogue_for(locale) == catalogue


def test_thousands_are_not_mistaken_for_decimals_in_italian(monkeypatch):
    assert text.tr("{count:,} {name}", count=1455, name="a,b") == "1,455 a,b"
    monkeypatch.setattr(text, "_language", "it")
    assert text.tr("{count:,} {name}", count=1455, name="a,b") == "1\u00a0455 a,b"
