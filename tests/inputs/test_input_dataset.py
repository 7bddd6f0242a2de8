"""The schema, `from_rows`, and the sealed database."""

import subprocess
import sys
from pathlib import Path

import duckdb
import pandas as pd
import pytest
from input_samples import TAGS, column, load_texts

from checker.inputs import from_rows, load, tables
from checker.inputs.tables.schema import read_tables

TABLE = "version: 1\ntables: [{name: t, about: x, identified_by: [a], columns: {a: {type: text, about: x}}}]"
EXTENSION = "version: 1\nextend: [{name: %s, columns: {%s: {type: time, about: x}}}]"


def test_a_file_extends_a_table_defined_in_another(tmp_path):
    (tmp_path / "b.yaml").write_text(TABLE, encoding="utf-8")
    (tmp_path / "a.yaml").write_text(EXTENSION % ("t", "b"), encoding="utf-8")
    assert read_tables(tmp_path)["t"].columns["b"].sql_type == "TIMESTAMPTZ"


@pytest.mark.parametrize(
    ("text", "error"),
    [
        (TABLE, "already defined"),
        (EXTENSION % ("t", "a"), "already defined as text"),
        (EXTENSION % ("tt", "b"), "Did you mean 't'"),
        (TABLE.replace("[a]", "[z]"), "'z' is not a column of t"),
    ],
)
def test_a_faulty_definition_names_its_file(text, error, tmp_path):
    (tmp_path / "a.yaml").write_text(TABLE, encoding="utf-8")
    (tmp_path / "b.yaml").write_text(text, encoding="utf-8")
    with pytest.raises(ValueError, match=rf"(?s)b\.yaml.*{error}"):
        read_tables(tmp_path)


def test_each_table_is_recognised_by_its_identifying_columns_alone(tmp_path):
    for name, table in tables().items():
        (tmp_path / name).write_text(",".join(table.identified_by), encoding="utf-8")
    with load(tmp_path) as dataset:
        assert {Path(source.file).name: source.table for source in dataset.sources} == {name: name for name in tables()}


def test_heavy_libraries_are_imported_only_when_needed(tmp_path):
    rows = "".join(f"\nT{row},2024-06-10 00:{row // 60:02}:{row % 60:02},2024-06-11,{row}" for row in range(300))
    (tmp_path / "tags.csv").write_text(TAGS + rows + rows, encoding="utf-8")
    script = (
        "import sys; from checker import inputs; inputs.tables(); assert 'duckdb' not in sys.modules;"
        "assert inputs.load(sys.argv[1]).sources[0].rows_kept == 300; assert 'pandas' not in sys.modules"
    )
    subprocess.run([sys.executable, "-c", script, tmp_path], check=True, cwd=Path(__file__).parents[2])


def test_datasets_from_rows_do_not_see_each_other():
    with from_rows({"tags": [{"tag_id": "A"}], "bids": []}, without={"tags": ["gca"]}) as one, from_rows({}) as other:
        assert column(one, "tags", "(tag_id, energy_mw, source_row)") == [("A", None, 2)]
        listed = "SELECT table_name, 'gca' IN columns, 'start_time' IN columns FROM sources"
        assert one.connection.sql(listed).fetchall() == [("tags", False, True), ("bids", False, True)]
        assert column(other, "tags", "tag_id") == other.connection.sql("FROM sources").fetchall() == []


def test_rows_are_settled_and_their_bad_cells_reported():
    rows = [{"pnode_id": "1", "total_lmp": price} for price in ("5", "5.0", "6", "six")]
    with from_rows({"lmps": rows}) as dataset:
        assert column(dataset, "lmps", "(total_lmp, same_key_rows)") == [(5, 2), (6, 2)]
        assert str(dataset.problems[0]) == "lmps, row 5, column total_lmp: 'six' is not a number"


@pytest.mark.parametrize(("rows", "meant"), [({"tag": []}, "tags"), ({"tags": [{"energy_mv": "1"}]}, "energy_mw")])
def test_an_unknown_name_gets_a_suggestion(rows, meant):
    with pytest.raises(ValueError, match=f"Did you mean '{meant}'"):
        from_rows(rows)


def test_a_companys_own_column_names(tmp_path):
    names = {"tags": {"Schedule": "tag_id", "MW": "energy_mw", "Begin (UTC)": "start_time"}}
    with load_texts(
        tmp_path, "schedule,Begin (UTC),stop_time,mw\nA,2024-06-10 04:00,,5", column_names=names
    ) as dataset:
        assert column(dataset, "tags", "(tag_id, hour(start_time), energy_mw)") == [("A", 0, 5)]
    with pytest.raises(ValueError, match="Did you mean 'tag_id'"):
        load(tmp_path, column_names={"tags": {"Schedule": "tag_idd"}})


@pytest.fixture(params=["load", "from_rows"])
def connection(request, tmp_path):
    with load_texts(tmp_path, TAGS) if request.param == "load" else from_rows({}) as dataset:
        yield dataset.connection


def test_the_database_is_sealed(connection, tmp_path):
    local_frame = pd.DataFrame({"a": [1]})
    (tmp_path / "private.csv").write_text("a\n1\n", encoding="utf-8")
    for statement in (
        f"FROM read_csv('{tmp_path / 'private.csv'}')",
        f"COPY tags TO '{tmp_path / 'out.csv'}'",
        f"ATTACH '{tmp_path / 'other.db'}'",
        "SET enable_external_access = true",
        "SET memory_limit = '9GB'",
        "FROM local_frame",
    ):
        with pytest.raises(duckdb.Error):
            connection.execute(statement)
    connection.register("given", local_frame)
    connection.execute("SET VARIABLE b = 2; CREATE TEMP VIEW v AS SELECT a + getvariable('b') FROM given")
    assert connection.sql("FROM v").fetchall() == [(3,)]


def test_closing_removes_the_spill_folder(tmp_path):
    with load_texts(tmp_path, TAGS) as dataset:
        folder = Path(dataset.connection.sql("SELECT current_setting('temp_directory')").fetchall()[0][0])
        assert folder.is_dir()
    assert not folder.exists()
