"""What a failure rests on decides, with what the records cover, whether it is a violation."""

import pytest
import yaml

import checker
from checker.authoring.reliance import undeclared_reliance
from checker.jobs.opening import open_rulebook

HEADER = "assignment_ref,customer_code,seller_code,status,ts_class,start_time,stop_time,capacity_requested"
ROWS = [
    "1,ACME,PJM,CONFIRMED,FIRM,2024-06-10 10:00,2024-06-10 12:00,900",
    "2,BRAVO,PJM,REFUSED,FIRM,2024-04-10 10:00,2024-04-10 12:00,10",
]
RESOLD = "3,BRAVO,ACME,CONFIRMED,FIRM,2024-06-10 10:00,2024-06-10 12:00,10"
CUTS = "tag_id,start_time,stop_time,curtailed_mw\n"
MAY = CUTS + "T,2024-05-10 10:00,2024-05-10 11:00,5\n"
JUNE = CUTS + "T,2024-06-01 10:00,2024-06-01 11:00,5\nT,2024-06-30 10:00,2024-06-30 11:00,5\n"
DURING = {"rows": "curtailments", "from": "start_time", "until": "stop_time"}
OWN = {"rows": "requests", "party": "customer_code"}


def rule(rule_id="our.size", **parts):
    source = {"document": "practices", "section": "1.6"}
    given = {"for_each": "requests", "require": "capacity_requested < 100", "message": "Too large."}
    return {"id": rule_id, "title": "Small", "source": source} | given | parts


@pytest.fixture
def audit(tmp_path):
    def run(content, rows=ROWS, cuts=None, covers=None, **options):
        (tmp_path / "in").mkdir(exist_ok=True)
        (tmp_path / "in/requests.csv").write_text("\n".join([HEADER, *rows]), encoding="utf-8")
        if cuts:
            (tmp_path / "in/cuts.csv").write_text(cuts, encoding="utf-8")
        for name, data in (("rules", content), ("config", {"covers": covers or {}})):
            (tmp_path / f"{name}.yaml").write_text(yaml.safe_dump(data), encoding="utf-8")
        options.setdefault("filters", checker.Filters(rules="our.*"))
        return checker.audit(tmp_path / "in", rules=tmp_path / "rules.yaml", config=tmp_path / "config.yaml", **options)

    return run


def period(start, until):
    return {"curtailments": {"from": start, "until": until}}


@pytest.mark.parametrize(
    ("basis", "given", "outcome", "words"),
    [
        (DURING, {}, "review", "which the inputs lack"),
        (DURING, {"complete": True}, "violation", ""),
        (DURING | {"when": "capacity_requested > 1000"}, {}, "violation", ""),
        (DURING, {"cuts": CUTS}, "violation", ""),
        (DURING, {"cuts": MAY}, "review", "do not span it"),
        (DURING, {"cuts": JUNE}, "violation", ""),
        (DURING, {"cuts": JUNE + "T,soon,later,5\n", "complete": True}, "review", "could not be read"),
        (DURING, {"cuts": JUNE, "complete": True, "covers": {"curtailments": "partial"}}, "review", "partial"),
        (DURING, {"cuts": MAY, "covers": period("2024-05-01", "2024-06-10 12:00")}, "violation", ""),
        (DURING, {"cuts": JUNE, "covers": period("2024-05-01", "2024-06-10 11:59")}, "review", "outside the period"),
        ("curtailments", {"cuts": JUNE, "covers": period("2024-01-01", "2025-01-01")}, "review", "outside the period"),
        ("requests", {}, "violation", ""),
        ("requests", {"rows": ROWS[:1]}, "review", "only ACME"),
        ("requests", {"rows": [ROWS[0], RESOLD]}, "review", "only ACME"),
        ("requests", {"covers": {"requests": {"parties": ["acme"]}}}, "review", "cover only ACME"),
        (OWN, {"rows": ROWS[:1]}, "violation", ""),
        (OWN, {"covers": {"requests": {"parties": ["acme"]}}}, "violation", ""),
        (OWN, {"covers": {"requests": {"parties": ["BRAVO"]}}}, "review", "cover only BRAVO"),
        (OWN | {"across": ["status", "start_time"]}, {}, "violation", ""),
        (OWN | {"across": ["status"]}, {"rows": [ROWS[0], RESOLD]}, "review", "only one status"),
        (OWN | {"across": ["start_time"]}, {"rows": [ROWS[0], RESOLD]}, "review", "only one month"),
        (OWN | {"gap_if": "related_ref is null"}, {}, "review", "are not in the requests"),
        (OWN | {"gap_if": "related_ref is null"}, {"complete": True}, "violation", ""),
        ("requests.ts_period", {}, "review", "column ts_period"),
        ("requests.ts_period", {"complete": True}, "violation", ""),
        ("requests.status", {}, "violation", ""),
        ({"column": "requests.ts_period", "could_be": [{"capacity_requested": "100"}]}, {}, "violation", ""),
        ({"column": "requests.ts_period", "could_be": [{"capacity_requested": "99"}]}, {}, "review", "ts_period"),
    ],
)
def test_the_evidence_decides(audit, basis, given, outcome, words):
    (finding,) = audit({"rules": [rule(rests_on=[basis])]}, **given).found
    assert (finding.subject, finding.outcome) == ("1", outcome)
    assert words in finding.message
    assert ("For review" in finding.message) == bool(words)


def test_the_result_says_what_was_taken_as_whole_and_what_to_bring(audit):
    rules = [rule(rests_on=["requests"]), rule("our.cuts", rests_on=[DURING])]
    result = audit({"rules": rules})
    assert result.taken_as_whole == {"requests": 1}
    assert [(want.what, want.gain) for want in result.wants] == [("table curtailments", "settle 1 review")]
    assert audit({"rules": rules}, complete=True).taken_as_whole == {}


@pytest.mark.parametrize(
    "parts",
    [
        {"unjudged_if": [{"when": "status = 'CONFIRMED'", "for_want_of": "curtailments"}]},
        {"rests_on": [DURING | {"then": "not_judged"}]},
    ],
)
def test_what_cannot_be_judged_is_counted_and_gives_no_finding(audit, parts):
    result = audit({"rules": [rule(**parts)]})
    assert result.found == []
    assert result.summary.loc[0, ["records", "passed", "not_judged", "not_applicable"]].tolist() == [2, 1, 1, 0]
    assert result.verdict.endswith("1 of 2 checks could not be judged")
    assert [want.need for want in result.wants] == ["curtailments"]


def test_a_rule_asks_whether_a_record_would_meet_a_group(audit):
    group = {"name": "small", "about": "Small.", "rules": ["our.size"], "by": "assignment_ref"}
    content = {
        "groups": [group | {"where": "status = 'REFUSED'", "as_if": {"status": "'QUEUED'", "tag_id": "lower(tag_id)"}}],
        "reasons": [{"name": "near", "when": "capacity_requested < 110", "because": "it is close"}],
        "rules": [
            rule(when="status = 'QUEUED'", review_if=["near"]),
            rule("our.refusal", when="status = 'REFUSED'", require="not meets('small', assignment_ref)"),
        ],
    }
    rows = [f"{mw},ACME,PJM,REFUSED,FIRM,2024-06-10 10:00,2024-06-10 12:00,{mw}" for mw in (99, 100, 110)]
    found = audit(content, rows).found
    assert {(f.subject, f.outcome) for f in found} == {("99", "violation"), ("100", "undetermined")}


def test_a_party_that_is_in_no_record_is_refused(audit):
    with pytest.raises(checker.TariffcheckError, match=r"'ACNE' is in no record. Did you mean 'ACME'"):
        audit({"rules": [rule()]}, filters=checker.Filters(parties="ACNE"), for_report=True)


@pytest.mark.parametrize(
    ("measure", "parts", "words"),
    [
        ("sum(capacity_requested) over (partition by customer_code)", {}, "'measure' comes from a total"),
        ("(select min(curtailed_mw) from curtailments)", {}, "'measure' comes from a test for absence"),
        ("sum(capacity_requested) over ()", {"rests_on": []}, None),
        ("capacity_requested * 2", {}, None),
        ("1", {"require": "coalesce(capacity_minimum, 0) < 1", "optional": ["capacity_minimum"]}, "without"),
    ],
)
def test_lint_asks_what_a_failure_rests_on(tmp_path, measure, parts, words):
    sql = f"select *, {measure} as measure from requests"
    content = {
        "facts": [{"name": "ours", "about": "Ours.", "base": "requests", "key": ["assignment_ref"], "sql": sql}],
        "rules": [rule(**{"for_each": "ours", "require": "measure < 100"} | parts)],
    }
    (tmp_path / "rules.yaml").write_text(yaml.safe_dump(content), encoding="utf-8")
    book = open_rulebook(tmp_path / "rules.yaml")
    faults = list(undeclared_reliance(book, [book.rule("our.size")]))
    assert [words in fault for fault in faults] == [True] * bool(words)
