"""The open obligations, held in durable-rules, which matches verdicts and the clock against them."""

import math
from collections.abc import Callable, Iterator

from checker.watch.durable import Session

CAPACITY = 5_000
"""durable-rules takes about 10 kB a fact, so it holds the soonest obligations. The others wait their turn on disk."""

Soonest = Callable[[int], list[tuple[str, float]]]
"""Gives so many of the open obligations, soonest first, each as its id and the time at which it wakes."""

_RULES = {
    "wakes": {
        "all": [
            {"clock": {"kind": "clock"}},
            {"obligation": {"$and": [{"kind": "obligation"}, {"$lt": {"wake": {"clock": "now"}}}]}},
        ]
    },
    "settles": {
        "all": [
            {"verdict": {"kind": "verdict"}},
            {"obligation": {"$and": [{"kind": "obligation"}, {"ref": {"verdict": "ref"}}]}},
        ]
    },
}


class Docket:
    def __init__(self, soonest: Soonest, capacity: int = CAPACITY, ids: Iterator[str] | None = None) -> None:
        self._session = Session("obligations", _RULES, ids)
        self._soonest, self._capacity = soonest, capacity
        self._first_on_disk = -math.inf

    def __len__(self) -> int:
        return len(self._session)

    def open(self, ref: str, wake: float) -> None:
        """Holds the obligation until the clock passes `wake`."""
        if ref in self._session or len(self._session) < self._capacity:
            self._session.hold(ref, {"kind": "obligation", "ref": ref, "wake": float(wake)})
        else:
            self._first_on_disk = min(self._first_on_disk, wake)

    def settle(self, ref: str) -> None:
        for _, matched in self._session.match({"kind": "verdict", "ref": ref}):
            self._session.retract(matched["obligation"]["ref"])

    def woken(self, now: float) -> list[str]:
        """The obligations whose time has come. Each stays until it is opened anew or settled; then ask again."""
        if self._first_on_disk < now:
            self._session.clear()
            soonest = self._soonest(self._capacity + 1)
            self._first_on_disk = math.inf
            for ref, wake in soonest:
                self.open(ref, wake)
        return [matched["obligation"]["ref"] for _, matched in self._session.match({"kind": "clock", "now": now})]

    def reload(self) -> None:
        """The obligations on disk have changed."""
        self._first_on_disk = -math.inf

    def close(self) -> None:
        self._session.close()
