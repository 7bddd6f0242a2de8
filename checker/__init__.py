"""tariffcheck: PJM's transmission tariff and business practices as rules. Start with `checker.audit`."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from checker.errors import RulebookError, TariffcheckError

if TYPE_CHECKING:
    from checker.findings.filters import Filters
    from checker.findings.result import AuditResult
    from checker.jobs.audit import audit

__version__ = "0.2.0"
__all__ = ["AuditResult", "Filters", "RulebookError", "TariffcheckError", "audit"]

_HOMES = {
    "audit": "checker.jobs.audit",
    "AuditResult": "checker.findings.result",
    "Filters": "checker.findings.filters",
}


def __getattr__(name: str) -> Any:
    """Loads the engine on first use, so that `tariffcheck --help` does not wait for it."""
    if name not in _HOMES:
        raise AttributeError(f"module 'checker' has no attribute '{name}'")
    return getattr(import_module(_HOMES[name]), name)
