"""Parses the SQL of rule files, and refuses what could reach outside the audit or differ between runs."""

import logging
import re
from collections.abc import Collection
from functools import lru_cache

import sqlglot
from sqlglot import exp
from sqlglot.errors import ParseError, SqlglotError

from checker.errors import suggest

logging.getLogger("sqlglot").setLevel(logging.ERROR)


class SqlFault(ValueError):
    """A fault in an expression or a query. The caller knows its file and line."""


# Functions that sqlglot does not model. Those that it does model are allowed, less the kinds refused below.
_FUNCTIONS = frozenset(
    """age arg_max arg_min arg_max_null arg_min_null bit_count bool_and bool_or ceil contains date_part date_sub
    datepart datesub dayname dayofmonth divide epoch epoch_ms epoch_us even favg fdiv flatten fmod format fsum gcd
    generate_subscripts greatest hash hour if isfinite isinf isodow kahan_sum last_day lcase lcm least len list mad
    make_date make_time make_timestamp make_timestamptz mean median minute monthname prefix printf product range
    reckon round round_even row second sign strlen strip_accents suffix timezone trunc ucase unnest weekday
    weekofyear coalesce nullif abs lower upper length concat year month day""".split()  # noqa: SIM905
)
_FAMILIES = re.compile(r"(list|array|regexp|regr|string|struct|map|to)_\w+")
_VOLATILE = re.compile(r"Current\w+|Local(time|timestamp)|Utc\w+|Rand\w*|Uuid|NextValueFor|TableSample|SessionUser")
_OUTSIDE = re.compile(r"Read\w+|Into|Command|Pragma|Placeholder|Parameter|SessionParameter|Describe|Summarize|Show")
_MANY_ROWS = (exp.Query, exp.AggFunc, exp.Window, exp.Star, exp.Columns, exp.Explode, exp.Unnest)


@lru_cache(maxsize=8192)
def parse(text: str) -> exp.Expr:
    """The tree of one statement or expression. It is shared: copy it before changing it."""
    try:
        trees = [tree for tree in sqlglot.parse(text, read="duckdb") if tree and not isinstance(tree, exp.Semicolon)]
    except ParseError as error:
        near = f" near '{error.errors[0]['highlight']}' on its line {error.errors[0]['line']}" if error.errors else ""
        raise SqlFault(f"this is not valid SQL{near}") from None
    except SqlglotError:
        raise SqlFault("this is not valid SQL; is a quote left open?") from None
    except RecursionError:
        raise SqlFault("this SQL is nested too deeply") from None
    if len(trees) != 1:
        raise SqlFault("write exactly one expression or query, without ';'")
    for function in trees[0].find_all(exp.Lambda):
        function.set("colon", True)
    return trees[0]


def parse_expression(text: str, callable_names: Collection[str]) -> exp.Expr:
    """An expression about one record."""
    tree = parse(text)
    for node in tree.walk():
        if isinstance(node, _MANY_ROWS):
            raise SqlFault(f"'{node.sql('duckdb')[:60]}' looks beyond one record; measure that in a fact")
        if isinstance(node, exp.Comprehension):
            raise SqlFault("write list_transform or list_filter in place of a list comprehension")
    if isinstance(tree, exp.Alias | exp.Tuple) or not isinstance(tree, exp.Condition | exp.Interval):
        raise SqlFault("this is not a single expression; is an operator missing?")
    _refuse_side_effects(tree, callable_names)
    return tree


def parse_query(text: str, callable_names: Collection[str]) -> exp.Expr:
    """A fact's SELECT."""
    tree = parse(text)
    if not isinstance(tree, exp.Query) or tree.find(exp.DML, exp.DDL):
        raise SqlFault("a fact is one SELECT")
    _refuse_side_effects(tree, callable_names)
    return tree


def tables_read(query: exp.Expr) -> list[str]:
    """The tables and facts that a query names, once for each time it does."""
    own = {cte.alias.lower() for cte in query.find_all(exp.CTE)}
    named = [table for table in query.find_all(exp.Table) if not isinstance(table.this, exp.Func)]
    names = [".".join(part.name for part in table.parts).lower() for table in named]
    return [name for name in names if name not in own]


def _refuse_side_effects(tree: exp.Expr, callable_names: Collection[str]) -> None:
    for node in tree.walk():
        kind = type(node).__name__
        if _VOLATILE.fullmatch(kind):
            raise SqlFault(f"'{node.sql('duckdb')}' differs from run to run; the audit's own time is as_of")
        if _OUTSIDE.fullmatch(kind):
            raise SqlFault(f"'{node.sql('duckdb')[:60]}' is not allowed: rules see only the audit's tables")
        if isinstance(node, exp.Anonymous):
            name = node.name.lower()
            if name not in callable_names and name not in _FUNCTIONS and not _FAMILIES.fullmatch(name):
                hint = suggest(name, [*callable_names, *_FUNCTIONS])
                raise SqlFault(f"'{name}' is not a function that rules may use.{hint}")
