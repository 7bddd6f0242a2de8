"""A finding's story: its subject's events in order, with the deadline or limit among them."""

from dataclasses import dataclass
from datetime import datetime, timedelta

from checker.clock.eastern import EASTERN, EPOCH
from checker.findings.finding import Finding
from checker.findings.traces import Trace
from checker.report.legend import Legend


@dataclass
class Moment:
    at: datetime
    event: str
    note: str = ""
    until: datetime | None = None
    is_limit: bool = False
    is_judged: bool = False
    """It is what the rule held against the limit."""
    when: str = ""
    """In words, with no more of the date than the reader needs."""


@dataclass
class Timeline:
    moments: list[Moment]
    left_out: int


def timeline_of(legend: Legend, finding: Finding, trace: Trace) -> Timeline | None:
    """A limit that is a time stands at that time. An amount stands last, and any other at the record's time."""
    if not trace.events or not finding.detail:
        return None
    values = finding.noted()["values"] or {}
    moments = [Moment(_time(e.at), e.event, e.note, None if e.until is None else _time(e.until)) for e in trace.events]
    limits = [values[name] for name in legend.limits if isinstance(values.get(name), datetime)]
    judged = values.get("met_at") if legend.has_deadline else finding.occurred_at
    if limits:
        for moment in [moment for moment in moments if moment.at == judged][:1]:
            moment.is_judged = True
        label = "Deadline" if legend.has_deadline or finding.expected.startswith("by ") else "Limit"
        note = "" if label == "Deadline" else finding.expected
        moments += (Moment(limit, label, note, is_limit=True) for limit in dict.fromkeys(limits))
    elif finding.occurred_at:
        at = finding.occurred_at if finding.amount is None else max(moment.at for moment in moments)
        note = f"expected {finding.expected}" if finding.expected else ""
        moments.append(Moment(at, finding.outcome.capitalize(), note, is_limit=True))
    moments.sort(key=lambda moment: moment.at)
    for before, moment in zip([None, *(moment.at for moment in moments)], moments, strict=False):
        if limits or not moment.is_limit or finding.amount is None:
            moment.when = _clock(moment.at, before, with_day=True)
            moment.when += f" to {_clock(moment.until, moment.at)}" if moment.until else ""
    return Timeline(moments, trace.more_events)


def _time(seconds: float) -> datetime:
    return EPOCH + timedelta(seconds=min(max(seconds, -2e9), 2.5e11))


def _clock(moment: datetime, before: datetime | None, with_day: bool = False) -> str:
    local, earlier = moment.astimezone(EASTERN), before and before.astimezone(EASTERN)
    day = f"{local.day} {local:%b} " if with_day or not earlier or earlier.date() != local.date() else ""
    year = "" if earlier and earlier.year == local.year else f"{local.year} "
    is_repeated = local.replace(fold=0).utcoffset() != local.replace(fold=1).utcoffset()
    return f"{day}{year}{local:%H:%M:%S}".removesuffix(":00") + f" {local:%Z}" * is_repeated
