"""A user's rule files: what works, and how each fault is reported."""

from textwrap import indent

import pandas as pd
import pytest

import checker

RULE = """\
version: 1
rules:
  - id: acme.size
    title: A tag is small
    source: {document: practices, section: 1.10}
    for_each: tags
    message: "Tag {{ tag_id }} has {{ energy_mw }} MW."
"""
TAGS = pd.DataFrame(
    {"tag_id": ["A", "B", "C"], "energy_mw": [50, 2000, None], "status": "IMPLEMENTED"}
    | {"start_time": "2024-06-03 10:00", "stop_time": "2024-06-03 11:00"}
)


@pytest.fixture
def audit(tmp_path):
    def run(rule, rest="", head=RULE, **options):
        (tmp_path / "own").mkdir(exist_ok=True)
        (tmp_path / "own" / "rules.yaml").write_text(f"{head}{indent(rule, '    ')}\n{rest}", encoding="utf-8")
        return checker.audit(TAGS, rules=tmp_path / "own", filters=checker.Filters(rules="acme.*"), **options)

    return run


def outcomes(result):
    return {finding.subject: finding.outcome for finding in result.found}


def test_a_rule_over_an_input_table(audit):
    result = audit("require: energy_mw * energy_mw < 1000000")
    assert outcomes(result) == {"B": "violation", "C": "undetermined"}
    assert [(f.section, f.message) for f in result.found] == [
        ("1.10", "Tag B has 2,000 MW."),
        ("1.10", "C cannot be judged: there is no value for energy_mw. Rule: A tag is small."),
    ]


@pytest.mark.parametrize(
    ("rule", "words"),
    [
        ("require: enrgy_mw < 5", "Did you mean 'energy_mw'?"),
        ("require: energy_mw", "should be true or false, but it is a number"),
        ("require: tag_id = 5", "compares 'tag_id', which is text, with a number"),
        ("require: start_time > energy_mw", "require"),
        ("require: energy_mw < 'many'", "many"),
        ("require: status = 'implemented'", "write 'IMPLEMENTED'"),
        ("require: status = 'IMPLEMENTD'", "Did you mean 'IMPLEMENTED'?"),
        ('require: status = "IMPLEMENTED"', "single quotes"),
        ("require: status = null", "is null"),
        ("require: energy_mw <", "not valid SQL"),
        ("require: dedline(start_time, '1 hour after') > stop_time", "Did you mean 'deadline'?"),
        ("require: deadline(start_time) > stop_time", "deadline(start, span)"),
        ("require: sum(energy_mw) < 5", "beyond one record"),
        ("require: (select count(*) from tags) < 5", "beyond one record"),
        ("require: 1 = 1; drop table tags", "exactly one"),
        ("require: random() < 2", "differs from run to run"),
        ("require: start_time < now()", "now"),
        ("require: getenv('HOME') = ''", "not a function that rules may use"),
        ("require: read_text('rules.yaml') = ''", "read_text"),
        ("requier: energy_mw < 5", "Did you mean 'require'?"),
        ("force: should\nrequire: energy_mw < 5", "'must' or 'may'"),
        ("expected: '{{ tag_id.__class__ }}'\nrequire: energy_mw < 5", "can only show values"),
        ("expected: '{% for a in tag_id %}{% endfor %}'\nrequire: energy_mw < 5", "can only show values"),
        ("expected: '{{ tagid }}'\nrequire: energy_mw < 5", "Did you mean 'tag_id'?"),
        ("expected: {{ tag_id }}\nrequire: energy_mw < 5", "quotes"),
        ("needs: [tgas]\nrequire: energy_mw < 5", "Did you mean 'tags'?"),
        ("title: twice", "given twice"),
        ("when: *other\nrequire: energy_mw < 5", "aliases"),
        ("when: !!python/name:os.getcwd ''\nrequire: energy_mw < 5", "tags are not allowed"),
        (f"when: {'[' * 100}", "nested more than"),
    ],
    ids=lambda value: value[:40],
)
def test_a_fault_is_reported_with_its_file_and_line(audit, rule, words):
    with pytest.raises(checker.RulebookError, match=r"rules\.yaml:8: ") as raised:
        audit(rule)
    assert words in str(raised.value)


@pytest.mark.parametrize(
    "definition",
    [
        "sql: select * from read_csv('{file}')",
        "sql: select * from read_text('{file}')",
        "sql: select * from '{file}'",
        "sql: select * from glob('{file}')",
        "sql: select * from query('select 1')",
        "sql: select * from duckdb_settings()",
        "sql: select * from information_schema.tables",
        "sql: copy tags to '{file}'",
        "sql: attach '{file}'",
        "sql: load json",
        "sql: delete from tags",
        "sql: select * from own",
        "python: {{function: checker.cli.main, inputs: {{argv: tags}}, columns: {{a: INTEGER}}}}",
    ],
)
def test_a_fact_cannot_reach_outside_the_audit(audit, tmp_path, definition):
    (file := tmp_path / "private.csv").write_text("a\n1\n", encoding="utf-8")
    fact = f"facts:\n  - name: own\n    about: x\n    {definition.format(file=file.as_posix())}\n"
    with pytest.raises(checker.RulebookError, match=r"rules\.yaml:\d+: "):
        audit("require: energy_mw < 5", fact)
    assert file.read_text(encoding="utf-8") == "a\n1\n"


def limit(body):
    return f"parameters:\n  - name: most\n    about: x\n    basis: x\n{indent(body, '    ')}\n"


@pytest.mark.parametrize(
    ("parameter", "expected"),
    [
        ("value: 100", {"B": "violation"}),
        ("value: 100\nconfirmed: false", {"B": "review"}),
        ("value: 100\nconfirmed: false\nalternatives: [200]", {"B": "violation"}),
        ("value: 100\nconfirmed: false\nalternatives: [10, 3000]", {"A": "review", "B": "review"}),
        ("values: [{value: 10}, {from: 2024-06-03 10:00, value: 5000}]", {}),
        ("values: [{value: 10}, {from: 2024-06-03 10:01, value: 5000}]", {"A": "violation", "B": "violation"}),
        (
            "values: [{value: 10}, {from: 2024-06-01, value: 100, give_or_take_days: 5}]",
            {"A": "review", "B": "violation"},
        ),
        ("values: [{from: 2025-01-01, value: 10}]", {"A": "undetermined", "B": "undetermined"}),
        ("keys: [tag_id]\nrows: [[[A, Z], 10], [any, 5000]]", {"A": "violation"}),
        (
            "keys: [tag_id, status]\nacross: [PENDING, IMPLEMENTED]\nrows: [[A, 1, 60], [B, 9000, 1]]",
            {"B": "violation"},
        ),
    ],
)
def test_the_value_in_force_and_how_sure_it_is_decide(audit, parameter, expected):
    assert outcomes(audit("require: energy_mw <= most", limit(parameter))) == expected | {"C": "undetermined"}


def test_a_missing_key_does_not_fall_to_the_catch_all_row(audit):
    result = audit("require: most", limit("keys: [energy_mw]\nrows: [[2000, false], [any, true]]"))
    assert outcomes(result) == {"B": "violation", "C": "undetermined"}


def test_failing_only_one_reading_is_a_review(audit):
    result = audit("require: energy_mw < 1000\nreadings: [{text: small means tiny, require: energy_mw < 10}]")
    assert outcomes(result) == {"A": "review", "B": "violation", "C": "undetermined"}
    assert "small means tiny" in result.found[0].message


@pytest.mark.parametrize(("as_of", "late"), [("2024-06-03 12:00", 0), ("2024-06-03 12:00:01", 3)])
def test_an_open_deadline_is_judged_at_the_as_of_time(audit, as_of, late):
    result = audit("deadline: {due: \"deadline(stop_time, '1 hour after')\", met_at: 'null::timestamptz'}", as_of=as_of)
    assert len(result.found) == late


@pytest.mark.parametrize(
    ("setting", "expected"),
    [("10", {"A", "B"}), ("{from: 2024-06-04, value: 10}", {"B"}), ("{values: [{value: 2000}]}", set())],
)
def test_a_config_file_sets_and_confirms_a_parameter(audit, tmp_path, setting, expected):
    (config := tmp_path / "config.yaml").write_text(f"version: 1\nset:\n  most: {setting}\n", encoding="utf-8")
    result = audit("require: energy_mw <= most", limit("value: 100"), config=config)
    assert {finding.subject for finding in result.found if finding.outcome == "violation"} == expected


@pytest.mark.parametrize(("line", "words"), [("mots: 1", "Did you mean 'most'"), ("most: lots", "should be a number")])
def test_a_fault_in_a_config_file(audit, tmp_path, line, words):
    (config := tmp_path / "config.yaml").write_text(f"set:\n  {line}\n", encoding="utf-8")
    with pytest.raises(checker.RulebookError, match=rf"config\.yaml:2: .*{words}"):
        audit("require: energy_mw <= most", limit("value: 100"), config=config)


def test_a_rule_cannot_replace_a_built_in_one_unnoticed(audit):
    with pytest.raises(checker.RulebookError, match="already defined"):
        audit("require: true", head=RULE.replace("acme.size", "price.energy-cap"))


def test_a_later_format_is_refused(audit):
    with pytest.raises(checker.RulebookError, match=r"rules\.yaml:1: version"):
        audit("require: true", head=RULE.replace("version: 1", "version: 2"))


def test_a_rule_that_breaks_on_the_data_leaves_the_others_running(audit):
    other = RULE.partition("rules:\n")[2].replace("acme.size", "acme.other") + "    require: energy_mw < 100\n"
    result = audit("require: tag_id::integer > 0", other)
    assert result.summary.set_index("rule")["status"].to_dict() == {"acme.size": "failed", "acme.other": "run"}
    assert (result.exit_code, outcomes(result)["B"]) == (2, "violation")
