"""Escalations, each compiled to a durable ruleset that matches a party's findings with one another."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import lru_cache
from typing import Any

import numpy as np
from jinja2 import TemplateError

from checker.clock.reckoning import SECOND, reckon
from checker.engine.checking import find_faults
from checker.errors import RulebookError
from checker.rulebook import Rule, Rulebook
from checker.rulebook.escalation import Escalation
from checker.rulebook.loading import is_built_in
from checker.rulebook.references import check_references
from checker.rulebook.wording import template
from checker.watch.alerts import Alert, alert_id, moment
from checker.watch.durable import Session
from checker.watch.state import State
from checker.watch.statuses import FAILURES

_Occurrence = tuple[float, str]
_OF_PARTY = "FROM occurrences WHERE escalation = ? AND party = ?"
_NEVER = 1e15


def compiled(escalation: Escalation) -> dict[str, Any]:
    """A finding, and one that ranks `times` - 1 places after it and falls within its window.

    Joining on rank takes two facts whatever the count; a clause for each finding would try every combination.
    """
    ranked = {"rank": {"$add": {"$l": {"first": "rank"}, "$r": escalation.times - 1}}}
    within = {"$lte": {"at": {"first": "window_ends"}}}
    return {
        "escalates": {
            "all": [{"first": {"kind": "finding"}}, {"last": {"$and": [{"kind": "finding"}, ranked, within]}}]
        }
    }


@lru_cache(maxsize=4)
def with_occasions(book: Rulebook) -> Rulebook:
    """The rulebook with a rule for each `also_counts`, under its escalation's id. Their findings are never shown."""
    book = book.copy()
    added = []
    for escalation in book.escalations.values():
        if occasion := escalation.also_counts:
            cited = escalation.model_dump(include={"id", "title", "source"})
            rule = Rule(**cited, **occasion.model_dump(), require="false", message="It counts.")
            rule.written_at(escalation.place.at("also_counts"))
            book.rules[rule.id] = rule
            added.append(rule)
    check_references(replace(book, escalations={}))
    if faults := find_faults(book, [rule for rule in added if not is_built_in(rule.place)], []):
        raise RulebookError(*faults)
    return book


class Escalator:
    """Findings are kept on disk, since a late one may complete any run. A session holds only a new one's neighbours."""

    def __init__(self, book: Rulebook, state: State) -> None:
        self._book, self._db = book, state.db
        self._sessions = {name: Session("escalation", compiled(each)) for name, each in book.escalations.items()}
        self._counting: dict[str, list[Escalation]] = defaultdict(list)
        for escalation in book.escalations.values():
            for counted in escalation.counts:
                self._counting[counted].append(escalation)

    def follow(self, alerts: Iterable[Alert]) -> list[Alert]:
        """The escalations that these alerts, in order of time, bring about, and those that follow from them."""
        raised: list[Alert] = []
        for alert in alerts:
            if alert.withdraws:
                self._db.execute("UPDATE occurrences SET counted = 0 WHERE ref = ?", (alert.ref,))
            counting = [self._book.escalations[alert.rule]] if self.is_occasion(alert) else self._counting[alert.rule]
            for escalation in counting:
                if self._counts(escalation, alert):
                    new = list(self._count(escalation, alert))
                    raised += [*new, *self.follow(new)]
        return raised

    def is_occasion(self, alert: Alert) -> bool:
        return alert.event != "escalation" and alert.rule in self._book.escalations

    def _counts(self, escalation: Escalation, alert: Alert) -> bool:
        if alert.event == "escalation":
            return True
        unnamed = alert.party == self._book.rules[alert.rule].party
        outcomes = FAILURES if self.is_occasion(alert) else escalation.outcomes
        return alert.outcome in outcomes and alert.occurred_at is not None and not unnamed

    def _count(self, escalation: Escalation, alert: Alert) -> Iterator[Alert]:
        whose, own = (escalation.id, alert.party), (alert.occurred_at or 0.0, alert.subject)
        if not self._db.execute(
            "UPDATE occurrences SET counted = 1 WHERE ref = ? AND escalation = ? AND party = ?", (alert.ref, *whose)
        ).rowcount:
            self._db.execute("INSERT INTO occurrences VALUES (?, ?, ?, ?, ?, 1, 0)", (*whose, *own, alert.ref))
        before, after = (
            self._db.execute(
                f"SELECT DISTINCT at, subject {_OF_PARTY} AND counted AND (at, subject) {side} (?, ?) "
                f"ORDER BY at {order}, subject {order} LIMIT ?",
                (*whose, *own, limit),
            ).fetchall()
            for side, order, limit in (("<=", "DESC", escalation.times), (">", "ASC", escalation.times - 1))
        )
        run: list[_Occurrence] = [*reversed(before), *after]
        if len(run) < escalation.times:
            return
        for first, last in self._matches(escalation, run):
            where, which = f"{_OF_PARTY} AND at = ? AND subject = ?", (*whose, *run[last])
            if not self._db.execute(f"SELECT 1 {where} AND raised", which).fetchone():
                self._db.execute(f"UPDATE occurrences SET raised = 1 {where.removeprefix('FROM occurrences')}", which)
                yield _alert(escalation, alert, run[first : last + 1])

    def _matches(self, escalation: Escalation, run: list[_Occurrence]) -> list[tuple[int, int]]:
        session, times = self._sessions[escalation.id], [at for at, _ in run]
        ends = [_NEVER] * len(run)
        if escalation.within:
            ends = (reckon(np.array([round(at * SECOND) for at in times]), escalation.within) / SECOND).tolist()
        matches = [
            (matched["first"]["rank"], matched["last"]["rank"])
            for rank, (at, end) in enumerate(zip(times, ends, strict=True))
            for _, matched in session.hold(str(rank), {"kind": "finding", "rank": rank, "at": at, "window_ends": end})
        ]
        session.clear()
        return sorted(matches)

    def close(self) -> None:
        for session in self._sessions.values():
            session.close()


def _alert(escalation: Escalation, cause: Alert, run: list[_Occurrence]) -> Alert:
    party, subjects, last = cause.party, [subject for _, subject in run], run[-1][0]
    values = {"party": party, "times": len(run), "subjects": subjects}
    try:
        message = template(escalation.message).render(values, first_at=moment(run[0][0]), last_at=moment(run[-1][0]))
    except (TemplateError, TypeError, ValueError, ArithmeticError, AttributeError) as error:
        message = f"{party}: {escalation.title}. (The wording at {escalation.place} could not be filled in: {error}.)"
    identity = alert_id(escalation.id, party, *run[-1])
    return Alert(
        identity,
        "escalation",
        escalation.id,
        party,
        party,
        message.strip(),
        max(last, cause.at or last),
        occurred_at=last,
        ref=identity,
    )
