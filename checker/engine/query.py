"""The one query in which all the rules on a fact are judged."""

from collections.abc import Mapping
from graphlib import TopologicalSorter

from checker.compiler.columns import Columns
from checker.compiler.outcomes import Outcome
from checker.compiler.plan import Plan
from checker.engine.evidence import Evidence
from checker.engine.supply import Supply
from checker.findings.filters import Filters

SEPARATOR = "\x1e"
"""Between the rules' details. JSON never holds it unescaped."""

OBLIGATIONS = "obligations"
"""As `keep`, it lists every record to which a deadline may apply."""

_FINDING = f"BETWEEN {Outcome.VIOLATION:d} AND {Outcome.UNDETERMINED:d}"
_FAILURE = f"IN ({Outcome.VIOLATION:d}, {Outcome.REVIEW:d})"


def time_columns(plans: Mapping[str, Plan]) -> list[str]:
    return list(dict.fromkeys(plan.time for plan in plans.values()))


def party_columns(plans: Mapping[str, Plan]) -> list[str]:
    """Of the rules whose party can differ from record to record."""
    return list(dict.fromkeys(plan.party for plan in plans.values() if plan.rule.party in plan.fact.parties))


class Pass:
    """Rules on one fact, with the outcome of each once evidence and precedence are taken into account."""

    def __init__(
        self, plans: Mapping[str, Plan], supply: Supply, evidence: Evidence, filters: Filters | None = None
    ) -> None:
        self._filters = filters or Filters()
        self._plans, self._supply, self._evidence = plans, supply, evidence
        self._columns = Columns({name: own for plan in plans.values() for name, own in plan.columns.defined.items()})
        self._codes: dict[str, str] = {}
        for rule_id in TopologicalSorter({key: plan.rule.yields_to for key, plan in plans.items()}).static_order():
            if rule_id in plans:
                self._codes[rule_id] = self._outcome(plans[rule_id])

    def code(self, plan: Plan) -> str:
        """The column of a rule's outcome, filters included."""
        own, excluded = self._codes[plan.rule.id], self._filters.excludes(plan.time, plan.party)
        return (
            self._columns.add(f"CASE WHEN {excluded} THEN {Outcome.FILTERED_OUT:d} ELSE {own} END") if excluded else own
        )

    def evidence(self, plan: Plan) -> list[str]:
        return [self._evidence.noted(each, plan.fact.base) for each in plan.reliances]

    def records(self, plan: Plan, selected: str) -> str:
        """All the records of a rule's fact, with the columns that some SQL will read."""
        return self._columns.read_by(selected).over(f'"{plan.fact.name}"')

    def reported(self, plan: Plan, selected: str) -> str:
        """The records that give a finding under one rule, with the columns that some SQL will read."""
        records = self.records(plan, f"{selected} {self.code(plan)} {plan.time}")
        return f"(SELECT * FROM {records} WHERE {self.code(plan)} {_FINDING})"

    def query(self, wanted: list[str], keep: str | None, most: int | None = None) -> str:
        """Gives details, a count, each wanted rule's outcome, the `party_columns`, and the ends of the `time_columns`.

        Records with nothing to report collapse into one row for each pattern of outcomes and parties. So do a rule's
        findings after the first `most`.
        """
        columns, codes, listed, detail, counters = self._columns, {}, {}, {}, []
        for index, rule_id in enumerate(wanted):
            plan = self._plans[rule_id]
            codes[rule_id] = self.code(plan)
            listed[rule_id] = f"{codes[rule_id]} {_FINDING}"
            detail[rule_id] = plan.detail(self.evidence(plan))
            if keep == OBLIGATIONS and plan.rule.deadline:
                detail[rule_id] = f"CASE WHEN {listed[rule_id]} THEN {detail[rule_id]} ELSE {plan.brief} END"
                listed[rule_id] += f" OR {plan.applies}"
            elif keep and keep != OBLIGATIONS:
                listed[rule_id] += f" OR {columns.add(keep.replace('_subject', plan.subject, 1))}"
            if most is not None:
                counters.append(f"CREATE OR REPLACE TEMP SEQUENCE _listed{index}; ")
                detail[rule_id] = f"CASE WHEN nextval('_listed{index}') <= {most} THEN {detail[rule_id]} ELSE '' END"
        details = ", ".join(f"CASE WHEN {listed[key]} THEN {detail[key]} ELSE '' END" for key in wanted)
        selected = ", ".join(
            [
                f"CASE WHEN {' OR '.join(listed.values())} THEN concat_ws('{SEPARATOR}', {details}) END",
                "count(*)",
                *(f"{codes[key]} AS _code{index}" for index, key in enumerate(wanted)),
                *(parties := party_columns(self._plans)),
                *(f"epoch({end}({time}))" for time in time_columns(self._plans) for end in ("min", "max")),
            ]
        )
        grouped = ", ".join(map(str, [1, *range(3, 3 + len(wanted) + len(parties))]))
        fact = f'"{self._plans[wanted[0]].fact.name}"'
        return f"{''.join(counters)}SELECT {selected} FROM {columns.read_by(selected).over(fact)} GROUP BY {grouped}"

    def shortfalls(self, wanted: list[str], key: str, relation: str) -> str:
        """The records that do not plainly meet all the wanted rules: `_member`, and whether it `_violates` one."""
        codes = [self._codes[rule_id] for rule_id in wanted]
        violates = " OR ".join(f"{code} = {Outcome.VIOLATION:d}" for code in codes)
        falls_short = " OR ".join(f"{code} {_FINDING}" for code in codes)
        records = self._columns.read_by(falls_short).over(relation)
        return f'SELECT "{key}" AS _member, {violates} AS _violates FROM {records} WHERE {falls_short}'

    def _outcome(self, plan: Plan) -> str:
        own, whens = plan.outcome, []
        if lacking := self._supply.sources_lacking(plan.fact.base, plan.needs):
            whens.append((f"source_id IN ({', '.join(map(str, lacking))})", Outcome.NOT_RUN))
        for other in plan.rule.yields_to:
            if other in self._codes:
                whens.append((f"{self._codes[other]} {_FAILURE}", Outcome.NOT_APPLICABLE))
        for reliance in sorted(plan.reliances, key=lambda each: each.basis.then == "review"):
            if gap := self._evidence.gap(reliance, plan.fact.base):
                is_review = reliance.basis.then == "review"
                test = f"= {Outcome.VIOLATION:d}" if is_review else _FINDING
                whens.append((f"{own} {test} AND {gap}", Outcome.REVIEW if is_review else Outcome.NOT_JUDGED))
        cases = " ".join(f"WHEN {test} THEN {outcome:d}" for test, outcome in whens)
        return self._columns.add(f"CASE {cases} ELSE {own} END") if whens else own
