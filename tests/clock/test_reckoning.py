from datetime import UTC, datetime, timedelta

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from checker.clock.eastern import EASTERN, duration_in_words, instant, time_in_words
from checker.clock.reckoning import reckon

HOLIDAYS = "4 July, last Monday of May, 19 June from 2022, 9 January 2025"


def moved(start, span, holidays=HOLIDAYS, hours="08:00-17:00"):
    micros = reckon(np.array([int(instant(start).timestamp()) * 10**6]), span, holidays, hours)[0]
    return datetime.fromtimestamp(micros / 10**6, UTC)


@pytest.mark.parametrize(
    ("start", "span", "expected"),
    [
        ("2024-03-10 12:00", "1 day before", "2024-03-09 12:00"),
        ("2024-03-10 12:00", "24 hours before", "2024-03-09 11:00"),
        ("2024-11-03 12:00", "24 hours before", "2024-11-02 13:00"),
        ("2024-03-09 02:30", "1 day after", "2024-03-10 03:30"),
        ("2024-11-02 01:30", "1 day after", "2024-11-03 01:30 EDT"),
        ("2024-11-03 01:30 EST", "start of hour", "2024-11-03 01:00 EST"),
        ("2024-11-03 09:00", "24:00", "2024-11-04 00:00"),
        ("2024-01-31 10:00", "1 month after", "2024-02-29 10:00"),
        ("2024-02-29 10:00", "1 year before", "2023-02-28 10:00"),
        ("2024-06-09 23:00", "start of week", "2024-06-03"),
        ("2024-06-09 23:00", "start of month, 18 months before", "2022-12-01"),
        ("2024-06-09 23:00", "start of year", "2024-01-01"),
        ("2024-06-10", "14:00, 1 business day before", "2024-06-07 14:00"),
        ("2024-06-09", "14:00, 1 business day before", "2024-06-07 14:00"),
        ("2024-06-08 09:00", "1 business day after", "2024-06-10 09:00"),
        ("2024-05-28", "1 business day before", "2024-05-24"),
        ("2021-07-06", "1 business day before", "2021-07-02"),  # 4 July was a Sunday
        ("2020-06-18", "1 business day after", "2020-06-19"),
        ("2024-06-18", "1 business day after", "2024-06-20"),
        ("2025-01-08", "1 business day after", "2025-01-10"),
        ("2024-06-07 13:00", "4 business hours after", "2024-06-07 17:00"),
        ("2024-06-07 15:00", "4 business hours after", "2024-06-10 10:00"),
        ("2024-06-08 15:00", "4 business hours after", "2024-06-10 12:00"),
        ("2024-06-07 06:00", "1 business hour after", "2024-06-07 09:00"),
        ("2024-06-10 09:00", "2 business hours before", "2024-06-07 16:00"),
    ],
)
def test_spans(start, span, expected):
    assert moved(start, span) == instant(expected)


@given(st.integers(946_684_800, 4_000_000_000), st.integers(0, 800))
def test_days_agree_with_the_time_zone_database(seconds, days):
    start = datetime.fromtimestamp(seconds, EASTERN)
    assert moved(start, f"{days} days after") == (start + timedelta(days=days)).replace(fold=0).astimezone(UTC)


@pytest.mark.parametrize("span", ["soon", "25:00", "3 days", "2 business days after"])
def test_a_span_that_cannot_be_reckoned_is_refused(span):
    with pytest.raises(ValueError, match=span):
        moved("2024-06-10", span, holidays=None)


@pytest.mark.parametrize("time", ["2024-11-03 01:30", "2024-03-10 02:30"])
def test_a_time_in_a_clock_change_needs_its_offset(time):
    with pytest.raises(ValueError, match="clock change"):
        instant(time)


def test_wording():
    assert time_in_words(instant("2024-06-07T18:01Z")) == "Fri 7 Jun 2024 14:01 EDT"
    assert duration_in_words(timedelta(days=-2, minutes=-61)) == "2 days 1 hour 1 minute"
