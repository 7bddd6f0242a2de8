"""Applies waivers to an audit's findings."""

from collections import defaultdict

from checker.clock.eastern import EASTERN, day_in_words
from checker.compiler.outcomes import Outcome
from checker.findings.result import AuditResult
from checker.findings.waivers import Waiver, WaiverUse

_WAIVABLE = ("VIOLATION", "REVIEW", "UNDETERMINED")


def waive(result: AuditResult, waivers: list[Waiver]) -> None:
    """Marks the findings, moves their counts, and notes what became of each waiver."""
    today = result.as_of.astimezone(EASTERN).date()
    uses = result.waivers = [WaiverUse(waiver, waiver.expires < today) for waiver in waivers]
    by_name: dict[str | None, list[WaiverUse]] = defaultdict(list)
    for use in uses:
        by_name[use.waiver.finding_id or use.waiver.rule].append(use)
    for finding in result.found:
        if finding.outcome.upper() not in _WAIVABLE:
            continue
        near = by_name.get(finding.finding_id, []) + by_name.get(finding.rule, [])
        covering = [use for use in near if use.waiver.covers(finding)]
        for use in covering:
            use.findings += 1
        if waiver := next((use.waiver for use in covering if not use.expired), None):
            result.tallies[finding.rule].counts.update({Outcome[finding.outcome.upper()]: -1, Outcome.WAIVED: 1})
            until = day_in_words(waiver.expires)
            finding.message += f" Waived ({finding.outcome}) by {waiver.approver} until {until}: {waiver.reason}"
            finding.outcome = "waived"
    result.notices += [f"the waiver for {use.waiver.scope} is {use.status}" for use in uses if use.status != "used"]
