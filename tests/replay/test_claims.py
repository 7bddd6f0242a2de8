"""The replay of claims on a parent, against values worked out by hand."""

import pandas as pd

from checker.replay.claims import MEASURES, final_excesses, tightest_stretches


def turns(*rows):
    table = pd.DataFrame([{"turn": turn, "asking": False} | row for turn, row in enumerate(rows)])
    return table.reindex(columns=["turn", "first", "last", "asking", *MEASURES]).fillna(0).iloc[::-1]


def test_a_claim_gets_its_tightest_stretch_with_no_tags_all_tags_and_unstacked_ones():
    found = tightest_stretches(
        turns(
            {"first": 0, "last": 5, "held": 100},
            {"first": 1, "last": 2, "drawn": 30},
            {"first": 2, "last": 3, "scheduled": 90, "stacked": 90},
            {"first": 3, "last": 4, "scheduled": 50},
            {"first": 0, "last": 5, "drawn": 10, "asking": True},
            {"first": 4, "last": 5, "drawn": 500},
        )
    )
    assert sorted(found.values.tolist()) == [
        [4, 1, 100, 40, 0, 0, 0],
        [4, 2, 100, 10, 90, 90, 0],
        [4, 3, 100, 10, 50, 0, 0],
    ]


def test_the_first_stretch_with_nothing_left_is_given_beside_the_most_overdrawn():
    found = tightest_stretches(
        turns(
            {"first": 0, "last": 4, "held": 100},
            {"first": 1, "last": 3, "drawn": 100},
            {"first": 2, "last": 3, "drawn": 20},
            {"first": 0, "last": 4, "drawn": 10, "asking": True},
        )
    )
    assert sorted(found["number"]) == [1, 2]


def test_an_excess_is_one_run_until_it_changes_or_meets_a_gap():
    rows = [(0, 6, False, -100), (1, 5, True, 95), (2, 5, True, 5), (0, 6, True, 20)]
    standing = pd.DataFrame(rows, columns=["first", "last", "asking", "watts"]).assign(turn=range(4), place=range(4))
    found = final_excesses(standing.iloc[::-1], pd.DataFrame({"number": [0, 4]}))
    assert found.values.tolist() == [[3, 1, 1, 15], [3, 2, 3, 20], [3, 4, 4, 20]]
