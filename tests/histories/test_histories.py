"""Properties of the rules on generated market histories.

An audit costs some seconds whatever its size, so by default there is one seed and a sample of the cuts.
TARIFFCHECK_HISTORIES=N asks for N seeds, each with every cut and every optional column.
"""

import os
from collections import Counter
from random import Random

import market_cuts
import pytest
from market_audits import engine_on, rulebook, violations
from market_calendar import DAY, DAYS, END, HOUR, at, hours, in_period
from market_export import export, generate

SEEDS = int(os.environ.get("TARIFFCHECK_HISTORIES", 0))
SAMPLE = {
    "one company's export": None,
    **dict.fromkeys(
        ("no reassignments", "reassignments starting late", "random rows of reassignments"),
        ("resale.within-capacity", "billing.ancillary-on-retained", "billing.line-present"),
    ),
    "last status only": ["timing.*", "tag.reservation-confirmed"],
    "charges starting late": ["rtor.other-service-charged"],
    "random rows of every table": None,
}
"""The cuts that always run, each with the rules that it puts to the test; None is all of them."""


@pytest.fixture(scope="module", params=range(1, max(SEEDS, 1) + 1))
def seed(request):
    return request.param


@pytest.fixture(scope="module")
def market(seed):
    return generate(seed, breaches=True)


@pytest.fixture(scope="module")
def whole(market):
    return violations(export(market), complete=True)


def found(story, accused):
    return any(
        each.subject in story.breach.subjects and each.section in story.breach.sections for each in accused.values()
    )


def beyond(accused, allowed):
    return [f"{key}: {finding.message}" for key, finding in accused.items() if key not in allowed]


def newly_accused(accused, whole):
    """Whatever the rule. Where the records name no customer, a finding gives the role in place of the name."""
    known = {
        (subject, name) for _, subject, party in whole for name in (party, party if party == "PJM" else "customer")
    }
    return beyond(accused, {key for key in accused if key[1:] in known})


def test_a_lawful_history_has_no_violation(seed):
    assert beyond(violations(export(generate(seed)), complete=True), {}) == []


def test_each_planted_breach_is_a_violation(market, whole):
    assert [story.name for story in market.stories if story.breach and not found(story, whole)] == []


def test_a_breach_brings_no_violation_on_other_stories(market, whole):
    involved = set().union(*(story.subjects for story in market.stories if story.breach))
    assert [finding.message for finding in whole.values() if finding.subject not in involved] == []


def test_whole_records_need_no_vouching(market, whole):
    unvouched, planted = violations(export(market)), [story for story in market.stories if story.breach]
    assert beyond(unvouched, whole) == []
    missed = [story.name for story in planted if not found(story, unvouched)]
    assert len(missed) <= 0.03 * len(planted), missed


def test_the_ledger_agrees_with_the_books(seed):
    """In each hour at which anything starts or stops, and as things stood after each change."""
    market = generate(seed)
    asked = []
    for request in market.requests:
        family = [request, *(child for child in request.children if child.kind != "RENEWAL")]
        edges = {edge for each in family for edge in (each.start - HOUR, each.start, each.stop - HOUR, each.stop)}
        edges |= set(hours(request.start, request.start + DAY)[::5])
        times = {update.time for each in family for update in each.updates}
        settled = {time for time in times if not any(child.is_open(time) for child in family[1:])}
        asked += [(request, hour, moment) for hour in edges for moment in {END, *settled}]
    with engine_on(export(market), complete=True) as engine:
        engine.facts.begin(END, rulebook())
        engine.facts.build(rulebook(), "ledger_entry")
        entries = engine.facts.execute(
            "SELECT assignment_ref, other_ref, hours, mw, epoch(start_time), epoch(stop_time), epoch(effective_at),"
            " coalesce(epoch(undone_at), 'inf') FROM ledger_entry"
        ).fetchall()
    by_ref = {}
    for ref, *entry in entries:
        by_ref.setdefault(ref, []).append(entry)

    def in_ledger(ref, hour, moment):
        sums = Counter()
        for child, period, mw, start, stop, effective, undone in by_ref.get(ref, ()):
            if (
                start <= hour.timestamp() < stop
                and effective <= moment.timestamp() < undone
                and in_period(period, hour)
            ):
                sums[child] += mw
        return {child: mw for child, mw in sums.items() if mw}

    def in_books(request, hour, moment):
        drawn = {child.ref: -child.parents[request] for child in request.children if child.held(hour, moment)}
        return {child: mw for child, mw in ({None: request.held(hour, moment)} | drawn).items() if mw}

    pairs = {(r.ref, *when): (in_ledger(r.ref, *when), in_books(r, *when)) for r, *when in asked}
    assert {key: pair for key, pair in pairs.items() if pair[0] != pair[1]} == {}
    assert all(sum(ledger.values()) >= 0 for ledger, _ in pairs.values())
    assert sum(len(ledger) > 1 for ledger, _ in pairs.values()) > 100


def test_later_events_change_no_verdict(seed, market, whole):
    """Each story stops at its breach, or else at some moment when none of its requests is open."""
    random = Random(seed)

    def stop(story):
        if story.breach and not story.breach.on_bill:
            return story.breach.evident
        times = sorted(update.time for request in story.requests for update in request.updates)
        quiet = [time for time in times if not any(request.is_open(time) for request in story.requests)]
        return random.choice(quiet) if quiet else END

    earlier = violations(export(market, stop) | {"charges": []}, complete=True)
    acts = set().union(*(story.subjects for story in market.stories if story.breach and not story.breach.on_bill))
    assert beyond(earlier, whole) == []
    assert beyond({key: each for key, each in whole.items() if each.subject in acts}, earlier) == []


@pytest.mark.skipif(not SEEDS, reason="set TARIFFCHECK_HISTORIES")
def test_an_audit_in_the_middle_of_the_year_stands(seed, market, whole):
    moment = at(Random(seed).choice(DAYS[90:200]), 23, 30)
    earlier = violations(export(market, moment), moment, complete=True)
    assert beyond(earlier, whole) == []
    evident = [story for story in market.stories if story.breach and story.breach.evident <= moment]
    assert [story.name for story in evident if not story.breach.on_bill and not found(story, earlier)] == []


def is_optional(table, column):
    return column not in (*rulebook().tables[table].identified_by, *rulebook().tables[table].never_blank)


def test_no_cut_accuses_anyone_whom_the_whole_does_not(seed, market, whole):
    tables, random = export(market), Random(seed)
    cuts = market_cuts.ordinary(tables, random) | market_cuts.declared(tables, random)
    cuts |= market_cuts.without_columns(tables, is_optional)
    accused = {}
    for name, rules in (dict.fromkeys(cuts) if SEEDS else SAMPLE).items():
        cut, covers = cuts[name]
        changed = [table for table in tables if cut[table] != tables[table]]
        partial = violations(cut, rules=rules, reading=changed, complete=bool(covers), covers=covers)
        accused[name] = newly_accused(partial, whole)
    assert {name: findings for name, findings in accused.items() if findings} == {}
