"""Three checks of a price file, written by hand in other tools. Prints how many faults of each kind were found.

python benchmarks/market_peers.py duckdb|pandera|durable-rules FILE
"""

import csv
import json
import sys
from collections import Counter
from contextlib import suppress
from pathlib import Path

ENERGY, TOTAL = "system_energy_price_rt", "total_lmp_rt"
CONGESTION, LOSS = "congestion_price_rt", "marginal_loss_price_rt"
TIME, NODE = "datetime_beginning_utc", "pnode_id"


def with_duckdb(file: str) -> dict[str, int]:
    import duckdb

    connection = duckdb.connect()
    connection.execute("SET enable_progress_bar = false")
    path = file.replace("'", "''")
    connection.execute(
        f"""CREATE TABLE prices AS SELECT {TIME}, {NODE}, {ENERGY}, {TOTAL}, {CONGESTION}, {LOSS}
        FROM read_csv('{path}', timestampformat = '%m/%d/%Y %I:%M:%S %p', types = {{'{TIME}': 'TIMESTAMP'}})"""
    )
    checks = {
        "sum": f"FROM prices WHERE abs({TOTAL} - {ENERGY} - {CONGESTION} - {LOSS}) > 0.02",
        "energy": f"""FROM prices JOIN (SELECT {TIME}, mode({ENERGY}) AS common FROM prices GROUP BY ALL) USING ({TIME})
            WHERE abs({ENERGY} - common) > 0.005""",
        "duplicate": f"SELECT {TIME}, {NODE} FROM prices GROUP BY ALL HAVING count(*) > 1",
    }
    return {name: len(connection.execute(query).fetchall()) for name, query in checks.items()}


def with_pandera(file: str) -> dict[str, int]:
    import pandas as pd
    import pandera.pandas as pa

    def adds_up(rows):
        return (rows[TOTAL] - rows[ENERGY] - rows[CONGESTION] - rows[LOSS]).abs() <= 0.02

    def one_energy_price(rows):
        return (rows[ENERGY] - rows.groupby(TIME)[ENERGY].transform(lambda prices: prices.mode()[0])).abs() <= 0.005

    schema = pa.DataFrameSchema(
        {NODE: pa.Column(int), **{name: pa.Column(float) for name in (ENERGY, TOTAL, CONGESTION, LOSS)}},
        checks=[
            pa.Check(adds_up, name="sum"),
            pa.Check(one_energy_price, name="energy"),
            pa.Check(lambda rows: ~rows.duplicated([TIME, NODE]), name="duplicate"),
        ],
    )
    prices = pd.read_csv(file, usecols=[TIME, *schema.columns])
    prices[TIME] = pd.to_datetime(prices[TIME], format="%m/%d/%Y %I:%M:%S %p")
    try:
        schema.validate(prices, lazy=True)
    except pa.errors.SchemaErrors as errors:
        return errors.failure_cases.groupby("check")["index"].nunique().to_dict()
    return {}


def with_durable_rules(file: str) -> dict[str, int]:
    """Each row is an event. Joins between rows would be far slower, so Python gives each row its interval's context."""
    from durable.engine import MessageNotHandledException
    from durable.lang import m, post, ruleset, when_all

    found: Counter[str] = Counter()

    def counting(name):
        return lambda _: found.update([name])

    with ruleset("prices"):
        for name, test in {"sum": m.gap > 0.02, "energy": m.off > 0.005, "duplicate": m.postings > 1}.items():
            when_all(test)(counting(name))

    with Path(file).open(encoding="utf-8", newline="") as stream:
        rows = list(csv.DictReader(stream))
    votes = Counter((row[TIME], row[ENERGY]) for row in rows)
    common = {time: float(price) for (time, price), _ in reversed(votes.most_common())}
    postings: Counter[tuple[str, str]] = Counter()
    for number, row in enumerate(rows):
        total, energy, congestion, loss = (float(row[name]) for name in (TOTAL, ENERGY, CONGESTION, LOSS))
        postings[key := (row[TIME], row[NODE])] += 1
        event = {"gap": abs(total - energy - congestion - loss), "off": abs(energy - common[row[TIME]])}
        event = {name: round(size, 6) for name, size in event.items()} | {"postings": postings[key], "id": number}
        with suppress(MessageNotHandledException):
            post("prices", event)
    return found


PEERS = {"duckdb": with_duckdb, "pandera": with_pandera, "durable-rules": with_durable_rules}

if __name__ == "__main__":
    print(json.dumps(PEERS[sys.argv[1]](sys.argv[2])))
