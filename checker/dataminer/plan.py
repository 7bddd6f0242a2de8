"""The files that a download has to fetch, given those that its folder holds."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from datetime import date, datetime, timedelta

from checker.clock.eastern import EASTERN, instant
from checker.dataminer.feeds import FEEDS, USUAL_TYPES, Feed, feed_named
from checker.dataminer.nodes import Selection
from checker.dataminer.periods import DAY, Days, files_for, live_from
from checker.dataminer.record import Entry
from checker.errors import TariffcheckError

FRESH_FOR = timedelta(hours=12)
"""How long a file to which PJM may yet add is not fetched again, and how long the pages of a killed run are used."""
_FIRST_DAY = date(1997, 1, 1)


@dataclass(frozen=True)
class Part:
    """One file to fetch."""

    feed: Feed
    days: Days
    nodes: Selection

    @property
    def file(self) -> str:
        period = map(str, self.days) if self.feed.dated else ()
        return "_".join(filter(None, (self.feed.name, *period, self.nodes.label))) + ".csv"

    def entry(self, rows: int, began: datetime) -> Entry:
        settled = began >= instant(self.days[1]) + self.feed.settled_after_days * DAY
        return Entry(self.file, self.feed.name, *self.days, str(self.nodes), rows, began, settled)


@dataclass
class Plan:
    parts: list[Part] = field(default_factory=list)
    held: list[Entry] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def days_between(start: date | str, until: date | str, now: datetime) -> Days:
    first, end = _day("--from", start), _day("--until", until)
    if end <= first:
        raise TariffcheckError(f"--until must come after --from. It is excluded: for {first} alone, give the next day.")
    if not _FIRST_DAY <= first <= now.astimezone(EASTERN).date() + DAY:
        raise TariffcheckError(f"--from {first}: PJM has posted nothing for that day")
    return first, end


def _day(option: str, given: date | str) -> date:
    try:
        return date.fromisoformat(str(given).strip())
    except ValueError:
        raise TariffcheckError(f"{option} takes a day such as 2025-06-01, not '{given}'") from None


def feeds_for(names: Iterable[str], nodes: Selection) -> list[Feed]:
    feeds = list(dict.fromkeys(map(feed_named, names))) or [feed for feed in FEEDS.values() if feed.usual]
    if nodes and not any(feed.by_node for feed in feeds):
        raise TariffcheckError("--node and --type choose among prices, and no feed of prices is named")
    for feed in feeds:
        if nodes.ids and feed.by_node and "pnode_id" not in feed.filters:
            raise TariffcheckError(f"{feed.name} has no node ids. Use --type.")
    return feeds


def plan(
    feeds: Sequence[Feed], named: bool, days: Days, nodes: Selection, entries: Sequence[Entry], now: datetime
) -> Plan:
    found, today = Plan(), now.astimezone(EASTERN).date()
    if days[1] > today + 2 * DAY:
        days = days[0], today + 2 * DAY
        found.notes.append(f"PJM has posted nothing beyond tomorrow, so the period ends before {days[1]}.")
    if not (named or nodes):
        nodes = Selection(types=USUAL_TYPES)
    for feed in feeds:
        first, until = days
        if feed.kept_days and first < today - feed.kept_days * DAY:
            first = today - feed.kept_days * DAY
            found.notes.append(f"{feed.name}: PJM keeps only {feed.kept_days} days, so nothing before {first}.")
        if feed.minutes == 5 and instant(first) < live_from(feed, now):
            cost = "the archive sends all nodes' five-minute prices, some 75 requests for each day"
            if named:
                found.notes.append(f"{feed.name}: {cost}.")
            else:
                first = live_from(feed, now).date()
                found.notes.append(f"{feed.name}: days before {first} are left out, as {cost}. Name it to get them.")
        if first < until:
            _add(found, feed, (first, until), nodes if feed.by_node else Selection(), entries, now)
    return found


def _add(found: Plan, feed: Feed, days: Days, nodes: Selection, entries: Sequence[Entry], now: datetime) -> None:
    own = [entry for entry in entries if (entry.data_miner_feed, entry.nodes) == (feed.name, str(nodes))]
    if feed.dated:
        own = [entry for entry in own if entry.covers_from < days[1] and days[0] < entry.covers_until]
    stale = [entry for entry in own if not entry.settled and now - entry.downloaded_at > FRESH_FOR]
    if feed.dated:
        held = [(entry.covers_from, entry.covers_until) for entry in own]
        wanted = [*((entry.covers_from, entry.covers_until) for entry in stale), *files_for(feed, days, held)]
    else:  # the whole list comes each time, so it serves for any days up to its own
        stale += [entry for entry in own if entry.downloaded_at + FRESH_FOR < min(now, instant(days[1]) + 7 * DAY)]
        wanted = [days] if stale or not own else []
    found.held += [entry for entry in own if entry not in stale]
    found.parts += [Part(feed, each, nodes) for each in sorted(wanted)]
