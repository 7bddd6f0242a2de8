"""The rulebook: every entry of every rule file, by name."""

from collections.abc import Iterable
from dataclasses import dataclass, field, fields
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Any

from checker.errors import RulebookError, suggest
from checker.inputs import Table, tables
from checker.rulebook.entry import Period
from checker.rulebook.escalation import Escalation
from checker.rulebook.models import Chart, Document, Fact, FactField, Function, Group, Reason, Rule, Unchecked
from checker.rulebook.parameter import Parameter
from checker.rulebook.reliance import Basis
from checker.rulebook.yamlfile import Place

GROUP_FACT = "_meets_"
"""Before a group's name, it names the fact that holds the records which do not meet the group."""


@dataclass(eq=False)
class Rulebook:
    """Treat it as fixed once loaded: the engine keeps what it compiles from one. `copy` it to change it."""

    documents: dict[str, Document] = field(default_factory=dict)
    parameters: dict[str, Parameter] = field(default_factory=dict)
    functions: dict[str, Function] = field(default_factory=dict)
    facts: dict[str, Fact] = field(default_factory=dict)
    rules: dict[str, Rule] = field(default_factory=dict)
    reasons: dict[str, Reason] = field(default_factory=dict)
    groups: dict[str, Group] = field(default_factory=dict)
    charts: dict[str, Chart] = field(default_factory=dict)
    escalations: dict[str, Escalation] = field(default_factory=dict)
    unchecked: list[Unchecked] = field(default_factory=list)
    proposals: list[str] = field(default_factory=list)
    own_tables: dict[str, Table] = field(default_factory=dict)
    """The input tables that the user's files define or extend."""
    files: list[Path] = field(default_factory=list)
    copied_from: "Rulebook | None" = field(default=None, repr=False)

    def copy(self) -> "Rulebook":
        parts = {part.name: getattr(self, part.name).copy() for part in fields(self) if part.name != "copied_from"}
        return Rulebook(**parts, copied_from=self)

    @property
    def tables(self) -> dict[str, Table]:
        return tables() | self.own_tables if self.own_tables else tables()

    def rule(self, rule_id: str) -> Rule:
        if rule_id not in self.rules:
            raise RulebookError(f"There is no rule '{rule_id}'.{suggest(rule_id, self.rules)}")
        return self.rules[rule_id]

    def period(self, rule: Rule) -> Period:
        return rule.in_force or self.documents[rule.source.document].in_force

    def fact(self, name: str) -> Fact:
        """A fact with what it inherits filled in. An input table's name gives the fact of its rows."""
        if name not in self.facts:
            return _rows_of(self.tables[name])
        fact = self.facts[name]
        if not fact.extends:
            return fact
        parent = self.fact(fact.extends)
        inherited = {
            key: getattr(fact, key) or getattr(parent, key) for key in ("base", "key", "subject", "occurred_at")
        }
        merged = {key: getattr(parent, key) | getattr(fact, key) for key in ("parties", "fields")}
        rests_on = parent.rests_on if fact.rests_on is None else fact.rests_on
        return fact.model_copy(update=inherited | merged | {"needs": parent.needs + fact.needs, "rests_on": rests_on})

    def describe_field(self, fact: Fact, name: str) -> FactField:
        """What a field means and needs. One that is named like a column of the base table is that column."""
        if name in fact.fields:
            return fact.fields[name]
        columns = self.tables[fact.base].columns if fact.base else {}
        if name in columns:
            return FactField(about=columns[name].about, needs=[f"{fact.base}.{name}"])
        return FactField(about="")

    def members(self, group: Group) -> list[Rule]:
        return [rule for rule in self.rules.values() if any(fnmatchcase(rule.id, each) for each in group.rules)]

    def reasons_in(self, name: str) -> list[Reason]:
        """The reason of that name or, if it is a set, those in it."""
        reason = self.reasons[name]
        return [each for part in reason.any_of for each in self.reasons_in(part)] or [reason]

    def shared_reasons(self, rule: Rule) -> list[Reason]:
        return [reason for item in rule.review_if if isinstance(item, str) for reason in self.reasons_in(item)]

    def bases(self, rule: Rule, fields_read: Iterable[str]) -> list[Basis]:
        """What a rule's failure rests on. Its own entries for a table or column replace those that it inherits."""
        fact, own = self.fact(rule.for_each), rule.rests_on or []
        given = [fact.rests_on, *(fact.fields[name].rests_on for name in fields_read if name in fact.fields)]
        inherited = {repr(basis): basis for bases in given for basis in bases or ()}.values()
        return [*own, *(basis for basis in inherited if all(basis.want != each.want for each in own))]

    def set_parameters(self, settings: dict[str, Any], set_by: str, place: Place) -> None:
        for name, setting in settings.items():
            if name not in self.parameters:
                raise RulebookError(
                    f"{place.at(name)}: there is no parameter '{name}'.{suggest(name, self.parameters)}"
                )
            kinds = self.parameters[name].kinds()
            changed = self.parameters[name].changed_to(setting, set_by, place.at(name))
            if kinds and not changed.kinds() <= kinds:
                raise RulebookError(f"{place.at(name)}: {name} should be {' or '.join(sorted(kinds))}")
            self.parameters[name] = changed


def _rows_of(table: Table) -> Fact:
    name = table.name
    key = list(table.key) or list(table.columns)
    times = [column for column, about in table.columns.items() if about.type == "time"]
    return Fact(
        name=name,
        about=table.about,
        sql=f"select * from {name}",
        base=name,
        key=key,
        subject=next((column for column in key if column not in times), key[0]),
        occurred_at=next(iter(times), None) or next(iter(table.dated_by), "as_of"),
        parties={"customer": "customer_code"} if "customer_code" in table.columns else {},
    )
