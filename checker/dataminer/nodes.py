"""Which pricing nodes are wanted, and the fewest rows that the API can be asked for to get them."""

import hashlib
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field

from checker.dataminer.client import Row
from checker.dataminer.feeds import NODE_TYPES, Feed
from checker.errors import TariffcheckError, suggest

_IDS_IN_A_REQUEST = 100
"""Keeps an address under 2,000 characters."""
_MOST_IDS = 2_500
"""Beyond this it takes fewer requests to ask for all nodes."""

TypesById = Mapping[str, str]


@dataclass(frozen=True)
class Ask:
    """Parameters for the API, and which rows of its reply to keep. No two asks of a selection keep the same row."""

    parameters: dict[str, str] = field(default_factory=dict)
    keeps: Callable[[Row], bool] = lambda _: True


@dataclass(frozen=True)
class Selection:
    """The nodes with these ids, and all nodes of these types. With neither, every node."""

    ids: tuple[str, ...] = ()
    types: tuple[str, ...] = ()

    @classmethod
    def of(cls, ids: Iterable[int | str], types: Iterable[str]) -> "Selection":
        given, kinds = _items(ids), _items(types)
        for node in given:
            if not (node.isascii() and node.isdecimal() and len(node) < 19):
                raise TariffcheckError(f"--node takes a node's id, such as 51288, not '{node}'")
        for kind in kinds:
            if kind not in NODE_TYPES:
                hint = suggest(kind, NODE_TYPES) or f" Use {', '.join(NODE_TYPES)}."
                raise TariffcheckError(f"'{kind}' is not a type of node.{hint}")
        return cls(tuple(map(str, sorted(set(map(int, given))))), tuple(kinds))

    def __bool__(self) -> bool:
        return bool(self.ids or self.types)

    def __str__(self) -> str:
        return " ".join((*self.types, *self.ids)) or "ALL"

    @property
    def label(self) -> str:
        """For a file's name."""
        words = "-".join((*self.types, *self.ids)).lower()
        return words if len(words) <= 40 else f"nodes-{hashlib.sha256(words.encode()).hexdigest()[:8]}"

    def asks(self, feed: Feed, archived: bool, node_list: Callable[[], TypesById]) -> list[Ask]:
        """`node_list` is consulted only where the API lacks the filter that is wanted. It may be empty."""
        if not self:
            return [Ask()]
        by_id, by_type = "pnode_id" in feed.filters and not archived, "type" in feed.filters
        if by_type and (by_id or not self.ids):
            others = self._by_id(self.ids, lambda row: _type(row) not in self.types)
            return [*self._by_type(self.types, self._keeper({})), *others]
        listed = node_list() if self.types or by_type else {}
        if "type" not in feed.columns and self.types and not listed:
            raise TariffcheckError(f"{feed.name} gives no types, and PJM's list of nodes is empty. Use --node.")
        if by_type and all(listed.get(node) in NODE_TYPES for node in self.ids):
            return self._by_type(sorted({*self.types, *(listed[node] for node in self.ids)}), self._keeper(listed))
        ids = sorted({*self.ids, *(node for node, kind in listed.items() if kind in self.types)}, key=int)
        if by_id and 0 < len(ids) <= _MOST_IDS and (listed or not self.types):
            return self._by_id(ids, self._keeper(listed))
        return [Ask({}, self._keeper(listed))]

    def _keeper(self, listed: TypesById) -> Callable[[Row], bool]:
        ids = set(self.ids)
        return lambda row: _id(row) in ids or (_type(row) or listed.get(_id(row))) in self.types

    @staticmethod
    def _by_type(types: Iterable[str], keeps: Callable[[Row], bool]) -> list[Ask]:
        def ask(kind: str) -> Ask:
            return Ask({"type": kind}, lambda row: _type(row) == kind and keeps(row))

        return list(map(ask, types))

    @staticmethod
    def _by_id(ids: Iterable[str], keeps: Callable[[Row], bool]) -> list[Ask]:
        def ask(some: list[str]) -> Ask:
            own = set(some)
            return Ask({"pnode_id": ";".join(some)}, lambda row: _id(row) in own and keeps(row))

        listed = list(ids)
        return [ask(listed[at : at + _IDS_IN_A_REQUEST]) for at in range(0, len(listed), _IDS_IN_A_REQUEST)]


def _items(given: Iterable[int | str]) -> list[str]:
    return sorted({item for each in given for item in str(each).upper().replace(",", " ").replace(";", " ").split()})


def _id(row: Row) -> str:
    return str(row.get("pnode_id"))


def _type(row: Row) -> str:
    return str(row.get("type") or "").strip().upper()
