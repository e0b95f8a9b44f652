"""The one family of errors whose text is written for the user."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from typing import Callable

from .text import tr


class CrowdSenseError(Exception):
    """The job cannot be done as asked. The text names the cause and the remedy."""


class Cancelled(CrowdSenseError):
    """The user stopped the job."""


@contextmanager
def reworded(wording: Callable[[CrowdSenseError], str]) -> Iterator[None]:
    """Give an error another text. It keeps its type, and a cancellation passes as it is."""
    try:
        yield
    except Cancelled:
        raise
    except CrowdSenseError as error:
        raise type(error)(wording(error)) from None


def about(source: str) -> AbstractContextManager[None]:
    """Say which of several inputs an error is about."""
    return reworded(lambda error: tr("In {source}: {message}", source=source, message=error))


def explain(error: BaseException) -> str | None:
    """The text for the user, or None for an error that is a fault of the plugin."""
    if isinstance(error, MemoryError):
        return tr("The computer ran out of memory. Raise SLICE, or narrow the span with START and END.")
    return str(error) if isinstance(error, CrowdSenseError) else None
