"""OASIS replies that hold other tables beside the requests: their history, and the parents of resales."""

from __future__ import annotations

from collections.abc import Sequence

from checker.inputs.tables.headings import fold
from checker.inputs.tables.match import Match

_AUDIT_HEADINGS = {"recordtype", "modifyingcompanycode", "modifyingname"}


def beside_requests(requests: Match, fitting: Sequence[Match], header: Sequence[str]) -> list[Match]:
    """Those of the tables that fit the header which the file does hold. `requests` is told to leave their rows."""
    by_table, found = {match.table.name: match for match in fitting}, []
    if (history := by_table.get("request_history")) and _AUDIT_HEADINGS.intersection(map(fold, header)):
        updated = history.positions["time_of_update"][0]
        if updated not in history.made:
            requests.positions["time_of_last_update"] = [updated]
        elif not isinstance(cells := history.made[updated], int):
            requests.make("time_of_last_update", cells)
        requests.is_audit_trail = True
        if "continuation_flag" in requests.positions:
            history.further_segment = requests.positions["continuation_flag"][0]
        found.append(history)
    if parents := by_table.get("reassignments"):
        requests.parent_mw = parents.parent_mw = parents.parts(parents.positions["reassigned_capacity"][0])[0]
        if (claims := requests.positions.get("time_of_last_update")) and claims[0] not in requests.made:
            parents.positions["time_of_last_update"] = claims
        found.append(parents)
    return found
