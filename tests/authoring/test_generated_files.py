"""The schemas and reference pages are what their commands write today. `make reference` rewrites them."""

import json
from pathlib import Path

import jsonschema
import pytest
import yaml

ROOT = Path(__file__).parents[2]


@pytest.mark.parametrize(
    ("page", "command"),
    [
        ("steps", ["steps"]),
        ("fields", ["fields"]),
        ("tables", ["inputs", "--tables"]),
        ("readings", ["rules", "--readings"]),
    ],
)
def test_a_reference_page_is_current(tariffcheck, page, command):
    written = (ROOT / "docs" / "reference" / f"{page}.md").read_text(encoding="utf-8")
    assert tariffcheck(*command, "--format", "markdown") == (0, written)


def test_the_schemas_are_current(tariffcheck):
    tariffcheck("schemas")
    shipped, fresh = (
        {f.name: json.loads(f.read_bytes()) for f in (home / "schemas").glob("*.json")} for home in (ROOT, Path())
    )
    assert shipped == fresh


def test_the_rule_schema_accepts_our_rules_and_refuses_a_wrong_key():
    class WithoutDates(yaml.SafeLoader):
        """As editors read YAML."""

    WithoutDates.add_constructor("tag:yaml.org,2002:timestamp", yaml.SafeLoader.construct_scalar)
    validator = jsonschema.Draft202012Validator(json.loads((ROOT / "schemas" / "rules.schema.json").read_bytes()))
    for file in (ROOT / "rules").rglob("*.yaml"):
        errors = validator.iter_errors(yaml.load(file.read_text(encoding="utf-8"), WithoutDates))
        assert [(file.name, error.json_path, error.message) for error in errors] == []
    assert not validator.is_valid({"version": 1, "rule": []})
