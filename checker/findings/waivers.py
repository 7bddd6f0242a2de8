"""Findings that someone has accepted, for a stated reason and a limited time. They stay in the report."""

from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import Annotated, Literal, Self

from pydantic import Field, StringConstraints, ValidationError, model_validator

from checker.errors import TariffcheckError
from checker.findings.kept_sheet import SUFFIXES, day_in, read_sheet
from checker.rulebook.entry import Instant, Part, Text
from checker.rulebook.yamlfile import read_model

Stated = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1)]
_COLUMNS = ("finding_id", "rule", "subject", "party", "from", "until", "reason", "approver", "expires")


class Waiver(Part):
    """Covers the findings that match all of what it gives."""

    finding_id: Text | None = None
    rule: str | None = None
    subject: Text | None = None
    party: Text | None = None
    start: Instant | None = Field(None, alias="from")
    until: Instant | None = None
    reason: Stated
    approver: Stated
    expires: date
    """The last day on which it holds, judged at the audit's as-of time."""

    @model_validator(mode="after")
    def _is_narrow(self) -> Self:
        if not self.finding_id and not self.rule:
            raise ValueError("a waiver names a `finding_id` or a `rule`")
        return self

    @property
    def scope(self) -> str:
        return " ".join(filter(None, (self.finding_id, self.rule, self.subject, self.party)))


class WaiverFile(Part):
    version: Literal[1] = 1
    waivers: list[Waiver]


@dataclass
class WaiverUse:
    waiver: Waiver
    expired: bool
    findings: int = 0
    """How many it waived or, had it not expired, would have."""

    @property
    def status(self) -> str:
        return "expired" if self.expired else "used" if self.findings else "unused"


def read_waivers(file: Path) -> list[Waiver]:
    """From YAML, or from a sheet with a column for each key."""
    if file.suffix.lower() not in SUFFIXES:
        return read_model(file, WaiverFile)[0].waivers
    sheet, waivers, faults = read_sheet(file, ("reason", "approver", "expires")), [], []
    for index, cells in sheet.records():
        given: dict[str, object] = {name: cells[name] for name in _COLUMNS if cells.get(name)}
        for name in given.keys() & {"from", "until", "expires"}:
            if name == "expires" or ":" not in cells[name]:
                given[name] = day_in(cells[name]) or cells[name]
        try:
            waivers += [Waiver.model_validate(given)] if given else []
        except ValidationError as error:
            for fault in error.errors():
                place = sheet.place(index, "".join(map(str, fault["loc"][:1])))
                faults.append(f"{place}: {fault['msg'].removeprefix('Value error, ')}")
    if faults:
        raise TariffcheckError("\n".join(faults))
    return waivers
