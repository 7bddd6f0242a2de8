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

    @property
    def when(self) -> str:
        words = _clock(self.at, "%Y")
        if not self.until:
            return words
        same_year = "" if self.until.astimezone(EASTERN).year == self.at.astimezone(EASTERN).year else "%Y"
        same_day = self.until.astimezone(EASTERN).date() == self.at.astimezone(EASTERN).date()
        return f"{words} to {f'{self.until.astimezone(EASTERN):%H:%M}' if same_day else _clock(self.until, same_year)}"


@dataclass
class Timeline:
    moments: list[Moment]
    left_out: int


def timeline_of(legend: Legend, finding: Finding, trace: Trace) -> Timeline | None:
    """A limit that is a time stands at that time. Any other stands at the time of the record."""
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
        said = [f"{word} {text}" for word, text in (("expected", finding.expected), ("found", finding.actual)) if text]
        moments.append(Moment(finding.occurred_at, finding.outcome.capitalize(), "; ".join(said), is_limit=True))
    return Timeline(sorted(moments, key=lambda moment: moment.at), trace.more_events)


def _time(seconds: float) -> datetime:
    return EPOCH + timedelta(seconds=min(max(seconds, -2e9), 2.5e11))


def _clock(moment: datetime, year: str) -> str:
    local = moment.astimezone(EASTERN)
    return f"{local.day} {local:%b} {local.strftime(year)}".rstrip() + f" {local:%H:%M:%S}".removesuffix(":00")
