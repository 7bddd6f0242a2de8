"""SQL columns named by a hash of their text, so that what two rules or readings share is worked out once."""

import hashlib
import re
from dataclasses import dataclass, field

_COLUMN = re.compile(r"\b_e[0-9a-f]{12}\b")


@dataclass
class Columns:
    """Columns by name, each with its SQL and its depth: one more than that of the columns which it reads."""

    defined: dict[str, tuple[str, int]] = field(default_factory=dict)

    def add(self, sql: str) -> str:
        name = "_e" + hashlib.sha256(sql.encode()).hexdigest()[:12]
        depths = [self.defined[other][1] for other in _COLUMN.findall(sql) if other in self.defined]
        self.defined[name] = (sql, max(depths, default=0) + 1)
        return name

    def read_by(self, sql: str) -> "Columns":
        """Only the columns that the SQL reads, however indirectly."""
        wanted: set[str] = set()
        waiting = [sql]
        while waiting:
            named = {name for name in _COLUMN.findall(waiting.pop()) if name in self.defined} - wanted
            wanted |= named
            waiting += (self.defined[name][0] for name in named)
        return Columns({name: own for name, own in self.defined.items() if name in wanted})

    def over(self, relation: str) -> str:
        """The relation with all the columns added, layer on layer."""
        for depth in sorted({depth for _, depth in self.defined.values()}):
            layer = ", ".join(f"{sql} AS {name}" for name, (sql, own) in self.defined.items() if own == depth)
            relation = f"(SELECT *, {layer} FROM {relation})"
        return relation
