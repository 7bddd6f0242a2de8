"""Checks rules before any data is read: their names, their types and the codes that they compare with."""

from collections.abc import Iterable, Iterator
from datetime import UTC, datetime

import duckdb
from sqlglot import exp

from checker.compiler.definitions import definition
from checker.compiler.plan import Plan
from checker.compiler.syntax import parse
from checker.engine.charts import draw_from
from checker.engine.judging import Engine
from checker.errors import RulebookError, TariffcheckError, first_line, suggest
from checker.inputs import from_rows
from checker.rulebook import Fact, Rule, Rulebook
from checker.rulebook.book import GROUP_FACT
from checker.rulebook.loading import is_built_in
from checker.rulebook.models import Chart
from checker.rulebook.yamlfile import Keys

_COMPARISONS = (exp.EQ, exp.NEQ, exp.GT, exp.GTE, exp.LT, exp.LTE, exp.NullSafeEQ, exp.NullSafeNEQ)
_KINDS = {
    "VARCHAR": "text",
    "BOOLEAN": "true or false",
    "DATE": "a time",
    "TIMESTAMP": "a time",
    "TIME": "a time of day",
    "INTERVAL": "an interval",
    **dict.fromkeys(("DECIMAL", "DOUBLE", "FLOAT", "TINYINT", "SMALLINT", "INTEGER", "BIGINT", "HUGEINT"), "a number"),
}
_WANTED = {
    "when": "true or false",
    "require": "true or false",
    "review_if": "true or false",
    "unjudged_if": "true or false",
}
_WANTED_OF_BASIS = {
    "when": "true or false",
    "gap_if": "true or false",
    "from": "a time",
    "until": "a time",
    "party": "text",
}
_WANTED_OF_PART: dict[Keys, str] = {("amount",): "a number", ("deadline", "due"): "a time"}


def check_users_entries(book: Rulebook) -> None:
    """The built-in rules are checked by the project's tests, and so not on every run."""
    rules = [rule for rule in book.rules.values() if not is_built_in(rule.place)]
    facts = [name for name, fact in book.facts.items() if not is_built_in(fact.place)]
    if faults := (rules or facts) and (find_faults(book, rules, facts) or list(_private_reads(book, rules, facts))):
        raise RulebookError(*faults)


def _private_reads(book: Rulebook, rules: list[Rule], facts: list[str]) -> Iterator[str]:
    """A proposal's entry may read them in place of the built-in one that it replaces."""
    original = book.copied_from or book
    reads: list[tuple[Rule | Fact, Iterable[str]]] = [(r, [r.for_each]) for r in rules if r.id not in original.rules]
    reads += [
        (book.facts[n], definition(book, n).reads) for n in facts if n not in original.facts and book.facts[n].sql
    ]
    for entry, names in reads:
        for name in dict.fromkeys(names):
            if name.startswith("_") and not name.startswith(GROUP_FACT) and is_built_in(book.facts[name].place):
                yield f"{entry.place}: the fact '{name}' is private. `tariffcheck fields` lists the others"


def find_faults(book: Rulebook, rules: Iterable[Rule], facts: Iterable[str] = ()) -> list[str]:
    faults: list[str] = []
    entries: list[str | Rule] = [*facts, *rules]
    with from_rows({}, tables=book.tables) as empty:
        engine = Engine(empty)
        engine.facts.store_all = True  # or each expression would bind the views again
        engine.facts.begin(datetime.now(UTC), book)
        for entry in entries:
            try:
                if isinstance(entry, str):
                    faults += _fact_faults(engine, book, entry)
                else:
                    plan = engine.plan(book, entry)
                    with engine.facts.limited(book, [entry], []):
                        faults += _rule_faults(engine, plan)
            except TariffcheckError as error:
                faults.append(str(error))
    return list(dict.fromkeys(faults))


def _fact_faults(engine: Engine, book: Rulebook, name: str) -> Iterator[str]:
    fact, fields = book.fact(name), engine.facts.fields(book, name)
    traced = ["source_id", "source_row"] if fact.key and fact.base else []
    for field in (*fact.key, *book.facts[name].fields, *traced):
        if field not in fields:
            yield f"{fact.place}: fact {name}: its SQL gives no '{field}'.{suggest(field, fields)}"


def _rule_faults(engine: Engine, plan: Plan) -> Iterator[str]:
    for keys, column in plan.expressions.items():
        part = next(str(key) for key in keys if isinstance(key, str) and key != "readings")
        wanted = _WANTED_OF_BASIS.get(str(keys[-1])) if part == "rests_on" else _WANTED.get(part)
        try:
            fault = _type_fault(engine, plan, column, wanted or _WANTED_OF_PART.get(keys))
        except duckdb.InterruptException:
            raise
        except duckdb.Error as error:
            fault = first_line(error)
        if fault:
            yield f"{plan.rule.place.at(*keys)}: rule {plan.rule.id}, {part}: {fault}"
            return


def _type_fault(engine: Engine, plan: Plan, column: str, wanted: str | None) -> str | None:
    pairs = list(_compared(parse(plan.columns.defined[column][0])))
    operands = [column, *(side.sql("duckdb") for pair in pairs for side in pair)]
    relation = plan.columns.read_by(column).over(f'"{plan.fact.name}"')
    described = engine.facts.execute(f"SELECT {', '.join(operands)} FROM {relation} LIMIT 0").description
    kind, *kinds = [_KINDS.get(str(found[1]).replace("(", " ").split()[0]) for found in described]
    for (left, right), left_kind, right_kind in zip(pairs, kinds[::2], kinds[1::2], strict=True):
        if right.is_string and left_kind != "text":
            engine.facts.execute(f"SELECT CAST({right.sql('duckdb')} AS {_EXAMPLE.get(left_kind or '', 'VARCHAR')})")
        elif left_kind and right_kind and left_kind != right_kind and not left.is_string:
            name = f"'{left.name}', which is " if left.name and left.name not in plan.columns.defined else ""
            hint = " Put quotes round text." if left_kind == "text" else ""
            return f"this compares {name}{left_kind}{',' if name else ''} with {right_kind}.{hint}"
        elif right.is_string and (fault := _code_fault(engine, plan, left, right.name)):
            return fault
    if wanted and kind != wanted:
        return f"this should be {wanted}, but it is {kind or 'something else'}." + (
            " Compare it with something." if wanted == "true or false" else ""
        )
    return None


_EXAMPLE = {"a number": "DOUBLE", "a time": "TIMESTAMPTZ", "a time of day": "TIME", "true or false": "BOOLEAN"}


def _compared(tree: exp.Expr) -> Iterator[tuple[exp.Expr, exp.Expr]]:
    for node in tree.walk(prune=lambda inner: isinstance(inner, exp.Lambda | exp.Query)):
        others: list[exp.Expr] = []
        if isinstance(node, _COMPARISONS):
            others = [node.expression]
        elif isinstance(node, exp.In):
            others = node.expressions
        elif isinstance(node, exp.Between):
            others = [node.args["low"], node.args["high"]]
        for other in others:
            if isinstance(other, exp.Null):
                raise duckdb.InvalidInputException("a comparison with null is never true; write 'is null'")
            yield node.this, other


def _code_fault(engine: Engine, plan: Plan, field: exp.Expr, text: str) -> str | None:
    """A code that no record can hold would make the rule pass, or fail, in silence."""
    if not plan.fact.base or not isinstance(field, exp.Column) or field.name in plan.fact.fields:
        return None
    column = engine.dataset.tables[plan.fact.base].columns.get(field.name)
    if not column or column.type != "code" or text in column.values:
        return None
    stored = text.upper().replace("-", "_").replace(" ", "_")
    if stored != text:
        return f"codes are held in capitals with underscores: write '{stored}'"
    if near := suggest(text, column.values, cutoff=0.85):
        return f"'{text}' is not a known {field.name}.{near}"
    return None


def chart_faults(book: Rulebook, charts: Iterable[Chart]) -> Iterator[str]:
    with from_rows({}, tables=book.tables) as empty:
        facts = Engine(empty).facts
        facts.begin(datetime.now(UTC), book)
        for chart in charts:
            for rule in chart.rules:
                if rule not in book.rules and not book.proposals:
                    yield f"{chart.place.at('rules')}: there is no rule '{rule}'.{suggest(rule, book.rules)}"
            try:
                draw_from(facts, book, chart)
            except TariffcheckError as error:
                yield str(error)
