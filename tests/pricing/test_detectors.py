"""The detectors on public feeds, where a scenario would need too many rows. The data is synthetic unless it says so."""

import numpy as np
import pandas as pd
import pytest

import checker
from checker.locations import bundled

HOURS, NODES = 120, 10
TIMES = pd.date_range("2024-06-03 04:00", periods=HOURS, freq="h", tz="UTC")
LOSS, FIT, REPEAT = "price.loss-follows-energy", "congestion.fits-shadow-prices", "price.repeated-hour"
DETECTORS = checker.Filters(rules=[LOSS, FIT, REPEAT, "price.no-steady-offset", "congestion.same-hours"])


def market():
    """Energy, congestion and loss prices, and shadow prices. Shift factors and loss factors wander."""
    random = np.random.default_rng(0)
    energy = np.repeat(random.uniform(20, 70, (HOURS, 1)), NODES, axis=1)
    shadows = -random.uniform(10, 150, (HOURS, 4)) * (random.random((HOURS, 4)) < [1, 0.6, 0.4, 0.2])
    factors = random.uniform(-0.1, 0.1, (4, NODES)) + random.normal(0, 5e-5, (HOURS, 4, NODES)).cumsum(axis=0)
    losses = random.uniform(-0.04, 0.04, NODES) + random.normal(0, 5e-4, (HOURS, NODES)).cumsum(axis=0)
    return energy, np.einsum("hc,hcn->hn", shadows, factors), energy * losses, shadows


def findings(energy, congestion, loss, shadows, without=()):
    parts = {"energy_price": energy, "congestion_price": congestion, "loss_price": loss}
    prices = pd.DataFrame({name: part.ravel().round(2) for name, part in parts.items()})
    prices = prices.assign(total_lmp=prices.sum(axis=1).round(2), feed="DA_HOURLY", pnode_type="HUB")
    prices = prices.assign(interval_start=TIMES.repeat(NODES), pnode_id=np.tile(range(NODES), HOURS))
    hours, lines = shadows.nonzero()
    constraints = pd.DataFrame(
        {"interval_start": TIMES[hours], "monitored_facility": lines, "shadow_price": shadows[hours, lines].round(2)}
    ).assign(market="DA", contingency_facility="ACTUAL")
    result = checker.audit([prices.drop(index=list(without)), constraints], filters=DETECTORS)
    assert result.problems == []
    return sorted((each.rule, each.subject, TIMES.get_loc(each.occurred_at)) for each in result.found)


def test_faults_side_by_side_give_one_finding_each_despite_missing_prices():
    energy, congestion, loss, shadows = market()
    loss[0, 1] += 2
    loss[30, 2] -= 40
    congestion[50, 3] += 2
    congestion[60:63, 4] += [3, 6, 3]
    congestion[:, 5] += 5
    loss[:, 6] -= 5
    for part in (energy, congestion, loss):
        part[80:83] = part[79]
    energy[100], loss[100] = 0, 0
    assert findings(energy, congestion, loss, shadows, without=[207, 951]) == [
        (FIT, "3", 50),
        (FIT, "4", 61),
        (LOSS, "1", 0),
        (LOSS, "2", 30),
        ("price.no-steady-offset", "5", 0),
        ("price.no-steady-offset", "6", 0),
        (REPEAT, "DA_HOURLY", 80),
    ]


def test_a_fault_at_every_node_at_once_is_one_finding():
    energy, congestion, loss, shadows = market()
    congestion[70] *= 2
    assert [(rule, hour) for rule, _, hour in findings(energy, congestion, loss, shadows)] == [(FIT, 70)]


def test_a_shifted_feed_is_one_finding():
    energy, congestion, loss, shadows = market()
    assert findings(energy, congestion, loss, np.roll(shadows, 4, axis=0)) == [
        ("congestion.same-hours", "DA_HOURLY", 0)
    ]


def test_each_finding_is_drawn_against_what_was_expected():
    result = checker.audit(bundled("examples/demo") / "prices", filters=DETECTORS, for_report=True)
    panels = {panel.rules[0]: panel.series for panel in result.panels}
    assert set(panels) == {LOSS, FIT, REPEAT}
    for rule, planted in ((LOSS, 2), (FIT, 3)):
        [(time, published, _)] = panels[rule]["Finding"]
        expected = {at: value for at, value, _ in panels[rule]["Expected"]}
        assert published - expected[time] == pytest.approx(planted, abs=0.05)
    assert len(panels[REPEAT]["Finding"]) == 1


def test_real_day_ahead_prices_raise_no_alarm(pjm_data):
    files = [pjm_data / "da_hrl_lmps_hubs_2025.csv", pjm_data / "da_marginal_value_2025-06.csv"]
    result = checker.audit(files, filters=DETECTORS)
    assert result.found == []
    assert result.tallies[FIT].examined == 720
