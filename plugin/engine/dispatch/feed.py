"""What a replay of a day is made from."""

from __future__ import annotations

from dataclasses import dataclass

from ..base.settings import Settings
from ..campaign import Campaign
from ..tracks.fixes import Fixes


@dataclass(frozen=True, eq=False)
class Feed:
    """The inputs as they were given. All that the pipeline makes of them has seen the whole day."""

    fixes: Fixes
    history: Fixes | None
    campaign: Campaign
    settings: Settings
