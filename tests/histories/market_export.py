"""Makes a seeded market, and exports its tables as they stood at any moment."""

from collections import defaultdict
from datetime import date

from market_acts import CUSTOMERS, Market
from market_bills import charges, posted_rates
from market_books import TRANSFERS, Story
from market_breaches import BREACHES
from market_calendar import END, MINUTE, at
from market_stories import STORIES

PRIORITIES = {"HOURLY": "2_NH", "DAILY": "3_ND", "WEEKLY": "4_NW", "MONTHLY": "5_NM"}


def generate(seed, breaches=False):
    market = Market(seed)
    for tell in STORIES + BREACHES * breaches:
        market.stories.append(Story(tell.__name__))
        tell(market)
    market.stories.append(Story("bills", events=[(time, "charges", row) for time, row in charges(market)]))
    return market


def export(market, moment=END):
    """For each table, its rows. `moment` may be a function that gives each story its own."""
    tables = defaultdict(list, _standing_tables())
    for story in market.stories:
        for table, row in _rows(story, moment(story) if callable(moment) else moment):
            tables[table].append(row)
    return dict(tables)


def _rows(story, moment):
    for request in (request for request in story.requests if request.queued <= moment):
        ref = {"assignment_ref": request.ref}
        yield "requests", _request(request, moment)
        for time, status, mw in request.until(moment):
            yield "request_history", ref | {"time_of_update": time, "status": status, "capacity_granted": mw}
        for parent, mw in request.parents.items() if request.seller != "PJM" else ():
            term = {"reassigned_start_time": request.start, "reassigned_stop_time": request.stop}
            yield "reassignments", ref | {"reassigned_ref": parent.ref, "reassigned_capacity": mw} | term
    for tag in (tag for tag in story.tags if tag.submitted + MINUTE <= moment):
        yield from (("tags", _block(tag, *block)) for block in tag.blocks)
        for start, stop, mw, by in tag.curtailments:
            order = {"curtailed_by": by, "event_id": f"CUT-{tag.id}", "issued_at": start - 15 * MINUTE}
            if order["issued_at"] <= moment:
                yield (
                    "curtailments",
                    {"tag_id": tag.id, "start_time": start, "stop_time": stop, "curtailed_mw": mw} | order,
                )
    yield from ((table, row) for time, table, row in story.events if time <= moment)


def _standing_tables():
    signed = at(date(2015, 1, 5))
    return {
        "rates": list(posted_rates()),
        "affiliates": [{"customer_code": customer, "affiliate_group": f"{customer} GROUP"} for customer in CUSTOMERS],
        "resale_agreements": [
            {"customer_code": customer, "a1_filed_at": signed, "effective_until": at(date(2035, 1, 1))}
            for customer in CUSTOMERS
        ],
        "service_agreements": [
            {"customer_code": customer, "service_agreement": service, "effective_from": signed}
            for customer in CUSTOMERS
            for service in ("FIRM", "NON_FIRM", "SPOT_IN")
        ],
    }


def _request(request, moment):
    last, parent = request.until(moment)[-1], next((parent.ref for parent in request.parents), None)
    is_transfer = request.kind in TRANSFERS or None
    return {
        "assignment_ref": request.ref,
        "customer_code": request.customer,
        "seller_code": request.seller,
        "point_of_receipt": request.path[0],
        "point_of_delivery": request.path[1],
        "source": request.path[0],
        "sink": request.path[request.subclass != "SPOT_IN"],
        "ts_type": "NETWORK" if request.subclass == "SPOT_IN" else "POINT_TO_POINT",
        "ts_class": request.ts_class,
        "ts_subclass": request.subclass,
        "ts_period": request.period,
        "service_increment": request.increment,
        "offer_increment": request.increment,
        "request_type": request.kind,
        "related_ref": parent if request.seller == "PJM" else None,
        "reassigned_ref": parent if request.seller != "PJM" else None,
        "start_time": request.start,
        "stop_time": request.stop,
        "preconfirmed": request.preconfirmed,
        "capacity_requested": request.asked,
        "capacity_minimum": request.minimum,
        "capacity_granted": last.mw,
        "status": last.status,
        "time_queued": request.queued,
        "time_of_last_update": last.time,
        "offer_price": request.price and float(request.price),
        "bid_price": request.price and float(request.price),
        "price_units": request.price and "$/MW_HOUR",
        "reseller_approval": is_transfer,
        "primary_provider_approval": is_transfer,
        "refusal_reason": None,
        "release_requested_at": None,
    }


def _block(tag, start, stop, mw):
    held = tag.reservation
    by_class = {"FIRM": "7_F", "SECONDARY": "1_NS"}.get(held.ts_class) or PRIORITIES[held.increment]
    return {
        "tag_id": tag.id,
        "start_time": start,
        "stop_time": stop,
        "energy_mw": mw,
        "transmission_mw": mw,
        "submitted_at": tag.submitted,
        "approved_at": tag.submitted + MINUTE,
        "status": "IMPLEMENTED",
        "tag_type": "NORMAL",
        "frp": tag.frp,
        "gca": held.path[0],
        "lca": held.path[1],
        "point_of_receipt": held.path[0],
        "point_of_delivery": held.path[1],
        "assignment_ref": held.ref,
        "priority": "6_NN" if held.subclass == "SPOT_IN" else by_class,
    }
