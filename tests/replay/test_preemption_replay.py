import numpy as np
import pandas as pd
from hypothesis import given, settings
from hypothesis import strategies as st

from checker.replay.peak_periods import FULL_PERIOD
from checker.replay.preemption import Challenger, Defender, replay
from checker.replay.preemption_events import replay_events

CELLS = 5
HOURS = np.full(CELLS, 3600.0)


def profile(*values):
    return np.array(values, dtype=float)


def block(first, last, mw):
    return profile(*(mw if first <= cell < last else 0 for cell in range(CELLS)))


@st.composite
def blocks(draw):
    first = draw(st.integers(0, CELLS - 1))
    return block(first, draw(st.integers(first + 1, CELLS)), draw(st.integers(1, 60)))


@st.composite
def events(draw):
    requested = draw(blocks())
    defenders = []
    for number in range(draw(st.integers(1, 4))):
        held = draw(blocks())
        longer = np.count_nonzero(requested) > np.count_nonzero(held)
        matching = draw(st.none() | blocks() | st.just(block(0, CELLS, 60))) if longer else None
        minimum = draw(st.integers(0, int(held.max())))
        defenders.append(Defender(str(number), held, minimum, matching, draw(st.booleans())))
    atc = profile(*draw(st.lists(st.integers(0, 40), min_size=CELLS, max_size=CELLS)))
    return Challenger(requested, draw(st.just(0) | st.integers(0, int(requested.max())))), defenders, atc


@settings(max_examples=200)
@given(events())
def test_no_capacity_is_made_and_no_minimum_is_broken(event):
    challenger, defenders, atc = event
    outcome = replay(challenger, defenders, atc, HOURS)
    after = outcome.granted + sum(outcome.kept.values()) + sum(outcome.added.values())
    assert (after <= atc + sum(defender.held for defender in defenders)).all()
    assert (outcome.granted <= challenger.requested).all()
    assert not outcome.granted.any() or outcome.granted[challenger.requested > 0].min() >= challenger.minimum
    for defender in defenders:
        kept = outcome.kept[defender.ref]
        assert (kept <= defender.held).all()
        assert not kept.any() or kept[defender.held > 0].min() >= defender.minimum
        if outcome.rofr.get(defender.ref, "UNMATCHED") != "UNMATCHED" or not outcome.granted.any():
            assert (kept == defender.held).all()


@given(events())
def test_with_no_minimums_the_defenders_lose_just_what_the_challenger_gains(event):
    challenger, defenders, atc = event
    defenders = [Defender(defender.ref, defender.held) for defender in defenders]
    outcome = replay(Challenger(challenger.requested, 0), defenders, atc, HOURS)
    held = sum(defender.held for defender in defenders)
    assert (outcome.granted == np.minimum(challenger.requested, atc + held)).all()
    assert (held - sum(outcome.kept.values()) == np.maximum(outcome.granted - atc, 0)).all()


@given(events(), st.integers(0, 99))
def test_row_order_does_not_matter(event, seed):
    challenger, defenders, atc = event
    cells = pd.DataFrame(
        {"challenger_ref": "C", "start": range(CELLS), "stop": range(1, CELLS + 1), "period": FULL_PERIOD}
    )
    steps = cells.assign(requested=challenger.requested, minimum=challenger.minimum, served=True, atc=atc)
    held = pd.concat(
        cells.assign(defender_ref=one.ref, rank=rank // 2, held=one.held, minimum=one.minimum, recorded=10.0).assign(
            has_rofr=one.matching is not None, restorable=one.restorable
        )
        for rank, one in enumerate(defenders)
    )
    matching = pd.concat(cells.assign(defender_ref=one.ref, capacity=one.matching) for one in defenders).dropna()
    shuffled = (table.sample(frac=1, random_state=seed) for table in (held, steps, matching))
    on_peak = cells[:0]
    pd.testing.assert_frame_equal(replay_events(held, steps, matching, on_peak), replay_events(*shuffled, on_peak))


def contest(offered, room):
    """LOW gives 10 MW. MIDDLE would lose 40, and needs one more hour to match. HIGH is next in line."""
    defenders = [
        Defender("LOW", block(0, 2, 10)),
        Defender("MIDDLE", block(0, 2, 100), matching=block(2, 3, offered)),
        Defender("HIGH", block(0, 2, 100)),
    ]
    outcome = replay(Challenger(block(0, 3, 50), 0), defenders, profile(0, 0, room, 0, 0), HOURS)
    return outcome, [outcome.kept[ref][0] for ref in ("LOW", "MIDDLE", "HIGH")]


def test_a_match_saves_the_defender_and_takes_capacity():
    outcome, kept = contest(offered=40, room=60)
    assert (outcome.rofr, kept) == ({"MIDDLE": "MATCHED"}, [0, 100, 60])
    assert outcome.added["MIDDLE"].tolist() == [0, 0, 40, 0, 0]
    assert outcome.granted.tolist() == [50, 50, 20, 0, 0]


def test_a_match_with_no_capacity_ends_the_event_but_for_lower_ranks():
    outcome, kept = contest(offered=40, room=39)
    assert (outcome.rofr, kept) == ({"MIDDLE": "BLOCKED", "HIGH": "SHIELDED"}, [0, 100, 100])


def test_a_profile_that_falls_short_does_not_save_the_defender():
    outcome, kept = contest(offered=39, room=60)
    assert (outcome.rofr, kept) == ({"MIDDLE": "UNMATCHED"}, [0, 60, 100])


def test_excess_is_restored_from_the_highest_rank_down():
    defenders = [Defender("1", block(0, 1, 20)), Defender("2", block(0, 1, 20)), Defender("3", block(0, 1, 40), 40)]
    outcome = replay(Challenger(block(0, 1, 50), 50), defenders, np.zeros(CELLS), HOURS)
    assert [kept[0] for kept in outcome.kept.values()] == [10, 20, 0]
