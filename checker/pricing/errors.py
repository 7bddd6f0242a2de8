"""Why a case has no prices."""

from collections.abc import Iterable


class PricingError(ValueError):
    """A case is malformed, split into islands, infeasible or beyond the solver's limits."""


def some(names: Iterable[object], limit: int = 5) -> str:
    """The first few names, and how many more there are."""
    listed = [str(name) for name in names]
    more = f" and {len(listed) - limit} more" if len(listed) > limit else ""
    return ", ".join(listed[:limit]) + more
