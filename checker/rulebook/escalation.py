"""An escalation: findings that mount up against one party."""

import re
from typing import Literal, Self

from pydantic import Field, model_validator

from checker.clock.spans import parse_span
from checker.rulebook.entry import Entry, Name, Part, Source, Sql
from checker.rulebook.wording import names_shown


class Occasion(Part):
    """Records that break no rule, but count against their customer."""

    for_each: Name
    when: Sql


class Escalation(Entry):
    """Raised by `watch` when one party has so many findings within a window, and at each further one."""

    id: str = Field(pattern=r"^[a-z0-9][a-z0-9._-]*$")
    title: str
    source: Source
    """The section whose breaches it counts."""
    basis: str = ""
    """Where the count and the window come from, when the section does not state them."""
    counts: list[str] = []
    """The rules, or other escalations, whose findings are counted."""
    also_counts: Occasion | None = None
    outcomes: list[Literal["violation", "review"]] = Field(["violation"], min_length=1)
    times: int = Field(ge=2, le=100)
    within: str | None = None
    """A span from the first of the findings, such as `30 days after`. By default there is no limit."""
    message: str
    """It may show `party`, `times`, `subjects`, `first_at` and `last_at`."""

    @model_validator(mode="after")
    def _can_be_used(self) -> Self:
        if not self.counts and not self.also_counts:
            raise ValueError("an escalation has `counts`, `also_counts` or both")
        if self.within is not None:
            parse_span(self.within)
            if not re.fullmatch(r"\d+ (minute|hour|day|week|month|year)s? after", self.within):
                raise ValueError("`within` is a length of time, such as '30 days after'")
        if unknown := set(names_shown(self.message)) - {"party", "times", "subjects", "first_at", "last_at"}:
            raise ValueError(f"the message can show party, times, subjects, first_at and last_at, not {min(unknown)}")
        return self
