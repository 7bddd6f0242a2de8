"""Instants as people type and read them."""

import re
from datetime import UTC, date, datetime, time, timedelta, timezone
from functools import lru_cache
from zoneinfo import ZoneInfo

EASTERN = ZoneInfo("America/New_York")
EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
MONTHS = "january february march april may june july august september october november december".split()  # noqa: SIM905
_OFFSETS = {"EST": timezone(timedelta(hours=-5)), "EDT": timezone(timedelta(hours=-4)), "UTC": UTC}


def instant(value: str | date) -> datetime:
    """An ISO 8601 date or time as an instant in UTC. Without a zone it is Eastern; a date is its first moment."""
    if isinstance(value, str):
        value = _parse(value.strip())
    moment = value if isinstance(value, datetime) else datetime.combine(value, time())
    if moment.tzinfo is None:
        moment = moment.replace(tzinfo=EASTERN)
        if moment.utcoffset() != moment.replace(fold=1).utcoffset():
            raise ValueError(f"{value} falls in a clock change: add its offset, -04:00 or -05:00")
    return moment.astimezone(UTC)


def _parse(text: str) -> datetime:
    named = re.fullmatch(r"(.+) (EST|EDT|UTC)", text)
    try:
        if named:
            return datetime.fromisoformat(named[1]).replace(tzinfo=_OFFSETS[named[2]])
        return datetime.fromisoformat(text)
    except ValueError:
        raise ValueError(f"'{text}' is not a time such as 2024-06-07 14:00 or 2024-06-07T18:00Z") from None


def iso(moment: datetime) -> str:
    """ISO 8601 with the Eastern offset."""
    return moment.astimezone(EASTERN).isoformat()


def day_in_words(day: date) -> str:
    """Fri 7 Jun 2024."""
    if isinstance(day, datetime):
        day = day.astimezone(EASTERN)
    return f"{day:%a} {day.day} {day:%b %Y}"


def time_in_words(moment: datetime) -> str:
    """Fri 7 Jun 2024 14:01 EDT, with seconds only where there are some."""
    return _time_in_words(moment.astimezone(UTC))  # the two autumn hours are equal as Eastern times


@lru_cache(maxsize=20_000)
def _time_in_words(moment: datetime) -> str:
    local = moment.astimezone(EASTERN)
    seconds = f":{local:%S}" if local.second else ""
    return f"{day_in_words(local)} {local:%H:%M}{seconds} {local:%Z}"


def duration_in_words(length: timedelta) -> str:
    """2 days 1 hour 5 minutes, without a sign."""
    left = round(abs(length.total_seconds()))
    parts = []
    for unit, size in (("day", 86400), ("hour", 3600), ("minute", 60), ("second", 1)):
        count, left = divmod(left, size)
        if count:
            parts.append(f"{count} {unit}{'' if count == 1 else 's'}")
    return " ".join(parts) or "0 minutes"
