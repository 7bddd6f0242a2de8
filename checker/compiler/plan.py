"""A rule compiled to named SQL columns over its fact."""

from dataclasses import dataclass

from checker.compiler.columns import Columns
from checker.rulebook import Fact, Rule
from checker.rulebook.yamlfile import Keys


@dataclass
class Plan:
    rule: Rule
    fact: Fact
    columns: Columns
    outcome: str
    applies: str
    """SQL for whether the rule may apply to the record, under any reading."""
    time: str
    party: str
    subject: str
    detail: str
    """SQL for the JSON that a finding is made from."""
    brief: str
    """The same without what words a finding. Both give a deadline's times, in microseconds since 1970."""
    inputs: list[str]
    """The fields that the verdict rests on."""
    needs: list[str]
    parameters: list[str]
    lookups: list[tuple[str, str]]
    """Each parameter read, and the lookup as the rule writes it."""
    cautions: list[str]
    """Why a failure might be only a review; the detail says which of these hold."""
    variants: list[str]
    """The readings and doubts tried, after the rule as written."""
    expressions: dict[Keys, str]
    """Each expression's SQL, by its place in the rule."""


def standing_needs(fact: Fact, rule: Rule) -> list[str]:
    """What a rule needs whichever fields it reads."""
    return [*([fact.base] if fact.base else []), *fact.needs, *rule.needs]
