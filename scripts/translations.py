"""Brings the catalogues in i18n/ up to date with the source, and compiles them. New texts are left unfinished."""

from __future__ import annotations

import ast
import subprocess
from pathlib import Path
from xml.etree import ElementTree

from checkout import ROOT

CATALOGUES = sorted((ROOT / "i18n").glob("*.ts"))


def source_texts() -> list[str]:
    """The literals given to `tr` and `mark`, in the order of their files."""
    texts: list[str] = []
    for path in [ROOT / "api.py", *sorted(ROOT.glob("plugin/**/*.py")), *sorted(ROOT.glob("processing_algs/*.py"))]:
        calls = [node for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))) if isinstance(node, ast.Call)]
        for call in sorted(calls, key=lambda node: (node.lineno, node.col_offset)):
            if getattr(call.func, "id", "") in ("tr", "mark") and isinstance(call.args[0], ast.Constant):
                texts.append(str(call.args[0].value))
    return list(dict.fromkeys(texts))


def translations(path: Path) -> dict[str, str]:
    messages = ElementTree.parse(path).iter("message")
    return {message.findtext("source", ""): message.findtext("translation", "") for message in messages}


def write(path: Path, texts: dict[str, str]) -> None:
    """Everything outside the messages stays as it is, the note on who translated them included."""
    tree = ElementTree.parse(path)
    (context,) = tree.iter("context")
    for message in context.findall("message"):
        context.remove(message)
    for source, translation in texts.items():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = source
        ElementTree.SubElement(message, "translation", {} if translation else {"type": "unfinished"}).text = translation
    ElementTree.indent(tree)
    body = ElementTree.tostring(tree.getroot(), encoding="unicode")
    path.write_text(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n', encoding="utf-8")


def main() -> None:
    for path in CATALOGUES:
        known = translations(path)
        write(path, {text: known.get(text, "") for text in source_texts()})
        subprocess.run(["/usr/lib/qt5/bin/lrelease", str(path)], check=True)


if __name__ == "__main__":
    main()
