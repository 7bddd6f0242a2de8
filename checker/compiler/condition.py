"""A condition on which tables and facts are empty."""

from collections.abc import Callable, Iterable
from typing import Any

Emptiness = str | tuple[Any, ...]
"""A name holds if that table is empty. A tuple is `all` or `any`, followed by its parts."""

ALWAYS: Emptiness = ("all",)
NEVER: Emptiness = ("any",)


def all_of(parts: Iterable[Emptiness]) -> Emptiness:
    return ("all", *dict.fromkeys(parts))


def any_of(parts: Iterable[Emptiness]) -> Emptiness:
    return ("any", *dict.fromkeys(parts))


def holds(condition: Emptiness, is_empty: Callable[[str], bool]) -> bool:
    if isinstance(condition, str):
        return is_empty(condition)
    return (all if condition[0] == "all" else any)(holds(part, is_empty) for part in condition[1:])
