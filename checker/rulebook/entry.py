"""What all the entries of a rule file have in common."""

from datetime import date, datetime
from decimal import Decimal
from pathlib import Path
from typing import Annotated, Any

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, PrivateAttr, WithJsonSchema

from checker.clock.eastern import instant
from checker.rulebook.yamlfile import Place


def _as_text(value: Any) -> Any:
    return str(value) if isinstance(value, int | Decimal) else value


def _as_instant(value: Any) -> Any:
    return instant(value if isinstance(value, date) else str(value))


Text = Annotated[str, BeforeValidator(_as_text), WithJsonSchema({"type": ["string", "number", "boolean"]})]
Sql = Text
Instant = Annotated[datetime, BeforeValidator(_as_instant), WithJsonSchema({"type": "string"})]
Name = Annotated[str, Field(pattern=r"^[a-z][a-z0-9_]*$")]
FactName = Annotated[str, Field(pattern=r"^_?[a-z][a-z0-9_]*$")]

_NOWHERE = Place(Path("(not from a file)"), {})


class Part(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, use_attribute_docstrings=True, defer_build=True)


class Entry(Part):
    """An item of one of a rule file's lists. It knows where it was written."""

    _place: Place = PrivateAttr(default_factory=lambda: _NOWHERE)

    @property
    def place(self) -> Place:
        return self._place

    def written_at(self, place: Place) -> None:
        self._place = place


class Source(Part):
    document: str
    section: Text
    """As the document numbers it: 1.4.1.2, 2.6A."""


class Period(Part):
    start: Instant | None = Field(None, alias="from")
    """The first day, or moment, in Eastern time."""
    until: Instant | None = None
    """The first day, or moment, that is no longer covered."""
    give_or_take_days: int = Field(0, ge=0)
    """Where `from` is unconfirmed, how far off it may be. A verdict that turns on those days is a review."""
