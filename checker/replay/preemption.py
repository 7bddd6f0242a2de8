"""Replays one preemption event (Regional Practices, sections 1.3 and 1.4.1).

A profile is an array of whole watts, with one value for each cell of the event's time line.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal

import numpy as np
from numpy.typing import NDArray

Profile = NDArray[np.float64]
RofrOutcome = Literal["MATCHED", "BLOCKED", "UNMATCHED", "SHIELDED"]
"""The three outcomes of section 1.4.1.3, and that of a Defender ranked above one whose match was blocked."""


@dataclass(frozen=True)
class Challenger:
    requested: Profile
    minimum: float


@dataclass(frozen=True)
class Defender:
    ref: str
    held: Profile
    minimum: float = 0
    matching: Profile | None = None
    """The ROFR matching profile, where the Defender has that right against this Challenger."""
    restorable: bool = True

    def can_live_with(self, profile: Profile) -> bool:
        return bool(profile.any() and (profile >= np.minimum(self.held, self.minimum)).all())


@dataclass
class Outcome:
    granted: Profile
    """To the Challenger; all zero if it is refused."""
    kept: dict[str, Profile]
    """By each Defender; all zero if it is superseded."""
    added: dict[str, Profile] = field(default_factory=dict)
    """By each Defender that matched."""
    rofr: dict[str, RofrOutcome] = field(default_factory=dict)


def replay(
    challenger: Challenger, defenders: Sequence[Defender], atc: Profile, seconds: Profile, atc_known: bool = True
) -> Outcome:
    """`defenders` come lowest rank first, and `seconds` gives each cell's length.

    Unless `atc_known`, a Defender that is willing to match is taken to have found room of its own.
    """
    wanted = challenger.requested
    free = atc.copy()
    outcome = Outcome(np.zeros_like(wanted), {defender.ref: defender.held for defender in defenders})
    for rank, defender in enumerate(defenders):
        at_stake = np.minimum(defender.held, np.where(wanted > 0, np.maximum(wanted - free, 0), 0))
        if not at_stake.any():
            continue
        if defender.matching is not None:
            verdict, added = _match(challenger, defender, at_stake.max(), free if atc_known else None, seconds)
            outcome.rofr[defender.ref] = verdict
            if verdict == "BLOCKED":
                outcome.rofr.update((higher.ref, "SHIELDED") for higher in defenders[rank + 1 :])
                break
            if verdict == "MATCHED":
                outcome.added[defender.ref] = added
                free -= added
                continue
        kept = defender.held - at_stake
        outcome.kept[defender.ref] = kept if defender.can_live_with(kept) else np.zeros_like(kept)
        free += defender.held - outcome.kept[defender.ref]

    granted = np.clip(free, 0, wanted)
    if not granted.any() or (granted < np.minimum(wanted, challenger.minimum)).any():
        return Outcome(outcome.granted, {defender.ref: defender.held for defender in defenders}, {}, outcome.rofr)
    outcome.granted = granted
    freed = sum((defender.held - outcome.kept[defender.ref] for defender in defenders), np.zeros_like(wanted))
    _restore(defenders, outcome, np.where(wanted > 0, np.clip(free - granted, 0, freed), freed))
    return outcome


def reach(challenger: Challenger, held: Profile, allowed: NDArray[np.bool_], seconds: Profile) -> tuple[float, float]:
    """The seconds by which a Defender can grow before and after its profile, unbroken and within the Challenger's."""
    cells = np.flatnonzero(held)
    if not len(cells):
        return 0, 0
    allowed = allowed & (challenger.requested > 0)
    before, after = (
        float(seconds[side][np.logical_and.accumulate(allowed[side])].sum()) for side in _sides(cells, len(held))
    )
    return before, after


def _sides(cells: NDArray[np.intp], count: int) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    """The cells before and after a profile, nearest first."""
    return np.arange(cells[0] - 1, -1, -1), np.arange(cells[-1] + 1, count)


def _match(
    challenger: Challenger, defender: Defender, mw: float, free: Profile | None, seconds: Profile
) -> tuple[RofrOutcome, Profile]:
    added = np.zeros_like(defender.held)
    cells = np.flatnonzero(defender.held)
    missing = seconds[challenger.requested > 0].sum() - seconds[cells[0] : cells[-1] + 1].sum()
    willing = np.asarray(defender.matching) >= mw
    if sum(reach(challenger, defender.held, willing, seconds)) < missing:
        return "UNMATCHED", added
    if free is None:
        return "MATCHED", added
    room = reach(challenger, defender.held, willing & (free >= mw), seconds)
    if sum(room) < missing:
        return "BLOCKED", added
    for side, available in zip(_sides(cells, len(added)), room, strict=True):
        used = side[np.cumsum(seconds[side]) - seconds[side] < min(available, missing)]
        added[used] = mw
        missing -= seconds[used].sum()
    return "MATCHED", added


def _restore(defenders: Sequence[Defender], outcome: Outcome, excess: Profile) -> None:
    for defender in reversed(defenders):
        kept = outcome.kept[defender.ref]
        back = np.minimum(excess, defender.held - kept)
        if defender.restorable and defender.can_live_with(kept + back):
            outcome.kept[defender.ref] = kept + back
            excess = excess - back
