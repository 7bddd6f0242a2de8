"""Which encoding a text file has, and reading the bytes that are not valid in it."""

from __future__ import annotations

import codecs

AS_WINDOWS_1252 = "tariffcheck-windows-1252"
"""An error handler for decoding: what is not UTF-8 is taken to be in the code page of Excel in the Americas."""
NOT_UTF8 = "is not UTF-8, and was read as Windows-1252; if names look wrong, save it as UTF-8"

_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]


def encoding_of(head: bytes) -> str:
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    for encoding, high_bytes in (("utf-16-le", head[1:200:2]), ("utf-16-be", head[:200:2])):
        if high_bytes.count(0) > 0.9 * len(high_bytes):
            return encoding
    return "utf-8"


def is_utf8(data: bytes | bytearray) -> bool:
    try:
        if not data.isascii():
            data.decode()
    except UnicodeDecodeError:
        return False
    return True


def _as_windows_1252(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeDecodeError):
        raise error
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error(AS_WINDOWS_1252, _as_windows_1252)
