"""The `Then` sentences on dollars."""

from decimal import Decimal
from typing import Any

from checker.findings.finding import Finding
from checker.rulebook import Rulebook
from checker.scenarios.cells import StepFailed
from checker.scenarios.explaining import records_under
from checker.scenarios.verdicts import FOUND, failure, verdict
from checker.scenarios.vocabulary import Asked
from checker.scenarios.world import World

_LINES = "bill_line"
_FOR = "[(for|in|on) {line:bill_line}]"


def _rules(book: Rulebook) -> list[str]:
    """Those that put a figure on a line of a bill."""
    facts = {rule.id: book.fact(rule.for_each) for rule in book.rules.values() if rule.amount}
    return [rule for rule, fact in facts.items() if "charges" in (fact.base, *fact.needs)]


def _asks(book: Rulebook, _: object) -> Asked:
    return [("rule", rule) for rule in _rules(book)]


def _is_line(name: str, line: str | None) -> bool:
    return line is None or name.startswith(line)


def _examined(world: World, party: str, line: str | None) -> list[Finding]:
    world.judge(rules := _rules(world.book))
    return [
        record
        for rule in rules
        for record in records_under(world, rule)
        if record.party == party and record.outcome in ("pass", *FOUND)
        if any(_is_line(str(part), line) for part in record.noted()["key"])
    ]


def _is_off_by(world: World, party: str, line: str | None, amount: Decimal) -> None:
    """A line that several rules report counts once."""
    records = _examined(world, party, line)
    found = {repr(record.noted()["key"]): record.amount for record in records if record.outcome in FOUND}
    total = sum((each for each in found.values() if each), Decimal(0))
    if not records or None in found.values() or total != amount or (found and not amount):
        actual = f"${total:,}" if records and None not in found.values() else "an amount that cannot be worked out"
        raise failure(world, _rules(world.book), f"{party} to be overcharged by ${amount:,}, and not by {actual}")


@verdict(
    f"{{party:party}} (is (over-charged|over-billed|under-credited)|over-paid) [by] {{amount:dollars}} {_FOR}",
    "ACME was overcharged by $66",
    _asks,
    "refund too much excess",
)
def was_overcharged(world: World, party: str, amount: Decimal, line: str | None = None) -> None:
    """The findings on the party's bill, violations or reviews, come to this much billed over what was due."""
    _is_off_by(world, party, line, amount)


@verdict(
    f"{{party:party}} (is (under-charged|under-billed|over-credited)|under-paid) [by] {{amount:dollars}} {_FOR}",
    "BRAVO was undercharged by $20 for the resale",
    _asks,
    "too little short",
)
def was_undercharged(world: World, party: str, amount: Decimal, line: str | None = None) -> None:
    """They come to this much under what was due."""
    _is_off_by(world, party, line, amount and -amount)


@verdict(
    f"{{party:party}} is ((billed|charged|credited) correctly|correctly (billed|charged)|not over-charged) {_FOR}",
    "ACME was billed correctly",
    _asks,
    "right amount",
)
def was_billed_correctly(world: World, party: str, line: str | None = None) -> None:
    """A line of the party's bill is examined, and none has a finding."""
    _is_off_by(world, party, line, Decimal(0))


def _is_due(world: World, party: str, amount: Decimal, lines: list[dict[str, Any]]) -> None:
    if not (own := [each for each in lines if each["customer_code"] == party]):
        raise StepFailed(f"{party} has no such line on its bill. Say what the rate is, or what was billed")
    dues = [Decimal(0) if each["charged"] is False else each["due"] for each in own]
    if None in dues or round(sum(dues), 2) != amount:
        shown = [
            f"{each['assignment_ref']} {each['line']}: {'no rate' if due is None else f'${due:,.2f}'}. "
            + (each["arithmetic"] or "")
            for each, due in zip(own, dues, strict=True)
        ]
        raise StepFailed("\n  ".join([f"expected ${amount:,} for {party}, but what is due is:", *shown]))


@verdict(
    f"{{party:party}} (owes|(should|must) (pay|be (billed|charged))) {{amount:dollars}} {_FOR}",
    "ACME owes $134 for transmission",
    lambda *_: [("fact", _LINES)],
    "due cost amount",
)
def owes(world: World, party: str, amount: Decimal, line: str | None = None) -> None:
    """What is due on the party's charges, whatever was billed. Its credits are not taken off."""
    lines = [each for each in world.fact_rows(_LINES) if each["line"] not in ("RESALE_CREDIT", "REBATE")]
    _is_due(world, party, amount, [each for each in lines if _is_line(each["line"], line)])


@verdict(
    "{party:party} (is (owed|due)|(should|must) be credited) [a credit of] {amount:dollars} [for the resale]",
    "ACME is owed $240 for the resale",
    lambda *_: [("fact", _LINES)],
    "credit",
)
def is_owed(world: World, party: str, amount: Decimal) -> None:
    """What is due to a Reseller for its resales."""
    _is_due(world, party, amount, [each for each in world.fact_rows(_LINES) if each["line"] == "RESALE_CREDIT"])
