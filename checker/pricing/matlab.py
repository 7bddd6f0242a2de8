"""Split MATLAB text into statements, and read its literal matrices. Nothing is ever evaluated."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from checker.pricing.errors import PricingError

#: A quote that follows a name or a closing bracket transposes it, and opens no string.
STRING = r"""'(?<![\w\])}.']')(?:[^'\n]|'')*+'|"(?:[^"\n]|"")*+\""""
_BLOCK_MARK = re.compile(r"^[ \t]*[%#]([{}])[ \t]*$", re.MULTILINE)
_STRING_OR_COMMENT = re.compile(rf"({STRING})|(\.\.\.).*|[%#].*")
_PUNCTUATION = re.compile(rf"""{STRING}|\[[^\[\](){{}}'"]*+\]|\.\.\.\n|[\[\](){{}};,\n]""")


@dataclass(frozen=True)
class Statement:
    """One statement without its comments, and the line on which it starts."""

    line: int
    text: str

    def __str__(self) -> str:
        words = " ".join(self.text[:200].split())
        return words if len(words) <= 60 else f"{words[:57]}..."


def _without_block_comments(text: str) -> str:
    kept, start, depth = [], 0, 0
    for mark in _BLOCK_MARK.finditer(text):
        if mark[1] == "{":
            if not depth:
                kept.append(text[start : mark.start()])
                start = mark.start()
            depth += 1
        elif depth:
            depth -= 1
            if not depth:
                kept.append("\n" * text.count("\n", start, mark.end()))
                start = mark.end()
    if depth:
        line = text.count("\n", 0, start) + 1
        raise PricingError(f"line {line}: the block comment is not closed")
    return "".join([*kept, text[start:]])


def statements(text: str) -> Iterator[Statement]:
    """The statements in order. A semicolon, a comma or a line's end parts them, outside brackets and strings."""
    text = text.removeprefix("\ufeff").replace("\r\n", "\n").replace("\r", "\n")
    code = _STRING_OR_COMMENT.sub(r"\1\2", _without_block_comments(text)) + "\n"
    start, line, depth = 0, 1, 0
    for mark in _PUNCTUATION.finditer(code):
        if mark[0] in ("[", "(", "{"):
            depth += 1
        elif mark[0] in ("]", ")", "}"):
            depth = max(depth - 1, 0)
        elif mark[0] in (";", ",", "\n") and not depth:
            if said := code[start : mark.start()].strip():
                yield Statement(line, said)
            line += code.count("\n", start, mark.end())
            start = mark.end()
    if rest := code[start:].strip():
        raise PricingError(f"line {line}: `{Statement(line, rest)}` is not closed")


def matrix_rows(literal: Statement, name: str) -> Iterator[tuple[int, list[float]]]:
    """The line and the values of each row of a matrix in square brackets."""
    if not literal.text.startswith("["):
        raise PricingError(f"line {literal.line}, {name}: is not a matrix")
    pending = ""
    for line, text in enumerate(literal.text[1:-1].split("\n"), literal.line):
        if text.endswith("..."):
            pending += text[:-3] + " "
            continue
        for row in (pending + text).split(";"):
            try:
                values = [float(cell) for cell in row.replace(",", " ").split()]
            except ValueError as error:
                raise PricingError(f"line {line}, {name}: {error}") from None
            if values:
                yield line, values
        pending = ""
