"""Breaches to plant. Each returns the record to be accused, or several of which one must be."""

from fractions import Fraction
from functools import wraps

from market_bills import billed_at
from market_books import Breach, Tag
from market_calendar import DAY, HOUR, MINUTE, MONTHS, at, block, day_of
from market_stories import contest, simultaneous_window, spot_in, tight_day

BREACHES = []
CHARGED, FREE = ("PJM", "NYIS"), ("PJM", "MECS")


def breach(*sections, on_bill=False):
    def register(story):
        @wraps(story)
        def plant(market):
            accused = story(market)
            accused = accused if isinstance(accused, list) else [accused]
            evident = billed_at(day_of(accused[0].start)) if on_bill else max(map(_done_at, accused))
            market.stories[-1].breach = Breach(sections, tuple(map(_name, accused)), evident, on_bill)

        BREACHES.append(plant)
        return story

    return register


def _name(record):
    return record.id if isinstance(record, Tag) else record.ref


def _done_at(record):
    if isinstance(record, Tag):
        return record.submitted + MINUTE
    return max(update.time for update in record.updates if update.status != "ANNULLED")


def _firm_day(market, mw=100):
    day = market.day()
    return day, market.hold("FIRM", "DAILY", day, mw, path=CHARGED)


@breach("1.6")
def queued_late(market):
    day = market.day()
    return market.hold("NON_FIRM", "DAILY", day, 50, queued=at(day - DAY, 14, 20))


@breach("1.6")
def queued_late_and_later_annulled(market):
    request = queued_late(market)
    market.annul(request, request.confirmed + HOUR)
    return request


@breach("1.6")
def queued_early(market):
    day = market.day()
    return market.hold("FIRM", "DAILY", day, 50, queued=at(day - 8 * DAY, 10))


@breach("1.6")
def answered_late(market):
    return market.grant(market.ask("NON_FIRM", "HOURLY", market.day(), 50), after=25 * MINUTE)


@breach("1.6")
def confirmed_late(market):
    return market.grant(market.ask("NON_FIRM", "DAILY", market.day(), 50, preconfirmed=False), confirm_after=3 * HOUR)


@breach("1.8")
def week_from_wednesday(market):
    day = market.day([2])
    return market.hold("FIRM", "WEEKLY", day, 50, term=(at(day), at(day + 7 * DAY)), path=FREE)


@breach("1.20")
def preconfirmed_and_withdrawn(market):
    request = market.ask("FIRM", "DAILY", market.day(), 50)
    request.set(request.queued + 5 * MINUTE, "WITHDRAWN", 0)
    return request


@breach("1.1.5")
def granted_beyond_atc(market):
    day, path = tight_day(market, 60)
    return market.hold("NON_FIRM", "DAILY", day, 100, path=path)


@breach("1.1.5")
def granted_beyond_atc_and_later_annulled(market):
    request = granted_beyond_atc(market)
    market.annul(request, request.confirmed + HOUR)
    return request


@breach("1.1.5")
def granted_what_another_holds(market):
    day, path = tight_day(market, 100)
    first = market.hold("NON_FIRM", "DAILY", day, 70, path=path)
    given = {"customer": market.customer(first.customer), "queued": first.queued + HOUR, "preconfirmed": False}
    return market.hold("NON_FIRM", "DAILY", day, 70, path=path, **given)


@breach("1.1.5")
def refused_with_atc(market):
    day, path = tight_day(market, 100)
    return market.refuse(market.ask("NON_FIRM", "DAILY", day, 50, path=path))


@breach("1.1.5")
def granted_under_minimum(market):
    day, path = tight_day(market, 30)
    return market.grant(market.ask("NON_FIRM", "DAILY", day, 80, minimum=50, path=path), 30)


@breach("1.11")
def unequal_shares(market):
    return simultaneous_window(market, shares=(50, 30, 10))


@breach("1.4.1")
def preempted_after_one_o_clock(market):
    return list(contest(market, challenged_at=13)[1:])


@breach("1.4.1", "1.4.1.2")
def preempted_by_a_request_not_preconfirmed(market):
    return list(contest(market, preconfirmed=False)[1:])


@breach("1.3")
def confirmed_firm_preempted(market):
    day, path = tight_day(market, 100, "FIRM")
    defender = market.hold("FIRM", "DAILY", day, 100, path=path)
    given = {"customer": market.customer(defender.customer), "queued": defender.queued + HOUR}
    challenger = market.ask("FIRM", "DAILY", day, 40, minimum=40, path=path, **given)
    market.preempt(defender, challenger, 40)
    return [defender, market.grant(challenger)]


@breach("1.5.3.1", "1.10.2", "1.6")
def spot_in_cut_early(market):
    return spot_in(market, cut_after=40 * MINUTE)


@breach("1.3.2.1")
def redirected_what_was_resold(market):
    day, parent = _firm_day(market)
    market.reassign({parent: 70}, block("DAILY", day))
    return market.redirect(parent, "SECONDARY", "HOURLY", day, 50)


@breach("1.2.5.2", "1.3.2.2")
def redirected_too_much_of_a_parent_that_later_ends(market):
    parent = market.hold_for_years(2023, 5, MONTHS[0], 100, path=CHARGED)
    market.terminate(parent, at(MONTHS[-1]))
    return market.redirect(parent, "FIRM", "DAILY", market.random.choice(MONTHS[:-1]) + 9 * DAY, 130)


@breach("1.3.2.1")
def redirected_non_firm_service(market):
    day = market.day()
    return market.redirect(market.hold("NON_FIRM", "DAILY", day, 100), "SECONDARY", "HOURLY", day, 50)


@breach("1.3.2.1")
def redirected_without_preconfirming(market):
    day, parent = _firm_day(market)
    return market.redirect(parent, "SECONDARY", "HOURLY", day, 50, preconfirmed=False)


@breach("1.12.2")
def resold_twice(market):
    day, parent = _firm_day(market)
    first = market.reassign({parent: 70}, block("DAILY", day))
    return market.reassign({parent: 70}, block("DAILY", day), queued=first.confirmed + HOUR)


@breach("1.12.2")
def oversold_down_a_chain(market):
    day, parent = _firm_day(market)
    return market.reassign({market.reassign({parent: 40}, block("DAILY", day)): 60}, block("DAILY", day))


@breach("1.12")
def resold_to_itself(market):
    day, parent = _firm_day(market)
    return market.reassign({parent: 40}, block("DAILY", day), customer=parent.customer)


@breach("1.12.1", "1.12.2")
def resale_posted_after_it_began(market):
    day, parent = _firm_day(market)
    return market.reassign({parent: 40}, (at(day, 8), at(day, 20)), queued=at(day, 10))


@breach("1.12.1")
def resold_in_another_increment(market):
    day, parent = _firm_day(market)
    return market.reassign({parent: 40}, (at(day, 8), at(day, 20)), increment="HOURLY")


@breach("1.12.6")
def combined_two_paths(market):
    day, first = _firm_day(market)
    second = market.hold("FIRM", "DAILY", day, 50, customer=first.customer, path=("PJM", "TVA"))
    return market.reassign({first: 30, second: 30}, block("DAILY", day))


@breach("1.12.7")
def transfer_ends_before_its_parent(market):
    parent = market.hold("FIRM", "MONTHLY", market.day(), 100)
    return market.reassign({parent: 40}, (parent.start, at(day_of(parent.stop) - 5 * DAY)), kind="PART_TRANSFER")


@breach("1.12.7")
def transferred_a_week(market):
    parent = market.hold("FIRM", "WEEKLY", market.day(), 100)
    return market.reassign({parent: 100}, (parent.start, parent.stop), kind="FULL_TRANSFER")


@breach("1.2.1")
def renewed_late(market):
    return market.renew(market.hold_for_years(2019, 5, market.random.choice(MONTHS), 50), 200)


@breach("1.2.1")
def renewed_a_term_of_two_years(market):
    return market.renew(market.hold_for_years(2022, 2, market.random.choice(MONTHS), 50), 400)


@breach("2.2.2")
def tagged_late(market):
    day, held = _firm_day(market)
    return market.tag(held, [(at(day, 10), at(day, 12), 50)], at(day, 9, 50))


@breach("2.3.2")
def tagged_what_was_resold(market):
    day, held = _firm_day(market)
    market.reassign({held: 60}, block("DAILY", day))
    return market.tag(held, [(at(day, 10), at(day, 14), 70)])


@breach("2.3.2")
def tagged_twice(market):
    day, held = _firm_day(market)
    first = market.tag(held, [(at(day, 10), at(day, 14), 70)])
    return market.tag(held, [(at(day, 12), at(day, 16), 70)], first.submitted + HOUR)


@breach("2.3.2")
def tagged_what_was_preempted(market):
    defender = contest(market)[1]
    return market.tag(defender, [(defender.start, defender.stop, defender.asked)])


@breach("2.3.2", "2.2.8")
def tagged_on_peak_service_at_night(market):
    day = market.day(range(5))
    return market.tag(market.hold("NON_FIRM", "DAILY", day, 50, period="ON_PEAK"), [(at(day, 1), at(day, 4), 50)])


@breach("2.2.7")
def tagged_a_refused_request(market):
    day, path = tight_day(market, 0)
    return market.tag(
        market.refuse(market.ask("NON_FIRM", "DAILY", day, 50, path=path)), [(at(day, 9), at(day, 12), 50)]
    )


@breach("1.15", on_bill=True)
def overcharged(market):
    held = _firm_day(market)[1]
    market.misbilled[held, "TRANSMISSION"] = lambda due: due + 250
    return held


@breach("1.14", on_bill=True)
def undercharged(market):
    held = market.hold("NON_FIRM", "HOURLY", market.day(), 100, path=CHARGED, subclass="NPC")
    market.misbilled[held, "TRANSMISSION"] = lambda due: due * Fraction(3, 4)
    return held


@breach("1.4", "1.12.6", on_bill=True)
def curtailment_not_credited(market):
    day = market.day()
    while day >= MONTHS[-1]:  # a rebate for the last month could still come
        day = market.day()
    held = market.hold("NON_FIRM", "HOURLY", day, 100, path=CHARGED, subclass="NPC")
    market.curtail(market.tag(held, [(held.start, held.stop, 100)]), 100)
    market.misbilled[held, "TRANSMISSION"] = lambda due: due * Fraction(6, 5)
    return held


@breach("1.12.5", on_bill=True)
def reseller_credited_short(market):
    day, parent = _firm_day(market)
    resale = market.reassign({parent: 40}, block("DAILY", day))
    market.misbilled[resale, "RESALE_CREDIT"] = lambda due: due - 100
    return resale


@breach("4.1", on_bill=True)
def charged_for_service_to_miso(market):
    held = market.hold("FIRM", "DAILY", market.day(), 100, path=FREE)
    market.misbilled[held, "TRANSMISSION"] = lambda due: due + 7000
    return held


@breach("4.4.1", "1.3.2.1", on_bill=True)
def charged_for_a_secondary_redirect(market):
    day, parent = _firm_day(market)
    redirect = market.redirect(parent, "SECONDARY", "HOURLY", day, 50, path=("PJM", "TVA"))
    market.misbilled[redirect, "TRANSMISSION"] = lambda due: due + 201
    return redirect


@breach("1.19", on_bill=True)
def congestion_charged_on_npc(market):
    held = market.hold("NON_FIRM", "HOURLY", market.day(), 100, path=FREE, subclass="NPC")
    market.misbilled[held, "CONGESTION"] = lambda due: due + 90
    return held
