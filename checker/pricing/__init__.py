"""Recompute prices as Schedule 1 describes, and measure published prices against them."""

from checker.pricing.comparison import Comparison, compare
from checker.pricing.errors import PricingError
from checker.pricing.fit import fit_congestion
from checker.pricing.matpower import from_matpower
from checker.pricing.prices import Prices, price
from checker.pricing.published import Published
from checker.pricing.settings import FactorTerm, Settings
from checker.pricing.weights import interface_weights

__all__ = [
    "Comparison",
    "FactorTerm",
    "Prices",
    "PricingError",
    "Published",
    "Settings",
    "compare",
    "fit_congestion",
    "from_matpower",
    "interface_weights",
    "price",
]
