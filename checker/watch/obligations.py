"""From the engine's verdict on one record to its alerts, and to when it must be judged again."""

import json
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any

from checker.clock.eastern import duration_in_words
from checker.engine.findings import Finding
from checker.engine.outcomes import Outcome
from checker.engine.plan import Plan
from checker.watch.alerts import Alert, in_words
from checker.watch.standings import FAILURES, REPORTED, Standing


@dataclass(frozen=True)
class Clock:
    now: float
    warning: float
    """How many seconds ahead of a deadline to warn, at most."""
    replaying: bool
    """A replay also gives the warnings that fell between two steps of its clock."""


def report(standing: Standing, finding: Finding, due: float | None = None) -> list[Alert]:
    """A finding is told once, and again if its outcome changes."""
    if standing.outcome == finding.outcome:
        return []
    at = finding.occurred_at.timestamp() if finding.occurred_at else None
    replaced = standing.last_alert if standing.outcome in REPORTED else None
    return [standing.tell("finding", finding.message, at, due=due, outcome=finding.outcome, withdraws=replaced)]


def lapse(standing: Standing, clock: Clock) -> list[Alert]:
    """The rule no longer has anything against the record. That is told only to close an earlier alert."""
    due, warned = standing.due, standing.warned is not None and standing.wake is not None
    standing.wake = standing.due = None
    standing.unsupplied = False
    if standing.outcome not in REPORTED and not warned:
        return []
    withdrawn = standing.last_alert if standing.outcome in REPORTED else None
    message = f"{standing.subject}: later records " + ("withdraw this." if withdrawn else "end this obligation.")
    return [standing.tell("met", message, clock.now, due=due, outcome="not_applicable", withdraws=withdrawn)]


class Obligation:
    """One record under one deadline rule. Each reading of the rule may have its own due time, or none."""

    def __init__(self, finding: Finding, plan: Plan, clock: Clock) -> None:
        self._finding, self._plan, self._clock = finding, plan, clock
        self._noted = json.loads(finding.detail)
        self._readings = [each for each in self._noted["deadlines"] if each["due"] is not None]
        self._written = self._noted["deadlines"][0]
        self._pending = [
            each
            for each in self._readings
            if each["applies"] is not False and each["met_at"] is None and each["due"] >= clock.now
        ]

    @property
    def key(self) -> tuple[Any, ...]:
        return tuple(self._noted["key"])

    @property
    def fails(self) -> bool:
        """Under any reading, and before it yields to another rule."""
        return Outcome.VIOLATION in self._noted["verdicts"]

    def follow(self, standing: Standing, successor: Finding | None, supplied: bool) -> list[Alert]:
        """`successor` is the finding to which the rule yields once time is up; it then words the missed deadline.

        Where an input is not `supplied`, an audit would not run the rule. It can warn, and no more.
        """
        verdict = successor or self._finding
        met = self._written["applies"] and self._written["met_at"] is not None and verdict.outcome == "pass"
        if verdict.outcome not in REPORTED and not met and not self._pending:
            return lapse(standing, self._clock)
        standing.due = min((each["due"] for each in self._pending), default=None)
        standing.wake, standing.unsupplied = standing.due, not supplied
        alerts = []
        if self._clock.replaying and standing.outcome not in REPORTED and not standing.told:
            alerts += self._passed_warning(standing, verdict, supplied)
        if supplied:
            alerts += self._judged(standing, verdict, met)
        if standing.due is not None and any(each["applies"] for each in self._pending):
            alerts += self._warning(standing, standing.due, self._clock.now)
        if successor and successor.outcome == "review":
            later = [time for time in _times(json.loads(successor.detail)["values"]) if time >= self._clock.now]
            standing.wake = min([*later, *([standing.wake] if standing.wake else [])], default=None)
        return alerts

    def _judged(self, standing: Standing, verdict: Finding, met: bool) -> list[Alert]:
        due, met_at = self._written["due"], self._written["met_at"]
        withdrawn = standing.last_alert if standing.outcome in REPORTED else None
        if verdict.outcome in FAILURES and standing.outcome not in FAILURES:
            due = self._missed_at()
            named = {"rule": verdict.rule, "finding_id": verdict.finding_id, "withdraws": withdrawn}
            return [standing.tell("missed", verdict.message, due, due=due, outcome=verdict.outcome, **named)]
        if verdict.outcome in REPORTED:
            alerts = report(standing, verdict, due)
            for alert in alerts:
                alert.rule, alert.finding_id = verdict.rule, verdict.finding_id
                alert.at = self._clock.now if verdict.outcome in FAILURES else alert.at
            return alerts
        if met and standing.outcome != "pass" and (withdrawn or not self._pending):
            message = f"{standing.subject}: met {in_words(met_at)}; it was due {in_words(due)}. Rule: {self._title}."
            return [standing.tell("met", message, met_at, due=due, outcome="pass", withdraws=withdrawn)]
        if withdrawn:
            message = f"{standing.subject}: later records withdraw this; the deadline is still open."
            return [standing.tell("met", message, self._clock.now, due=due, outcome="open", withdraws=withdrawn)]
        return []

    @property
    def _title(self) -> str:
        return self._plan.rule.title

    def _missed_at(self) -> float | None:
        """The due time as the rule is written or, where only another reading fails, that reading's."""
        pairs = zip(self._noted["deadlines"], self._noted["verdicts"], strict=True)
        return next((each["due"] for each, verdict in pairs if verdict == Outcome.VIOLATION), None)

    def _passed_warning(self, standing: Standing, verdict: Finding, supplied: bool) -> list[Alert]:
        due = self._missed_at() if verdict.outcome in FAILURES else self._written["due"]
        if not supplied or due is None or verdict.outcome == "undetermined" or (self._pending and not self.fails):
            return []
        settled = due if self.fails else self._written["met_at"]
        if settled <= due - self._clock.warning or settled <= (at := self._warn_at(due)):
            return []
        return self._warning(standing, due, at)

    def _warning(self, standing: Standing, due: float, now: float) -> list[Alert]:
        if standing.warned == due or not self._clock.warning:
            return []
        if (at := self._warn_at(due)) > now:
            standing.wake = at
            return []
        standing.warned, at = due, at if self._clock.replaying else now
        left = duration_in_words(timedelta(seconds=due - at))
        message = f"{standing.subject}: due {in_words(due)}, in {left}. Rule: {self._title}."
        return [standing.tell("due_soon", message, at, due=due)]

    def _warn_at(self, due: float) -> float:
        """Not before half the time is gone, counted from the latest earlier time that the rule reads."""
        values, met = self._noted["values"] or {}, {each["met_at"] for each in self._readings}
        read = _times({name: values.get(name) for name in self._plan.inputs})
        opened = max((time for time in read if time < due and time not in met), default=None)
        return due - (self._clock.warning if opened is None else min(self._clock.warning, (due - opened) / 2))


def _times(values: dict[str, Any] | None) -> list[float]:
    times = []
    for value in (values or {}).values():
        if isinstance(value, str) and value[10:11] == " " and value[4:5] == "-":
            try:
                if (time := datetime.fromisoformat(value)).tzinfo:
                    times.append(time.timestamp())
            except ValueError:
                continue
    return times
