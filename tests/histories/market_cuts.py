"""Ways in which users' records fall short of a whole market's."""

from datetime import date
from typing import NamedTuple

from market_acts import CUSTOMERS, ROOMY_PATHS, TIGHT_PATHS
from market_calendar import MONTHS, at, block

PUBLIC = ("atc", "rates")
REFS = ("assignment_ref", "challenger_ref", "defender_ref")
DATED_BY = {
    "requests": "start_time",
    "request_history": "time_of_update",
    "reassignments": "reassigned_start_time",
    "preemptions": "preempted_at",
    "annulment_requests": "annulment_requested_at",
    "terminations": "terminated_at",
    **dict.fromkeys(("tags", "curtailments", "charges", "atc"), "start_time"),
}


class Cut(NamedTuple):
    tables: dict
    covers: dict | None = None


def _where(tables, table, test):
    return tables | {table: [row for row in tables[table] if test(row)]}


def _around_requests(tables, test):
    """Some requests, and the rows of other tables that belong to them."""
    refs = {row["assignment_ref"] for row in tables["requests"] if test(row)}
    for table, rows in tables.items():
        if rows and (named := [name for name in REFS if name in rows[0]]):
            tables = _where(tables, table, lambda row, named=named: any(row[name] in refs for name in named))
    tags = {row["tag_id"] for row in tables["tags"]}
    return _where(tables, "curtailments", lambda row: row["tag_id"] in tags)


def _of_customer(tables, customer):
    tables = _around_requests(tables, lambda row: customer in (row["customer_code"], row["seller_code"]))
    tables = _where(tables, "tags", lambda row: row["frp"] == customer)
    tags = {row["tag_id"] for row in tables["tags"]}
    for table in ("charges", "resale_agreements", "service_agreements", "affiliates"):
        tables = _where(tables, table, lambda row: row["customer_code"] == customer)
    return _where(tables, "curtailments", lambda row: row["tag_id"] in tags)


def _last_statuses(tables):
    return tables | {
        "request_history": list({row["assignment_ref"]: row for row in tables["request_history"]}.values())
    }


def _selections(random):
    customer, path = random.choice(CUSTOMERS), random.choice(ROOMY_PATHS)
    start, stop = block("MONTHLY", random.choice(MONTHS[1:-1]))
    return {
        "one customer": lambda row: row["customer_code"] == customer,
        "one month by start": lambda row: start <= row["start_time"] < stop,
        "one month by queue time": lambda row: start <= row["time_queued"] < stop,
        "one path": lambda row: (row["point_of_receipt"], row["point_of_delivery"]) == path,
        "one tight path": lambda row: (row["point_of_receipt"], row["point_of_delivery"]) == TIGHT_PATHS[0],
        "confirmed only": lambda row: row["status"] == "CONFIRMED",
    }


def ordinary(tables, random):
    """Cuts that the checker must see for itself."""
    cuts = {"one company's export": _of_customer(tables, random.choice(CUSTOMERS))}
    for name, test in _selections(random).items():
        cuts[name] = _around_requests(tables, test)
        cuts[f"{name}, of the requests alone"] = _where(tables, "requests", test)
    cuts["last status only"] = _last_statuses(tables)
    for table in tables:
        cuts[f"no {table}"] = tables | {table: []}
    late = at(random.choice(MONTHS[2:-2]).replace(day=random.choice((1, 15))))
    for table, column in DATED_BY.items():
        cuts[f"{table} starting late"] = _where(tables, table, lambda row, column=column: row[column] >= late)
    return {name: Cut(cut) for name, cut in cuts.items()}


def without_columns(tables, optional):
    """`optional` tells whether a table can be read without a column."""
    return {
        f"no {table}.{column}": Cut(tables | {table: [{k: v for k, v in row.items() if k != column} for row in rows]})
        for table, rows in tables.items()
        for column in rows[0]
        if optional(table, column)
    }


def declared(tables, random):
    """Cuts that come with `covers:`. All else is vouched for."""

    def thinned(names):
        kept = {name: [row for row in tables[name] if random.random() < 0.7] for name in names}
        return Cut(tables | kept, dict.fromkeys(names, "partial"))

    cuts = {f"random rows of {table}": thinned([table]) for table in tables}
    cuts["random rows of every table"] = thinned(list(tables))
    customer = random.choice(CUSTOMERS)
    own = {table: {"parties": [customer]} for table in tables if table not in PUBLIC}
    cuts["one company's export, declared"] = Cut(_of_customer(tables, customer), own)
    start, stop = at(random.choice(MONTHS[1:4])), at(date(2024, 9, 15))
    spring = {"from": start, "until": stop}
    for table, column in DATED_BY.items():
        last = {"start_time": "stop_time", "reassigned_start_time": "reassigned_stop_time"}.get(column, column)
        cut = _where(tables, table, lambda row, first=column, last=last: row[first] < stop and row[last] >= start)
        cuts[f"some months of {table}"] = Cut(cut, {table: spring})
    cuts["some months of every table"] = Cut(
        tables | {table: cuts[f"some months of {table}"].tables[table] for table in DATED_BY},
        dict.fromkeys(DATED_BY, spring),
    )
    return cuts
