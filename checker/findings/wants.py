"""What to bring next: the tables and columns that would settle the most."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

from checker.compiler.outcomes import Outcome
from checker.findings.tally import Tally
from checker.inputs.tables.origins import origin_of
from checker.rulebook.needs import alternatives, need_in_words


@dataclass
class Want:
    need: str = ""
    """A table or a column, as a rule's needs give it."""
    is_partial: bool = False
    """Some of it is there."""
    reviews: int = 0
    """That are reviews for want of it."""
    unjudged: int = 0
    rules: int = 0
    """That need nothing else to run, or only other columns of the same table."""

    @property
    def what(self) -> str:
        return need_in_words(self.need).replace("table ", "more of table ", self.is_partial and "." not in self.need)

    @property
    def origin(self) -> str:
        return origin_of(alternatives(self.need)[0][0])

    @property
    def gain(self) -> str:
        counts = ((self.reviews, "settle", "review"), (self.unjudged, "judge", "check"), (self.rules, "run", "rule"))
        return ", ".join(f"{verb} {count:,} {noun}{'s' * (count > 1)}" for count, verb, noun in counts if count)


def wants(tallies: Iterable[Tally], present: set[str]) -> list[Want]:
    """The most useful first. Rules count for less if nothing that they judge is among the `present` tables."""
    found: dict[str, Want] = defaultdict(Want)
    near: dict[str, int] = defaultdict(int)
    for tally in tallies:
        for need, count in tally.gaps.items():
            found[need].reviews += count
        for need in tally.unjudged_for:
            found[need].unjudged += tally.counts[Outcome.NOT_JUDGED]
        for need in tally.lacking_in_files:
            found[need].unjudged += tally.counts[Outcome.NOT_RUN]
        lacking = {alternatives(need)[0][0] for need in tally.needs}
        if len(lacking) == 1 and (len(tally.needs) == 1 or not lacking <= present):
            need = tally.needs[0] if lacking <= present else lacking.pop()
            found[need].rules += 1
            near[need] += bool(tally.tables & present)
    for need, want in found.items():
        want.need, want.is_partial = need, need in present
    useful = [want for want in found.values() if want.reviews or want.unjudged or near[want.need]]
    return sorted(useful, key=lambda w: (-(w.reviews + near[w.need] + bool(w.unjudged)), -w.unjudged, w.need))
