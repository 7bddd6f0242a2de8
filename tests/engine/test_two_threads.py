"""Judging on two threads changes nothing."""

import threading

from checker.clock.eastern import instant
from checker.commands.demo import AS_OF
from checker.engine.judging import Engine
from checker.engine.two_threads import PairedEngine
from checker.inputs import load
from checker.locations import bundled
from checker.rulebook import load_rulebook


def judged(kind):
    with load([bundled("examples/demo") / area for area in ("service", "tags")]) as dataset:
        result = kind(dataset).judge(load_rulebook(), instant(AS_OF))
    return result.found, result.problems, [(tally.as_row(), tally.period) for tally in result.tallies.values()]


def test_two_threads_find_what_one_does(monkeypatch):
    alone, threads, judge = judged(Engine), set(), Engine._judge_fact
    monkeypatch.setattr(Engine, "_judge_fact", lambda *given: threads.add(threading.get_ident()) or judge(*given))
    assert judged(PairedEngine) == alone
    assert len(threads) == 2
    assert alone[0]
