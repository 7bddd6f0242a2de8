"""Where the rules, features, templates and demo are, in a wheel or in a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
DEMO_AS_OF = "2024-12-31T00:00"
"""After the demo's last record, and fixed, so that the demo always finds the same."""


def bundled(name: str) -> Path:
    """The folder `rules`, `features`, `reports` or `examples/demo`."""
    installed = _PACKAGE / "bundled" / name
    return installed if installed.is_dir() else _PACKAGE.parent / name
