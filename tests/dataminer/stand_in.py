"""A stand-in for Data Miner on loopback. It serves synthetic rows, and refuses what PJM's API Guide forbids."""

import gzip
import json
from contextlib import contextmanager
from datetime import UTC, datetime, timedelta
from http.server import BaseHTTPRequestHandler, HTTPServer
from threading import Thread
from urllib.parse import parse_qsl, urlsplit

from checker.dataminer import Clock

KEY = "5ynthet1cKey0123456789abcdef"
NOW = datetime(2025, 7, 1, 15, 32, tzinfo=UTC)
NODES = {1: "ZONE", 11: "HUB", 12: "HUB", 21: "INTERFACE", 31: "LOAD"}
ARCHIVE_DAYS = {"da_hrl_lmps": 731, "rt_hrl_lmps": 731, "rt_fivemin_hrl_lmps": 186}
START = "datetime_beginning_utc"


def _prices(market, start):
    energy = 20 + start.hour
    for node, kind in NODES.items():
        loss = round(energy * node / 1000, 6)
        yield {
            "pnode_id": node,
            "pnode_name": f"SYNTHETIC {node}",
            "type": kind,
            f"system_energy_price_{market}": energy,
            f"total_lmp_{market}": round(energy + loss, 6),
            f"congestion_price_{market}": 0,
            f"marginal_loss_price_{market}": loss,
            "row_is_current": True,
            "version_nbr": 1,
        }


def _constraints(start, minutes, **more):
    if start.hour == 18:
        end = f"{start + timedelta(minutes=minutes):%Y-%m-%dT%H:%M:%S}"
        names = {"monitored_facility": "SYNTHETIC ALDER", "contingency_facility": "ACTUAL"}
        yield {"datetime_ending_utc": end, **names, "shadow_price": -40, **more}


def _reserves(**more):
    for service, price in (("SR", 5), ("PR", 2), ("30MIN", 0)):
        amounts = {"as_req_mw": 1500, "total_mw": 2500, "as_mw": 1600}
        yield {"locale": "PJM_RTO", "service": service, "mcp": price, "mcp_capped": price, **amounts, **more}


_DISPATCH = {"area": "PJM_RTO", "reserve_type": "Primary Reserves", "total_reserve_mw": 2500, "reserve_reqmt_mw": 1500}
DATED = {
    "da_hrl_lmps": (60, lambda start: _prices("da", start)),
    "rt_hrl_lmps": (60, lambda start: _prices("rt", start)),
    "rt_fivemin_hrl_lmps": (5, lambda start: _prices("rt", start)),
    "da_marginal_value": (60, lambda start: _constraints(start, 60)),
    "rt_marginal_value": (5, lambda start: _constraints(start, 5, transmission_constraint_penalty_factor=2000)),
    "reserve_market_results": (5, lambda _: _reserves(reg_ccp=None)),
    "da_reserve_market_results": (60, lambda _: _reserves()),
    "rt_dispatch_reserves": (5, lambda _: [_DISPATCH]),
}
LISTS = {
    "pnode": [{"pnode_id": node, "pnode_subtype": kind} for node, kind in NODES.items()],
    "agg_definitions": [
        {"effective_date_ept": "2020-01-01T00:00:00", "agg_pnode_id": 11, "bus_pnode_id": 31, "bus_pnode_factor": 1}
    ],
    "rt_default_mv_override": [],
    "rt_short_term_mv_override": [],
}


class Refusal(Exception):
    pass


class StandIn(HTTPServer):
    """`tamper(number, status, headers, body)` may return another reply, and `edit(feed, query, rows)` other rows."""

    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.url = f"http://127.0.0.1:{self.server_port}/api/v1"
        self.now, self.rate, self.rolling_archive = NOW, 6, False
        self.clock = Clock(lambda: self.now.timestamp(), self.sleep)
        self.requests, self.statuses, self.times = [], [], []
        self.tamper = self.edit = lambda *_: None

    def sleep(self, seconds):
        self.now += timedelta(seconds=seconds)

    def answer(self, path, key):
        feed, query = urlsplit(path).path.removeprefix("/api/v1/"), dict(parse_qsl(urlsplit(path).query))
        self.requests.append((feed, query))
        self.times.append(self.now)
        if key != KEY:
            return 401, {"statusCode": 401, "message": f"Access denied due to invalid subscription key {key}"}
        if sum(self.now - time < timedelta(minutes=1) for time in self.times) > self.rate:
            return 429, {"statusCode": 429, "message": "Rate limit is exceeded"}
        if feed not in DATED | LISTS:
            return 404, {"statusCode": 404, "message": "Resource not found"}
        try:
            count, first = int(query.get("rowCount", 0)), int(query.get("startRow", 0))
            if not 1 <= count <= 50_000 or first < 1:
                raise Refusal("rowCount", "rowCount, up to 50000, and startRow are required")
            rows = LISTS[feed] if feed in LISTS else self._rows(feed, query)
        except Refusal as refusal:
            return 400, {"errors": [dict(zip(("field", "message"), refusal.args, strict=True))]}
        rows = rows if (edited := self.edit(feed, query, rows)) is None else edited
        return 200, {"links": [], "items": rows[first - 1 : first - 1 + count], "totalRows": len(rows)}

    def _rows(self, feed, query):
        first, last = (datetime.fromisoformat(end).replace(tzinfo=UTC) for end in query[START].split(" to "))
        if last - first >= timedelta(days=366):
            raise Refusal(START, "the period must be under 366 days")
        if query.get("sort", START) != START or (feed == "rt_fivemin_hrl_lmps" and "type" in query):
            raise Refusal("sort", "this feed cannot be sorted or filtered so")
        line = self.now - timedelta(days=ARCHIVE_DAYS.get(feed, 36_500))
        if first < (line := line if self.rolling_archive else line.replace(hour=0, minute=0, second=0)):
            if last >= line or first.year != last.year:
                raise Refusal(START, "an archived period stays in the archive, and in one year")
            if query.keys() - {START, "rowCount", "startRow", "type", "row_is_current", "version_nbr"}:
                raise Refusal("pnode_id", "the archive is not sorted or filtered so")
        minutes, rows_at = DATED[feed]
        step = timedelta(minutes=minutes)
        starts = (first + step * number for number in range((last - first) // step + 1))
        rows = [{START: f"{start:%Y-%m-%dT%H:%M:%S}", **row} for start in starts for row in rows_at(start)]
        for name in query.keys() & {"pnode_id", "type"}:
            rows = [row for row in rows if str(row[name]) in query[name].split(";")]
        return rows


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        status, content = self.server.answer(self.path, self.headers["Ocp-Apim-Subscription-Key"])
        reply, number = (status, {}, json.dumps(content).encode()), len(self.server.requests)
        status, headers, body = self.server.tamper(number, *reply) or reply
        self.server.statuses.append(status)
        if number % 2 and "Content-Length" not in headers:
            body, headers = gzip.compress(body, 1), headers | {"Content-Encoding": "gzip"}
        self.send_response(status)
        for name, value in ({"Content-Length": len(body)} | headers).items():
            self.send_header(name, str(value))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *_):
        pass


@contextmanager
def serving(monkeypatch):
    """Downloads take their key from the environment, and their time from the stand-in, so that nothing waits."""
    with StandIn() as server:
        monkeypatch.setenv("PJM_API_KEY", KEY)
        monkeypatch.setattr("checker.dataminer.downloading.Clock", lambda: server.clock)
        Thread(target=server.serve_forever, args=[0.005], daemon=True).start()
        try:
            yield server
        finally:
            server.shutdown()
