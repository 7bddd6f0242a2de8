"""The form of a config file."""

from typing import Any, Literal

from checker.inputs.store.coverage import Cover
from checker.inputs.tables.mapping import InputMapping


class Config(InputMapping):
    """A user's settings."""

    version: Literal[1] = 1
    set: dict[str, Any] = {}
    """New values for parameters."""
    covers: dict[str, Cover] = {}
    """For each table, which of its records the inputs hold."""
