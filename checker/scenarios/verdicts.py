"""The `Then` sentences on sections, rules and the values that rules work out."""

from collections.abc import Callable, Sequence
from datetime import datetime
from decimal import Decimal
from functools import partial
from typing import Any

from checker.errors import suggest
from checker.findings.finding import Finding
from checker.rulebook import Rulebook
from checker.rulebook.wording import in_words
from checker.scenarios.cells import StepFailed
from checker.scenarios.explaining import as_seen, records_under
from checker.scenarios.moments import Moment
from checker.scenarios.phrase_file import Expectation
from checker.scenarios.slots import Reference
from checker.scenarios.story import ORDINARY_DAY, Record
from checker.scenarios.vocabulary import Action, Asked, Verdict, Words
from checker.scenarios.world import World

VERDICTS: list[Verdict] = []
FOUND = ("violation", "review", "undetermined")
PASSING, FAILING = "it complies with section 4.1", ("it violates section 1.6", "it needs review under section 1.4.1")
"""The examples of the sentences that say so."""

_SUBJECT = "(the (scenario|audit|records)|everything|{it:record})"
_CLAUSE = (
    "([schedule 1|operating agreement] [section|§] {section:section} "
    "[of (schedule 1|the [regional] practices|the operating agreement|the tariff)]|[rule] {rule:rule})"
)
_PRONOUN = Reference()


def verdict(
    say: str, example: str, asks: Callable[[Rulebook, Words], Asked], means: str = ""
) -> Callable[[Action], Action]:
    def register(action: Action) -> Action:
        VERDICTS.append(Verdict(say, example, action.__doc__ or "", action, asks, means))
        return action

    return register


def rules_of(book: Rulebook, words: Words, with_screens: bool = False) -> list[str]:
    """The rule named, or those of a section and its subsections."""
    if "rule" in words:
        return [words["rule"]]
    section = f"{words['section']}."
    return [
        rule.id
        for rule in book.rules.values()
        if any(f"{each}.".upper().startswith(section) for each in rule.sections)
        and (with_screens or rule.kind == "duty")
    ]


def _asks(book: Rulebook, words: Words) -> Asked:
    return [("rule", rule) for rule in rules_of(book, words, with_screens=True)]


def no_such_section(book: Rulebook, section: str) -> str:
    known = {each for rule in book.rules.values() for each in rule.sections}
    return f"no rule covers section {section}.{suggest(section, known)}"


def _judged(world: World, words: Words, with_screens: bool = False) -> tuple[list[str], list[Finding]]:
    """The rules, and the records under them of whatever the sentence is about."""
    if not (rules := rules_of(world.book, words, with_screens)):
        raise StepFailed(no_such_section(world.book, words["section"]))
    world.judge(rules)
    records = [record for rule in rules for record in records_under(world, rule)]
    return rules, about(world, words.get("it", _PRONOUN), records)


def about(world: World, subject: Reference, records: list[Finding]) -> list[Finding]:
    """A party's records are those in which it bears the duty, and those of what it holds."""
    if subject == _PRONOUN:
        return records
    named = world.story.find(subject) if world.story else []
    if not subject.kind:
        held = [each for each in named if each.name]
        return [each for each in records if each.party == subject.owner or any(_is_of(each, own) for own in held)]
    if world.story and not named:
        raise world.story.not_given(subject, "")
    if named and named[0].name:
        return [each for each in records if _is_of(each, named[0])]
    if subject.name:
        return [each for each in records if each.subject == subject.name]
    return [each for each in records if subject.owner in ("", each.party, each.counterparty)]


def _is_of(finding: Finding, record: Record) -> bool:
    return record.name.upper() in (str(each).upper() for each in (finding.subject, *finding.noted()["key"]))


def failure(world: World, rules: Sequence[str], expected: str) -> StepFailed:
    """Of many rules, those with findings are shown, or else those that examined a record, or else all."""
    outcomes = {rule: {each.outcome for each in records_under(world, rule)} for rule in rules}
    wanted = (set(FOUND), {"pass"}, {"not_applicable", "outside_period", "not_judged"})
    shown = next(
        (found for kinds in wanted if (found := [rule for rule in rules if outcomes[rule] & kinds])), list(rules)
    )
    lines = [f"expected {expected}, but:"]
    for rule in shown[:6]:
        lines += [f"  under {rule}:", *(f"    {line}" for line in as_seen(world, rule, in_full=len(shown) == 1))]
    return StepFailed("\n".join([*lines, *[f"  and so on under {len(shown) - 6} more rules"] * (len(shown) > 6)]))


def _clause(words: Words) -> str:
    return str(words.get("rule") or f"section {words['section']}")


def _finds(outcome: str, world: World, words: Words) -> None:
    rules, records = _judged(world, words, with_screens=outcome == "review")
    found = [record for record in records if record.outcome == outcome]
    if not found or (outcome != "violation" and any(record.outcome == "violation" for record in records)):
        raise failure(world, rules, f"'{outcome}' under {_clause(words)}")
    last = world.story.named[-1] if world.story and world.last_row is None and words.get("it") == _PRONOUN else None
    if last and last.name and not any(_is_of(record, last) for record in found):
        passed = {record.rule for record in records if record.outcome == "pass" and _is_of(record, last)}
        if all(record.rule in passed for record in found):
            raise StepFailed(
                f"'it' is {last}, which passes. The finding is of {found[0].subject}: {found[0].message} "
                "Name that record or its party in place of 'it', or say 'the scenario'."
            )


@verdict(
    f"({_SUBJECT} (violates|breaches|breaks|fails|does not comply with|is (in|a) (violation|breach) of)"
    f"|(there is|the audit finds) a violation (of|under)) {_CLAUSE}",
    FAILING[0],
    _asks,
    "unlawful illegal late wrong infringes contravenes flagged",
)
def violates(world: World, **words: Any) -> None:
    """A rule of the section, or of its subsections, finds a violation. A rule's id may stand for the section."""
    _finds("violation", world, words)


@verdict(
    f"({_SUBJECT} (complies with|passes|satisfies|meets|does not violate|is (lawful|compliant|allowed) (under|with))"
    f"|(there is|the audit finds) no (violation|finding) (of|under)) {_CLAUSE}",
    PASSING,
    _asks,
    "valid fine ok conforms obeys follows permitted timely",
)
def complies(world: World, **words: Any) -> None:
    """A record is examined, and there is no finding. `it` may be a party, or a record such as `ACME's request`."""
    rules, records = _judged(world, words)
    outcomes = {record.outcome for record in records}
    if "pass" not in outcomes or outcomes.intersection(FOUND):
        raise failure(world, rules, f"a record examined under {_clause(words)}, and no finding")


@verdict(
    f"{_SUBJECT} (needs|requires|is (flagged|sent|up) for|is) a review under {_CLAUSE}",
    FAILING[1],
    _asks,
    "doubtful suspect",
)
def needs_review(world: World, **words: Any) -> None:
    """There is a finding for review, and no violation."""
    _finds("review", world, words)


@verdict(f"{_SUBJECT} is undetermined under {_CLAUSE}", "it is undetermined under section 1.6", _asks)
def is_undetermined(world: World, **words: Any) -> None:
    """A value that the verdict needs is missing, and there is no violation."""
    _finds("undetermined", world, words)


@verdict(
    f"({_SUBJECT} is (not covered by|outside|exempt from) {_CLAUSE}|{_CLAUSE} does not apply [to {{it:record}}])",
    "it is not covered by section 4.1",
    _asks,
    "applicable",
)
def is_not_covered(world: World, **words: Any) -> None:
    """A rule of the section is run, and none examines the record."""
    rules, records = _judged(world, words)
    was_run = any(not world.result(rule).tallies[rule].needs for rule in rules)
    if not was_run or any(record.outcome not in ("not_applicable", "outside_period") for record in records):
        raise failure(world, rules, f"{_clause(words)} not to apply")


def expected_value(expectation: Expectation) -> Verdict:
    about_it = f"As {' or '.join(expectation.rules)} works it out."
    asked = [("rule", rule) for rule in expectation.rules]
    action = partial(_has_value, expectation.rules, expectation.values)
    return Verdict(expectation.say, expectation.example, about_it, action, lambda *_: asked, expectation.means)


@verdict(
    "{it:record} is due [by|before] {due:time} under " + _CLAUSE,
    "it was due by noon on June 11, 2024 under timing.customer-confirmation",
    _asks,
)
def is_due(world: World, due: Moment, it: Reference, **words: Any) -> None:
    """The time that the rule calls `due` or `closes`."""
    _has_value(rules_of(world.book, words), ["due", "closes"], world, it=it, due=due)


def _has_value(rules: list[str], names: list[str], world: World, /, it: Reference = _PRONOUN, **words: Any) -> None:
    """Where the rule examined the record last named, only that one is meant."""
    (wanted,) = words.values()
    last = world.story.named[-1] if world.story and world.story.named else None
    if isinstance(wanted, Moment):
        wanted = world.story.time_of(wanted, last) if world.story else wanted.at(ORDINARY_DAY)
    world.judge(rules := [rule for rule in rules if rule in world.book.rules])
    examined = [each for rule in rules for each in records_under(world, rule) if each.outcome in ("pass", *FOUND)]
    valued = [each for each in about(world, it, examined) if set(names) & set(each.noted()["values"] or ())]
    valued = [each for each in valued if it == _PRONOUN and last and last.name and _is_of(each, last)] or valued
    if not valued:
        raise failure(world, rules, f"a record with a value for {' or '.join(names)}")
    for record in (each for each in valued if each.rule == valued[0].rule):
        values = record.noted()["values"]
        value = next(values[name] for name in names if name in values)
        if (value if value is None or isinstance(value, datetime | str) else Decimal(str(value))) != wanted:
            raise failure(world, [record.rule], f"{in_words(wanted)} and not {in_words(value)} for {record.subject}")
