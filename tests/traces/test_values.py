import csv
import io
import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from crowdsense.plugin.engine.base.errors import CrowdSenseError
from crowdsense.plugin.engine.base.settings import Settings
from crowdsense.plugin.traces.files import read_path
from crowdsense.plugin.traces.values import MISSING, ArrayColumn, factorise, number, numbers, spreadsheet_safe, tidy


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("−74,5", -74.5),
        (" 4 507 523,25 ", 4507523.25),
        ("74°30'36\"W", -74.51),
        ("N 40.5", 40.5),
        ("４０.5", 40.5),
        ("1e3", 1000),
    ],
)
def test_ways_of_writing_a_number(text, value):
    assert numbers([text])[0][0] == pytest.approx(value)


@pytest.mark.parametrize("text", ["", "1_0", "1,2,3", "4 5", "-74E", "74°70'", "about 5", "0x10"])
def test_what_is_no_number(text):
    assert math.isnan(numbers([text])[0][0])


def test_the_other_column_shows_what_a_comma_means():
    assert [column[0] for column in numbers(["583,960"], ["4,507,523"])] == [583_960, 4_507_523]
    assert [column[0] for column in numbers(["583.960"], ["4.507.523,5"])] == [583_960, 4_507_523.5]
    assert [column[0] for column in numbers(["13,960"], ["45,523"])] == [13.96, 45.523]


@given(st.floats(-1e7, 1e7))
def test_fast_and_slow_number_reading_agree(value):
    assert numbers([repr(value)])[0][0] == number(repr(value)) == number(repr(value).replace(".", ",")) == value


@pytest.mark.parametrize("text", ["=SUM(A1)", "+cmd", "-x", "@a"])
def test_formulas_are_guarded_and_read_back(text):
    assert spreadsheet_safe(text) == f"'{text}"
    assert tidy(spreadsheet_safe(text)) == text
    assert spreadsheet_safe("-12") == "-12"


IDS = st.text(
    st.characters(codec="utf-8", exclude_categories=["Cc"]) | st.sampled_from('\t\n",; '), min_size=1, max_size=10
)


@given(
    st.lists(IDS.filter(lambda name: name == tidy(name) not in MISSING), min_size=1, max_size=5),
    st.sampled_from(",;\t|"),
)
def test_any_ids_survive_a_csv_file(tmp_path, names, delimiter):
    text = io.StringIO()
    rows = [(name, 1_600_000_000 + i, 13.5, 45.25) for i, name in enumerate(names * 3)]
    csv.writer(text, delimiter=delimiter).writerows([("vehicle", "time", "lon", "lat"), *rows])
    (tmp_path / "a.csv").write_bytes(text.getvalue().encode())
    fixes = read_path(tmp_path / "a.csv", Settings())
    assert [fixes.names[who] for who in fixes.who] == names * 3


@settings(max_examples=200)
@given(
    st.binary(max_size=60) | st.text('id,time;lon\tlat "\n0123456789.-:', max_size=120).map(str.encode), st.booleans()
)
def test_any_bytes_give_fixes_or_a_clear_error(tmp_path, content, after_good_rows):
    good = b"vehicle,time,lon,lat\n" + b"a,2021-03-20 10:00,13.5,45.25\n" * 80
    (tmp_path / "a.csv").write_bytes(good * after_good_rows + content)
    try:
        fixes = read_path(tmp_path / "a.csv", Settings())
    except CrowdSenseError:
        fixes = None
    assert fixes is not None or not after_good_rows
    assert not after_good_rows or (fixes.x[:80] == 13.5).all()


@given(st.lists(st.sampled_from([0, 7, -3, 2**40]), max_size=12), st.sampled_from(["int64", "float64", "S20"]))
def test_a_column_that_stays_an_array_agrees_with_its_text(values, kind):
    column, texts = ArrayColumn(np.array(values, "int64").astype(kind)), list(map(str, values))
    assert (list(column), column[::2]) == (texts, texts[::2])
    assert numbers(column)[0].tolist() == numbers(texts)[0].tolist()
    assert [list(part) for part in factorise(column)] == [list(part) for part in factorise(texts)]
