"""JUnit XML for pipelines: a test for each rule, which fails on a violation and is skipped without records."""

from collections import defaultdict
from pathlib import Path
from xml.etree.ElementTree import Element, ElementTree, SubElement, indent

from checker.compiler.outcomes import Outcome
from checker.errors import printable
from checker.findings.result import AuditResult

LISTED = 100


def write_junit(result: AuditResult, file: Path) -> None:
    lines: dict[tuple[str, bool], list[str]] = defaultdict(list)
    firsts = result.table.query(f"SELECT min(position, {LISTED}) FROM findings GROUP BY rule, outcome = 'violation'")
    for f in result.table.at(sorted(position for (positions,) in firsts for position in positions)):
        line = f"{f.outcome} {f.finding_id} {f.source_file}:{f.source_row}: {f.message}"
        lines[f.rule, f.outcome == "violation"].append(printable(line))
    root = Element("testsuites")
    suite = SubElement(root, "testsuite", name="tariffcheck")
    reading = SubElement(suite, "testcase", classname="audit", name="complete")
    if not result.complete:
        SubElement(reading, "error", message=result.verdict).text = "\n".join(map(printable, result.problems))
    for tally in result.tallies.values():
        rule, violations = tally.rule, tally.counts[Outcome.VIOLATION]
        case = SubElement(
            suite, "testcase", classname=printable(f"{rule.source.document} {rule.source.section}"), name=rule.id
        )
        if tally.error:
            SubElement(case, "error", message=printable(tally.error))
        elif violations:
            failure = SubElement(
                case, "failure", message=printable(f"{violations:,} of {tally.examined:,}: {rule.title}")
            )
            failure.text = "\n".join(lines[rule.id, True])
        elif not tally.examined:
            needs = tally.as_row()["needs"]
            SubElement(case, "skipped", message=printable(f"needs {needs}") if needs else "no record to examine")
        if lines[rule.id, False]:
            SubElement(case, "system-out").text = "\n".join(lines[rule.id, False])
    for attribute, tag in (("tests", "testcase"), ("failures", "failure"), ("errors", "error"), ("skipped", "skipped")):
        suite.set(attribute, str(len(list(suite.iter(tag)))))
    indent(root)
    ElementTree(root).write(file, encoding="utf-8", xml_declaration=True)
