"""Finds rules whose failure may rest on a total, a first event or an absence, and which do not say so."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import suppress
from datetime import UTC, datetime

from sqlglot import exp

from checker.compiler.definitions import lineage
from checker.compiler.plan import Plan
from checker.compiler.syntax import parse
from checker.engine.facts import Facts
from checker.errors import TariffcheckError
from checker.inputs import from_rows
from checker.rulebook import Rule, Rulebook


def undeclared_reliance(book: Rulebook, rules: Iterable[Rule]) -> Iterator[str]:
    with from_rows({}, tables=book.tables) as empty:
        facts = Facts(empty)
        facts.store_all = True
        facts.begin(datetime.now(UTC), book)
        for rule in rules:
            if rule.rests_on is None and rule.force == "must" and rule.kind == "duty":
                with suppress(TariffcheckError):  # which is reported as a fault of its own
                    if cause := _cause(book, facts.plan(book, rule)):
                        yield (
                            f"{rule.place}: rule {rule.id}: {cause}. Say in `rests_on` which missing rows or columns "
                            "could excuse a failure, or write `rests_on: []` if none could"
                        )


def _cause(book: Rulebook, plan: Plan) -> str | None:
    if plan.fact.rests_on is not None:
        return None
    origins = _Origins(book, plan)
    for name in plan.inputs:
        field = book.describe_field(plan.fact, name)
        if field.rests_on is None:
            if name in plan.rule.optional and field.needs:
                return f"it is judged without '{name}' where that is absent"
            if origin := origins.of(name):
                return f"'{name}' comes from {origin}"
    return origins.of_records()


class _Origins:
    """Follows a field by its name through the SQL of a fact and of those beneath it."""

    def __init__(self, book: Rulebook, plan: Plan) -> None:
        self._own = set(book.tables[plan.fact.base].columns if plan.fact.base else ()) - plan.fact.fields.keys()
        self._made: dict[str, list[exp.Expr]] = defaultdict(list)
        self._replayed: set[str] = set()
        self._query = parse(plan.fact.sql) if plan.fact.sql else None
        for fact in map(book.facts.__getitem__, lineage(book, plan.fact.name)):
            self._replayed.update(fact.python.columns if fact.python else ())
            for alias in parse(fact.sql).find_all(exp.Alias) if fact.sql else ():
                self._made[alias.alias.lower()].append(alias.this)

    def of(self, field: str) -> str | None:
        names = [field]
        for name in names:
            if name in self._own:
                continue
            if name in self._replayed:
                return "a replay"
            for node in (node for tree in self._made[name] for node in tree.walk()):
                if origin := _origin(node):
                    return origin
                if isinstance(node, exp.Column) and node.name.lower() not in names:
                    names.append(node.name.lower())
        return None

    def of_records(self) -> str | None:
        for node in self._query.walk() if self._query else ():
            is_negated = isinstance(node, exp.Not) and node.find(exp.Query)
            if is_negated or isinstance(node, exp.Except) or (isinstance(node, exp.Join) and node.kind == "ANTI"):
                return "its fact picks records by the absence of others"
        return None


def _origin(node: exp.Expr) -> str | None:
    if isinstance(node.this if isinstance(node, exp.Window) else node, exp.Sum | exp.Count | exp.Avg):
        return "a total"
    if isinstance(node, exp.AggFunc | exp.Window):
        return "the first, the last or any of several rows"
    is_match = isinstance(node, exp.Is) and isinstance(node.this, exp.Column) and node.this.table
    return "a test for absence" if isinstance(node, exp.Query) or (is_match and _is_outer(node)) else None


def _is_outer(test: exp.Expr) -> bool:
    """Whether the tested column is of a table that is outer-joined."""
    joins = (test.parent_select or test).args.get("joins") or ()
    return any(join.side and join.alias_or_name == test.this.table for join in joins)
