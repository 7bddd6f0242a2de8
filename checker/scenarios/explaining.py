"""Shows an author each record as a rule saw it, and why the rule left it alone."""

import re
from collections.abc import Iterator

from checker.clock.eastern import day_in_words
from checker.findings.finding import Finding
from checker.rulebook import Rule
from checker.rulebook.needs import need_in_words
from checker.rulebook.wording import in_words
from checker.scenarios.world import World

_TOKEN = re.compile(r"'[^']*'|[()\[\]]|\b(?:case|end|and|or|between)\b", re.I)


def records_under(world: World, rule: str) -> list[Finding]:
    return [record for record in world.result(rule).found if record.rule == rule]


def as_seen(world: World, rule_id: str, in_full: bool = True) -> Iterator[str]:
    if world.store_facts:
        return
    tally = world.result(rule_id).tallies[rule_id]
    if tally.needs:
        yield f"the rule was not run: it needs {'; '.join(map(need_in_words, tally.needs))}"
    elif not tally.counts:
        yield f"the fact {tally.rule.for_each} has no record"
    records = records_under(world, rule_id)
    unmet = _unmet_conditions(world, tally.rule) if any(each.outcome == "not_applicable" for each in records) else {}
    for record in records:
        noted = record.noted()
        why = record.message
        if record.outcome == "not_applicable":
            conditions = unmet.get(record.finding_id)
            why = f"The rule applies only where: {'; '.join(conditions)}" if conditions else ""
            why = why or f"It is left to {' or '.join(tally.rule.yields_to) or 'no rule'}, which it fails."
        elif record.outcome == "outside_period":
            period = world.book.period(tally.rule)
            bounds = [
                f"{word} {day_in_words(day)}" for word, day in (("from", period.start), ("until", period.until)) if day
            ]
            why = f"Its time is {in_words(record.occurred_at)}, and the rule is in force {' '.join(bounds)}."
        elif record.outcome == "not_judged":
            why = f"It lacks {' or '.join(tally.unjudged_for) or 'evidence'}."
        yield f"{record.subject}: {record.outcome.replace('_', ' ')}. {why}".rstrip()
        if in_full:
            lookups = zip(tally.plan.lookups if tally.plan else [], (noted["lookups"] or {}).values(), strict=True)
            values = (noted["values"] or {}) | {written: value for (_, written), value in lookups}
            values |= {"(when)": noted["applies"], "(require)": noted["holds"]}
            yield from (f"    {name} = {in_words(value)}" for name, value in values.items())
        yield from (f"    {line}" for line in _dated(world, tally.plan.parameters if tally.plan else [], record))


def _dated(world: World, parameters: list[str], record: Finding) -> Iterator[str]:
    for name in parameters:
        parameter = world.book.parameters[name]
        if record.occurred_at and any(dated.start or dated.until for dated in parameter.values):
            dated = parameter.in_force_at(record.occurred_at)
            which = "no value" if not dated else "its first value"
            which = f"its value from {day_in_words(dated.start)}" if dated and dated.start else which
            yield f"{name} has {which}, as the record's time is {in_words(record.occurred_at)}"


def _unmet_conditions(world: World, rule: Rule) -> dict[str, list[str]]:
    """For each record, the parts of `when` that it does not meet. The rule is judged again with each part alone."""
    unmet: dict[str, list[str]] = {}
    for condition in _conditions(rule.when):
        book = world.book.copy()
        book.rules[rule.id] = rule.model_copy(update={"when": condition, "yields_to": [], "readings": []})
        for record in world.engine.judge(book, world.as_of, only=[rule.id], keep="TRUE").found:
            if record.outcome == "not_applicable":
                unmet.setdefault(record.finding_id, []).append(" ".join(condition.split()))
    return unmet


def _conditions(when: str) -> list[str]:
    """Split at each `and` that is inside nothing."""
    parts, depth, start, in_between = [], 0, 0, False
    for token in _TOKEN.finditer(when):
        word = token[0].lower()
        depth += (word in ("(", "[", "case")) - (word in (")", "]", "end"))
        if not depth and word == "or":
            return [when]
        if not depth and word == "and" and not in_between:
            parts.append(when[start : token.start()])
            start = token.end()
        in_between = word == "between" if not depth and word in ("between", "and") else in_between
    return [*parts, when[start:]]
