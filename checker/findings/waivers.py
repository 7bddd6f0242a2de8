"""Findings that someone has accepted, for a stated reason and a limited time. They stay in the report."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from difflib import get_close_matches
from pathlib import Path
from typing import Annotated, Literal, Self

from pydantic import Field, StringConstraints, ValidationError, model_validator

from checker.errors import TariffcheckError
from checker.findings.kept_sheet import SUFFIXES, KeptSheet, day_in, plain_name, read_sheet
from checker.rulebook.entry import Instant, Part, Text
from checker.rulebook.yamlfile import read_model

Stated = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1)]
_COLUMNS = ("finding_id", "rule", "subject", "party", "from", "until", "reason", "approver", "expires")
_NARROWING = {
    "finding_id": ("finding",),
    "rule": ("check",),
    "subject": ("record", "assignment", "reservation", "request", "tsr", "aref", "tag", "node", "constraint"),
    "party": ("customer", "company", "entity", "participant"),
    "from": ("start", "begin", "since"),
    "until": ("to", "end", "stop", "through", "thru", "till"),
}
"""The keys without which a waiver covers more, and what else people call them."""
_ORNAMENTS = {"id", "ids", "ref", "no", "number", "code", "name", "key", "date", "time", "period", "valid", "effective"}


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
    sheet, waivers = read_sheet(file, ("reason", "approver", "expires")), []
    faults = [*_misnamed_limits(sheet), *_lost_limits(sheet)]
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


def _misnamed_limits(sheet: KeptSheet) -> Iterator[str]:
    """To take such a column for one of the user's own would waive findings that nobody meant to."""
    meant = {word: key for key, others in _NARROWING.items() if key not in sheet.columns for word in (key, *others)}
    for at, heading in enumerate(sheet.rows[sheet.heading]):
        name, place = plain_name(heading), sheet.place(sheet.heading, str(heading))
        if name in _NARROWING and sheet.columns[name] != at:
            yield f"{place}: this heading is given twice"
        elif name not in _COLUMNS and any(
            row[at : at + 1] not in ([], [""]) for row in sheet.rows[sheet.heading + 1 :]
        ):
            core = "_".join(word for word in name.split("_") if word not in _ORNAMENTS)
            if core.endswith("ed"):  # `Requested` and `Checked` are the waiver's own history
                continue
            for word in get_close_matches(core, meant, n=1, cutoff=0.8):
                yield (
                    f"{place}: if this limits the waivers, head it {meant[word]}; "
                    f"if it is your own, add an empty column headed {meant[word]}"
                )


def _lost_limits(sheet: KeptSheet) -> Iterator[str]:
    if not sheet.name:
        return
    from checker.findings.workbook_cells import without_values

    keys = {at: name for name, at in sheet.columns.items() if name in _NARROWING}
    for index, at in without_values(sheet.content, sheet.name):
        if index > sheet.heading and at in keys:
            yield f"{sheet.place(index, keys[at])}: holds an error, or a formula with no result; type the value"
