"""The form of a config file."""

from typing import Any, Literal

from checker.inputs.store.coverage import Cover
from checker.rulebook.entry import Part


class Config(Part):
    """A user's settings."""

    version: Literal[1] = 1
    set: dict[str, Any] = {}
    """New values for parameters."""
    columns: dict[str, dict[str, str]] = {}
    """For each table, the company's column names and ours."""
    covers: dict[str, Cover] = {}
    """For each table, which of its records the inputs hold."""
