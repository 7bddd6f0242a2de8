"""What the values noted with a rule's findings mean. An audit folder keeps it, to explain them without the rule."""

from dataclasses import dataclass, field
from datetime import datetime

from checker.clock.eastern import day_in_words
from checker.compiler.plan import Plan
from checker.rulebook import Parameter, Rule, Rulebook
from checker.rulebook.needs import need_in_words
from checker.rulebook.wording import names_shown


@dataclass
class Lookup:
    written: str
    unit: str
    periods: list[tuple[datetime | None, str]]
    """When each of the parameter's values begins, and a remark on it."""
    origin: str


@dataclass
class Legend:
    title: str
    clause: str
    reading: str = ""
    is_screen: bool = False
    force: str = ""
    fields: dict[str, str] = field(default_factory=dict)
    steps: dict[str, str] = field(default_factory=dict)
    lookups: list[Lookup] = field(default_factory=list)
    has_deadline: bool = False
    when: str = "true"
    test: str = ""
    amount: str = ""
    limits: list[str] = field(default_factory=list)
    """The values that say what was expected."""
    variants: list[str] = field(default_factory=list)
    cautions: list[str] = field(default_factory=list)
    reliances: list[str] = field(default_factory=list)


def legend_of(book: Rulebook, plan: Plan) -> Legend:
    rule = plan.rule
    read = [name for name in plan.values if name not in rule.steps and name not in book.parameters]
    cautions = zip(plan.cautions, plan.caution_sources, strict=True)
    return Legend(
        title=rule.title,
        clause=cite(book, rule),
        reading=rule.reading,
        is_screen=rule.kind == "screen",
        force=_force(rule),
        fields={name: book.describe_field(plan.fact, name).about for name in read},
        steps=rule.steps,
        lookups=[_lookup(book.parameters[name], written) for name, written in plan.lookups],
        has_deadline=bool(rule.deadline),
        when=rule.when,
        test=rule.test,
        amount=rule.amount or "",
        limits=["due"]
        if rule.deadline
        else [n for n in names_shown(rule.expected) if n not in names_shown(rule.actual)],
        variants=plan.variants,
        cautions=[f"{why} [{source}]" if source else why for why, source in cautions],
        reliances=[need_in_words(reliance.basis.want) for reliance in plan.reliances],
    )


def cite(book: Rulebook, rule: Rule) -> str:
    document, period = book.documents[rule.source.document], book.period(rule)
    heading = document.sections.get(rule.source.section)
    return (
        f"{document.title}{f' ({document.version})' if document.version else ''}, section {rule.source.section}"
        f"{f', {heading}' if heading else ''}. In force {dates_in_words(period.start, period.until)}."
    )


def dates_in_words(start: datetime | None, until: datetime | None) -> str:
    bounds = [f"{word} {day_in_words(bound)}" for word, bound in (("from", start), ("before", until)) if bound]
    return " and ".join(bounds) or "at all dates"


def _lookup(parameter: Parameter, written: str) -> Lookup:
    periods = []
    for dated, ends in zip(parameter.values, [*(later.start for later in parameter.values[1:]), None], strict=False):
        doubt = "" if parameter.is_confirmed(dated) else " Unconfirmed."
        periods.append((dated.start, f"In force {dates_in_words(dated.start, dated.until or ends)}.{doubt}"))
    origin = f"Section {parameter.source.section}." if parameter.source else parameter.basis
    return Lookup(written, parameter.unit, periods, f"Set by {parameter.set_by}." if parameter.set_by else origin)


def _force(rule: Rule) -> str:
    force = "A screen, not a duty of the tariff." if rule.kind == "screen" else "The clause allows discretion."
    force = "The clause is binding." if rule.kind == "duty" and rule.force == "must" else force
    return force + (f" It leaves alone a record that fails {', '.join(rule.yields_to)}." if rule.yields_to else "")
