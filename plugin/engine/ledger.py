"""The record of what was found in the input and what was left out of it."""

from __future__ import annotations

from dataclasses import dataclass, field


@dataclass
class Ledger:
    """Translated lines for the log and the report. A step copies the ledger before it writes in it."""

    rows: int = 0
    left_out: dict[str, int] = field(default_factory=dict)
    found: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def leave_out(self, what: str, count: int) -> None:
        """Count things that were left out. `what` is a plural phrase, such as "Rows with no id"."""
        if count:
            self.left_out[what] = self.left_out.get(what, 0) + int(count)

    def copy(self) -> Ledger:
        return Ledger(self.rows, dict(self.left_out), list(self.found), list(self.warnings))
