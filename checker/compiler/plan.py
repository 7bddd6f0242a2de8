"""A rule compiled to named SQL columns over its fact."""

from dataclasses import dataclass

from checker.compiler.columns import Columns
from checker.compiler.lookup import struct
from checker.rulebook import Fact, Rule
from checker.rulebook.reliance import Basis
from checker.rulebook.yamlfile import Keys

PROVIDER = "PJM"


@dataclass
class Reliance:
    """Something that a failure rests on, with its expressions as SQL."""

    basis: Basis
    when: str = "TRUE"
    start: str | None = None
    until: str | None = None
    party: str | None = None
    gap_if: str | None = None
    regardless: str | None = None
    """Whether the record fails whatever the column held."""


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
    parts: dict[str, str]
    """The members of the struct in `detail`."""
    values: dict[str, str]
    """SQL for each value that the rule reads or shows."""
    looked_up: list[str]
    """SQL for each of the `lookups`."""
    brief: str
    """SQL for the detail without what words a finding. Both give a deadline's times, in microseconds since 1970."""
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
    reliances: list[Reliance]
    groups: list[str]
    """The facts that hold the verdicts of the groups which it asks about."""
    caution_sources: list[str]
    """For each caution, its name and condition, where a rule file gives them."""

    def detail(self, evidence: list[str]) -> str:
        """SQL for the JSON that a finding is made from, given SQL for the state of each reliance."""
        parts = self.parts | ({"evidence": f"[{', '.join(evidence)}]"} if evidence else {})
        return f"CAST(to_json({struct(parts)}) AS VARCHAR)"


def standing_needs(fact: Fact, rule: Rule) -> list[str]:
    """What a rule needs whichever fields it reads."""
    return [*([fact.base] if fact.base else []), *fact.needs, *rule.needs]
