"""From the engine's verdict on one record to its alerts, and to when it must be judged again."""

import json
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import NamedTuple

from checker.clock.eastern import duration_in_words
from checker.findings.finding import Finding
from checker.watch.alerts import Alert, in_words
from checker.watch.statuses import FAILURES, REPORTED, Standing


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


class _Reading(NamedTuple):
    applies: int | None
    fails: int
    due: float | None
    met_at: float | None


class Obligation:
    """One record under one deadline rule. Each reading of the rule may have its own due time, or none."""

    def __init__(self, finding: Finding, title: str, clock: Clock) -> None:
        self._finding, self._title, self._clock = finding, title, clock
        noted = json.loads(finding.detail)
        self.key, self._times = tuple(noted["key"]), noted["times"]
        self._readings = [
            _Reading(applies, fails, due and due / 1e6, met_at and met_at / 1e6)
            for applies, fails, due, met_at in dict.fromkeys(map(tuple, noted["deadlines"]))
        ]
        self._written = self._readings[0]
        self._pending = {
            each.due: each.applies
            for each in self._readings
            if each.met_at is None and each.applies != 0 and each.due is not None and each.due >= clock.now
        }
        self._missed = next((each for each in self._readings if each.fails), None)
        """The rule as it is written or, where only another reading fails, that reading."""

    @property
    def fails(self) -> bool:
        """Under any reading, and before it yields to another rule."""
        return self._missed is not None

    def follow(self, standing: Standing, successor: Finding | None, supplied: bool) -> list[Alert]:
        """`successor` is the finding to which the rule yields once time is up; it then words the missed deadline.

        Where an input is not `supplied`, an audit would not run the rule. It can warn, and no more.
        """
        verdict = successor or self._finding
        met = verdict.outcome == "pass" and self._written.met_at is not None
        if verdict.outcome not in REPORTED and not met and not self._pending:
            return lapse(standing, self._clock)
        standing.due = min(self._pending, default=None)
        standing.wake, standing.unsupplied = standing.due, not supplied
        alerts = []
        if self._clock.replaying and supplied and not standing.told:
            alerts += self._passed_warning(standing, verdict)
        if supplied:
            alerts += self._judged(standing, verdict, met)
        if standing.due is not None and any(self._pending.values()):
            alerts += self._warning(standing, standing.due, self._clock.now)
        if successor and successor.outcome == "review":
            read = [value.timestamp() for value in successor.noted()["values"].values() if isinstance(value, datetime)]
            later = [time for time in read if time >= self._clock.now]  # at which the review may become a violation
            standing.wake = min([*later, *([standing.wake] if standing.wake else [])], default=None)
        return alerts

    def _judged(self, standing: Standing, verdict: Finding, met: bool) -> list[Alert]:
        due, met_at = self._written.due, self._written.met_at
        withdrawn = standing.last_alert if standing.outcome in REPORTED else None
        if verdict.outcome in FAILURES and standing.outcome not in FAILURES:
            due = self._missed.due if self._missed else due
            named = {"rule": verdict.rule, "finding_id": verdict.finding_id, "withdraws": withdrawn}
            return [standing.tell("missed", verdict.message, due, due=due, outcome=verdict.outcome, **named)]
        if verdict.outcome in REPORTED:
            alerts = report(standing, verdict, due)
            for alert in alerts:
                alert.rule, alert.finding_id = verdict.rule, verdict.finding_id
                alert.at = self._clock.now if verdict.outcome in FAILURES else alert.at
            return alerts
        if met and due and met_at and standing.outcome != "pass" and (withdrawn or not self._pending):
            spare = duration_in_words(timedelta(seconds=due - met_at))
            message = f"{standing.subject}: met with {spare} to spare. Rule: {self._title}."
            return [standing.tell("met", message, met_at, due=due, outcome="pass", withdraws=withdrawn)]
        if withdrawn:
            message = f"{standing.subject}: later records withdraw this; the deadline is still open."
            return [standing.tell("met", message, self._clock.now, due=due, outcome="open", withdraws=withdrawn)]
        return []

    def _passed_warning(self, standing: Standing, verdict: Finding) -> list[Alert]:
        reading = self._missed if verdict.outcome in FAILURES else self._written
        if not reading or reading.due is None or verdict.outcome == "undetermined":
            return []
        if not reading.fails and (reading.met_at is None or reading.met_at <= self._warn_at(reading.due)):
            return []
        return self._warning(standing, reading.due, reading.due)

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
        met = [each.met_at for each in self._readings]
        read = [time / 1e6 for time in self._times if time]
        opened = max([time for time in read if time < due and time not in met], default=None)
        return due - (self._clock.warning if opened is None else min(self._clock.warning, (due - opened) / 2))
