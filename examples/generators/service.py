"""Writes a synthetic month of OASIS traffic as files.

With no arguments it writes the demo. `--requests 1000000 --out DIR` writes a benchmark's input, in constant memory.
"""

import argparse
import csv
from collections.abc import Iterator
from datetime import datetime
from pathlib import Path

from oasis import EASTERN, MINUTE, SPOT_IN, Oasis, Request, at

EXAMPLES = Path(__file__).parents[1]
COLUMNS = [
    *("continuation_flag", "assignment_ref", "customer_code", "seller_code", "point_of_receipt", "point_of_delivery"),
    *("source", "sink", "ts_type", "ts_class", "ts_subclass", "ts_period", "service_increment", "request_type"),
    *("related_ref", "preconfirmed", "start_time", "stop_time", "capacity_requested", "capacity_minimum"),
    *("capacity_granted", "status", "time_queued", "linked_resources"),
    *("application_completed_at", "study_tendered_at"),
]


def as_cell(value: object, oasis: bool) -> object:
    if not isinstance(value, datetime):
        return value
    local = value.astimezone(EASTERN)
    return f"{local:%Y%m%d%H%M%S}{'ED' if local.dst() else 'ES'}" if oasis else local.isoformat()


def rows_of(request: Request, oasis: bool) -> Iterator[list]:
    further = {"continuation_flag": "Y", "assignment_ref": request.cells["assignment_ref"]}
    for cells in (request.cells, *(further | step for step in request.steps)):
        yield [as_cell(cells.get(column, ""), oasis) for column in COLUMNS]


def write_reply(path: Path, requests: list[Request]) -> None:
    """As OASIS answers a transstatus query."""
    rows = [row for request in requests for row in rows_of(request, oasis=True)]
    header = {
        **{"REQUEST_STATUS": 200, "ERROR_MESSAGE": "", "TIME_STAMP": "20240501080000ED", "VERSION": "3.3"},
        **{"TEMPLATE": "transstatus", "OUTPUT_FORMAT": "DATA", "PRIMARY_PROVIDER_CODE": "PJM"},
        **{"PRIMARY_PROVIDER_DUNS": "000000000", "RETURN_TZ": "EP", "DATA_ROWS": len(rows)},
        "COLUMN_HEADERS": ",".join(COLUMNS).upper(),
    }
    with path.open("w", newline="", encoding="utf-8") as file:
        file.writelines(f"{name}={value}\n" for name, value in header.items())
        csv.writer(file, lineterminator="\n").writerows(rows)


def write_month(folder: Path, count: int, seed: int = 3) -> list[list]:
    """Writes about `count` requests and their history, and returns what was planted."""
    folder.mkdir(parents=True, exist_ok=True)
    oasis = Oasis(seed)
    with (
        (folder / "synthetic_requests.csv").open("w", newline="", encoding="utf-8") as request_file,
        (folder / "synthetic_request_history.csv").open("w", newline="", encoding="utf-8") as history_file,
    ):
        requests, history = (csv.writer(file, lineterminator="\n") for file in (request_file, history_file))
        requests.writerow(COLUMNS)
        history.writerow(["assignment_ref", "time_of_update", "status"])

        def recorded(request: Request) -> Request:
            ref = request.cells["assignment_ref"]
            history.writerows([ref, f"{time:%Y-%m-%dT%H:%M:%S}Z", status] for time, status in request.history)
            return request

        reply, planted = [], []
        for request, rule, what in oasis.faulty():
            reply.append(recorded(request))
            planted += [[rule, request.cells["assignment_ref"], "violation", what]] if rule else []
            reply += [recorded(other) for _ in range(5) for other in oasis.lawful()] if rule else []
        write_reply(folder / "synthetic_transstatus_reply.csv", reply)
        while oasis.last_ref < 1_000_000 + count:
            for request in oasis.lawful():
                requests.writerows(rows_of(recorded(request), oasis=False))
    return planted


def write_spot_in_day(folder: Path) -> list[list]:
    """Three SPOT_IN reservations with their tags: in February, as tags would make March's service look unused."""
    oasis, rows = Oasis(seed=3), {"requests": [], "request_history": [], "tags": []}
    oasis.last_ref = 1_900_000
    own = SPOT_IN | {"customer_code": "IBIS", "point_of_receipt": "TVA", "source": "SOUTH", "capacity_requested": 100}
    for hour, tagged_mw in [(10, 100), (13, 0), (16, 40)]:
        start, stop, queued = (at(21, hour + shift, month=2) for shift in (0, 1, -3))
        made = oasis.request("HOURLY", start, stop, queued, outward=False, **own)
        ref = made.cells["assignment_ref"]
        if tagged_mw:
            tag = {"tag_id": f"SYN-{ref}", "assignment_ref": ref, "frp": "IBIS", "status": "IMPLEMENTED"}
            tag |= {"submitted_at": queued + 10 * MINUTE, "start_time": start, "stop_time": stop}
            tag |= {"energy_mw": tagged_mw, "transmission_mw": tagged_mw, "gca": "TVA", "lca": "PJM"}
            rows["tags"].append(tag | {"point_of_receipt": "TVA", "point_of_delivery": "PJM"})
        else:
            made.annulled(35)
        rows["requests"].append({column: made.cells.get(column, "") for column in COLUMNS})
        rows["request_history"] += [
            {"assignment_ref": ref, "time_of_update": time, "status": status} for time, status in made.history
        ]
    for table, records in rows.items():
        cells = [[as_cell(value, oasis=False) for value in record.values()] for record in records]
        with (folder / f"synthetic_spot_in_{table}.csv").open("w", newline="", encoding="utf-8") as file:
            csv.writer(file, lineterminator="\n").writerows([list(records[0]), *cells])
    return [["spot-in.unused-released", ref, "violation", "100 MW of SPOT_IN kept where 40 were scheduled"]]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--requests", type=int, default=600)
    parser.add_argument("--out", type=Path)
    arguments = parser.parse_args()
    planted = write_month(arguments.out or EXAMPLES / "demo" / "service", arguments.requests)
    if not arguments.out:
        planted += write_spot_in_day(EXAMPLES / "demo" / "service")
        with (EXAMPLES / "planted" / "service.csv").open("w", newline="", encoding="utf-8") as file:
            csv.writer(file, lineterminator="\n").writerows([["rule", "subject", "outcome", "what"], *planted])


if __name__ == "__main__":
    main()
