import feeds
import pytest

from crowdsense.plugin.traces.timetable.options import feed_options
from crowdsense.plugin.traces.timetable.reading import read_feed


@pytest.fixture
def read(tmp_path):
    """Packs the tables of a feed and imports them."""

    def read(tables, date=feeds.DAY, **options):
        return read_feed(feeds.pack(tmp_path / "feed.zip", tables), feed_options(date, **options))

    return read
