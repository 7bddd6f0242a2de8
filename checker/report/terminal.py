"""Progress and the short summary."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from checker.errors import printable

if TYPE_CHECKING:
    from checker.findings.result import AuditResult

SHOWN = 10
WANTS_SHOWN = 3


@contextmanager
def showing_progress() -> Iterator[Callable[[str], None]]:
    """A status line on a terminal; silence in a pipe or a log."""
    if not sys.stderr.isatty():
        yield lambda _: None
        return
    from rich.console import Console
    from rich.text import Text

    with Console(stderr=True).status("Starting") as status:
        yield lambda doing: status.update(Text(printable(doing)))


def print_summary(result: "AuditResult", out: Path) -> None:
    from checker.compiler.outcomes import FINDINGS, Outcome
    from checker.findings.choosing import in_turn

    ran = [tally for tally in result.tallies.values() if tally.examined]
    not_run = sum(tally.status != "run" for tally in result.tallies.values())
    _print_some("notice", result.notices)
    _print_some("error", result.problems if result.sources else [*result.problems, "no input was recognised"])
    print(f"{result.verdict}.")
    print(
        f"  {sum(source.rows_read for source in result.sources):,} rows read; {result.examined:,} checks by "
        f"{len(ran)} rules; {not_run} of {len(result.tallies)} not run."
    )
    print("  " + ", ".join(f"{result.count(outcome):,} {outcome.word}" for outcome in FINDINGS))
    if str(result.filters):
        print(printable(f"  Filtered: {result.filters}."))
    if result.has_baseline:
        print("  Against the baseline: " + ", ".join(f"{n:,} {fate}" for fate, n in result.against_baseline.items()))
    if load := result.caseload:
        carried = f"; {load.open.carried:,} open from earlier audits" * bool(load.open.carried)
        print(f"  Decisions: {load.in_words}{carried}; {load.changed_count:,} changed since decided.")
    violations = result.count(Outcome.VIOLATION)
    for finding in result.table.at(in_turn([issue for issue in result.issues if issue.outcome == "violation"], SHOWN)):
        print(printable(f"  - [{finding.section}] {finding.rule}: {finding.message}"))
    if violations > SHOWN:
        print(f"  ... and {violations - SHOWN:,} more")
    if result.taken_as_whole:
        print(f"Taken as whole: {', '.join(result.taken_as_whole)}. If records are missing, say so with `covers:`.")
    if wants := result.wants[:WANTS_SHOWN]:
        print("To judge more, bring:")
        print("\n".join(f"  {want.what}: it could {want.gain}. {want.origin}." for want in wants))
    print(printable(f"Report: {out / 'report.html'}"))


def _print_some(kind: str, lines: list[str]) -> None:
    for line in lines[:SHOWN]:
        print(f"{kind}: {printable(line)}", file=sys.stderr)
    if len(lines) > SHOWN:
        print(f"{kind}: ... and {len(lines) - SHOWN:,} more, listed in the report", file=sys.stderr)
