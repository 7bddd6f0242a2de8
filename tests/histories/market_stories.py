"""Lawful stories. Each draws its parties, days and MW at random, within what the books allow."""

from market_acts import SPOT_PATH, TIGHT_PATHS
from market_calendar import CLOCK_CHANGES, DAY, DAYS, HOUR, MINUTE, MONTHS, at, block, day_of, hours, month_after

PRODUCTS = [
    *(("FIRM", increment, "FULL_PERIOD") for increment in ("DAILY", "WEEKLY", "MONTHLY")),
    *(("NON_FIRM", increment, "FULL_PERIOD") for increment in ("HOURLY", "DAILY", "WEEKLY", "MONTHLY")),
    *(("NON_FIRM", increment, period) for increment in ("DAILY", "WEEKLY") for period in ("ON_PEAK", "OFF_PEAK")),
]


def use(market, reservation, day, depth=0):
    """Redirects, resells and tags a reservation on one day, often down to its last MW."""
    random, acts = market.random, ["resell"] * (depth < 3 and reservation.kind != "REDIRECT")
    if reservation.ts_class == "FIRM" and reservation.kind != "REDIRECT":
        acts.append("secondary")
        if reservation.kind != "RESALE" and reservation.confirmed < at(day - 7 * DAY):
            acts.append("firm")
    for act in [*random.sample(acts, random.randint(depth == 0, len(acts)) if acts else 0), "tag"]:
        term = block("DAILY", day) if act == "firm" else market.stretch(reservation, day)
        free = min(map(reservation.unused, hours(*term))) if term else 0
        if free < 4:
            continue
        mw = free if act == "tag" and random.random() < 0.7 else random.randint(free // 4, free // 2)
        if act == "tag":
            _schedule(market, reservation, term, mw)
        elif act == "resell":
            use(market, market.reassign({reservation: mw}, term), day, depth + 1)
        else:
            product = ("FIRM", "DAILY") if act == "firm" else ("SECONDARY", "HOURLY")
            use(market, market.redirect(reservation, *product, day, mw, term=term), day, depth + 1)


def _schedule(market, reservation, term, mw):
    start, stop = term
    blocks = [(start, start + HOUR, mw), (start + HOUR, stop, mw // 2)] if stop - start > HOUR else [(start, stop, mw)]
    tag = market.tag(reservation, blocks)
    if market.random.random() < 0.4:
        # The Practices do not say whose bill is relieved when a redirect or a combined resale is curtailed.
        by_pjm = reservation.kind != "REDIRECT" and len(reservation.parents) < 2 and market.random.random() < 0.8
        length = market.random.choice((HOUR, 30 * MINUTE))
        market.curtail(tag, market.random.randint(1, mw), "PJM" if by_pjm else "NYIS", length)


def every_product(market):
    for ts_class, increment, period in PRODUCTS:
        day = market.day(range(5) if period == "ON_PEAK" else range(7))
        given = {"period": period, "preconfirmed": market.random.random() < 0.5}
        use(market, market.hold(ts_class, increment, day, market.random.randint(60, 200), **given), day)


def clock_changes(market):
    for day in CLOCK_CHANGES:
        use(market, market.hold("NON_FIRM", "HOURLY", day, 80, term=(at(day), at(day, 6))), day)
        use(market, market.hold("FIRM", market.random.choice(("DAILY", "WEEKLY")), day, 120), day)
        use(market, market.hold("NON_FIRM", "DAILY", day, 90, period="OFF_PEAK"), day)


def first_and_last_days(market):
    """A whole market has tags and curtailments from one end of its period to the other."""
    for day in (DAYS[0], DAYS[-1]):
        held = market.hold("NON_FIRM", "HOURLY", day, 50)
        market.curtail(market.tag(held, [(held.start, held.stop, 50)]), 20)


def combined_resale(market):
    day = market.day()
    first = market.hold("FIRM", "DAILY", day, market.random.randint(40, 80))
    second = market.hold("FIRM", "DAILY", day, 70, customer=first.customer, path=first.path)
    resale = market.reassign({first: first.mw, second: 50}, block("DAILY", day))
    market.tag(resale, [(at(day, 8), at(day, 12), resale.mw)])
    market.tag(second, [(at(day, 8), at(day, 12), 20)])


def transfers(market):
    for kind, mw in (("PART_TRANSFER", 40), ("FULL_TRANSFER", 100)):
        day = market.day()
        parent = market.hold("FIRM", "MONTHLY", day, 100)
        start = parent.start if kind == "FULL_TRANSFER" else at(day)
        use(market, market.reassign({parent: mw}, (start, parent.stop), kind=kind), day)
        use(market, parent, day)


def renewal(market):
    month = market.random.choice(MONTHS[2:-2])
    parent = market.hold_for_years(2019, 5, month, 100)
    use(market, parent, month - 9 * DAY)
    use(market, market.renew(parent, market.random.randint(370, 450)), month + 9 * DAY)


def termination_after_use(market):
    month = market.random.choice(MONTHS[:4])
    parent = market.hold_for_years(2023, 5, month, 150)
    market.redirect(parent, "FIRM", "DAILY", month + 12 * DAY, 60)
    use(market, parent, month + 12 * DAY)
    market.terminate(parent, at(month_after(month, 3)))


def annulment_frees_capacity(market):
    day = market.day()
    parent = market.hold("FIRM", "WEEKLY", day, 100)
    mistaken = market.redirect(parent, "SECONDARY", "HOURLY", day, 100)
    market.annul(mistaken, mistaken.confirmed + 20 * MINUTE)
    again = market.redirect(parent, "SECONDARY", "HOURLY", day, 100, queued=mistaken.confirmed + HOUR)
    market.tag(again, [(again.start, again.stop, 100)])


def withdrawal(market):
    request = market.grant(market.ask("NON_FIRM", "DAILY", market.day(), 30, preconfirmed=False), confirm_after=None)
    request.set(request.queued + 30 * MINUTE, "WITHDRAWN", 0)


def tight_day(market, mw, ts_class="NON_FIRM", weekdays=range(7)):
    """Posts little ATC for a day, and returns the day and its path."""
    day, path = market.day(weekdays), market.random.choice(TIGHT_PATHS)
    for increment in ("DAILY",) if ts_class == "FIRM" else ("DAILY", "HOURLY"):
        market.post(path, ts_class, *block("DAILY", day), mw, at(day - 9 * DAY), increment)
    return day, path


def answer(market, request, left):
    """Table 1.1.5. Returns the MW granted."""
    mw = min(request.asked, left)
    return (market.grant(request, mw) if mw and mw >= request.minimum else market.refuse(request)).mw


def queue_for_atc(market):
    """None is pre-confirmed, so none preempts. On-peak and off-peak each have all of the ATC."""
    for ts_class, periods in (("FIRM", ["FULL_PERIOD"]), ("NON_FIRM", ["ON_PEAK", "OFF_PEAK"])):
        day, path = tight_day(market, 100, ts_class, range(5))
        left, first = dict.fromkeys(periods, 100), at(day - (5 if ts_class == "FIRM" else 2) * DAY, 9)
        for place in range(4 * len(periods)):
            mw, period = market.random.randint(35, 70), periods[place % len(periods)]
            given = {"queued": first + place * 20 * MINUTE, "minimum": market.random.choice((0, mw // 2, mw))}
            request = market.ask(ts_class, "DAILY", day, mw, path=path, period=period, preconfirmed=False, **given)
            left[period] -= answer(market, request, left[period])


def atc_posted_again(market):
    day, path = tight_day(market, 40)
    asked = {"path": path, "minimum": 90, "preconfirmed": False}
    market.refuse(market.ask("NON_FIRM", "DAILY", day, 90, **asked))
    market.post(path, "NON_FIRM", *block("DAILY", day), 120, at(day - DAY, 7), "DAILY")
    use(market, market.hold("NON_FIRM", "DAILY", day, 90, queued=at(day - DAY, 9), **asked), day)
    market.post(path, "NON_FIRM", *block("DAILY", day), 30, at(day - DAY, 11), "DAILY")


def simultaneous_window(market, shares=(30, 30, 30)):
    """Three customers want more than a third each of 90 MW (1.11)."""
    day, path = tight_day(market, 90)
    requests = []
    for place, (customer, share) in enumerate(zip(("ACME", "BRAVO", "CEDAR"), shares, strict=True)):
        given = {"customer": customer, "path": path, "subclass": "WPC", "preconfirmed": False}
        request = market.ask("NON_FIRM", "HOURLY", day, 60 + 10 * place, queued=at(day - DAY, 8, place + 1), **given)
        requests.append(market.grant(request, share, after=6 * MINUTE))
    return requests


def contest(market, challenged_at=11, **challenge):
    """Two confirmed hourly Defenders hold all the ATC when a daily Challenger comes. The later one yields first."""
    day, path = tight_day(market, 100)
    same = {"path": path, "subclass": "WPC"}
    first = market.hold("NON_FIRM", "HOURLY", day, 60, queued=at(day - DAY, 8, 20), **same)
    last = market.hold("NON_FIRM", "HOURLY", day, 40, queued=at(day - DAY, 8, 40), **same)
    given = {"customer": market.customer(first.customer, last.customer), "queued": at(day - DAY, challenged_at, 10)}
    mw = challenge.pop("mw", 25)
    challenger = market.ask("NON_FIRM", "DAILY", day, mw, minimum=mw, **same | given | challenge)
    for defender in (last, first):
        if mw > 0:
            mw -= market.preempt(defender, challenger, min(mw, defender.mw))
    return first, last, market.grant(challenger)


def preemptions(market):
    for mw in (market.random.randint(10, 35), market.random.randint(45, 90)):
        for reservation in contest(market, mw=mw):
            if reservation.mw:
                start = at(day_of(reservation.start), 9)
                market.tag(reservation, [(start, start + 4 * HOUR, reservation.mw)])


def accepted_request_superseded(market):
    for ts_class in ("FIRM", "NON_FIRM"):
        day, path = tight_day(market, 100, ts_class)
        same = {"path": path, "subclass": "" if ts_class == "FIRM" else "NPC"}
        defender = market.ask(ts_class, "DAILY", day, 100, minimum=80, preconfirmed=False, **same)
        market.grant(defender, confirm_after=None)
        given = {"customer": market.customer(defender.customer), "queued": defender.queued + 30 * MINUTE}
        challenger = market.ask(ts_class, "DAILY", day, 50, minimum=50, **same, **given)
        market.preempt(defender, challenger, 50)
        market.grant(challenger)


def spot_in(market, tagged=60, cut_after=125 * MINUTE):
    """PJM takes back what has no tag after two hours (1.5.3.1)."""
    day = market.day()
    held = market.hold("NON_FIRM", "HOURLY", day, 100, path=SPOT_PATH, subclass="SPOT_IN", queued=at(day - DAY, 10))
    if tagged:
        market.tag(held, [(held.start, held.stop, tagged)], held.confirmed + 10 * MINUTE)
    held.set(held.confirmed + cut_after, "CONFIRMED" if tagged else "ANNULLED", tagged)
    return held


def spot_in_never_tagged(market):
    spot_in(market, tagged=0)


STORIES = [
    *(every_product, clock_changes, first_and_last_days, combined_resale, transfers, renewal, termination_after_use),
    *(annulment_frees_capacity, withdrawal, queue_for_atc, atc_posted_again, simultaneous_window, preemptions),
    *(accepted_request_superseded, spot_in, spot_in_never_tagged),
]
