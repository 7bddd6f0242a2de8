"""A query that is said to have no rows, because some tables are empty, has none."""

from itertools import product

import duckdb
import pytest

from checker.compiler.condition import holds
from checker.compiler.emptiness import empty_if
from checker.compiler.syntax import parse

QUERIES = {
    "select * from a": "a",
    "select count(*) from a": "never",
    "select fsum(x) as n, n as m from a": "never",
    "select x, count(*) from a group by all": "a",
    "select count(*) from a group by all": "never",
    "select x, count(*) from a group by rollup (x)": "never",
    "select a.x from a join b using (x)": "either",
    "select a.x from a left join b using (x)": "a",
    "select a.x from a right join b using (x)": "b",
    "select a.x from a full join b using (x)": "both",
    "select a.x from a positional join b": "both",
    "select x from a anti join b on a.x < b.x": "a",
    "select x from a where x in (select x from b)": "either",
    "select x from a where x not in (select x + 1 from b)": "a",
    "select x from a where x in (select x from b) or x > 0": "a",
    "select x from a where not exists (select 1 from b where b.x > a.x)": "a",
    "select x from a union all select x from b": "both",
    "select x from a except select x + 1 from b": "a",
    "with b as (select 1 as x) select x from b": "never",
    "with recursive c as (select x from b union select x + 1 from c where x < 3) select x from c": "b",
}


@pytest.mark.parametrize(("query", "expected"), QUERIES.items())
def test_it_is_empty_just_when_it_is_said_to_be(query, expected):
    with duckdb.connect() as database:
        for a, b in product((True, False), repeat=2):
            database.execute(f"create or replace table a as select 1 x where {not a}")
            database.execute(f"create or replace table b as select 1 x where {not b}")
            is_empty = {"a": a, "b": b, "either": a or b, "both": a and b, "never": False}
            said = holds(empty_if(parse(query)), is_empty.__getitem__)
            assert said == is_empty[expected] == (not database.execute(query).fetchall())
