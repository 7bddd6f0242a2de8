"""The rules of the main topics can be checked against their clauses in sentences. No audit runs."""

import re
from collections import defaultdict
from pathlib import Path

from checker.locations import bundled
from checker.rulebook import load_rulebook
from checker.scenarios.running import Scenario, feature_files, read_feature
from checker.scenarios.verdicts import rules_of

FOLDERS = {
    "practices": ("1.6", "2.2.2", "2.2.8", "1.3", "1.4.1", "1.12", "1.12.5", "4"),
    "schedule-1": ("5.6", "2.5", "2.5-repricing", "2.5.1", "2.6A"),
}
ELSEWHERE = re.compile(r"long-term\.(?!deferral|within-tie).*|renewal\.one-year-ahead")
VERDICT = re.compile(r"(complies with|passes|violates|needs review under) (?:section (\S+)|(\S+))$")


def in_sentences() -> list[Scenario]:
    return [each for file in bundled("features").rglob("clauses.feature") for each in read_feature(file).scenarios]


def is_of_main_topic(rule: str, folder: Path) -> bool:
    return folder.name in FOLDERS.get(folder.parent.name, ()) or bool(ELSEWHERE.fullmatch(rule))


def test_each_rule_has_a_case_that_complies_and_one_that_does_not() -> None:
    book = load_rulebook()
    complies: dict[str, set[bool]] = defaultdict(set)
    for scenario in in_sentences():
        for found in filter(None, (VERDICT.search(line.text) for line in scenario.steps if line.keyword == "Then")):
            named = rules_of(book, {"section": found[2].upper()}) if found[2] else [found[3]]
            for rule in set(named) & set(scenario.tags):
                complies[rule].add(found[1] in ("complies with", "passes"))
    wanted = [rule.id for rule in book.rules.values() if is_of_main_topic(rule.id, rule.place.file.parent)]
    assert [rule for rule in wanted if complies[rule] != {True, False}] == []


def test_the_folders_that_are_named_hold_rules() -> None:
    named = [bundled("rules") / document / folder for document, folders in FOLDERS.items() for folder in folders]
    assert [folder for folder in named if not any(folder.glob("*.yaml"))] == []


def test_a_clause_file_has_no_table_of_records() -> None:
    assert [(each.file, each.line) for each in in_sentences() if any(line.table for line in each.steps)] == []


def test_a_folder_opens_with_its_clauses() -> None:
    assert feature_files([bundled("features") / "practices" / "2.2.2"])[0].name == "clauses.feature"
