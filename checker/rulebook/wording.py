"""The templates in which rules word their findings. They can show values and choose between words, no more."""

from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import date, datetime, timedelta
from decimal import ROUND_HALF_UP, Decimal
from functools import lru_cache
from typing import Any

from jinja2 import StrictUndefined, Template, TemplateSyntaxError, nodes
from jinja2.runtime import Context
from jinja2.sandbox import ImmutableSandboxedEnvironment

from checker.clock.eastern import EASTERN, day_in_words, duration_in_words, time_in_words
from checker.errors import suggest


def in_words(value: Any) -> str:
    """Any value as a finding shows it."""
    if type(value) in (str, int):
        return str(value)
    if value is None:
        return "missing"
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, (Decimal, float)):
        return _number(value)
    if isinstance(value, datetime):
        return time_in_words(value)
    if isinstance(value, date):
        return day_in_words(value)
    if isinstance(value, timedelta):
        return duration_in_words(value)
    if isinstance(value, list):
        return ", ".join(map(in_words, value)) or "none"
    if isinstance(value, dict):
        return "(" + ", ".join(f"{name} {in_words(item)}" for name, item in value.items()) + ")"
    return str(value)


@lru_cache(maxsize=50_000)
def _number(value: float | Decimal) -> str:
    return f"{Decimal(value):,.6f}".rstrip("0").rstrip(".") if value else "0"


def money(amount: Any) -> str:
    """Dollars and cents, rounded half up."""
    cents = Decimal(amount).quantize(Decimal("0.01"), ROUND_HALF_UP)
    return f"{'-' if cents < 0 else ''}${abs(cents):,}"


@lru_cache(maxsize=50_000)
def _price(amount: Any) -> str:
    whole, _, fraction = in_words(round(abs(Decimal(amount)), 3)).partition(".")
    return f"{'-' if amount < 0 else ''}${whole}.{fraction:0<2}/MWh"


def _unless_missing(function: Callable[..., Any]) -> Callable[..., Any]:
    return lambda value, *arguments: None if value is None else function(value, *arguments)


_FILTERS: dict[str, Callable[..., Any]] = {
    "abs": abs,
    "capitalize": lambda text: str(text)[:1].upper() + str(text)[1:],
    "clock": lambda moment: f"{moment.astimezone(EASTERN):%H:%M %Z}",
    "day": day_in_words,
    "join": lambda items, between=", ": str(between).join(map(in_words, items)),
    "length": len,
    "lower": lambda text: str(text).lower(),
    "money": money,
    "price": _price,
    "round": lambda number, digits=0: Decimal(number).quantize(Decimal(1).scaleb(-digits), ROUND_HALF_UP),
    "words": lambda code: str(code).lower().replace("non_", "non-").replace("_", " "),
}
_ALLOWED = (
    *(nodes.Output, nodes.TemplateData, nodes.If, nodes.CondExpr, nodes.Name, nodes.Const, nodes.Filter, nodes.Test),
    *(nodes.Compare, nodes.Operand, nodes.And, nodes.Or, nodes.Not, nodes.Add, nodes.Sub, nodes.Neg, nodes.Concat),
    *(nodes.Getattr, nodes.Getitem, nodes.List, nodes.Tuple),
)
_ENVIRONMENT = ImmutableSandboxedEnvironment(undefined=StrictUndefined, finalize=in_words)
_ENVIRONMENT.globals = {}
_ENVIRONMENT.filters = {name: _unless_missing(function) for name, function in _FILTERS.items()}


@lru_cache(maxsize=4096)
def names_shown(text: str) -> tuple[str, ...]:
    """The names that a template shows. Raises ValueError where it does more than a template may."""
    try:
        tree = _ENVIRONMENT.parse(text)
    except TemplateSyntaxError as error:
        raise ValueError(f"this is not a valid template: {error.message}") from None
    except RecursionError:
        raise ValueError("this template is nested too deeply") from None
    for node in tree.find_all(nodes.Node):
        if not isinstance(node, _ALLOWED) or (isinstance(node, nodes.Getattr) and node.attr.startswith("_")):
            raise ValueError("a message can only show values and choose with `if`; work anything else out in `let`")
        if isinstance(node, nodes.Filter) and node.name not in _FILTERS:
            raise ValueError(f"there is no filter '{node.name}'.{suggest(node.name, _FILTERS)}")
        if isinstance(node, nodes.Test) and node.name not in _ENVIRONMENT.tests:
            raise ValueError(f"there is no test '{node.name}'")
    return tuple(dict.fromkeys(node.name for node in tree.find_all(nodes.Name)))


@lru_cache(maxsize=4096)
def template(text: str) -> Template:
    names_shown(text)
    return _ENVIRONMENT.from_string(text)


def filled_in(text: str, values: dict[str, Any]) -> str:
    """What `render` gives, without its two copies of the values."""
    return _rendered(template(text), values)


def _rendered(compiled: Template, values: dict[str, Any]) -> str:
    return "".join(compiled.root_render_func(Context(_ENVIRONMENT, values, None, {})))


@dataclass(frozen=True)
class Piece:
    """One `{{ }}` or one whole `if` of a template."""

    code: str
    names: tuple[str, ...]
    shows: str
    """`value`, `price` or `money`, where it only shows its one name so."""
    compiled: Template = field(compare=False)

    def fill(self, values: dict[str, Any]) -> str:
        return _rendered(self.compiled, values)


def pieces(text: str) -> list[str | Piece]:
    """A template's fixed words and its pieces. Filled in and joined, they give what the whole gives."""
    parts = [
        node
        for top in _ENVIRONMENT.parse(text).body
        for node in (top.nodes if isinstance(top, nodes.Output) else [top])
    ]
    return [part.data if isinstance(part, nodes.TemplateData) else _piece(part) for part in parts]


def _piece(node: nodes.Node) -> Piece:
    whole = nodes.Template([node if isinstance(node, nodes.If) else nodes.Output([node], lineno=1)], lineno=1)
    shows = "value" if isinstance(node, nodes.Name) else ""
    if isinstance(node, nodes.Filter) and isinstance(node.node, nodes.Name) and not node.args and not node.kwargs:
        shows = node.name if node.name in ("price", "money") else ""
    names = tuple(dict.fromkeys(name.name for name in whole.find_all(nodes.Name)))
    return Piece(repr(node), names, shows, _ENVIRONMENT.from_string(whole.set_environment(_ENVIRONMENT)))  # type: ignore[arg-type]
