"""Holds a pass's verdicts against the standings, and gives the alerts for what has changed."""

import json
from collections.abc import Collection
from typing import Any

from checker.findings.finding import Finding
from checker.rulebook import Rulebook
from checker.watch.alerts import Alert
from checker.watch.docket import Docket
from checker.watch.judging import Verdicts, successors
from checker.watch.obligations import Clock, Obligation, lapse, report
from checker.watch.statuses import FAILURES, Standing, Standings, cells

_LEFT_ALONE = ("outside_period", "not_run")


class Reconciliation:
    """Of the records whose rows have these names, under these rules."""

    def __init__(
        self, standings: Standings, verdicts: Verdicts, names: set[str], rules: Collection[str], clock: Clock
    ) -> None:
        self._standings, self._verdicts, self._clock = standings, verdicts, clock
        names, name_of = names | {""}, verdicts.gathering.name_of
        self._names = {f.finding_id: name_of(f.source_row) for f in verdicts.found if f.outcome not in _LEFT_ALONE}
        self._found = [f for f in verdicts.found if self._names.get(f.finding_id) in names]
        self._unseen = standings.of(names, set(rules) - verdicts.failed)
        self._unseen |= standings.moved(
            {f.finding_id: self._names[f.finding_id] for f in self._found if f.finding_id not in self._unseen}
        )
        self._before = {ref: cells(standing) for ref, standing in self._unseen.items()}
        self._were_open = {ref for ref, standing in self._unseen.items() if standing.wake is not None}
        self._seen: list[Standing] = []
        self._alerts: list[Alert] = []

    def run(self, book: Rulebook, docket: Docket) -> list[Alert]:
        verdicts, found = self._verdicts, self._found
        timed = {name for name in verdicts.plans if book.rules[name].deadline}
        ahead = {other for name in timed for other in book.rules[name].yields_to}
        failures = {(f.rule, _key(f)): f for f in found if f.rule in ahead and f.outcome in FAILURES}
        taking_over = {name: successors(book, book.rules[name]) for name in timed}
        worded: set[str] = set()
        for finding in found:
            if finding.rule not in timed:
                continue
            rule = book.rules[finding.rule]
            obligation = Obligation(finding, rule.title, self._clock)
            yielded = [prior for other in rule.yields_to if (prior := failures.get((other, obligation.key)))]
            successor = next((f for f in yielded if f.rule in taking_over[finding.rule] and obligation.fails), None)
            if successor or not yielded:
                worded.add(successor.finding_id if successor else "")
                supplied = finding.rule not in verdicts.lacking
                self._tell(finding, obligation.follow(self._standing(finding), successor, supplied))
        for finding in found:
            if finding.rule not in timed and finding.finding_id not in worded and finding.rule not in verdicts.lacking:
                self._tell(finding, report(self._standing(finding), finding))
        for standing in self._unseen.values():
            if standing.name or standing.wake is not None:
                self._alerts += lapse(standing, self._clock)
        self._save(docket)
        return self._alerts

    def _standing(self, finding: Finding) -> Standing:
        ref = finding.finding_id
        standing = self._unseen.pop(ref, None) or Standing(self._names[ref], ref, finding.rule, "", "")
        standing.subject, standing.party = finding.subject, finding.party
        self._seen.append(standing)
        return standing

    def _tell(self, finding: Finding, alerts: list[Alert]) -> None:
        for alert in alerts:
            alert.occurred_at = finding.occurred_at.timestamp() if finding.occurred_at else alert.at
            alert.source_file = finding.source_file or None
            alert.source_row = self._verdicts.gathering.line_of(finding.source_row)
        self._alerts += alerts

    def _save(self, docket: Docket) -> None:
        changed = [each for each in (*self._seen, *self._unseen.values()) if cells(each) != self._before.get(each.ref)]
        self._standings.save(changed)
        for standing in changed:
            if standing.wake is not None:
                docket.open(standing.ref, standing.wake)
            elif standing.ref in self._were_open:
                docket.settle(standing.ref)


def _key(finding: Finding) -> tuple[Any, ...]:
    return tuple(json.loads(finding.detail)["key"])
