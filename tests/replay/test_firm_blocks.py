from decimal import Decimal

from hypothesis import given
from hypothesis import strategies as st

from checker.replay.firm_blocks import Schedule, subdivide

LIMIT = Decimal(400)


def schedules(rows):
    return [Schedule(f"T{index}", customer, Decimal(mw)) for index, (customer, mw) in enumerate(rows)]


SCHEDULES = st.lists(st.tuples(st.sampled_from("ABCDE"), st.integers(1, 600)), min_size=1, max_size=20).map(schedules)


@given(SCHEDULES)
def test_each_schedule_is_in_one_block_within_the_limit(latest_first):
    blocks = list(subdivide(latest_first, LIMIT))
    assert sorted(schedule for block in blocks for schedule in block) == sorted(latest_first)
    assert all(len(block) == 1 or 0 < sum(schedule.mw for schedule in block) <= LIMIT for block in blocks)


@given(SCHEDULES)
def test_a_customers_schedules_go_latest_first(latest_first):
    recalled = [schedule for block in subdivide(latest_first, LIMIT) for schedule in block]
    for customer in "ABCDE":
        assert [s for s in recalled if s.customer == customer] == [s for s in latest_first if s.customer == customer]


@given(st.lists(st.integers(1, 600), min_size=1, max_size=20))
def test_customers_with_one_schedule_each_go_latest_first(sizes):
    latest_first = schedules(enumerate(sizes))
    assert [schedule for block in subdivide(latest_first, LIMIT) for schedule in block] == latest_first


def test_each_half_holds_half_of_each_customers_energy():
    blocks = subdivide(schedules([("A", 300), ("A", 300), ("B", 100), ("B", 100)]), LIMIT)
    assert [[schedule.tag_id for schedule in block] for block in blocks] == [["T0", "T2"], ["T1", "T3"]]
