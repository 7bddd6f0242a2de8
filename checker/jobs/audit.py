"""An audit from start to finish: rulebook, inputs, judgement."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date
from pathlib import Path
from typing import Any

from checker.engine.charts import draw_from
from checker.engine.judging import Engine
from checker.engine.parties import unknown_parties
from checker.engine.tracing import trace_rows
from checker.engine.two_threads import PairedEngine
from checker.errors import TariffcheckError
from checker.findings.baseline import read_findings, set_against
from checker.findings.choosing import choose_shown
from checker.findings.filters import Filters
from checker.findings.result import AuditResult
from checker.findings.waivers import read_waivers
from checker.findings.waiving import waive
from checker.inputs.dataset import Progress
from checker.inputs.loading import load_with
from checker.inputs.store.coverage import Declared
from checker.inputs.tables.recognition import Recogniser
from checker.inputs.tables.resemblance import lookalikes
from checker.jobs.opening import Paths, as_of_time, declared_by, open_rulebook, recogniser_for
from checker.report.manifest import Options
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
    filters: Filters | None = None,
    complete: bool = False,
    scheduler: str | None = None,
    shared: PathName | None = None,
    for_report: bool = False,
    progress: Progress | None = None,
) -> AuditResult:
    """Audits a path or a DataFrame, a list of them, or a mapping of labels to DataFrames.

    `rules` are the user's own folders, `proposals` are names or paths, and open deadlines are judged at `as_of`
    (by default, now). `baseline` is an earlier audit's folder. `for_report` also gathers what the report's charts
    and explanations need. Input that cannot be read is listed in the result's `problems`; a faulty rule raises
    RulebookError. With the address of a Dask `scheduler`, prices are audited on its workers, which keep their working
    files in the folder `shared`. `complete` vouches that the inputs hold every record that bears on those audited.
    """
    book, moment = open_rulebook(rules, proposals, config), as_of_time(as_of)
    granted = read_waivers(Path(waivers)) if waivers else []
    earlier = read_findings(Path(baseline)) if baseline else None
    chosen = filters.chosen(book) if filters else None
    with _engine(
        sources, recogniser_for(config, book), declared_by(config, complete), scheduler, shared, progress
    ) as engine:
        astray = list(unknown_parties(engine.dataset, book, filters.parties)) if filters and filters.parties else []
        if astray and for_report:  # a program that asks after each of its parties in turn gets a notice
            raise TariffcheckError("\n".join(astray))
        result = engine.judge(book, moment, only=chosen, filters=filters)
        result.notices += astray
        result.notices += lookalikes(result.sources, _columns_lacked(result), book.tables)
        if granted:
            waive(result, granted)
        if earlier is not None:
            set_against(result, earlier)
        if for_report:
            _gather_for_report(engine, result)
    return result


def audit_as_asked(
    options: Options, progress: Progress | None = None, scheduler: str | None = None, shared: Path | None = None
) -> AuditResult:
    """Where it runs makes no difference to the result, and so is not one of the options."""
    return audit(
        options.paths,
        **options.model_dump(include={"as_of", "rules", "proposals", "config", "waivers", "baseline", "complete"}),
        filters=Filters(options.start, options.until, options.parties, options.sections, options.only_rules),
        scheduler=scheduler,
        shared=shared,
        for_report=True,
        progress=progress,
    )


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


def _gather_for_report(engine: Engine, result: AuditResult) -> None:
    result.coverage = engine.facts.evidence.coverage.of_each_table()
    result.shown = choose_shown(result.table)
    trace_rows(engine.facts, result, result.shown)
    for chart in result.rulebook.charts.values():
        if any(rule in result.tallies and result.tallies[rule].examined for rule in chart.rules):
            try:
                result.panels += draw_from(engine.facts, result.rulebook, chart, result.table)
            except TariffcheckError as error:
                result.notices.append(f"a chart is left out: {error}")
