"""An audit from start to finish: rulebook, inputs, judgement."""

from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass
from datetime import date, datetime
from functools import partial
from pathlib import Path
from typing import Any

from checker.clock.eastern import EASTERN
from checker.engine.judging import Engine
from checker.engine.parties import unknown_parties
from checker.engine.rechecking import recheck
from checker.engine.two_threads import PairedEngine
from checker.errors import TariffcheckError
from checker.findings.baseline import baseline_files, set_against
from checker.findings.deciding import caseload, mark_decisions
from checker.findings.decision_log import read_log
from checker.findings.filters import Filters
from checker.findings.result import AuditResult
from checker.findings.waivers import read_waivers
from checker.findings.waiving import waive
from checker.inputs.dataset import Progress
from checker.inputs.loading import load_with
from checker.inputs.store.coverage import Declared
from checker.inputs.tables.recognition import Recogniser
from checker.inputs.tables.resemblance import lookalikes
from checker.jobs.gathering import gather_for_report
from checker.jobs.opening import Paths, as_of_time, declared_by, open_rulebook, recogniser_for
from checker.report.manifest import Options
from checker.rulebook import Rulebook
from checker.rulebook.loading import PathName
from checker.rulebook.needs import alternatives


def audit(
    sources: Any,
    *,
    as_of: str | date | None = None,
    rules: Paths = (),
    proposals: Paths = (),
    config: PathName | None = None,
    waivers: PathName | None = None,
    baseline: PathName | None = None,
    decisions: PathName | None = None,
    filters: Filters | None = None,
    complete: bool = False,
    scheduler: str | None = None,
    shared: PathName | None = None,
    for_report: bool = False,
    progress: Progress | None = None,
) -> AuditResult:
    """Audits a path or a DataFrame, a list of them, or a mapping of labels to DataFrames.

    `rules` are the user's own folders, `proposals` are names or paths, and open deadlines are judged at `as_of`
    (by default, now). `baseline` is an earlier audit's folder, and `decisions` a decision log. `for_report` also
    gathers what the report needs. Input that cannot be read is listed in the result's `problems`; a faulty rule raises
    RulebookError. With the address of a Dask `scheduler`, prices are audited on its workers, which keep their working
    files in the folder `shared`. `complete` vouches that the inputs hold every record that bears on those audited.
    """
    book, moment = open_rulebook(rules, proposals, config), as_of_time(as_of)
    asked = Asked(waivers, baseline, decisions, filters, for_report)
    reading = recogniser_for(config, book), declared_by(config, complete)
    return asked.judged(book, moment, _engine(sources, *reading, scheduler, shared, progress))


@dataclass
class Asked:
    """What an audit is to do beyond running the rules."""

    waivers: PathName | None
    baseline: PathName | None
    decisions: PathName | None
    filters: Filters | None
    for_report: bool

    def judged(self, book: Rulebook, moment: datetime, opened: AbstractContextManager[Engine]) -> AuditResult:
        """The small files are read first, so that a fault in one shows before the inputs are loaded."""
        granted = read_waivers(Path(self.waivers)) if self.waivers else []
        earlier = baseline_files(Path(self.baseline)) if self.baseline else None
        log = read_log(Path(self.decisions)) if self.decisions else None
        filters = self.filters or Filters()
        chosen = filters.chosen(book)
        with opened as engine:
            astray = list(unknown_parties(engine.dataset, book, filters.parties)) if filters.parties else []
            if astray and self.for_report:  # a program that asks after each of its parties in turn gets a notice
                raise TariffcheckError("\n".join(astray))
            result = engine.judge(book, moment, only=chosen, filters=filters)
            result.notices += astray
            result.notices += lookalikes(result.sources, _columns_lacked(result), book.tables)
            if granted:
                waive(result, granted)
            if earlier:
                set_against(result, earlier, partial(recheck, engine.facts, result))
            if log:
                mark_decisions(result.table, log)
                result.caseload = caseload(result.table, log, moment.astimezone(EASTERN).date(), result.has_baseline)
                result.notices += log.notices
            if self.for_report:
                gather_for_report(engine.facts, result)
        return result


def audit_as_asked(
    options: Options, progress: Progress | None = None, scheduler: str | None = None, shared: Path | None = None
) -> AuditResult:
    """Where it runs makes no difference to the result, and so is not one of the options."""
    return audit(
        options.paths,
        **options.model_dump(include={"as_of", "rules", "proposals", "config", "waivers", "baseline", "complete"}),
        decisions=options.decisions,
        filters=filters_in(options),
        scheduler=scheduler,
        shared=shared,
        for_report=True,
        progress=progress,
    )


def filters_in(options: Options) -> Filters:
    return Filters(options.start, options.until, options.parties, options.sections, options.only_rules)


@contextmanager
def _engine(
    sources: Any,
    recogniser: Recogniser,
    declared: Declared,
    scheduler: str | None,
    shared: PathName | None,
    progress: Progress | None,
) -> Iterator[Engine]:
    if scheduler is not None:
        from checker.cluster import engine_on_cluster

        with engine_on_cluster(scheduler, shared, sources, recogniser, declared, progress) as engine:
            yield engine
    elif shared is not None:
        raise TariffcheckError("a shared folder is only for an audit on a cluster; give the scheduler too")
    else:
        with load_with(recogniser, sources, progress) as dataset:
            yield PairedEngine(dataset, progress, declared=declared)


def _columns_lacked(result: AuditResult) -> Iterator[tuple[str, str]]:
    for tally in result.tallies.values():
        for need in (*tally.needs, *tally.lacking_in_files, *tally.gaps, *tally.unjudged_for):
            yield from ((table, column) for table, column, _ in alternatives(need))
