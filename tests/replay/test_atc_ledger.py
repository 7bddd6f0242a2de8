import pandas as pd
from hypothesis import given
from hypothesis import strategies as st

from checker.replay.atc_ledger import remaining_atc
from checker.replay.peak_periods import FULL_PERIOD, OFF_PEAK, ON_PEAK, own_stretches

SPAN = st.tuples(st.integers(0, 5), st.integers(1, 3)).map(lambda span: (span[0], sum(span)))
WAIT = st.integers(0, 2)
ENDING = st.none() | st.tuples(st.integers(1, 4), st.booleans())
CLAIM = st.tuples(SPAN, st.integers(1, 9), st.integers(0, 50), st.booleans(), WAIT, ENDING)
CLAIMS = st.lists(CLAIM, min_size=1, max_size=8)
UPDATES = st.lists(st.tuples(SPAN, st.integers(1, 9), st.integers(0, 200)), max_size=4, unique_by=lambda row: row[1])


def tables(claims, updates):
    """A claim is its span, turn, MW, firmness and wait, and how long after its answer it ended, if it did, and how."""
    columns = ["start", "stop", "turn", "held", "firm", "answered"]
    claimed = pd.DataFrame(
        [(*span, turn, mw, firm, turn + wait) for span, turn, mw, firm, wait, _ in claims], columns=columns
    )
    claimed = claimed.assign(claim=claimed.index, offered=claimed["held"] + 1, given_up=0)
    rows = [(0, 8, 0, 100), *((*span, *rest) for span, *rest in updates)]
    posted = pd.DataFrame(rows, columns=["start", "stop", "posted_at", "capacity"])
    rows = [(*span, turn, mw, firm, turn + wait + end[0], end[1]) for span, turn, mw, firm, wait, end in claims if end]
    released = pd.DataFrame(rows, columns=["start", "stop", "turn", "freed", "firm", "released_at", "preempted"])
    return (
        claimed.assign(period=FULL_PERIOD, path=1, series=1, in_detail=claimed["firm"]),
        posted.assign(period=FULL_PERIOD, path=1, series=1),
        released.assign(period=FULL_PERIOD, path=1),
        pd.DataFrame(columns=["start", "stop"]),
    )


def left_by_hand(claim, hour, claims, postings, releases):
    """The most and least ATC in one hour, and what the next posting shows, with no ledger."""
    postings = sorted((row for row in postings if row.start <= hour < row.stop), key=lambda row: row.posted_at)
    posting = [row for row in postings if row.posted_at <= claim.turn][-1]
    claims, releases = (
        [row for row in rows if row.start <= hour < row.stop and (row.firm or not claim.firm)]
        for rows in (claims, releases)
    )
    others = [row for row in claims if posting.posted_at <= row.turn <= claim.turn and row.claim != claim.claim]
    held = sum(row.held for row in others if (row.turn, row.claim) < (claim.turn, claim.claim))
    held -= sum(
        row.freed
        for row in releases
        if posting.posted_at <= row.turn
        and (row.released_at < claim.turn if row.preempted else row.released_at <= claim.answered)
    )
    after = float("inf")
    for following in [row for row in postings if row.posted_at > claim.turn][:1]:
        between = [
            row
            for row in claims
            if (claim.turn, claim.claim) < (row.turn, row.claim) and row.turn < following.posted_at
        ]
        after = following.capacity + sum(row.held for row in between)
    return posting.capacity - max(held, 0), posting.capacity - sum(row.offered for row in others), after


@given(CLAIMS, UPDATES, st.integers(0, 99), st.sampled_from([5, 1000]))
def test_the_ledger_agrees_with_counting_hour_by_hour_in_any_row_order(claims, updates, seed, batch):
    given_tables = tables(claims, updates)
    steps = remaining_atc(*(table.sample(frac=1, random_state=seed) for table in given_tables), batch)
    rows = [list(table.itertuples()) for table in given_tables[:3]]
    for step in steps.fillna(float("inf")).itertuples():
        hours = [left_by_hand(rows[0][int(step.claim)], hour, *rows) for hour in range(int(step.start), int(step.stop))]
        assert (step.at_most, step.at_least, step.left_after) == tuple(map(min, zip(*hours, strict=True)))
    assert (steps["stop"] - steps["start"]).sum() == sum(row.stop - row.start for row in rows[0])


def test_a_period_that_is_partly_posted_has_an_upper_bound_only():
    (step,) = remaining_atc(*tables([((7, 10), 1, 5, False, 0, None)], [])).itertuples()
    assert step.at_most == 100
    assert pd.isna(step.at_least)


def test_what_a_grant_older_than_the_posting_gives_back_is_told_apart():
    claims = [((0, 1), 1, 30, False, 0, (3, False)), ((0, 1), 5, 10, False, 0, None)]
    _, step = remaining_atc(*tables(claims, [((0, 1), 2, 70)])).itertuples()
    assert (step.at_most, step.returned) == (70, 30)


@given(st.lists(st.tuples(SPAN, st.sampled_from([FULL_PERIOD, OFF_PEAK, ON_PEAK])), min_size=1, max_size=4))
def test_service_is_cut_to_the_hours_of_its_period(terms):
    rows = pd.DataFrame([(*span, period) for span, period in terms], columns=["start", "stop", "period"]).reset_index(
        names="term"
    )
    cut = own_stretches(rows, pd.DataFrame({"start": [5.0, 1.0], "stop": [6.0, 3.0]}))
    covered = {FULL_PERIOD: range(8), ON_PEAK: [1, 2, 5], OFF_PEAK: [0, 3, 4, 6, 7]}
    found = [(row.term, hour) for row in cut.itertuples() for hour in range(int(row.start), int(row.stop))]
    assert sorted(found) == [
        (index, hour) for index, (span, period) in enumerate(terms) for hour in range(*span) if hour in covered[period]
    ]
