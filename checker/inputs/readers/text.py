"""Text files: their encoding, and whether they hold JSON, XML, delimited rows or a server's refusal."""

from __future__ import annotations

import codecs
import re
from collections.abc import Iterator

from checker.inputs.dataset import NotATable, Unreadable
from checker.inputs.readers import File, Refused, delimited, json_records
from checker.inputs.sheets import Sheet

_HEAD_BYTES = 2**18
_DATA_SUFFIXES = {".csv", ".tsv", ".json", ".jsonl", ".ndjson", ".xlsx", ".xls", ".parquet", ".zip"}
_REFUSAL = re.compile(
    r"rate.?limit|too many requests|throttl|quota|try again|(?:limit|requests?) .{0,40}exceeded|exceeded .{0,40}limit"
    r"|access (?:is )?denied|unauthori[sz]ed|forbidden|subscription key|service unavailable|\"(?:statusCode|errors?)\"",
    re.IGNORECASE,
)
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


def read(file: File) -> Iterator[Sheet | Refused]:
    with file.path.open("rb") as stream:
        raw = stream.read(_HEAD_BYTES)
    encoding = encoding_of(raw)
    head = raw.decode(encoding, "replace").lstrip("\ufeff")
    start = head.lstrip()
    try:
        if re.match(r"\{\s*[\"}]|\[\s*(?:[\[{\]]|$)", start):
            yield from json_records.read(file, encoding)
        elif re.match(r"<[?!\w]", start):
            if re.search(r"<(?:!doctype html|html)", start[:1000], re.IGNORECASE):
                raise NotATable("is a web page, not a table")
            from checker.inputs.readers import postings

            yield postings.read(file)
        elif not start:
            raise NotATable("is empty")
        elif "\0" in head[:200]:
            raise NotATable("is not a kind of file that can be read")
        else:
            yield delimited.read(file, encoding, head)
    except NotATable as error:
        # A download that failed must not pass as a stray file.
        if file.suffix not in _DATA_SUFFIXES and file.suffix not in (".xml", ""):
            raise
        if len(start) < 2000 and (start.count("\n") < 3 or start[0] in "{<") and _REFUSAL.search(start):
            words = " ".join(re.sub(r"<[^>]*>", " ", start).split())[:200]
            raise Unreadable(f"holds a server's throttling or error notice; download it again: {words}") from error
        if file.suffix in _DATA_SUFFIXES and (not start or start[0] == "<" or "\0" in head[:200]):
            raise Unreadable(f"{error}; download or export it again") from error
        raise
