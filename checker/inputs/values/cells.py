"""One cell of text to the plain spelling of its value: ids, codes, numbers and booleans."""

from __future__ import annotations

import math
import re
import unicodedata
from decimal import ROUND_HALF_UP, Decimal

LONGEST_CELL = 32_767
NO_TEXT = ("", "NULL", "#N/A")
NO_ID = (*NO_TEXT, "-", "--", "\u2013", "\u2014", "N/A", "n/a", "NaN", "nan")
SPREADSHEET_ERRORS = ("#DIV/0!", "#REF!", "#VALUE!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!")
NO_VALUE = frozenset({"", "-", "--", "\u2013", "\u2014", "n/a", "na", "nan", "nat", "<na>", "null", "none", "\\n"})

_BOOLEANS = dict.fromkeys(("true", "t", "yes", "y", "1", "1.0"), "true") | dict.fromkeys(
    ("false", "f", "no", "n", "0", "0.0"), "false"
)
_SCIENTIFIC = re.compile(r"\d(?:[.,](\d+))?[eE]\+(\d{1,2})", re.ASCII)
_DRESSING = re.compile(r"US\$|USD|\$|\s*(?:/\s*)?MWh?$|%$", re.IGNORECASE)
_PLAIN = re.compile(r"[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d{1,3})?", re.ASCII)
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}(?:[, '\u2019]\d{3})+(?:\.\d*)?", re.ASCII)
_FULL_WIDTH = {point + 0xFEE0: point for point in range(0x21, 0x7F)}
_SWAP_MARKS = str.maketrans(",.", ".,")
_SIGNS = str.maketrans({"\u2212": "-", "\u2013": "-", "\u00a0": " ", "\u202f": " ", "\u2009": " "})


class BadCell(ValueError):
    """The cell cannot be read. The message completes a sentence that starts with the cell's text."""


class Unclear(BadCell):
    """A cell that has two readings, for a cause that it shares with others of its file."""


class UnknownCode(BadCell):
    """A spelling that is not in a column's vocabulary. All the rows that have it make one problem."""


def trim(text: str) -> str:
    """The text without padding, or the `="..."` with which exports stop a spreadsheet from mangling it."""
    if not text.isascii():  # the same letters may be stored in several ways
        text = unicodedata.normalize("NFC", text.translate(_FULL_WIDTH))
    text = text.replace("\u00a0", " ").strip("\ufeff\u200b\0").strip()
    if text.startswith('="') and text.endswith('"') and text.count('"') == 2:
        return text[2:-1].strip()
    return text


def identifier(text: str) -> str:
    """Text, with what a spreadsheet does to an all-digit id undone."""
    if re.fullmatch(r"\d+[.,]0{1,2}", text, re.ASCII):
        return re.split("[.,]", text)[0]
    if re.fullmatch(r"'\d+", text, re.ASCII):
        return text[1:]
    return all_digits(text)


def reference(text: str) -> str:
    """An id, without the thousands marks that a spreadsheet's number format puts in."""
    if re.fullmatch(r"[1-9]\d{0,2}([,. \u202f])\d{3}(?:\1\d{3})*", text, re.ASCII):
        return re.sub(r"[^0-9]", "", text)
    return identifier(text)


def all_digits(text: str) -> str:
    """A whole number in scientific notation written out, provided that no digit was lost."""
    if not (match := _SCIENTIFIC.fullmatch(text)):
        return text
    if len(match[1] or "") < int(match[2]):
        raise BadCell("has lost digits to a spreadsheet's scientific notation; export the column again as text")
    return f"{Decimal(text.replace(',', '.')):f}"


def name(text: str) -> str:
    """In capitals, and without a full stop after a single word."""
    return (text[:-1] if text[-1] == "." and text[:-1].isalnum() else text).upper()


def code(text: str) -> str:
    return re.sub(r"[-_\s\u2010-\u2014]+", "_", text.upper())


def boolean(text: str) -> str:
    if text.lower() not in _BOOLEANS:
        raise BadCell("is not true or false (TRUE, YES, Y or 1; FALSE, NO, N or 0)")
    return _BOOLEANS[text.lower()]


def number(text: str, decimal_comma: bool | None = False) -> Decimal:
    text = _DRESSING.sub("", text.translate(_SIGNS)).strip().removeprefix("'")
    if text.startswith("(") and text.endswith(")"):
        text = "-" + text[1:-1].strip()
    elif text.endswith("-"):
        text = "-" + text[:-1].strip()
    text = re.sub(r"^([+-]) +", r"\1", text.translate(_SWAP_MARKS) if decimal_comma else text)
    if decimal_comma is None and re.fullmatch(r"[+-]?[1-9]\d{0,2}[.,]\d{3}", text):
        raise BadCell("could hold a decimal mark or a thousands mark; save the file with commas between its cells")
    if _GROUPED.fullmatch(text):
        text = re.sub(r"[, '\u2019]", "", text)
    if not _PLAIN.fullmatch(text):
        raise BadCell("is not a number" + (" with a decimal comma, as the file's others are" if decimal_comma else ""))
    return Decimal(text)


def decimal(text: str, decimal_comma: bool | None = False) -> str:
    value = number(text, decimal_comma)
    if abs(value) >= Decimal("999999999999.9999995"):
        raise BadCell("is too large: at most 12 digits may stand before the decimal point")
    return f"{value.quantize(Decimal('0.000001'), ROUND_HALF_UP):f}"


def floating(text: str, decimal_comma: bool | None = False) -> str:
    if not math.isfinite(value := float(number(text, decimal_comma))):
        raise BadCell("is too large")
    return repr(value)


def integer(text: str, decimal_comma: bool | None = False) -> str:
    value = number(text, decimal_comma)
    all_digits(text)
    if abs(value) >= 2**63:
        raise BadCell("is too large")
    if value != value.to_integral_value():
        raise BadCell("is not a whole number")
    return str(int(value))
