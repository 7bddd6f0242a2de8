"""The demo, audited whole, finds what examples/planted lists and no other violation."""

import csv
from collections import Counter
from pathlib import Path

import pytest

import checker
from checker.cli import main
from checker.commands.demo import AS_OF
from checker.compiler.outcomes import Outcome

EXAMPLES = Path(__file__).parents[1] / "examples"
AREAS = sorted(folder.name for folder in (EXAMPLES / "demo").iterdir() if folder.is_dir())


def planted_in(area):
    with (EXAMPLES / "planted" / f"{area}.csv").open(encoding="utf-8") as file:
        return Counter((row["rule"], row["subject"], row["outcome"]) for row in csv.DictReader(file))


@pytest.fixture(scope="module")
def result():
    return checker.audit(EXAMPLES / "demo", as_of=AS_OF)


def test_the_demo_is_read_whole(result):
    assert result.problems == []


@pytest.mark.parametrize("area", AREAS)
def test_an_area_gives_its_planted_findings_and_no_other_violation(result, area):
    planted = planted_in(area)
    found = Counter((f.rule, f.subject, f.outcome) for f in result.found if area in Path(f.source_file).parts[-2:])
    assert planted
    assert list(planted - found) == []
    assert [finding for finding in found - planted if finding[2] == "violation"] == []


def test_every_finding_leads_to_a_row_of_one_area(result):
    astray = {f.rule for f in result.found if not f.source_row or not set(AREAS) & set(Path(f.source_file).parts[-2:])}
    assert astray == set()


def test_one_companys_export_alone_is_accused_only_on_its_own_rows():
    alone = checker.audit(EXAMPLES / "demo" / "company", as_of=AS_OF)
    found = Counter((f.rule, f.subject, f.outcome) for f in alone.found)
    assert found == planted_in("company")
    assert all("supply" in f.message for f in alone.found if f.outcome == "review")
    for rule in ("redirect.parent-confirmed-firm", "resale.within-capacity", "tag.reservation-confirmed"):
        assert alone.tallies[rule].counts[Outcome.NOT_JUDGED] == 1


def test_the_demo_is_not_copied_into_a_folder_that_exists(tmp_path, capsys):
    assert main(["demo", "--copy-to", str(tmp_path)]) == 2
    assert "already exists; name a new folder" in capsys.readouterr().err
    assert list(tmp_path.iterdir()) == []
