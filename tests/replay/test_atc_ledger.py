import pandas as pd
from hypothesis import given
from hypothesis import strategies as st

from checker.replay.atc_ledger import remaining_atc

SPAN = st.tuples(st.integers(0, 5), st.integers(1, 3)).map(lambda span: (span[0], sum(span)))
CLAIMS = st.lists(st.tuples(SPAN, st.integers(1, 9), st.integers(0, 50), st.booleans()), min_size=1, max_size=8)
UPDATES = st.lists(st.tuples(SPAN, st.integers(1, 9), st.integers(0, 200)), max_size=4, unique_by=lambda row: row[1])


def tables(claims, updates):
    claimed = pd.DataFrame(
        [(*span, *rest) for span, *rest in claims], columns=["start", "stop", "turn", "held", "firm"]
    )
    claimed = claimed.assign(claim=claimed.index, answered=claimed["turn"], offered=claimed["held"] + 1, given_up=0)
    rows = [(0, 8, 0, 100), *((*span, *rest) for span, *rest in updates)]
    posted = pd.DataFrame(rows, columns=["start", "stop", "posted_at", "capacity"])
    return claimed.assign(path=1, series=1, in_detail=claimed["firm"]), posted.assign(path=1, series=1)


def left_by_hand(claim, hour, claims, postings):
    """The most and least ATC in one hour, with no ledger."""
    posting = max(
        (row for row in postings if row.start <= hour < row.stop and row.posted_at <= claim.turn),
        key=lambda row: row.posted_at,
    )
    others = [
        row
        for row in claims
        if row.start <= hour < row.stop and posting.posted_at <= row.turn <= claim.turn and (row.firm or not claim.firm)
    ]
    held = sum(row.held for row in others if (row.turn, row.claim) < (claim.turn, claim.claim))
    return posting.capacity - held, posting.capacity - sum(row.offered for row in others if row.claim != claim.claim)


@given(CLAIMS, UPDATES, st.integers(0, 99), st.sampled_from([5, 1000]))
def test_the_ledger_agrees_with_counting_hour_by_hour_in_any_row_order(claims, updates, seed, batch):
    claimed, posted = tables(claims, updates)
    steps = remaining_atc(*(table.sample(frac=1, random_state=seed) for table in (claimed, posted)), batch)
    claims, postings = list(claimed.itertuples()), list(posted.itertuples())
    for step in steps.itertuples():
        hours = [
            left_by_hand(claims[int(step.claim)], hour, claims, postings)
            for hour in range(int(step.start), int(step.stop))
        ]
        assert (step.at_most, step.at_least) == tuple(map(min, zip(*hours, strict=True)))
    assert (steps["stop"] - steps["start"]).sum() == (claimed["stop"] - claimed["start"]).sum()


def test_a_period_that_is_partly_posted_has_an_upper_bound_only():
    (step,) = remaining_atc(*tables([((7, 10), 1, 5, False)], [])).itertuples()
    assert step.at_most == 100
    assert pd.isna(step.at_least)
