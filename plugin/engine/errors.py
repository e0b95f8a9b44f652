"""The one family of errors whose text is written for the user."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from .text import tr


class CrowdSenseError(Exception):
    """The job cannot be done as asked. The text names the cause and the remedy."""


class Cancelled(CrowdSenseError):
    """The user stopped the job."""


@contextmanager
def about(source: str) -> Iterator[None]:
    """Say which of several inputs an error is about."""
    try:
        yield
    except Cancelled:
        raise
    except CrowdSenseError as error:
        raise type(error)(tr("In {source}: {message}", source=source, message=error)) from None


def explain(error: BaseException) -> str | None:
    """The text for the user, or None for an error that is a fault of the plugin."""
    if isinstance(error, MemoryError):
        return tr("The computer ran out of memory. Raise SLICE, or narrow the span with START and END.")
    return str(error) if isinstance(error, CrowdSenseError) else None
