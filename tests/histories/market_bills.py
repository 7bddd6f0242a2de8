"""The monthly bills of a synthetic market, from its books and made-up rates."""

from datetime import date
from decimal import Decimal
from fractions import Fraction
from functools import cache
from itertools import groupby

from market_books import TRANSFERS
from market_calendar import DAY, MONTHS, at, block, day_of, hours, month_after

MISO_POINTS = {"MECS"}
UNITS = {"HOURLY": "HOUR", "DAILY": "DAY", "WEEKLY": "WEEK", "MONTHLY": "MONTH", "YEARLY": "YEAR"}
RATES = {
    "FIRM": {"DAILY": "72.60", "WEEKLY": "363.10", "MONTHLY": "1574.00", "YEARLY": "18888.00"},
    "NON_FIRM": {"HOURLY": "0.67", "DAILY": "16.10", "WEEKLY": "112.50", "MONTHLY": "489.00"},
}
SHARES = {"FULL_PERIOD": "1", "ON_PEAK": "0.7", "OFF_PEAK": "0.4", "TRANSMISSION": "1", "ANCILLARY": "0.1"}
RISES = {date(2023, 1, 1): "1", date(2024, 6, 1): "1.1"}
LINES = ("TRANSMISSION", "ANCILLARY", "RESALE_CHARGE", "RESALE_CREDIT", "AFTER_THE_FACT", "CONGESTION")


def rate(line, ts_class, increment, period, since):
    factors = (RATES[ts_class][increment], SHARES[period], SHARES[line], RISES[since])
    return round(Decimal(factors[0]) * Decimal(factors[1]) * Decimal(factors[2]) * Decimal(factors[3]), 4)


def posted_rates():
    for ts_class, increments in RATES.items():
        for increment in increments:
            for period in ("FULL_PERIOD",) if ts_class == "FIRM" else ("FULL_PERIOD", "ON_PEAK", "OFF_PEAK"):
                for line, since in ((line, since) for line in LINES[:2] for since in RISES):
                    yield {
                        "ts_class": ts_class,
                        "service_increment": increment,
                        "ts_period": period,
                        "line": line,
                        "effective_from": at(since),
                        "rate": rate(line, ts_class, increment, period, since),
                        "price_units": f"$/MW_{UNITS[increment]}",
                    }


def billed_at(day):
    return at(month_after(day) + 6 * DAY, 12)


def charges(market):
    """Each line, with when it was billed."""
    for month in MONTHS:
        start, stop = block("MONTHLY", month)
        for request in market.requests:
            period = {"start_time": max(start, request.start), "stop_time": min(stop, request.stop)}
            served = list(_served(request, *period.values()))
            for line in LINES if served else ():
                due = sum(_due(request, line, hour) * count for hour, count in served) if _bears(request, line) else 0
                if amount := market.misbilled.get((request, line), Fraction)(due):
                    party = request.seller if line in ("RESALE_CREDIT", "AFTER_THE_FACT") else request.customer
                    row = {"assignment_ref": request.ref, "customer_code": party, "line": line}
                    yield billed_at(month), row | period | {"amount": Decimal(int(amount * 100 + Fraction(1, 2))) / 100}


def _served(request, start, stop):
    """Hours, each with the number of hours that are like it: all of its day, where nothing happened on that day."""
    for day, of_day in groupby(hours(start, stop, request.period) if request.confirmed else (), day_of):
        every, (dawn, dusk) = [hour for hour in of_day if request.held(hour)], block("DAILY", day)
        spans = [(each.start, each.stop) for each in request.children]
        spans += [each[:2] for tag in request.tags for each in tag.blocks]
        is_busy = any(first < dusk and dawn < last for first, last in spans)
        yield from ((hour, 1) for hour in every) if is_busy else ((hour, len(every)) for hour in every[:1])


def _bears(request, line):
    if request.subclass == "SPOT_IN":  # 1.5.3
        return False
    if line == "ANCILLARY":
        return request.kind != "REDIRECT"
    if request.kind == "RESALE":
        return line in ("RESALE_CHARGE", "RESALE_CREDIT", "AFTER_THE_FACT")
    if line != "TRANSMISSION" or request.path[1] in MISO_POINTS:  # 4.1
        return False
    if request.kind == "REDIRECT":  # 4.4.1, 4.4.3
        return request.ts_class == "FIRM" and all(parent.path[1] in MISO_POINTS for parent in request.parents)
    return True


def _due(request, line, hour):
    """The examples of 1.12.5."""
    if line == "ANCILLARY":
        retained = request.held(hour) - request.passed_on(hour, kinds=("RESALE", *TRANSFERS))
        return max(0, retained - _curtailed(request, hour, resales_too=False)) * _price(request, line, hour)
    if line == "AFTER_THE_FACT":
        return _oversold(request, hour) * _price(request, "TRANSMISSION", hour)
    mw = request.held(hour) - _curtailed(request, hour)
    if line == "TRANSMISSION":
        return (mw - request.passed_on(hour, kinds=TRANSFERS)) * _price(request, line, hour)
    return mw * request.price


def _curtailed(request, hour, resales_too=True):
    resales = [child for child in request.children if resales_too and child.kind == "RESALE"]
    own = sum(tag.cut_by_pjm(hour) for tag in request.tags if tag.curtailments)
    return own + sum(_curtailed(resale, hour) for resale in resales)


def _oversold(resale, hour):
    return sum(max(0, -parent.kept(hour, resale.confirmed)) for parent in resale.parents)


def _price(request, line, hour):
    """Of one MW in one hour. A resale goes by the product that PJM sold."""
    while request.kind == "RESALE":
        request = next(iter(request.parents))
    return _hourly_rate(line, request.ts_class, request.increment, request.period, day_of(hour))


@cache
def _hourly_rate(line, ts_class, increment, period, day):
    """A rate is spread evenly over the hours of its day, week or month."""
    since = max(since for since in RISES if since <= day)
    whole = Fraction(rate(line, ts_class, increment, period, since))
    if increment == "YEARLY":
        whole, increment = whole / 12, "MONTHLY"
    return whole if increment == "HOURLY" else whole / len(hours(*block(increment, day), period))
