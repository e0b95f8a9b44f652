"""The record of what was found in the input and what was left out of it."""

from __future__ import annotations

from dataclasses import dataclass, field

from .text import tr


@dataclass
class InputLog:
    """Translated lines for the log and the report. A step copies the log before it writes in it."""

    rows: int = 0
    left_out: dict[str, int] = field(default_factory=dict)
    found: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def leave_out(self, what: str, count: int) -> None:
        """Count things that were left out. `what` is a plural phrase, such as "Rows with no id"."""
        if count:
            self.left_out[what] = self.left_out.get(what, 0) + int(count)

    def find(self, fact: str) -> None:
        """Note what was decided for the user, once however many files it holds for."""
        if fact not in self.found:
            self.found.append(fact)

    def warn(self, warning: str) -> None:
        if warning not in self.warnings:
            self.warnings.append(warning)

    def add(self, other: InputLog) -> None:
        """Take over what another step has noted."""
        for fact in other.found:
            self.find(fact)
        for warning in other.warnings:
            self.warn(warning)
        for what, count in other.left_out.items():
            self.leave_out(what, count)

    def complaints(self) -> list[str]:
        """The warnings and the counts, a line each."""
        counts = [tr("Left out – {what}: {count:,}", what=what, count=count) for what, count in self.left_out.items()]
        return self.warnings + counts

    def copy(self) -> InputLog:
        return InputLog(self.rows, dict(self.left_out), list(self.found), list(self.warnings))
