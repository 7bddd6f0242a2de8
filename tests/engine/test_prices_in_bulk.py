import random
from collections import Counter
from datetime import UTC, datetime, timedelta
from itertools import pairwise

import checker

START = datetime(2024, 6, 3, 22, tzinfo=UTC)
STEP = timedelta(minutes=5)
HEADER = "interval_start_utc,pnode_id,energy_price,congestion_price,loss_price,total_lmp"


def audit(tmp_path, rows, rule):
    lines = [f"{time:%Y-%m-%dT%H:%M:%S},{node},30,0,0,{total}" for time, node, total in rows]
    (tmp_path / "prices.csv").write_text("\n".join([HEADER, *lines]), encoding="utf-8")
    return checker.audit(tmp_path / "prices.csv", as_of="2025-01-01", filters=checker.Filters(rules=[rule])).found


def test_gaps_agree_with_a_walk_through_each_node(tmp_path):
    """Over three UTC days, with stamps off the grid on the first, and with conflicting rows."""
    draw, rows, expected = random.Random(1), [], Counter()
    for node in range(30):
        kept = draw.choice([1, 0.99, 0.5, 0.02])
        slots = [slot for slot in range(330) if draw.random() < kept]
        expected.update((before + 1, after) for before, after in pairwise(slots) if after - before > 1)
        for slot in slots:
            time = START + slot * STEP + timedelta(seconds=draw.choice([0, 0, -1, 2]) if slot < 24 else 0)
            rows += [(time, node, 30 + extra) for extra in range(1 + (draw.random() < 0.001))]
    draw.shuffle(rows)
    gaps = [finding.noted()["values"] for finding in audit(tmp_path, rows, "price.every-interval")]
    found = {tuple((gap[end] - START) // STEP for end in ("gap_start", "gap_end")): gap["nodes"] for gap in gaps}
    assert found == expected != {}
