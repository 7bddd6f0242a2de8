"""What the watcher prints."""

import hashlib
import json
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from functools import lru_cache

from checker.clock.eastern import EPOCH, iso, time_in_words

VERSION = 1
_LAST = (datetime(9999, 12, 31, 12, tzinfo=UTC) - EPOCH).total_seconds()
_FIRST = (datetime(1, 1, 2, tzinfo=UTC) - EPOCH).total_seconds()


def moment(seconds: float) -> datetime:
    """The watcher keeps times as seconds since 1970."""
    return EPOCH + timedelta(seconds=max(min(seconds, _LAST), _FIRST))


@lru_cache(maxsize=4096)
def in_words(seconds: float) -> str:
    return time_in_words(moment(seconds))


@lru_cache(maxsize=4096)
def _iso(seconds: float | None) -> str | None:
    return None if seconds is None else iso(moment(seconds))


def alert_id(*parts: object) -> str:
    return hashlib.sha256("\x1f".join(map(str, parts)).encode()).hexdigest()[:16]


@dataclass(slots=True)
class Alert:
    id: str
    event: str
    """finding, due_soon, met, missed or escalation."""
    rule: str
    subject: str
    party: str
    message: str
    at: float | None
    """When it happened, by the records' own time."""
    due: float | None = None
    outcome: str | None = None
    occurred_at: float | None = None
    """The time of its record, as in an audit. Escalations count by it."""
    ref: str = ""
    """The standing that it tells of."""
    finding_id: str | None = None
    withdraws: str | None = None
    source_file: str | None = None
    source_row: int | None = None

    def line(self) -> str:
        return json.dumps(
            {
                "event": self.event,
                "rule": self.rule,
                "subject": self.subject,
                "due": _iso(self.due),
                "message": self.message,
                "id": self.id,
                "at": _iso(self.at),
                "party": self.party,
                "outcome": self.outcome,
                "finding_id": self.finding_id,
                "withdraws": self.withdraws,
                "source_file": self.source_file,
                "source_row": self.source_row,
                "version": VERSION,
            }
        )
