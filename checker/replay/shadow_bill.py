"""Prices the lines of a shadow bill in exact fractions, and rounds each once, half up, to the cent."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import lru_cache
from itertools import islice, pairwise
from typing import Any, NamedTuple

import pandas as pd

from checker.replay.proration import FULL, OFF_PEAK, ON_PEAK, YEAR_BY_DAYS, Peak, seconds_covered, units_covered

MILLION = 1_000_000
LONGEST_SECONDS = 50 * 366 * 86400
"""A longer line is left unpriced: it is an open-ended reservation, not a billing period."""

_UNITS = {
    name: unit
    for unit, increment in zip(
        ("hour", "day", "week", "month", "year"), ("HOURLY", "DAILY", "WEEKLY", "MONTHLY", "YEARLY"), strict=True
    )
    for name in (f"$/MW_{unit.upper()}", increment)
} | {"$/MWH": "hour"}
_BATCH = 50_000


class Span(NamedTuple):
    """MW that are HELD, PASSED on or CURTAILED, or a RATE, over a stretch of time."""

    role: str
    start: int
    stop: int
    known: bool
    millionths: int
    hours: str
    unit: str


class Price(NamedTuple):
    """Numbers are text, which the database reads as exact decimals. What cannot be worked out is None."""

    held_mwh: str | None = None
    passed_mwh: str | None = None
    curtailed_mwh: str | None = None
    gross_cents: str | None = None
    net_cents: str | None = None
    by_days_cents: str | None = None
    arithmetic: str = ""


class _Term(NamedTuple):
    """Stretches with the same MW and rate, which the arithmetic shows as one."""

    held: int
    passed: int
    curtailed: int
    rate: int | None
    unit: str


def price_items(items: pd.DataFrame, spans: pd.DataFrame) -> pd.DataFrame:
    """One row for each item. The columns are those of the facts charged_item, bill_span and priced_item."""
    items, spans = items.sort_values("item"), _from_own_start(items, spans).sort_values("item", kind="stable")
    priced = []
    for first in range(0, len(items), _BATCH):
        batch = items.iloc[first : first + _BATCH]
        own = spans[spans["item"].between(batch["item"].iloc[0], batch["item"].iloc[-1])]
        rows = zip(*(own[name].tolist() for name in Span._fields), strict=True)
        counts = own["item"].value_counts().reindex(batch["item"], fill_value=0).tolist()
        columns = (batch[name].tolist() for name in ("hours", "relieved", "peak_from", "peak_until", "peak_days"))
        prices = [
            _price_once(tuple(islice(rows, count)), *terms) for count, *terms in zip(counts, *columns, strict=True)
        ]
        priced.append(
            pd.DataFrame(prices, columns=Price._fields, dtype="string[pyarrow]").assign(item=batch["item"].tolist())
        )
    return pd.concat(priced)


def _from_own_start(items: pd.DataFrame, spans: pd.DataFrame) -> pd.DataFrame:
    """Moves to time 0 the items whose price does not turn on the calendar, so that like lines are priced once."""
    hourly = [name for name, unit in _UNITS.items() if unit == "hour"]
    dated = (spans["hours"] != FULL) | ((spans["role"] == "RATE") & ~spans["unit"].isin(hourly))
    stays = spans["item"].isin(pd.concat([spans["item"][dated], items["item"][items["hours"] != FULL]]))
    origin = spans.groupby("item")["start"].transform("min").mask(stays, 0)
    return spans.assign(start=spans["start"] - origin, stop=spans["stop"] - origin)


@lru_cache(maxsize=_BATCH)
def _price_once(spans: tuple[tuple[Any, ...], ...], hours: str, relieved: bool, *peak: int) -> Price:
    return price([Span(*span) for span in spans], hours, relieved, Peak(*peak))


def price(spans: Sequence[Span], hours: str, relieved: bool, peak: Peak) -> Price:
    """`hours` are those that the product covers. `relieved` says whether the arithmetic takes curtailed MW off."""
    if any(not span.known and span.role != "RATE" for span in spans):
        return Price(arithmetic="the MW are not given")
    if any(span.role == "HELD" and span.stop - span.start > LONGEST_SECONDS for span in spans):
        return Price(arithmetic="the period is too long to be a billing period")
    held = passed = curtailed = 0
    units: dict[_Term, Fraction] = {}
    by_days: dict[_Term, Fraction] = {}
    for term, start, stop, lane in _stretches(spans, hours):
        if seconds := seconds_covered(start, stop, lane, peak):
            held += term.held * seconds
            passed += term.passed * seconds
            curtailed += term.curtailed * seconds
            count = units_covered(start, stop, term.unit, lane, hours, peak)
            units[term] = units[term] + count if term in units else count
            if term.unit == "year":
                by_days[term] = by_days.get(term, 0) + units_covered(start, stop, YEAR_BY_DAYS, lane, hours, peak)
    gross = _cents(units, relieved=False)
    return Price(
        _decimal((held + 1800) // 3600),
        _decimal((passed + 1800) // 3600),
        _decimal((curtailed + 1800) // 3600),
        gross,
        _cents(units, relieved=True) if curtailed else gross,
        _cents(units | by_days, relieved) if by_days else None,
        " + ".join([_shown(term, count, relieved) for term, count in units.items()]) or "no MW in the period",
    )


def _stretches(spans: Sequence[Span], hours: str) -> Iterator[tuple[_Term, int, int, str]]:
    """Sweeps over the spans. Where some cover only on- or off-peak hours, the two kinds of hour are swept apart."""
    if len(spans) == 2 and (plain := _plain_stretch(min(spans), max(spans), hours)):
        yield plain
        return
    split = hours == FULL and any(span.hours != FULL for span in spans)
    for lane in (ON_PEAK, OFF_PEAK) if split else (hours,):
        changes: dict[int, list[tuple[int, Span]]] = defaultdict(list)
        for span in spans:
            if span.hours in (FULL, lane) and span.start < span.stop:
                changes[span.start].append((1, span))
                changes[span.stop].append((-1, span))
        mw = {"HELD": 0, "PASSED": 0, "CURTAILED": 0}
        rates: list[Span] = []
        for start, stop in pairwise(sorted(changes)):
            for sign, span in changes[start]:
                if span.role != "RATE":
                    mw[span.role] += sign * span.millionths
                elif sign > 0:
                    rates.append(span)
                else:
                    rates.remove(span)
            if (held := mw["HELD"]) > 0:
                passed = min(held, mw["PASSED"])
                curtailed = max(0, min(held - passed, mw["CURTAILED"]))
                yield _Term(held, passed, curtailed, *_one_rate(rates)), start, stop, lane


def _plain_stretch(held: Span, rate: Span, hours: str) -> tuple[_Term, int, int, str] | None:
    """Most lines are one block of MW at one rate, and need no sweep."""
    plain = held.role == "HELD" and rate.role == "RATE" and held.hours == rate.hours == FULL and held.millionths > 0
    if plain and rate.start <= held.start < held.stop <= rate.stop:
        return _Term(held.millionths, 0, 0, *_one_rate([rate])), held.start, held.stop, hours
    return None


def _one_rate(rates: list[Span]) -> tuple[int | None, str]:
    """No rate where there is none, its unit is unknown, or several disagree."""
    found = {(span.millionths, _UNITS[span.unit]) if span.known and span.unit in _UNITS else None for span in rates}
    return (found.pop() if len(found) == 1 else None) or (None, "hour")


def _cents(units: dict[_Term, Fraction], relieved: bool) -> str | None:
    numerator, denominator = 0, 1
    for term, count in units.items():
        if mw := term.held - term.passed - term.curtailed * relieved:
            if term.rate is None:
                return None
            total = mw * term.rate * count.numerator
            numerator, denominator = (
                numerator * count.denominator + total * denominator,
                denominator * count.denominator,
            )
    denominator *= MILLION * MILLION // 100
    cents = (2 * abs(numerator) + denominator) // (2 * denominator)
    return str(-cents if numerator < 0 else cents)


def _shown(term: _Term, count: Fraction, relieved: bool) -> str:
    mw = _decimal(term.held)
    less = f" - {_decimal(term.passed)} passed on" if term.passed else ""
    less += f" - {_decimal(term.curtailed)} curtailed" if term.curtailed and relieved else ""
    dollars, _, cents = _decimal(term.rate or 0).partition(".")
    rate = "an unknown rate" if term.rate is None else f"${dollars}{f'.{cents:0<2}' if cents else ''}/MW-{term.unit}"
    plural = "s" if count.numerator > count.denominator else ""
    return f"{f'({mw}{less})' if less else mw} MW x {count} {term.unit}{plural} x {rate}"


@lru_cache(maxsize=4096)
def _decimal(millionths: int) -> str:
    whole, part = divmod(abs(millionths), MILLION)
    return f"{'-' if millionths < 0 else ''}{whole}.{part:06}".rstrip("0").rstrip(".")
