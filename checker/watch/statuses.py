"""Where each obligation and finding stands, and what has been said of it."""

import json
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from operator import attrgetter
from typing import Any

from checker.watch.alerts import Alert, alert_id
from checker.watch.state import State

FAILURES = ("violation", "review")
REPORTED = (*FAILURES, "undetermined")
_UNSETTLED = "(wake IS NOT NULL OR outcome <> 'pass')"


@dataclass(slots=True)
class Standing:
    name: str
    """The own name of the record's row."""
    ref: str
    """The id that the record's finding has, or would have, in an audit."""
    rule: str
    subject: str
    party: str
    outcome: str = ""
    """What was last told: nothing yet, or an outcome."""
    told: str = ""
    """The events told so far. A second alert of one kind gets an id of its own from this."""
    last_alert: str | None = None
    warned: float | None = None
    """The due time of which a warning has been given."""
    due: float | None = None
    wake: float | None = None
    """When it must next be judged. An obligation is open while it has one."""
    unsupplied: bool = False
    """Whether it waits for a table or column without which its rule cannot be run."""

    def tell(self, event: str, message: str, at: float | None, **more: Any) -> Alert:
        told = self.told.split()
        identity = alert_id(self.ref, event, told.count(event))
        self.told = " ".join([*told, event])
        if event != "due_soon":
            self.last_alert, self.outcome = identity, more["outcome"]
        more.setdefault("finding_id", self.ref)
        return Alert(
            identity, event, more.pop("rule", self.rule), self.subject, self.party, message, at, ref=self.ref, **more
        )


cells = attrgetter(*Standing.__slots__)


class Standings:
    def __init__(self, state: State) -> None:
        self._db = state.db

    def of(self, names: Iterable[str], rules: Collection[str] | None = None) -> dict[str, Standing]:
        query = "SELECT * FROM standings WHERE name IN (SELECT value FROM json_each(?))"
        rows = self._db.execute(query, (json.dumps(list(names)),))
        return {row[1]: Standing(*row) for row in rows if rules is None or row[2] in rules}

    def find(self, ref: str) -> Standing | None:
        """Of those that are not met and done with."""
        row = self._db.execute(f"SELECT * FROM standings WHERE ref = ? AND {_UNSETTLED}", (ref,)).fetchone()
        return Standing(*row) if row else None

    def moved(self, names: Mapping[str, str]) -> dict[str, Standing]:
        """Given refs and their new names, the standings that are kept under another of the record's rows."""
        query = f"SELECT * FROM standings WHERE ref IN (SELECT value FROM json_each(?)) AND {_UNSETTLED}"
        found = {row[1]: Standing(*row) for row in self._db.execute(query, (json.dumps(list(names)),))}
        for ref, standing in found.items():
            self._db.execute(
                "UPDATE standings SET name = ? WHERE name = ? AND ref = ?", (names[ref], standing.name, ref)
            )
            standing.name = names[ref]
        return found

    def save(self, standings: Iterable[Standing]) -> None:
        self._db.executemany(
            f"REPLACE INTO standings VALUES ({', '.join('?' * len(Standing.__slots__))})", sorted(map(cells, standings))
        )

    def soonest(self, count: int) -> list[tuple[str, float]]:
        query = "SELECT ref, wake FROM standings WHERE wake IS NOT NULL ORDER BY wake LIMIT ?"
        return self._db.execute(query, (count,)).fetchall()

    def due_next(self, count: int) -> list[Standing]:
        query = "SELECT * FROM standings WHERE wake IS NOT NULL AND due IS NOT NULL ORDER BY due, subject LIMIT ?"
        return [Standing(*row) for row in self._db.execute(query, (count,))]

    def count_open(self) -> int:
        query = "SELECT count(*) FROM standings WHERE wake IS NOT NULL AND due IS NOT NULL"
        return int(self._db.execute(query).fetchone()[0])

    def wake_all(self) -> None:
        """Has every open obligation judged afresh, as when the rules may have changed."""
        self._db.execute("UPDATE standings SET wake = -1 WHERE wake IS NOT NULL")

    def shelve(self, ref: str) -> None:
        """Its rule cannot be run. It is judged again when its record changes, or when the watcher next starts."""
        self._db.execute(f"UPDATE standings SET wake = 1e15 WHERE ref = ? AND {_UNSETTLED}", (ref,))

    def wake_unsupplied(self, rule: str) -> None:
        query = "UPDATE standings SET wake = -1, unsupplied = 0 WHERE unsupplied AND rule = ?"
        self._db.execute(query, (rule,))
