"""Turns tables of Challengers and Defenders into preemption events, and measures the record against each replay.

Times are seconds since the epoch, and capacity is in whole watts.
"""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
import pandas as pd

from checker.replay.peak_periods import own_stretches
from checker.replay.preemption import Challenger, Defender, Profile, reach, replay
from checker.replay.records import grouped

COLUMNS = ["challenger_ref", "defender_ref", "lost", "superseded", "rofr_outcome", "needed", "matching_seconds"]
COLUMNS += ["challenger_gets", "least_held", "restorable"]


def replay_events(
    defenders: pd.DataFrame, challengers: pd.DataFrame, matching: pd.DataFrame, on_peak: pd.DataFrame
) -> pd.DataFrame:
    """A row for each Challenger and Defender. Each input has a row for each step of a profile, from start to stop.

    `defenders`: challenger_ref, defender_ref, rank (1 is preempted first), held, minimum, recorded (what the record
    says was taken), has_rofr, restorable and period.
    `challengers`: challenger_ref, requested, minimum, served (false if it was refused), period and atc. Where any
    ATC is missing, the shortage is taken to be what the record says was preempted.
    `matching`: challenger_ref, defender_ref and capacity.

    `lost` is the most that the replay takes from the Defender at any time, and `challenger_gets` the least that it
    grants. Whatever the ranking, `needed` is the most that the Challenger lacked in the Defender's hours once the other
    Defenders' recorded losses are counted, and `matching_seconds` how far its matching profile covers its own.
    `least_held` is what it held in its lowest hour against the Challenger.
    """
    defenders, challengers = own_stretches(defenders, on_peak), own_stretches(challengers, on_peak)
    steps, profiles = grouped(challengers, "challenger_ref"), grouped(matching, "challenger_ref")
    found = [
        (ref, *row)
        for ref, rows in grouped(defenders, "challenger_ref").items()
        if ref in steps
        for row in _measure(steps[ref], rows, profiles.get(ref, []))
    ]
    return pd.DataFrame(found, columns=COLUMNS)


class _TimeLine:
    """The cells between all the starts and stops of one event."""

    def __init__(self, rows: Sequence[Any]) -> None:
        edges = sorted({time for row in rows for time in (row.start, row.stop)})
        self._cell = {time: cell for cell, time in enumerate(edges)}
        self.seconds: Profile = np.diff(np.array(edges, dtype=float))

    def profile(self, rows: Sequence[Any], column: str) -> Profile:
        values = np.zeros(len(self.seconds))
        for row in sorted(rows, key=lambda row: (row.start, row.stop, getattr(row, column))):
            values[self._cell[row.start] : self._cell[row.stop]] = getattr(row, column)
        return values


def _measure(steps: list[Any], held: list[Any], matching: list[Any]) -> Iterator[tuple[Any, ...]]:
    line = _TimeLine([*steps, *held, *matching])
    challenger = Challenger(line.profile(steps, "requested"), steps[0].minimum)
    during = challenger.requested > 0
    if not during.any():
        return
    profiles = grouped(matching, "defender_ref")
    defenders, recorded = [], {}
    # Among equals the record's own choice goes first, as the ranking does not tell against it.
    ranked = sorted(held, key=lambda row: (row.rank, -row.recorded, row.defender_ref))
    for ref, rows in grouped(ranked, "defender_ref").items():
        offer = line.profile(profiles.get(ref, []), "capacity") if rows[0].has_rofr else None
        defenders.append(Defender(ref, line.profile(rows, "held"), rows[0].minimum, offer, rows[0].restorable))
        recorded[ref] = np.minimum(defenders[-1].held, rows[0].recorded) * during
    all_recorded = sum(recorded.values(), np.zeros_like(line.seconds))
    posted = line.profile(steps, "atc")
    known = not np.isnan(posted).any()
    atc = posted if known else np.maximum(challenger.requested - all_recorded, 0)
    outcome = replay(challenger, defenders, atc, line.seconds, known)

    lacking = challenger.requested * steps[0].served - np.nan_to_num(posted) - all_recorded
    gets = outcome.granted[during].min()
    for defender in defenders:
        kept, loss = outcome.kept[defender.ref], recorded[defender.ref]
        against = during & (defender.held > 0)
        needed = (lacking + loss)[against].max(initial=0)
        covered = 0.0
        if defender.matching is not None and loss.any():
            covered = sum(reach(challenger, defender.held, defender.matching >= loss.max(), line.seconds))
        superseded = bool(defender.held.any() and not kept.any())
        yield (
            defender.ref,
            (defender.held - kept).max(),
            superseded,
            outcome.rofr.get(defender.ref),
            needed,
            covered,
            gets,
            defender.held[against].min() if against.any() else np.nan,
            defender.restorable,
        )
