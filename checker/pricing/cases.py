"""A case, and the rows of its tables that hold in each interval."""

from collections.abc import Iterator
from functools import cache

import pandas as pd

from checker.pricing.settings import DAY_AHEAD, REAL_TIME
from checker.pricing.tables import LAYOUTS, TIME, Tables, completed, refuse


@cache
def _absent(name: str) -> pd.DataFrame:
    return completed(name, pd.DataFrame(columns=list(LAYOUTS[name].required)))


class Case:
    """The checked tables of one case."""

    def __init__(self, case_id: str, tables: Tables) -> None:
        self.case_id = case_id
        self._undated: dict[str, pd.DataFrame] = {}
        self._dated: dict[str, dict[pd.Timestamp, pd.DataFrame]] = {}
        for name in LAYOUTS:
            rows = completed(name, tables[name]) if name in tables else _absent(name)
            if name == "case_intervals" and len(rows):
                rows["case_market"] = rows["case_market"].map(str.upper)
                refuse(rows, ~rows["case_market"].isin([REAL_TIME, DAY_AHEAD]), "case_market", "is not RT or DA")
            self._undated[name] = rows[rows[TIME].isna()]
            self._dated[name] = dict(iter(rows.groupby(TIME))) if len(rows) else {}
        #: The start of each interval; a case with no dated row has one interval, None.
        self.times: list[pd.Timestamp | None] = sorted(set().union(*self._dated.values())) or [None]

    def rows(self, name: str, time: pd.Timestamp | None) -> pd.DataFrame:
        """The rows that hold in an interval: the very same object for all intervals that have no rows of their own."""
        undated, dated = self._undated[name], self._dated[name].get(time)
        if dated is None:
            return undated
        key = list(LAYOUTS[name].key)
        if undated.empty or not key:
            return dated
        replaced = pd.MultiIndex.from_frame(undated[key]).isin(pd.MultiIndex.from_frame(dated[key]))
        return pd.concat([undated[~replaced], dated], ignore_index=True)

    def market(self, time: pd.Timestamp | None) -> str:
        """RT or DA."""
        return str(next(iter(self.rows("case_intervals", time)["case_market"]), REAL_TIME))

    def stated(self, column: str, time: pd.Timestamp | None, default: float) -> float:
        """A number from case_intervals."""
        return float(next(iter(self.rows("case_intervals", time)[column].dropna()), default))

    def bus_ids(self) -> set[int]:
        """The buses of the undated network."""
        branches = self._undated["case_branches"]
        return {*self._undated["case_buses"]["bus_id"], *branches["from_bus"], *branches["to_bus"]}


def split_cases(tables: Tables) -> Iterator[tuple[str, Tables]]:
    """Each case's id and tables. A row without a case_id belongs to every case."""
    given = {name: rows for name, rows in tables.items() if name in LAYOUTS and len(rows)}
    ids = {
        name: rows["case_id"].astype(object).fillna("").astype(str) for name, rows in given.items() if "case_id" in rows
    }
    named = sorted({case_id for column in ids.values() for case_id in column.unique()} - {""})
    for case_id in named or ([""] if given else []):
        yield (
            case_id,
            {name: rows[ids[name].isin(["", case_id])] if name in ids else rows for name, rows in given.items()},
        )
