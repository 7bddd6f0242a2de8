"""A download from Data Miner, as a task."""

from typing import Any

from checker.dataminer import download
from checker.errors import TariffcheckError
from checker.inputs.dataset import Progress
from checker.workbench.workspace import INPUTS

FOLDER = INPUTS / "data-miner"


def fetch(asked: dict[str, Any], progress: Progress) -> list[str]:
    """`asked` holds the arguments of `download`. Returns what to tell the user."""
    result = download(**asked, out=FOLDER, progress=lambda state: progress(str(state)))
    if result.failures:
        raise TariffcheckError("\n".join([*result.failures, "Download the same days again to fetch what is missing."]))
    files, rows = len(result.fetched), sum(entry.row_count for entry in result.fetched)
    held = f"; {len(result.held)} already there" if result.held else ""
    return [f"Downloaded {files} file{'s' * (files != 1)} ({rows:,} rows){held}.", *result.notes]
