"""Recompute prices as Schedule 1 describes, and measure published prices against them."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from checker.pricing.errors import PricingError

if TYPE_CHECKING:
    from checker.pricing.comparison import Comparison, compare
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

_HOMES = {
    "Comparison": "comparison",
    "FactorTerm": "settings",
    "Prices": "prices",
    "Published": "published",
    "Settings": "settings",
    "compare": "comparison",
    "fit_congestion": "fit",
    "from_matpower": "matpower",
    "interface_weights": "weights",
    "price": "prices",
}


def __getattr__(name: str) -> Any:
    """Loads the optimiser on first use, so that an audit of public feeds does not wait for it."""
    if name not in _HOMES:
        raise AttributeError(f"module 'checker.pricing' has no attribute '{name}'")
    return getattr(import_module(f"checker.pricing.{_HOMES[name]}"), name)
