"""The watcher: it stores what it is given, judges it in batches, and delivers the alerts."""

import math
import time
from collections import Counter
from collections.abc import Callable, Collection, Iterable
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import ExitStack, closing
from dataclasses import dataclass, field
from pathlib import Path
from typing import Self

from checker.inputs import Dataset
from checker.inputs.store.coverage import Declared
from checker.inputs.tables.mapping import InputMapping
from checker.inputs.tables.recognition import Recogniser
from checker.rulebook import Rulebook
from checker.rulebook.needs import need_in_words
from checker.watch import durable
from checker.watch.alerts import Alert
from checker.watch.docket import CAPACITY, Docket
from checker.watch.escalating import Escalator, with_occasions
from checker.watch.gathering import Gathering, gather
from checker.watch.judging import Pass, Verdicts, deadline_rules
from checker.watch.lines import Line, LineReader
from checker.watch.obligations import Clock
from checker.watch.reconciling import Reconciliation
from checker.watch.records import Records
from checker.watch.state import State
from checker.watch.statuses import Standings


@dataclass(frozen=True)
class Settings:
    state: Path | None = None
    replay: bool = False
    """The clock is the records' own time."""
    warning_minutes: float = 60
    batch_rows: int = 40_000
    """The most new rows to judge at once."""
    capacity: int = CAPACITY
    only: Collection[str] | None = None
    """The rules to follow. By default, all."""
    mapping: InputMapping | None = None
    declared: Declared = field(default_factory=Declared)


class Watcher:
    """`deliver` takes alerts as lines of JSON; `report` takes a problem or a notice, in words."""

    def __init__(
        self, book: Rulebook, settings: Settings, deliver: Callable[[list[str]], None], report: Callable[[str], None]
    ) -> None:
        durable.engine()
        book = with_occasions(book)
        self.book, self.settings, self.report, self._deliver = book, settings, report, deliver
        self.told: Counter[str] = Counter()
        self._reported: set[str] = set()
        chosen = [name for name in book.rules if settings.only is None or name in settings.only]
        timed = deadline_rules(book, chosen)
        with ExitStack() as stack:
            self.state = stack.enter_context(closing(State(settings.state)))
            self.records, self.standings = Records(self.state, book.tables), Standings(self.state)
            self._docket = stack.enter_context(closing(Docket(self.standings.soonest, settings.capacity)))
            self._escalator = stack.enter_context(closing(Escalator(book, self.state)))
            self._deadlines = stack.enter_context(closing(Pass(book, timed, settings.declared)))
            others = [name for name in chosen if name not in timed]
            self._ordinary = stack.enter_context(closing(Pass(book, others, settings.declared)))
            self._worker = stack.enter_context(ThreadPoolExecutor(1))
            stack.callback(self._ordinary.interrupt)
            self.standings.wake_all()
            self.state.commit([], deliver)
            self._resources = stack.pop_all()
        self.recogniser = Recogniser(settings.mapping, book.tables)
        self._lines = LineReader(self.recogniser, report)
        self._heard_until = 0.0
        self._job: tuple[Future[Verdicts], int] | None = None
        # The last rows that the deadlines and the ordinary rules have judged, and the latest of the rows' own times.
        self._judged, self._audited, self._latest = self.state.mark("progress", (0, 0, None))
        self._unsupplied = set(self.state.mark("unsupplied", []))

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._resources.close()

    @property
    def now(self) -> float:
        return (self._latest or 0.0) if self.settings.replay else time.time()

    def take_lines(self, file: str, lines: Iterable[Line]) -> None:
        with self._deadlines.cursor() as connection:
            for source in self._lines.typed(connection, file, lines):
                self.records.add(connection, source, whole_file=False)

    def take_file(self, dataset: Dataset) -> None:
        for source in dataset.sources:
            self.records.add(dataset.connection, source, whole_file=True)

    def work(self, more_coming: bool = False, finish: bool = False, heard_until: float | None = None) -> None:
        """Judges what has been taken, and whatever has fallen due by `heard_until`, when the input was last looked at.

        With `more_coming` it stays some rows behind the input, so that a record is not cut from its next rows. The
        ordinary rules run in the background; `finish` waits for them.
        """
        self._heard_until = self.now if heard_until is None else heard_until
        self.state.commit([], self._deliver)
        batch = self.settings.batch_rows
        while self.records.last - self._judged >= (batch + batch // 4 if more_coming else 1):
            self._step(min(self._judged + batch, self.records.last))
        while not more_coming and self._step(self._judged):
            pass
        self._audit(wait=finish)
        while finish and self._job:
            self._audit(wait=True)

    def _step(self, until: int) -> bool:
        """One pass of the deadline rules. False where there was nothing to judge."""
        after = self._judged
        times = (self._latest, self.records.latest_time(after, until))
        self._latest = max((each for each in times if each is not None), default=None)
        clock = self._clock()
        woken = [standing for ref in self._docket.woken(clock.now) if (standing := self.standings.find(ref))]
        if until == after and not woken:
            return False
        gathering = gather(self.state, self.records, after, until, (standing.name for standing in woken))
        verdicts = self._deadlines.judge(gathering, clock.now)
        self._judged = until
        if until > after:
            self._audit(wait=self.settings.replay or until < self.records.last, ready=(after, gathering), settled=after)
        retired = {standing.rule for standing in woken}.difference(self._deadlines.rules)
        alerts = self._reconcile(verdicts, gathering.whole, {*self._deadlines.rules, *retired}, clock)
        for standing in woken:
            if standing.rule in verdicts.failed:
                self._docket.settle(standing.ref)
                self.standings.shelve(standing.ref)
        self._note_supply(verdicts)
        self._commit(alerts)
        return True

    def _clock(self) -> Clock:
        now = self.now if self.settings.replay else self._heard_until
        return Clock(round(now, 6), self.settings.warning_minutes * 60, self.settings.replay)

    def _audit(self, wait: bool, ready: tuple[int, Gathering] | None = None, settled: int | None = None) -> None:
        """Takes the ordinary rules' verdicts if they are in, and sets them to work on the next rows."""
        if self._job and (wait or self._job[0].done()):
            (future, self._audited), self._job = self._job, None
            verdicts = future.result()
            alerts = self._reconcile(verdicts, verdicts.gathering.touched, self._ordinary.rules, self._clock())
            self._commit(alerts, settled)
        if not self._job and self._audited < self._judged:
            until = min(self._audited + self.settings.batch_rows, self._judged)
            if not ready or ready[0] != self._audited:
                ready = (self._audited, gather(self.state, self.records, self._audited, until))
            self._job = (self._worker.submit(self._ordinary.judge, ready[1], self._clock().now), until)

    def _reconcile(self, verdicts: Verdicts, names: set[str], rules: Collection[str], clock: Clock) -> list[Alert]:
        for problem in verdicts.problems:
            self._report_once(problem)
        return Reconciliation(self.standings, verdicts, names, rules, clock).run(self.book, self._docket)

    def _note_supply(self, verdicts: Verdicts) -> None:
        """Says which open deadlines cannot be judged yet, and wakes those that now can."""
        for rule in {finding.rule for finding in verdicts.found} & verdicts.lacking.keys():
            if self.book.rules[rule].deadline:
                needs = "; ".join(map(need_in_words, verdicts.lacking[rule]))
                self._report_once(f"{rule} can warn, but gives no verdict until the input has: {needs}")
                self._unsupplied.add(rule)
        for rule in (self._unsupplied & verdicts.plans.keys()) - verdicts.lacking.keys():
            self._unsupplied.remove(rule)
            self.standings.wake_unsupplied(rule)
            self._docket.reload()

    def _report_once(self, text: str) -> None:
        if text not in self._reported:
            self._reported.add(text)
            self.report(text)

    def _commit(self, alerts: list[Alert], judged: int | None = None) -> None:
        alerts.sort(key=_by_time)
        shown = [alert for alert in alerts if not self._escalator.is_occasion(alert)]
        alerts = sorted(shown + self._escalator.follow(alerts), key=_by_time)
        self.told.update(alert.event for alert in alerts)
        self.state.set_mark("progress", (self._judged if judged is None else judged, self._audited, self._latest))
        self.state.set_mark("unsupplied", sorted(self._unsupplied))
        self.state.commit(map(Alert.line, alerts), self._deliver)


def _by_time(alert: Alert) -> float:
    return -math.inf if alert.at is None else alert.at
