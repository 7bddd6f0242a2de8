"""Translates the SQL of rule files into DuckDB's, with parameters and functions written out."""

import re
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field, replace

from sqlglot import exp

from checker.compiler.lookup import Doubt, value_sql
from checker.compiler.syntax import SqlFault, parse_expression, parse_query
from checker.errors import suggest
from checker.rulebook.book import GROUP_FACT, Rulebook

AS_OF = "CAST(getvariable('as_of') AS TIMESTAMPTZ)"
MAX_SQL = 1_000_000
_USES_CALENDAR = re.compile(r"RECKON\(| AS TIMESTAMP\)")
_ATOM = re.compile(r"""\w+|"\w+"|'[^']*'""")


@dataclass
class Uses:
    """What translated expressions were found to read."""

    names: dict[str, None] = field(default_factory=dict)
    lookups: dict[tuple[str, str], str] = field(default_factory=dict)
    """(parameter, the lookup as written) to its SQL."""
    groups: dict[str, None] = field(default_factory=dict)
    """The facts of the groups asked about."""

    @property
    def parameters(self) -> list[str]:
        return list(dict.fromkeys(name for name, _ in self.lookups))


@dataclass(frozen=True)
class Scope:
    """The meaning of names in an expression.

    In a rule, `time` is the record's, and parameters are looked up at it. In a fact there is none, so parameters
    take a time as their first argument, and functions use their first argument for theirs.
    """

    book: Rulebook
    names: Mapping[str, str]
    time: str | None
    uses: Uses = field(default_factory=Uses)
    doubts: Mapping[str, Doubt] = field(default_factory=dict)
    decimals: Collection[str] = ()
    """Names that hold decimals. A product of them is widened, as 18 digits would overflow at a million."""
    keep: Callable[[str], str] = str
    """Gives a name to a lookup's SQL, so that it is worked out once."""
    shares_calls: bool = False
    """Whether the costly calls, which use the calendar, are kept too. They are then made whatever guards them."""
    calling: tuple[str, ...] = ()

    def expression(self, text: str) -> str:
        return f"({self._sql(parse_expression(text, _callable_names(self.book)))})"

    def _sql(self, tree: exp.Expr) -> str:
        try:
            sql = tree.transform(self._translate).sql("duckdb", copy=False, comments=False)
        except RecursionError:
            raise SqlFault("this SQL is nested too deeply") from None
        if len(sql) > MAX_SQL:
            raise SqlFault("this grows too long once its functions and parameters are written out")
        return sql

    def _translate(self, node: exp.Expr) -> exp.Expr:
        sql = None
        if isinstance(node, exp.Column) and self.time is not None:
            sql = self._name(node)
        elif isinstance(node, exp.Anonymous):
            sql = self._call(node, None)
        elif isinstance(node, exp.Dot) and isinstance(node.this, exp.Anonymous):
            if node.this.name.lower() in self.book.parameters:
                sql = self._call(node.this, node.name.lower())
        elif isinstance(node, exp.Mul) and self.holds_decimals(node):
            sql = f"({self._sql(node.left)} * CAST(1 AS DECIMAL(19, 0)) * {self._sql(node.right)})"
        return node if sql is None else exp.Var(this=sql)

    def holds_decimals(self, tree: exp.Expr) -> bool:
        return any(column.name.lower() in self.decimals for column in tree.find_all(exp.Column))

    def _name(self, node: exp.Column) -> str:
        name, *members = [part.name.lower() for part in node.parts]
        if name in self.names:
            self.uses.names[name] = None
            return self.names[name] + "".join(f"['{member}']" for member in members if _plain(member))
        if name == "as_of":
            return AS_OF
        if name in self.book.parameters:
            keys = [self._name(exp.column(key)) for key in self.book.parameters[name].keys]
            return self._lookup(name, self.time or "", keys, members[0] if members else None, node.sql("duckdb"))
        hint = suggest(name, [*self.names, *self.book.parameters, "as_of"])
        if node.this.quoted:
            hint = " Text takes single quotes."
        raise SqlFault(f"'{node.parts[0].name}' is not a field, an earlier `let` or a parameter.{hint}")

    def _call(self, node: exp.Anonymous, column: str | None) -> str | None:
        name = node.name.lower()
        if name not in _callable_names(self.book):
            return None
        if name == "as_of":
            return AS_OF
        arguments = [_enclosed(self._sql(argument)) for argument in node.expressions]
        if name == "meets" and name not in self.book.functions and name not in self.book.parameters:
            _check_count(name, arguments, ["'group'", "record"])
            return self._meets(node.expressions[0].name, arguments[1])
        if name in self.book.functions:
            return self._function(name, arguments)
        expected = (["time"] if self.time is None else []) + self.book.parameters[name].keys
        _check_count(name, arguments, expected)
        written = node.sql("duckdb", normalize_functions="lower") + (f".{column}" if column else "")
        return self._lookup(name, self.time or arguments.pop(0), arguments, column, written)

    def _meets(self, group: str, record: str) -> str:
        if group not in self.book.groups:
            raise SqlFault(f"there is no group '{group}'.{suggest(group, self.book.groups)}")
        self.uses.groups[fact := GROUP_FACT + group] = None
        return self.keep(
            f'(CASE WHEN {record} IN (SELECT _member FROM "{fact}" WHERE _violates) THEN FALSE '
            f'WHEN {record} NOT IN (SELECT _member FROM "{fact}") THEN TRUE END)'
        )

    def _lookup(self, name: str, time: str, keys: list[str], column: str | None, written: str) -> str:
        parameter = self.book.parameters[name]
        columns: list[str | None] = [*parameter.columns] or [None]
        if column not in columns:
            choices = ", ".join(f"{name}.{known}" for known in parameter.columns) or name
            raise SqlFault(f"'{written}' is not a value of {name}; write {choices}")
        sql = self.keep(value_sql(parameter, time, keys, columns.index(column), self.doubts.get(name)))
        self.uses.lookups.setdefault((name, written), sql)
        return sql

    def _function(self, name: str, arguments: list[str]) -> str:
        function = self.book.functions[name]
        _check_count(name, arguments, function.arguments)
        if name in self.calling:
            raise SqlFault(f"the function {name} calls itself")
        inside = replace(
            self,
            names=dict(zip(function.arguments, arguments, strict=True)),
            time=self.time or (arguments[0] if arguments else AS_OF),
            uses=Uses(lookups=self.uses.lookups, groups=self.uses.groups),
            decimals=(),
            calling=(*self.calling, name),
        )
        try:
            sql = inside.expression(function.sql)
        except SqlFault as fault:
            raise SqlFault(f"in the function {name} ({function.place}): {fault}") from None
        return self.keep(sql) if self.shares_calls and _USES_CALENDAR.search(sql) else sql


def translate_query(book: Rulebook, text: str) -> tuple[str, exp.Expr, Uses]:
    """A fact's SQL as DuckDB runs it, its tree as written, and the parameters that it reads."""
    tree = parse_query(text, _callable_names(book))
    scope = Scope(book, {}, None)
    return scope._sql(tree), tree, scope.uses


def _callable_names(book: Rulebook) -> set[str]:
    return {"as_of", "meets", *book.parameters, *book.functions}


def _enclosed(sql: str) -> str:
    """A name or a plain text needs no brackets, and without them like calls are written alike."""
    return sql if _ATOM.fullmatch(sql) else f"({sql})"


def _plain(member: str) -> bool:
    if not member.isidentifier():
        raise SqlFault(f"'{member}' is not a name")
    return True


def _check_count(name: str, arguments: list[str], expected: list[str]) -> None:
    if len(arguments) != len(expected):
        raise SqlFault(f"{name} takes {len(expected)} argument(s): {name}({', '.join(expected)})")
