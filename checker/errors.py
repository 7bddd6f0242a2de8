"""Errors whose text is written for the user."""

from collections.abc import Callable, Iterable
from difflib import get_close_matches

give_up: Callable[[str], None] | None = None
"""Called when a query will not stop at its limit, as inside one huge value. The command sets it, to end the process."""


class TariffcheckError(Exception):
    """Something the user can put right. The command prints it without a traceback and exits 2."""


class RulebookError(TariffcheckError):
    """Faults in rule, proposal or config files, one a line, each with its file and line."""

    def __init__(self, *faults: str) -> None:
        super().__init__("\n".join(faults))
        self.faults = faults


def suggest(name: str, known: Iterable[str], cutoff: float = 0.6) -> str:
    """A closing sentence that offers the nearest known name, or nothing where none is near."""
    by_lower = {candidate.lower(): candidate for candidate in known}
    nearest = get_close_matches(name.lower(), by_lower, n=1, cutoff=cutoff)
    return f" Did you mean '{by_lower[nearest[0]]}'?" if nearest else ""


def printable(text: str) -> str:
    """Text from inputs, with control characters shown and not obeyed."""
    return "".join(character if character.isprintable() else repr(character)[1:-1] for character in text)


def first_line(error: Exception) -> str:
    """DuckDB's message without its echo of the generated SQL."""
    text = str(error).split("\nLINE ")[0].split("\n\nAt:")[0].split("Candidate functions")[0]
    return " ".join(text.split())
