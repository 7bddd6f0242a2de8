from contextlib import closing
from itertools import chain, count

import pytest

from checker.watch.docket import Docket
from checker.watch.durable import engine

pytestmark = pytest.mark.usefixtures("watch_extra")

COLLIDING = ["costarring", "liquid", "declinate", "macallums"]
"""Two pairs with one 32-bit FNV-1a hash each."""


def test_durable_rules_does_take_these_ids_for_duplicates():
    ruleset = engine().create_ruleset("plain", '{"any": {"all": [{"m": {"kind": "a"}}, {"n": {"kind": "b"}}]}}')
    statuses = [engine().assert_fact(ruleset, f'{{"id": "{word}", "kind": "a"}}')[0] for word in COLLIDING]
    assert statuses == [0, 2, 0, 2]


def test_a_false_duplicate_drops_no_obligation_and_no_tick():
    ids = chain(["first", *COLLIDING], map(str, count()))
    with closing(Docket(lambda _: [], ids=ids)) as docket:
        assert docket.woken(0) == []
        docket.open("a", 10)
        docket.open("b", 10)
        assert sorted(docket.woken(11)) == ["a", "b"]


def test_an_obligation_wakes_only_once_its_time_has_passed_and_goes_when_settled():
    with closing(Docket(lambda _: [])) as docket:
        docket.woken(0)
        docket.open("a", 1_718_000_000)
        docket.open("b", 1_718_000_000)
        docket.open("b", 1_718_000_500)
        assert docket.woken(1_718_000_000) == []
        assert docket.woken(1_718_000_000.001) == ["a"]
        docket.settle("a")
        docket.settle("unknown")
        assert (len(docket), docket.woken(2e9)) == (1, ["b"])


def test_obligations_beyond_its_capacity_wake_in_their_turn():
    waiting = {f"r{number}": float(100 - number) for number in range(100)}
    with closing(Docket(lambda most: sorted(waiting.items(), key=lambda each: each[1])[:most], capacity=7)) as docket:
        while woken := docket.woken(50.5):
            assert len(docket) <= 7
            for ref in woken:
                del waiting[ref]
                docket.settle(ref)
    assert sorted(waiting.values()) == list(range(51, 101))
