from decimal import Decimal

import pandas as pd
from hypothesis import given
from hypothesis import strategies as st

from checker.replay.curtailment_order import RANKS, Place, passed_over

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


@given(PLACES, PLACES, PLACES)
def test_the_order_is_strict(one, two, three):
    assert not one.precedes(one)
    assert not (one.precedes(two) and two.precedes(one))
    assert not (one.precedes(two) and two.precedes(three) and three.precedes(one))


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


def test_an_unknown_willingness_to_pay_settles_nothing_against_a_step_between_its_two():
    unknown, spot_in, firm = (Place(steps, (None,) * 4) for steps in [(2, 6), (4, 4), (8, 8)])
    assert not unknown.precedes(spot_in)
    assert not spot_in.precedes(unknown)
    assert unknown.precedes(firm)
