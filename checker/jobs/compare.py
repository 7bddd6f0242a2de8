"""What a proposal would change, on one set of inputs."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import Any

from checker.engine.judging import Engine
from checker.findings.finding import Finding
from checker.findings.result import AuditResult
from checker.folders.staging import staged
from checker.inputs.dataset import Progress
from checker.jobs.opening import as_of_time, declared_by, open_inputs, open_rulebook
from checker.report.manifest import Options
from checker.report.sheets import write_csv
from checker.rulebook.wording import money

FILE = "comparison.csv"
SHOWN = 3
_KINDS = ("appears", "vanishes", "changes")
_IDENTITY = (
    "finding_id",
    "rule",
    "document",
    "section",
    "subject",
    "party",
    "occurred_at",
    "source_file",
    "source_row",
)
_POSITIONS = "SELECT position FROM findings WHERE"
_COMPARED = ("outcome", "expected", "amount")


@dataclass
class Change:
    kind: str
    finding: Finding
    """As it is under the proposal or, where it vanishes, as it was."""
    before: Finding | None
    after: Finding | None

    @property
    def dollars(self) -> Decimal:
        """How far billed less due moves."""
        before, after = ((side and side.amount) or Decimal() for side in (self.before, self.after))
        return after - before


@dataclass
class Comparison:
    before: AuditResult
    after: AuditResult
    changes: list[Change]


def compare(options: Options, progress: Progress | None = None) -> Comparison:
    books = [open_rulebook(options.rules, proposals, options.config) for proposals in ([], options.proposals)]
    with open_inputs(options.paths, options.config, progress, books[-1]) as dataset:
        engine = Engine(dataset, progress, declared=declared_by(options.config, options.complete))
        before, after = (engine.judge(book, as_of_time(options.as_of)) for book in books)
    compared = f"finding_id, hash({', '.join(_COMPARED)}) AS says"
    for own, other in ((before, after), (after, before)):
        with other.table.cursor() as cursor:
            own.table.keep("other", cursor.sql(f"SELECT {compared} FROM findings").to_arrow_reader())
    moved = f"finding_id IN (SELECT finding_id FROM (SELECT {compared} FROM findings EXCEPT FROM other))"
    old, new = (
        {each.finding_id: each for each in table.at([at for (at,) in table.query(f"{_POSITIONS} {moved} ORDER BY 1")])}
        for table in (before.table, after.table)
    )
    changes = []
    for key, finding in (old | new).items():
        if key not in old or key not in new:
            changes.append(Change("appears" if key in new else "vanishes", finding, old.get(key), new.get(key)))
        else:
            changes.append(Change("changes", finding, old[key], finding))
    return Comparison(before, after, changes)


def write_comparison(comparison: Comparison, out: Path) -> Path:
    def row(change: Change) -> list[Any]:
        sides = [side and getattr(side, name) for name in _COMPARED for side in (change.before, change.after)]
        identity = [getattr(change.finding, name) for name in _IDENTITY]
        return [change.kind, *identity, *sides, change.dollars or None, change.finding.message]

    sides = [f"{name}_{side}" for name in _COMPARED for side in ("before", "after")]
    with staged(out, [FILE]) as folder:
        write_csv(
            folder / FILE, ["change", *_IDENTITY, *sides, "dollars_moved", "message"], map(row, comparison.changes)
        )
    return out / FILE


def describe(comparison: Comparison) -> Iterator[str]:
    before, after, changes = comparison.before, comparison.after, comparison.changes
    yield from _what_it_does(before, after)
    yield f"As things stand: {before.verdict}. With the proposal: {after.verdict}."
    if not changes:
        yield f"The proposal changed nothing: no finding appears, vanishes or changes, in {after.examined:,} checks."
        return
    totals = Counter(change.kind for change in changes)
    yield "Findings: {:,} appear, {:,} vanish, {:,} change.".format(*(totals[kind] for kind in _KINDS))
    groups: dict[tuple[str, str, str], list[Change]] = defaultdict(list)
    dollars: dict[tuple[str, str], Decimal] = defaultdict(Decimal)
    for change in changes:
        groups[change.kind, change.finding.rule, change.finding.outcome].append(change)
        dollars[change.finding.party, change.finding.section] += change.dollars
    for (kind, rule, outcome), group in sorted(groups.items()):
        yield f"  {kind}: {len(group):,} {outcome} under {rule}"
        yield from (f"      {change.finding.message}" for change in group[:SHOWN])
    if not any(change.dollars for change in changes):
        yield "No dollars move: none of these findings carries an amount."
        return
    yield f"Dollars that move, as billed less due: {money(sum(dollars.values()))}."
    yield from (f"  {party}, {section}: {money(moved)}" for (party, section), moved in sorted(dollars.items()) if moved)


def _what_it_does(before: AuditResult, after: AuditResult) -> Iterator[str]:
    old, new = before.rulebook, after.rulebook
    effects = {
        "sets": [
            name
            for name, value in new.parameters.items()
            if name in old.parameters and value.values != old.parameters[name].values
        ],
        "adds": [name for name in new.rules if name not in old.rules],
        "replaces": [
            name for name, rule in new.rules.items() if name in old.rules and rule.place.file not in old.files
        ],
        "retires": [name for name in old.rules if name not in new.rules],
    }
    yield from (f"The proposal {verb} {', '.join(names)}." for verb, names in effects.items() if names)
    for name in (*effects["adds"], *effects["replaces"]):
        if needs := after.tallies[name].as_row()["needs"]:
            yield f"{name} was not run: it needs {needs}."
