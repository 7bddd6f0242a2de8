"""What an audit's records cover: what the user declares of each table, and what its rows show."""

from dataclasses import dataclass, field
from datetime import date, datetime
from typing import Annotated, Any, Literal, Self

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, WithJsonSchema, model_validator

from checker.clock.eastern import instant

_Bound = Annotated[
    datetime,
    BeforeValidator(lambda value: instant(value if isinstance(value, date) else str(value))),
    WithJsonSchema({"type": "string"}),
]


def _parties(value: Any) -> Any:
    return [str(party).strip().upper() for party in (value if isinstance(value, list) else [value])]


class Extent(BaseModel):
    """The table holds every record within these limits, and perhaps none beyond them."""

    model_config = ConfigDict(extra="forbid", frozen=True, use_attribute_docstrings=True, defer_build=True)

    start: _Bound | None = Field(None, alias="from")
    until: _Bound | None = None
    """Excluded."""
    parties: Annotated[list[str], BeforeValidator(_parties)] = []

    @model_validator(mode="after")
    def _has_limits(self) -> Self:
        if not (self.start or self.until or self.parties):
            raise ValueError("give `from`, `until` or `parties`, or write `complete` or `partial`")
        if self.start and self.until and self.until <= self.start:
            raise ValueError("`until` must come after `from`")
        return self


Cover = Extent | Literal["complete", "partial"]


@dataclass(frozen=True)
class Declared:
    """What the user says of the records. What is said of one table goes before `complete`."""

    complete: bool = False
    covers: dict[str, Cover] = field(default_factory=dict)

    def of(self, table: str) -> Cover | None:
        return self.covers.get(table, "complete" if self.complete else None)
