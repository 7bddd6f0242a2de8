"""Text files: their encoding, and whether they hold JSON, XML, delimited rows or a server's refusal."""

from __future__ import annotations

import re
from collections.abc import Iterator

from checker.inputs.dataset import NotATable, Unreadable
from checker.inputs.readers import File, Refused, delimited, json_records
from checker.inputs.readers.encodings import AS_WINDOWS_1252, NOT_UTF8, encoding_of, is_utf8
from checker.inputs.sheets import Sheet

_HEAD_BYTES = 2**18
_DATA_SUFFIXES = {".csv", ".tsv", ".json", ".jsonl", ".ndjson", ".xlsx", ".xls", ".parquet", ".zip"}
_REFUSAL = re.compile(
    r"rate.?limit|too many requests|throttl|quota|try again|(?:limit|requests?) .{0,40}exceeded|exceeded .{0,40}limit"
    r"|access (?:is )?denied|unauthori[sz]ed|forbidden|subscription key|service unavailable|\"(?:statusCode|errors?)\"",
    re.IGNORECASE,
)
_PROSE_SUFFIXES = {".md", ".rst", ".py", ".sql", ".yaml", ".yml", ".toml", ".feature"}


def read(file: File) -> Iterator[Sheet | Refused]:
    if file.suffix in _PROSE_SUFFIXES:
        raise NotATable("is not a data file")
    with file.path.open("rb") as stream:
        raw = stream.read(_HEAD_BYTES)
    encoding = encoding_of(raw)
    head = raw.decode(encoding, AS_WINDOWS_1252).lstrip("\ufeff")
    start = head.lstrip()
    binary = head[:200].count("\0") > 2
    try:
        if re.match(r"\{\s*[\"}]|\[\s*(?:[\[{\]]|$)", start):
            if encoding == "utf-8" and not is_utf8(raw.rpartition(b'"')[0]):
                file.log.notice(file.name, NOT_UTF8)
            yield from json_records.read(file, encoding)
        elif re.match(r"<[?!\w]", start):
            if re.search(r"<(?:!doctype html|html)", start[:1000], re.IGNORECASE):
                raise NotATable("is a web page, not a table")
            from checker.inputs.readers import postings

            yield postings.read(file)
        elif not start:
            raise NotATable("is empty")
        elif binary:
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
        if file.suffix in _DATA_SUFFIXES and (not start or start[0] == "<" or binary):
            raise Unreadable(f"{error}; download or export it again") from error
        raise
