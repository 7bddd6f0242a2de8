"""Knows by their form the files that `bill`, `price`, `compare`, `rulebook` and `schemas` wrote in version 0.1.0.

That version kept no hashes of them, so a cell may have been changed unseen. They are set aside, never removed.
"""

import csv
import io
import json
import re
from contextlib import suppress
from pathlib import Path

_CASE = "case_id,market,(datetime_beginning_utc,)?"
_LMPS = (
    r"case_id,(datetime_beginning_utc,)?pnode_id,pnode_name,system_energy_price_(rt|da),congestion_price_\2,"
    r"marginal_loss_price_\2,total_lmp_\2,dispatch_run_lmp"
)
_HEADERS = {
    "shadow_bill.csv": "assignment_ref,customer_code,line,start_time,stop_time,amount,billable_mwh,curtailed_mwh,"
    "ground,arithmetic",
    "comparison.csv": r"change,finding_id,[a-z_,]+,amount_before,amount_after,dollars_moved,message",
    "lmps.csv": _LMPS,
    "lmps_da.csv": _LMPS,
    "marginal_values.csv": f"{_CASE}monitored_facility,contingency_facility,shadow_price,"
    "transmission_constraint_penalty_factor,flow_mw,limit_mw,violation_mw,market_to_market,relaxed",
    "reserve_prices.csv": f"{_CASE}locale,service,reserve_product,mcp,as_req_mw,total_mw",
    "dispatch.csv": rf"{_CASE}unit_id,bus_id,dispatch_mw,(\w+_mw,){{3}}pricing_run_mw,pricing_run_commitment",
    "intervals.csv": f"{_CASE}load_mw,losses_mw,dispatch_run_cost,pricing_run_cost",
}
_SCHEMA_TITLES = ("RuleFile", "Config", "WaiverFile", "PhraseFile", "SurvivorFile")


def has_our_form(file: Path) -> bool:
    with suppress(OSError, ValueError, csv.Error, KeyError, TypeError):
        if file.is_symlink():
            return False
        if file.name in _HEADERS:
            return _is_our_table(file.read_bytes().decode(), _HEADERS[file.name])
        if file.name.endswith(".schema.json"):
            schema = json.loads(text := file.read_bytes().decode())
            return schema["title"] in _SCHEMA_TITLES and text == json.dumps(schema, indent=1) + "\n"
        if file.name == "rulebook.html":
            page = file.read_bytes().decode().strip()
            return "<title>tariffcheck rulebook</title>" in page[:600] and page.endswith("</body>\n</html>")
    return False


def _is_our_table(text: str, header: str) -> bool:
    """A file that a spreadsheet has saved, or that has a note in a cell of its own, is written otherwise."""
    rows, again = list(csv.reader(io.StringIO(text, newline=""))), io.StringIO(newline="")
    csv.writer(again).writerows(rows)
    return len(set(map(len, rows))) == 1 and bool(re.fullmatch(header, ",".join(rows[0]))) and again.getvalue() == text
