"""The one query in which all the rules on a fact are judged."""

from collections.abc import Mapping
from graphlib import TopologicalSorter

from checker.compiler.columns import Columns
from checker.compiler.outcomes import Outcome
from checker.compiler.plan import Plan
from checker.engine.supply import Supply
from checker.findings.filters import Filters

SEPARATOR = "\x1e"
"""Between the rules' details. JSON never holds it unescaped."""

OBLIGATIONS = "obligations"
"""As `keep`, it lists every record to which a deadline may apply."""


def time_columns(plans: Mapping[str, Plan]) -> list[str]:
    return list(dict.fromkeys(plan.time for plan in plans.values()))


def pass_query(plans: Mapping[str, Plan], wanted: list[str], supply: Supply, filters: Filters, keep: str | None) -> str:
    """Gives details, a count, an outcome for each wanted rule, and the first and last of each of `time_columns`.

    Records with nothing to report collapse into one row for each pattern of outcomes.
    """
    columns = Columns({name: own for plan in plans.values() for name, own in plan.columns.defined.items()})
    codes: dict[str, str] = {}
    for rule_id in TopologicalSorter({key: plan.rule.yields_to for key, plan in plans.items()}).static_order():
        if rule_id in plans:
            codes[rule_id] = _with_precedence(plans[rule_id], codes, columns, supply)
    listed, detail = {}, {}
    for rule_id in wanted:
        plan = plans[rule_id]
        if excluded := filters.excludes(plan.time, plan.party):
            codes[rule_id] = columns.add(
                f"CASE WHEN {excluded} THEN {Outcome.FILTERED_OUT:d} ELSE {codes[rule_id]} END"
            )
        listed[rule_id] = f"{codes[rule_id]} BETWEEN {Outcome.VIOLATION:d} AND {Outcome.UNDETERMINED:d}"
        detail[rule_id] = plan.detail
        if keep == OBLIGATIONS and plan.rule.deadline:
            detail[rule_id] = f"CASE WHEN {listed[rule_id]} THEN {plan.detail} ELSE {plan.brief} END"
            listed[rule_id] += f" OR {plan.applies}"
        elif keep and keep != OBLIGATIONS:
            listed[rule_id] += f" OR {columns.add(keep.replace('_subject', plan.subject, 1))}"
    details = ", ".join(f"CASE WHEN {listed[key]} THEN {detail[key]} ELSE '' END" for key in wanted)
    selected = [
        f"CASE WHEN {' OR '.join(listed.values())} THEN concat_ws('{SEPARATOR}', {details}) END",
        "count(*)",
        *(f"{codes[key]} AS _code{index}" for index, key in enumerate(wanted)),
        *(f"epoch({end}({time}))" for time in time_columns(plans) for end in ("min", "max")),
    ]
    fact = f'"{plans[wanted[0]].fact.name}"'
    return f"SELECT {', '.join(selected)} FROM {columns.over(fact)} GROUP BY ALL"


def _with_precedence(plan: Plan, codes: dict[str, str], columns: Columns, supply: Supply) -> str:
    whens = [
        f"WHEN {codes[other]} IN ({Outcome.VIOLATION:d}, {Outcome.REVIEW:d}) THEN {Outcome.NOT_APPLICABLE:d}"
        for other in plan.rule.yields_to
        if other in codes
    ]
    if lacking := supply.sources_lacking(plan.fact.base, plan.needs):
        whens.insert(0, f"WHEN source_id IN ({', '.join(map(str, lacking))}) THEN {Outcome.NOT_RUN:d}")
    return columns.add(f"CASE {' '.join(whens)} ELSE {plan.outcome} END") if whens else plan.outcome
