"""What a failure rests on, and when a record cannot be judged at all."""

from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from checker.rulebook.entry import Name, Part, Sql


class Basis(Part):
    """Rows or a column which, if the inputs lack them, could excuse a failure."""

    rows: Name | None = None
    """A table."""
    column: str | None = Field(None, pattern=r"^\w+\.\w+$")
    """As table.column."""
    when: Sql = "true"
    """The failure rests on it unless this is false."""
    start: Sql | None = Field(None, alias="from")
    until: Sql | None = None
    at: Sql | None = None
    """When the missing row would lie: `from` and `until` in one. Without any of them, at any time."""
    by: Name | None = None
    """The time column to hold those against. By default, the table's period."""
    party: Sql | None = None
    """Whose the missing row would be. By default, anyone's."""
    across: list[Name | list[Name]] = []
    """Columns whose other values matter, so that one value only is a sign of a gap."""
    gap_if: Sql | None = None
    """A sign of a gap in the record itself."""
    could_be: list[dict[Name, Sql]] = []
    """Other values that the fact's fields could have had, were the column there."""
    then: Literal["review", "not_judged"] = "review"

    @model_validator(mode="after")
    def _is_one_kind(self) -> Self:
        if (self.rows is None) == (self.column is None):
            raise ValueError("give either `rows` or `column`")
        if self.at and (self.start or self.until):
            raise ValueError("`at` stands for both `from` and `until`; give one or the other")
        if self.rows and self.could_be:
            raise ValueError("`could_be` goes with `column`")
        if self.column and (self.party or self.across or self.gap_if):
            raise ValueError("`party`, `across` and `gap_if` go with `rows`")
        return self

    @property
    def want(self) -> str:
        """The table, or table.column."""
        return self.rows or self.column or ""

    @property
    def table(self) -> str:
        return self.want.partition(".")[0]

    @property
    def spreads(self) -> list[list[str]]:
        return [[each] if isinstance(each, str) else each for each in self.across]


def _in_full(value: Any) -> Any:
    return {"column" if "." in value else "rows": value} if isinstance(value, str) else value


Bases = list[Annotated[Basis, BeforeValidator(_in_full, json_schema_input_type=Basis | str)]] | None
"""None where nothing is said, and empty where nothing missing could excuse a failure."""


class Lack(Part):
    """A record to which the rule may apply is counted as not judged where this is true."""

    when: Sql
    for_want_of: str
    """A table, or table.column."""
