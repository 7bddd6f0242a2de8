"""A phrase file's cell that starts with `=`: a formula over the fields of a record."""

import ast
import operator
from collections.abc import Callable
from decimal import Decimal
from functools import cache
from typing import Any, Protocol

_ARITHMETIC: dict[type, Callable[[Any, Any], Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: lambda left, right: Decimal(left) * Decimal(right),
    ast.Div: operator.truediv,
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
}
_TESTS: dict[type, Callable[[Any, Any], Any]] = {
    ast.Eq: operator.eq,
    ast.NotEq: operator.ne,
    ast.In: lambda item, among: item in among,
    ast.NotIn: lambda item, among: item not in among,
}
_OTHER_SYNTAX = (ast.Name, ast.Attribute, ast.Constant, ast.List, ast.IfExp, ast.BoolOp, ast.UnaryOp, ast.BinOp)
_ALLOWED = (
    *_ARITHMETIC,
    *_TESTS,
    *_OTHER_SYNTAX,
    ast.Compare,
    ast.Call,
    ast.keyword,
    ast.Load,
    ast.And,
    ast.Or,
    ast.Not,
    ast.USub,
)
_WORDS = {"missing": None, "true": True, "false": False}


class Scope(Protocol):
    def value(self, name: str) -> Any: ...

    def call(self, function: str, arguments: list[Any], named: dict[str, Any]) -> Any: ...


@cache
def parse_formula(cell: str) -> ast.expr:
    try:
        tree = ast.parse(f"({cell.removeprefix('=')})", mode="eval").body
    except (SyntaxError, RecursionError, MemoryError):
        raise ValueError(f"'{cell}' is not a formula") from None
    for node in ast.walk(tree):
        is_chain = isinstance(node, ast.Compare) and len(node.ops) > 1
        if (
            not isinstance(node, _ALLOWED)
            or is_chain
            or (isinstance(node, ast.Call) and not isinstance(node.func, ast.Name))
        ):
            raise ValueError(f"a formula cannot hold '{ast.unparse(node) or cell}'")
    return tree


def work_out(node: ast.expr, scope: Scope) -> Any:
    """Only the fields that decide the result are read. A sum or an ordering with a missing value is missing."""

    def of(part: ast.expr) -> Any:
        return work_out(part, scope)

    match node:
        case ast.Constant(value):
            return Decimal(str(value)) if type(value) in (int, float) else value
        case ast.Name(name):
            return _WORDS[name] if name in _WORDS else scope.value(name)
        case ast.Attribute(owner, name):
            return _field(of(owner), name)
        case ast.List(items):
            return [of(item) for item in items]
        case ast.IfExp(test, then, otherwise):
            return of(then if of(test) else otherwise)
        case ast.BoolOp(kind, (*others, last)):
            decided = (value for value in map(of, others) if bool(value) == isinstance(kind, ast.Or))
            return next(value for found in (decided, map(of, [last])) for value in found)
        case ast.UnaryOp(kind, operand):
            value = of(operand)
            return not value if isinstance(kind, ast.Not) else value and -value
        case ast.BinOp(left, sign, right) | ast.Compare(left, [sign], [right]):
            first, second = of(left), of(right)
            if type(sign) in _TESTS:
                return _TESTS[type(sign)](first, second)
            return None if first is None or second is None else _ARITHMETIC[type(sign)](first, second)
        case ast.Call(ast.Name("coalesce"), arguments):
            return next((value for value in map(of, arguments) if value is not None), None)
        case ast.Call(ast.Name(function), arguments, keywords):
            return scope.call(function, [*map(of, arguments)], {each.arg or "": of(each.value) for each in keywords})
    raise ValueError(f"a formula cannot hold '{ast.unparse(node)}'")


def _field(owner: Any, name: str) -> Any:
    if isinstance(owner, list):
        return [_field(each, name) for each in owner]
    return None if owner is None else owner.get(name) if isinstance(owner, dict) else owner.value(name)
