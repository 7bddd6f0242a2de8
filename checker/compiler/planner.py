"""Compiles a rule to named SQL columns over its fact, ending in the code of its outcome."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from datetime import timedelta
from itertools import product
from math import prod

from checker.compiler.columns import Columns
from checker.compiler.lookup import Doubt, doubts_about, literal, struct, unconfirmed_sql, within
from checker.compiler.outcomes import Outcome
from checker.compiler.plan import PROVIDER, Plan, Reliance, standing_needs
from checker.compiler.syntax import parse
from checker.compiler.translation import Scope, Uses
from checker.errors import RulebookError, suggest
from checker.rulebook import Rule, Rulebook
from checker.rulebook.loading import is_built_in
from checker.rulebook.models import Reading
from checker.rulebook.released import is_released_field
from checker.rulebook.reliance import Basis
from checker.rulebook.wording import names_shown
from checker.rulebook.yamlfile import Keys

MAX_COMBINATIONS = 8
"""Up to this many, every combination of readings and doubts is tried; beyond it, each alone."""

_FAIL, _PASS, _UNKNOWN = Outcome.VIOLATION.value, Outcome.PASS.value, Outcome.UNDETERMINED.value
_EXEMPT, _REVIEW = Outcome.NOT_APPLICABLE.value, Outcome.REVIEW.value


def plan_rule(book: Rulebook, rule: Rule, fields: Mapping[str, str]) -> Plan:
    """`fields` are those of the rule's fact, with their SQL types."""
    return _Planner(book, rule, fields).plan()


class _Planner:
    def __init__(self, book: Rulebook, rule: Rule, fields: Mapping[str, str]) -> None:
        self.book, self.rule, self.fields = book, rule, fields
        self.fact = book.fact(rule.for_each)
        self.columns = Columns()
        self.expressions: dict[Keys, str] = {}
        self.uses = Uses()
        names = {name: f'"{name}"' for name in fields}
        decimals = {name for name, kind in fields.items() if kind.startswith("DECIMAL")}
        scope = Scope(
            book, names, "NULL", decimals=decimals, keep=self.columns.add, shares_calls=is_built_in(rule.place)
        )
        moment = self._column(scope, rule.occurred_at or self.fact.occurred_at or "NULL", "occurred_at")
        self.time = self.columns.add(f"CAST({moment} AS TIMESTAMPTZ)")
        self.scope = replace(scope, time=self.time, uses=self.uses)

    def plan(self) -> Plan:
        rule = self.rule
        scope, when, holds = self._evaluate(None, {})
        others = list(self._variants())
        tried = [(scope, when, holds), *(self._evaluate(reading, doubts) for _, reading, doubts in others)]
        verdicts = [self._verdict(*each[1:]) for each in tried]
        cautions = self._unconfirmed()
        inputs = [name for name in self.uses.names if name in self.fields and rule.steps.get(name, name) == name]
        needs = [
            need
            for name in inputs
            if name not in rule.optional
            for need in self.book.describe_field(self.fact, name).needs
        ]
        sources = dict.fromkeys(cautions, "")
        for because, source, holds_here in self._excuses(scope):
            cautions[because] = f"({cautions[because]} OR {holds_here})" if because in cautions else holds_here
            sources[because] = source
        bases = self.book.bases(rule, [name for name in self.uses.names if name in self.fields])
        aside = replace(scope, uses=Uses(groups=self.uses.groups))
        reliances = [self._reliance(aside, basis, index) for index, basis in enumerate(bases)]
        lacks = [self._column(aside, lack.when, "unjudged_if", index) for index, lack in enumerate(rule.unjudged_if)]
        applies = f"({' OR '.join(dict.fromkeys(each[1] for each in tried))}) IS NOT FALSE"
        parts = self._identity(scope) | {
            "applies": when,
            "holds": holds,
            "verdicts": _list(verdicts),
            "cautions": _list(list(cautions.values())),
            "amount": self._column(scope, rule.amount, "amount") if rule.amount else "NULL",
            "section": self._column(replace(scope, uses=Uses()), rule.cite, "cite") if rule.cite else "NULL",
            "values": struct(values := self._values(scope)),
            "lookups": struct({f"p{index}": sql for index, sql in enumerate(self.uses.lookups.values())}),
        }
        if rule.deadline:
            deadlines = (_deadline(each[0], each[1], verdict) for each, verdict in zip(tried, verdicts, strict=True))
            parts["deadlines"] = _list(list(dict.fromkeys(deadlines)))
            parts["times"] = _list([f'epoch_us("{name}")' for name in inputs if "TIME ZONE" in self.fields[name]])
        unworded = ("applies", "holds", "verdicts", "cautions", "lookups")
        brief = {name: sql for name, sql in parts.items() if name not in unworded}
        brief |= dict.fromkeys(("values", "occurred_at"), "NULL")
        return Plan(
            rule=rule,
            fact=self.fact,
            columns=self.columns,
            outcome=self._outcome(verdicts, list(cautions.values()), [f"{lack} AND {applies}" for lack in lacks]),
            applies=applies,
            time=self.time,
            party=parts["party"],
            subject=parts["subject"],
            parts=parts,
            values=values,
            looked_up=list(self.uses.lookups.values()),
            brief=f"CAST(to_json({struct(brief)}) AS VARCHAR)",
            inputs=inputs,
            needs=list(dict.fromkeys([*standing_needs(self.fact, rule), *needs])),
            parameters=self.uses.parameters,
            lookups=list(self.uses.lookups),
            cautions=list(cautions),
            variants=[label for label, _, _ in others],
            expressions=self.expressions,
            reliances=reliances,
            groups=list(self.uses.groups),
            caution_sources=list(sources.values()),
        )

    @contextmanager
    def _blame(self, *keys: str | int) -> Iterator[None]:
        try:
            yield
        except ValueError as fault:
            part = ".".join(key for key in keys if isinstance(key, str))
            raise RulebookError(f"{self.rule.place.at(*keys)}: rule {self.rule.id}, {part}: {fault}") from None

    def _column(self, scope: Scope, text: str, *keys: str | int) -> str:
        with self._blame(*keys):
            name = self.columns.add(scope.expression(text))
        self.expressions.setdefault(keys, name)
        return name

    def _excuses(self, scope: Scope) -> Iterator[tuple[str, str, str]]:
        """Each reason for review in words, as it is written, and as SQL."""
        for index, item in enumerate(self.rule.review_if):
            for excuse in self.book.reasons_in(item) if isinstance(item, str) else [item]:
                name, when = getattr(excuse, "name", ""), excuse.when or ""
                column = self._column(scope, when, "review_if", index, *filter(None, [name]))
                yield excuse.because, f"{name}: {when}" if name else when, f"{column} IS NOT FALSE"

    def _reliance(self, scope: Scope, basis: Basis, index: int) -> Reliance:
        def column(key: str, text: str | None) -> str | None:
            return text and self._column(scope, text, "rests_on", index, key)

        fails = []
        for values in basis.could_be:
            for name in values.keys() - self.fields.keys():
                with self._blame("rests_on", index):
                    raise ValueError(f"the fact {self.fact.name} has no field '{name}'.{suggest(name, self.fields)}")
            typed = {name: f"CAST({column(name, text)} AS {self.fields[name]})" for name, text in values.items()}
            names = {**self.scope.names, **{name: self.columns.add(sql) for name, sql in typed.items()}}
            _, when, holds = self._evaluate(None, {}, replace(self.scope, names=names, uses=scope.uses))
            fails.append(f"{self._verdict(when, holds)} = {_FAIL}")
        return Reliance(
            basis,
            when=column("when", basis.when) or "TRUE",
            start=column("from", basis.start or basis.at),
            until=column("until", basis.until or basis.at),
            party=column("party", basis.party),
            gap_if=column("gap_if", basis.gap_if),
            regardless=self.columns.add(" AND ".join(fails)) if fails else None,
        )

    def _evaluate(
        self, reading: Reading | None, doubts: dict[str, Doubt], record: Scope | None = None
    ) -> tuple[Scope, str, str]:
        """The rule's names, `when` and `require` under one reading and some doubts, perhaps with fields changed."""
        record = record or self.scope
        rule, other = self.rule, reading or Reading(text="")
        at: Keys = ("readings", rule.readings.index(reading)) if reading else ()
        names, decimals = dict(record.names), set(record.decimals)
        scope = replace(record, names=names, decimals=decimals, doubts=doubts)
        for name, text in (rule.steps | other.let).items():
            keys: Keys = (*at, "let", name) if name in other.let else ("let" if name in rule.let else "deadline", name)
            if name in self.fields and text != name and not self._may_hide(name):
                with self._blame(*keys):
                    raise ValueError(f"'{name}' is already a field of {self.fact.name}; choose another name")
            names[name] = self._column(scope, text, *keys)
            if scope.holds_decimals(parse(text)):
                decimals.add(name)
        when = self._column(scope, other.when or rule.when, *(at if other.when else ()), "when")
        return scope, when, self._column(scope, other.require or rule.test, *(at if other.require else ()), "require")

    def _may_hide(self, field: str) -> bool:
        """A user's `let` may be older than the field of its name."""
        return not is_built_in(self.rule.place) and not is_released_field(self.fact.name, field)

    def _variants(self) -> Iterator[tuple[str, Reading | None, dict[str, Doubt]]]:
        for reading in self.rule.readings:
            self._evaluate(reading, {})  # to learn which parameters it reads
        axes: list[list[Reading | Doubt]] = [list(self.rule.readings)]
        axes += [list(doubts_about(self.book.parameters[name])) for name in self.uses.parameters]
        if prod(len(axis) + 1 for axis in axes) <= MAX_COMBINATIONS:
            mixes = [[choice for choice in mix if choice] for mix in product(*([None, *axis] for axis in axes))][1:]
        else:
            mixes = [[choice] for axis in axes for choice in axis]
        for mix in sorted(mixes, key=len):
            chosen = next((choice for choice in mix if isinstance(choice, Reading)), None)
            doubts = {choice.parameter: choice for choice in mix if isinstance(choice, Doubt)}
            labels = [f"a second reading ({chosen.text.rstrip('.')})"] if chosen else []
            yield " with ".join([*labels, *map(str, doubts.values())]), chosen, doubts

    def _verdict(self, when: str, holds: str) -> str:
        """Where it is unknown whether the rule applies, but the record would meet it, there is nothing to report."""
        return self.columns.add(
            f"CASE WHEN {when} THEN CASE WHEN {holds} THEN {_PASS} WHEN NOT {holds} THEN {_FAIL} ELSE {_UNKNOWN} END "
            f"WHEN NOT {when} OR {holds} THEN {_EXEMPT} ELSE {_UNKNOWN} END"
        )

    def _unconfirmed(self) -> dict[str, str]:
        cautions = {}
        for name in self.uses.parameters:
            if condition := unconfirmed_sql(self.book.parameters[name], self.time):
                cautions[f"the value of {name} is unconfirmed"] = condition
        period = self.book.period(self.rule)
        if period.start and period.give_or_take_days:
            sure = period.start + timedelta(days=period.give_or_take_days)
            cautions["the rule's start date is unconfirmed and close"] = within(self.time, None, sure)
        return cautions

    def _outcome(self, verdicts: list[str], cautions: list[str], lacks: list[str]) -> str:
        period = self.book.period(self.rule)
        in_force = within(self.time, period.start, period.until)
        fails = [f"{verdict} = {_FAIL}" for verdict in verdicts]
        binding = "TRUE" if self.rule.force == "must" and self.rule.kind == "duty" else "FALSE"
        certain = " AND ".join([binding, *fails, *(f"NOT ({caution})" for caution in cautions)])
        unjudged = "".join(f"WHEN {lack} THEN {Outcome.NOT_JUDGED.value} " for lack in lacks)
        return self.columns.add(
            f"CAST(CASE WHEN NOT {in_force} THEN {Outcome.OUTSIDE_PERIOD.value} {unjudged}"
            f"WHEN NOT ({' OR '.join(fails)}) THEN {verdicts[0]} WHEN {in_force} IS NULL THEN {_UNKNOWN} "
            f"WHEN {certain} THEN {_FAIL} ELSE {_REVIEW} END AS UTINYINT)"
        )

    def _identity(self, scope: Scope) -> dict[str, str]:
        rule, fact, scope = self.rule, self.fact, replace(scope, uses=Uses())
        for key, names in (("for_each", fact.key), ("optional", rule.optional)):
            for name in set(names) - set(self.fields):
                with self._blame(key):
                    raise ValueError(f"the fact {fact.name} has no field '{name}'.{suggest(name, self.fields)}")
        role = fact.parties.get(rule.party)
        party = f"CAST({self._column(scope, role, 'party')} AS VARCHAR)" if role else "NULL"
        traced = {name: name if name in self.fields else "NULL" for name in ("source_id", "source_row")}
        subject = self._column(scope, rule.subject or fact.subject or fact.key[0], "subject")
        others = [self._column(scope, sql, "party") for name, sql in fact.parties.items() if name == self._other_role()]
        return traced | {
            "counterparty": f"coalesce({''.join(f'CAST({other} AS VARCHAR), ' for other in others)}"
            f"{literal('' if rule.party == 'provider' else PROVIDER)})",
            "key": _list([f'CAST("{name}" AS VARCHAR)' for name in fact.key]),
            "subject": f"CAST({subject} AS VARCHAR)",
            "party": f"coalesce({party}, {literal(PROVIDER if rule.party == 'provider' else rule.party)})",
            "occurred_at": self.time,
        }

    def _other_role(self) -> str:
        """A customer deals with its seller, by default PJM, and everyone else with the customer."""
        return "seller" if self.rule.party == "customer" else "customer"

    def _values(self, scope: Scope) -> dict[str, str]:
        """The fields and steps that the rule reads, and whatever else its wording shows."""
        values = {name: scope.names[name] for name in (*self.uses.names, *self.rule.steps) if name in scope.names}
        for part in ("message", "expected", "actual", "if_missing"):
            with self._blame(part):
                for name in names_shown(getattr(self.rule, part)):
                    values[name] = replace(scope, uses=Uses()).expression(name)
        return values


def _deadline(scope: Scope, when: str, verdict: str) -> str:
    """Under one reading: whether it applies, whether it fails, and when it is due and was met."""
    times = [f"epoch_us(CAST({scope.names[name]} AS TIMESTAMPTZ))" for name in ("due", "met_at")]
    return _list([f"CAST({when} AS BIGINT)", f"CAST({verdict} = {_FAIL} AS BIGINT)", *times])


def _list(items: list[str]) -> str:
    return f"[{', '.join(items)}]"
