from decimal import Decimal
from typing import NamedTuple

import pandas as pd
from hypothesis import given
from hypothesis import strategies as st

from checker.replay.curtailment_order import RANKS, passed_over


class Place(NamedTuple):
    """The order, stated for one pair of schedules at a time."""

    steps: tuple
    ranks: tuple

    def precedes(self, other):
        pairs = list(zip(self.steps, other.steps, strict=True))
        if any(mine > theirs for mine, theirs in pairs):
            return False
        if all(mine < theirs for mine, theirs in pairs):
            return True
        differing = [pair for pair in zip(self.ranks, other.ranks, strict=True) if pair[0] != pair[1]]
        return bool(differing) and None not in differing[0] and differing[0][0] < differing[0][1]

    def sort_key(self):
        return (*self.steps, *(float("inf") if rank is None else rank for rank in self.ranks))


RANK = st.sampled_from([None, 1.0, 2.0, 3.0])
PLACES = st.builds(
    Place, st.sampled_from([(1, 1), (2, 2), (2, 6), (4, 4), (6, 6), (8, 8)]), st.tuples(RANK, RANK, RANK, RANK)
)


def replay(places, flowing, curtailed, pools=None):
    frame = pd.DataFrame([place.ranks for place in places], columns=RANKS, dtype=float).assign(
        pool=pools or 1,
        tag_id=[f"T{index}" for index in range(len(places))],
        step_if_npc=[place.steps[0] for place in places],
        step_if_wpc=[place.steps[1] for place in places],
        flowing_mw=[Decimal(mw) for mw in flowing],
        curtailed_now=curtailed,
    )
    return passed_over(frame).set_index("tag_id")


@given(st.lists(PLACES, min_size=1, max_size=8), st.integers(1, 80))
def test_cutting_in_order_passes_nothing_over(places, needed):
    places = sorted(places, key=Place.sort_key)
    cuts = [min(10, max(0, needed - 10 * index)) for index in range(len(places))]
    result = replay(places, [10 - cut for cut in cuts], [cut > 0 for cut in cuts])
    assert set(result.earlier_step_mw) == set(result.same_step_mw) == {0}


@given(st.lists(st.tuples(PLACES, st.integers(0, 9), st.integers(1, 2)), min_size=1, max_size=8))
def test_the_mw_passed_over_is_that_of_every_flowing_schedule_ahead_in_the_pool(rows):
    places, flowing, pools = map(list, zip(*rows, strict=True))
    result = replay(places, flowing, True, pools)
    for index, (place, _, pool) in enumerate(rows):
        ahead = sum(mw for other, mw, its_pool in rows if its_pool == pool and other.precedes(place))
        found = result.loc[f"T{index}"]
        assert found.earlier_step_mw + found.same_step_mw == ahead
        assert ahead or (pd.isna(found.earlier_step_tag) and pd.isna(found.same_step_tag))


def test_an_unknown_willingness_to_pay_settles_nothing_against_a_step_between_its_two():
    unknown, spot_in, firm = (Place(steps, (None,) * 4) for steps in [(2, 6), (4, 4), (8, 8)])
    result = replay([unknown, spot_in, firm], [1, 10, 100], True)
    assert list(result.earlier_step_mw) == [0, 0, 11]
    assert result.earlier_step_tag["T2"] == "T0"
