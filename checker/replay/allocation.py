"""Shares out a path's ATC among requests that count as queued together (Regional Practices, section 1.11).

Capacity is in whole watts.
"""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial

import pandas as pd

from checker.replay.records import grouped


@dataclass(frozen=True)
class Applicant:
    """One request in a time block. Affiliates have the same `company`."""

    ref: str
    company: str
    requested: int
    minimum: int = 0
    turn: float = 0
    priority: int = 1


Grants = dict[str, int]
Method = Callable[[Sequence[Applicant], int], Grants]


def equal_shares(applicants: Sequence[Applicant], atc: int, step: int = 1, refill: bool = False) -> Grants:
    """An equal share for each company, pro rata among its requests, in multiples of `step`.

    Requests whose part is under their minimum are refused, and the shares are worked out again without them. With
    `refill`, what one company does not need is shared among the others.
    """
    grants = {applicant.ref: 0 for applicant in applicants}
    if sum(applicant.requested for applicant in applicants) <= atc:
        return {applicant.ref: applicant.requested for applicant in applicants}
    standing = [applicant for applicant in applicants if applicant.requested > 0]
    while standing and atc > 0:
        wanted: dict[str, int] = defaultdict(int)
        for applicant in standing:
            wanted[applicant.company] += applicant.requested
        share = _level(sorted(wanted.values()), atc) if refill else atc // len(wanted)
        parts = {one.ref: _part(one, wanted[one.company], share, step) for one in standing}
        content = [applicant for applicant in standing if parts[applicant.ref] >= applicant.minimum]
        if len(content) == len(standing):
            return grants | parts
        standing = content
    return grants


def _part(applicant: Applicant, company_wants: int, share: int, step: int) -> int:
    if share >= company_wants:
        return applicant.requested
    exact = share * applicant.requested // company_wants
    rounded = share // step * step * applicant.requested // company_wants // step * step
    return max(rounded, applicant.minimum) if exact >= applicant.minimum else rounded


def _level(wants: list[int], atc: int) -> int:
    """The share at which the ATC is used up, when no company takes more than it wants."""
    for served, want in enumerate(wants):
        if want * (len(wants) - served) > atc:
            return atc // (len(wants) - served)
        atc -= want
    return wants[-1]


def then_first_come(applicants: Sequence[Applicant], atc: int, step: int = 1) -> Grants:
    """Equal shares, and then what remains in the order of the queue."""
    grants = equal_shares(applicants, atc, step)
    left = atc - sum(grants.values())
    for applicant in sorted(applicants, key=lambda one: (one.turn, one.ref)):
        more = min(left, applicant.requested - grants[applicant.ref])
        if more > 0 and grants[applicant.ref] + more >= applicant.minimum:
            grants[applicant.ref] += more
            left -= more
    return grants


def by_priority(method: Method, applicants: Sequence[Applicant], atc: int) -> Grants:
    """Serves each priority of section 1.7 in turn, from 1 down."""
    grants: Grants = {}
    for priority in sorted({applicant.priority for applicant in applicants}):
        grants |= method([one for one in applicants if one.priority == priority], atc - sum(grants.values()))
    return grants


def fits_unlisted_affiliates(applicants: Sequence[Applicant], recorded: Grants, atc: int, step: int) -> bool:
    """Whether the record is right if some of the customers, but not all, are affiliates.

    Affiliates share pro rata, so those with like parts of their requests are tried as one company.
    """
    part_served = sorted((one for one in applicants if 0 < recorded[one.ref] < one.requested), key=lambda one: one.ref)
    for first in part_served:
        like = {
            one.company
            for one in part_served
            if abs(recorded[one.ref] * first.requested - recorded[first.ref] * one.requested)
            <= step * max(one.requested, first.requested)
        }
        if 1 < len(like) < len({one.company for one in applicants}):
            merged = [replace(one, company=first.company) if one.company in like else one for one in applicants]
            for refill in (False, True):
                if all(abs(mw - recorded[ref]) <= step for ref, mw in equal_shares(merged, atc, 1, refill).items()):
                    return True
    return False


def fits_unseen_companies(applicants: Sequence[Applicant], recorded: Grants, atc: int, step: int) -> bool:
    """Whether the record is right if companies that are not on file took the rest of the ATC.

    More must be left than rounding explains, those served must have had one share, and it must be too small for those
    refused.
    """
    companies = {one.company for one in applicants}
    if atc - sum(recorded.values()) < step * len(companies):
        return False
    asked: dict[str, int] = defaultdict(int)
    wanted: dict[str, int] = defaultdict(int)
    granted: dict[str, int] = defaultdict(int)
    for one in applicants:
        asked[one.company] += one.requested
        wanted[one.company] += one.requested if recorded[one.ref] else 0
        granted[one.company] += recorded[one.ref]
    share = max(granted.values())
    first_share = min(share, atc // (len(companies) + 1))
    return share == 0 or all(
        recorded[one.ref] > _part(one, wanted[one.company], share, 1) - step
        if recorded[one.ref]
        else _part(one, asked[one.company], first_share, 1) < max(one.minimum, step)
        for one in applicants
    )


def allocate(requests: pd.DataFrame) -> pd.DataFrame:
    """Each request's share, and the least and most that it gets under any way of handling remainders and priorities.

    `requests` has block, ref, company, requested, minimum, turn, priority, recorded, and the block's atc and step.
    """
    found = []
    for block, rows in grouped(requests, "block").items():
        applicants = [
            Applicant(row.ref, row.company, int(row.requested), int(row.minimum), row.turn, row.priority)
            for row in rows
        ]
        atc, step = int(rows[0].atc), max(int(rows[0].step), 1)
        methods: list[Method] = [
            partial(equal_shares, step=step),
            equal_shares,
            partial(equal_shares, refill=True),
            partial(then_first_come, step=step),
        ]
        outcomes = [method(applicants, atc) for method in methods]
        if len({applicant.priority for applicant in applicants}) > 1:
            outcomes += [by_priority(method, applicants, atc) for method in methods]
        recorded = {row.ref: int(row.recorded) for row in rows}
        fits = [
            recorded not in outcomes and explains(applicants, recorded, atc, step)
            for explains in (fits_unlisted_affiliates, fits_unseen_companies)
        ]
        for applicant in applicants:
            grants = [outcome[applicant.ref] for outcome in outcomes]
            found.append((block, applicant.ref, grants[0], min(grants), max(grants), *fits))
    columns = ["block", "ref", "share", "at_least", "at_most", "fits_unlisted_affiliates", "fits_unseen_companies"]
    return pd.DataFrame(found, columns=columns)
