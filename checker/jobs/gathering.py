"""Takes from the inputs what the report and later explanations need, while they are still at hand."""

from checker.engine.charts import draw_from, events_of
from checker.engine.facts import Facts
from checker.engine.tracing import trace_rows
from checker.errors import TariffcheckError
from checker.findings.choosing import SHOWN, TRACED, in_turn
from checker.findings.finding import Finding
from checker.findings.issues import find_issues
from checker.findings.result import AuditResult
from checker.rulebook.models import Chart


def gather_for_report(facts: Facts, result: AuditResult) -> None:
    result.coverage = facts.evidence.coverage.of_each_table()
    result.issues = find_issues(result.table, result.fault, examples=TRACED) if result.finding_count else []
    positions = in_turn(result.issues, TRACED)
    traced = dict(zip(positions, result.table.at(positions), strict=True))
    shown = set(positions[:SHOWN])
    for issue in result.issues:
        issue.examples = [position for position in issue.examples if position in shown]
    result.shown = [traced[position] for issue in result.issues for position in issue.examples]
    trace(facts, result, list(traced.values()))
    for chart in result.rulebook.charts.values():
        if not chart.timeline_of and any(r in result.tallies and result.tallies[r].examined for r in chart.rules):
            try:
                result.panels += draw_from(facts, result.rulebook, chart, result.table)
            except TariffcheckError as error:
                result.notices.append(f"a chart is left out: {error}")


def trace(facts: Facts, result: AuditResult, findings: list[Finding]) -> None:
    """Notes the findings' source rows and timelines."""
    trace_rows(facts, result, findings)
    for chart in result.rulebook.charts.values():
        try:
            _tell_stories(facts, result, chart, findings)
        except TariffcheckError as error:
            result.notices.append(f"a timeline is left out: {error}")


def _tell_stories(facts: Facts, result: AuditResult, chart: Chart, findings: list[Finding]) -> None:
    plans = {rule: tally.plan for rule, tally in result.tallies.items() if tally.plan}
    subjects = {rule: plan.rule.subject or plan.fact.subject or plan.fact.key[0] for rule, plan in plans.items()}
    if told := [f for f in findings if subjects[f.rule] in chart.timeline_of and f.rule in (chart.rules or plans)]:
        for finding_id, (events, count) in events_of(facts, result.rulebook, chart, told).items():
            result.traces[finding_id].events += events
            result.traces[finding_id].more_events += count - len(events)
