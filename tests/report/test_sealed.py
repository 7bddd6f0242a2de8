"""An audit folder is verified and explained alone, under this version and under another."""

import csv
import json
import shutil
from pathlib import Path
from zipfile import ZipFile

import pytest

import checker
from checker.folders.digests import sha256
from checker.folders.receipts import with_checksum
from checker.jobs.verify import verify

CAP = "penalty.caps-marginal-value"
FILES = {
    "rules/own.yaml": """\
rules:
  - id: own.small
    title: A shadow price is small
    source: {document: schedule-1, section: "5.6.1"}
    party: provider
    for_each: binding_constraint
    require: marginal_value < 2400
    message: "{{ monitored_facility }} is large."
""",
    "config.yaml": "set: {price_rounding: 1}\n",
    "waivers.csv": "rule,reason,approver,expires\nown.small,Known,Ada,2030-01-01\n",
    "log.csv": "finding_id,decision\n",
}
OPTIONS = ("--rules", "rules", "--config", "config.yaml", "--waivers", "waivers.csv", "--decisions", "log.csv")


def edit(file, old, new):
    text = Path(file).read_text(encoding="utf-8")
    assert old in text
    Path(file).write_text(text.replace(old, new), encoding="utf-8")


def reseal(folder, *, member="", old="", new="", add=(), **manifest):
    """Makes the folder one that another version, or a stranger, sealed."""
    with ZipFile(archive := Path(folder, "rulebook.zip")) as packed:
        members = {name: packed.read(name).decode() for name in packed.namelist()}
    if member:
        name = next(name for name in members if name.startswith(member) and old in members[name])
        members[name] = members[name].replace(old, new)
    with ZipFile(archive, "w") as packed:
        for name, text in (members | dict(add)).items():
            packed.writestr(name, text)
    content = json.loads(Path(folder, "manifest.json").read_bytes()) | manifest
    content["outputs"]["rulebook.zip"] = sha256(archive)
    Path(folder, "manifest.json").write_bytes(with_checksum(content))


@pytest.fixture
def audited(tariffcheck, constraints_file):
    Path("data").mkdir()
    constraints_file.rename("data/constraints.csv")
    tariffcheck("audit", "data", "--out", "out", "--rule", CAP, "--as-of", "2024-07-01")


def test_a_folder_stands_alone_once_its_rules_and_inputs_are_gone(tariffcheck, constraints_file, monkeypatch):
    Path("work/rules").mkdir(parents=True)
    Path("work/data").mkdir()
    Path("work/data/.hidden").touch()
    Path("work/data/broken.csv").write_bytes(constraints_file.read_bytes()[:145] + b"soon,OAK,ACTUAL,1,1,1\n")
    monkeypatch.chdir("work")
    for name, text in FILES.items():
        Path(name).write_text(text, encoding="utf-8")
    chosen = ("--rule", CAP, "--rule", "own.*", "--keep-inputs", "--junit")
    tariffcheck("audit", "data", constraints_file, *OPTIONS, *chosen, "--out", "out")
    monkeypatch.chdir("..")
    Path("work/out").rename("kept")
    shutil.rmtree("work")
    constraints_file.unlink()

    code, printed = tariffcheck("verify", "kept")
    assert (code, "Intact: yes" in printed, "Reproduces: yes" in printed) == (0, True, True), printed
    printed = tariffcheck("explain", "kept", "--subject", "CEDAR", "--rule", CAP)[1]
    assert "PASS: CEDAR" in printed
    assert "Set by config.yaml" in printed
    assert f"From {constraints_file}, row 4" in printed


def test_a_finding_is_explained_as_it_was_judged(audited, tariffcheck):
    edit("data/constraints.csv", "-2500", "-25")
    printed = tariffcheck("explain", "out", "--subject", "ALDER", "--rule", CAP)[1]
    assert printed.startswith("VIOLATION: ALDER")
    assert ("marginal_value = 2,500" in printed, "PASS:" in printed) == (True, False)
    assert "gives pass, where the audit has violation" in printed
    shutil.rmtree("data")
    assert tariffcheck("explain", "out", "--subject", "ALDER")[1].startswith("VIOLATION: ALDER")
    code, printed = tariffcheck("verify", "out")
    assert (code, "Intact: yes.\nReproduces: cannot be told" in printed) == (1, True)


@pytest.mark.parametrize(
    ("file", "old", "new", "damage", "difference"),
    [
        ("data/constraints.csv", "-40", "-41", "", "input data/constraints.csv has changed"),
        ("out/findings.csv", ",violation,", ",review,", "output findings.csv has changed", "review, now violation"),
        ("out/report.html", "Tariff audit", "Audit", "output report.html has changed", ""),
        ("out/manifest.json", "2024-07-01T", "2024-07-02T", "manifest.json has changed", "a different report.html"),
    ],
)
def test_intact_and_reproduces_are_answered_apart(audited, file, old, new, damage, difference):
    edit(file, old, new)
    verdict = verify(Path("out"))
    assert (verdict.holds, "".join(verdict.damage), bool(verdict.differences)) == (False, damage, bool(difference))
    assert difference in "\n".join(verdict.differences)


def test_the_same_rows_in_other_parquet_bytes_reproduce(audited):
    import pyarrow.parquet as pq

    pq.write_table(pq.read_table("out/findings.parquet"), "out/findings.parquet")
    verdict = verify(Path("out"))
    assert (verdict.damage, verdict.differences) == (["output findings.parquet has changed"], [])


def test_another_versions_folder_is_judged_by_its_own_rules(audited):
    reseal(
        "out", member="built-in/schedule-1/5.6/rules", old="version: 1", new="version: 1 # then", tariffcheck="0.0.9"
    )
    assert verify(Path("out")).holds
    reseal("out", member="built-in/schedule-1/5.6/rules", old="price_rounding", new="price_rounding + 1")
    assert any("CEDAR) is only in the folder" in each for each in verify(Path("out")).differences)
    assert verify(Path("out"), current_rules=True).holds


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (
            {"member": "built-in/", "old": "function: checker.", "new": "function: checker.cli."},
            "is not a function that",
        ),
        ({"member": "built-in/", "old": "DOUBLE)[]", "new": "DOUBLE)); select (1"}, "is not the name of a type"),
        ({"add": {"../outside.yaml": ""}}, "not a name within"),
        (
            {
                "member": "built-in/schedule-1/5.6/rules",
                "old": "require: ",
                "new": "require: (select 1 from 'x.csv') = 1 and ",
            },
            "could not be run again",
        ),
    ],
)
def test_a_folders_rules_are_a_strangers(audited, change, words):
    reseal("out", **change)
    verdict = verify(Path("out"))
    assert (verdict.holds, verdict.damage) == (False, [])
    assert words in "\n".join(verdict.differences)


def test_a_folders_rules_get_a_users_time_limit(audited, monkeypatch):
    slow = "facts: [{name: slow, about: Slow, key: [n], sql: 'select sum(a.range * b.range) as n "
    slow += "from range(1000000) a, range(1000000) b'}]\nrules: [{id: own.slow, title: Slow, for_each: slow, "
    slow += "source: {document: practices, section: '1'}, require: n < 0, message: Slow}]"
    options = json.loads(Path("out/manifest.json").read_bytes())["options"] | {"only_rules": ["own.slow"]}
    reseal("out", add={"built-in/slow.yaml": slow}, options=options)
    monkeypatch.setenv("TARIFFCHECK_RULE_SECONDS", "0.3")
    monkeypatch.setattr("checker.errors.give_up", None)
    assert "was stopped: it needs more than 0.3 seconds" in "\n".join(verify(Path("out")).differences)


def test_a_folder_of_the_first_release_still_opens(tariffcheck):
    """release-0.1.0/june is as that release wrote it."""
    shutil.copytree(Path(__file__).with_name("release-0.1.0"), ".", dirs_exist_ok=True)
    verdict = verify(Path("june"))
    assert (verdict.holds, verdict.method) == (True, "this version's rules on the inputs"), verdict
    assert "Added 2 findings" in tariffcheck("decisions", "june", "log.xlsx")[1]
    edit("constraints.csv", "-2500", "-25")
    with Path("june/findings.csv").open(encoding="utf-8") as file:
        alder = next(csv.DictReader(file))["finding_id"]
    assert tariffcheck("explain", "june", "--finding", alder)[1].startswith("VIOLATION: SYNTHETIC ALDER")
    result = checker.audit("constraints.csv", baseline="june", filters=checker.Filters(rules=CAP))
    assert [(row["occurred_at"], row["baseline"]) for row in result.baseline] == [
        ("2024-06-03T10:05:00-04:00", "resolved"),
        ("2024-06-04T10:05:00-04:00", "continuing"),
    ]
