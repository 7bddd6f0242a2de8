"""A download from Data Miner, as a task."""

import re
from typing import Any

from checker.dataminer import download
from checker.errors import TariffcheckError
from checker.inputs.dataset import Progress
from checker.workbench.workspace import INPUTS

FOLDER = INPUTS / "data-miner"
_FIELDS = {"from": "From", "until": "Until", "node": "Node ids", "type": "Prices at"}
"""The form's labels for the command's options."""


def fetch(asked: dict[str, Any], progress: Progress) -> list[str]:
    """`asked` holds the arguments of `download`. Returns what to tell the user."""
    try:
        result = download(**asked, out=FOLDER, progress=lambda state: progress(str(state)))
    except TariffcheckError as error:
        raise _in_the_forms_words(str(error)) from None
    if result.failures:
        raise _in_the_forms_words("\n".join(result.failures))
    files, rows = len(result.fetched), sum(entry.row_count for entry in result.fetched)
    held = f"; {len(result.held)} already there" if result.held else ""
    return [f"Downloaded {files} file{'s' * (files != 1)} ({rows:,} rows){held}.", *result.notes]


def _in_the_forms_words(message: str) -> TariffcheckError:
    return TariffcheckError(re.sub(rf"--({'|'.join(_FIELDS)})\b", lambda option: f"“{_FIELDS[option[1]]}”", message))
