"""Narrows an audit to a period, to parties, to sections or to rules."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from fnmatch import fnmatchcase

from checker.clock.eastern import instant, time_in_words
from checker.compiler.lookup import literal, within
from checker.errors import TariffcheckError, suggest
from checker.rulebook import Rule, Rulebook


@dataclass(frozen=True)
class Filters:
    """Records outside the period, or of other parties, are still read as context and are counted as filtered out."""

    start: str | date | None = None
    until: str | date | None = None
    """Excluded."""
    parties: Sequence[str] = ()
    sections: Sequence[str] = ()
    """A section takes in its subsections."""
    rules: Sequence[str] = ()
    """Ids, in which * stands for anything."""

    def __post_init__(self) -> None:
        for name in ("parties", "sections", "rules"):
            if isinstance(getattr(self, name), str):
                object.__setattr__(self, name, [getattr(self, name)])
        try:
            start, until = (instant(bound) if bound else None for bound in (self.start, self.until))
        except ValueError as error:
            raise TariffcheckError(f"the period: {error}") from None
        if start and until and until <= start:
            raise TariffcheckError("the period is empty: it must end after it starts, and its end is excluded")

    def chosen(self, book: Rulebook) -> list[str] | None:
        """The ids of the rules to run, or None for all."""
        for pattern in self.rules:
            if not any(fnmatchcase(rule_id, pattern) for rule_id in book.rules):
                raise TariffcheckError(f"there is no rule '{pattern}'.{suggest(pattern, book.rules)}")
        for section in self.sections:
            if not any(_cites(rule, section) for rule in book.rules.values()):
                raise TariffcheckError(f"no rule cites section {section}")
        if not self.rules and not self.sections:
            return None
        return [
            rule.id
            for rule in book.rules.values()
            if any(fnmatchcase(rule.id, pattern) for pattern in self.rules or ["*"])
            and (not self.sections or any(_cites(rule, section) for section in self.sections))
        ]

    def takes_party(self, party: str) -> bool:
        return not self.parties or party.upper() in map(str.upper, self.parties)

    def excludes(self, time: str, party: str) -> str | None:
        """SQL for a record that is filtered out. One with no time is kept."""
        tests = []
        if self.start or self.until:
            start, until = (instant(bound) if bound else None for bound in (self.start, self.until))
            tests.append(f"NOT {within(time, start, until)}")
        if self.parties:
            tests.append(f"upper({party}) NOT IN ({', '.join(literal(name.upper()) for name in self.parties)})")
        return " OR ".join(tests) or None

    def __str__(self) -> str:
        bounds = {"from": self.start, "before": self.until}
        lists = {"party": self.parties, "section": self.sections, "rule": self.rules}
        parts = [f"{word} {time_in_words(instant(bound))}" for word, bound in bounds.items() if bound]
        return "; ".join(parts + [f"{word} {', '.join(items)}" for word, items in lists.items() if items])


def _cites(rule: Rule, section: str) -> bool:
    document, _, number = section.rpartition(":")
    return document in ("", rule.source.document) and any(f"{own}.".startswith(f"{number}.") for own in rule.sections)
