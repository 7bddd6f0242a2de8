"""Options that several commands take."""

from argparse import ArgumentParser
from pathlib import Path


def add_inputs(parser: ArgumentParser) -> None:
    parser.add_argument("paths", nargs="+", type=Path, metavar="PATH", help="a file or a folder of inputs")
    parser.add_argument(
        "--as-of", metavar="TIME", help="judge open deadlines at this time, Eastern unless it has a zone (default: now)"
    )


def add_rulebook(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--rules", action="append", default=[], type=Path, metavar="DIR", help="add your own rules to the built-in ones"
    )
    parser.add_argument(
        "--with",
        action="append",
        default=[],
        dest="proposals",
        metavar="PROPOSAL",
        help="apply a proposal: a name or a file",
    )
    parser.add_argument("--config", type=Path, metavar="FILE", help="your parameter values and column names")


def add_out(parser: ArgumentParser, default: str) -> None:
    parser.add_argument(
        "--out", type=Path, default=Path(default), metavar="DIR", help=f"where to write (default: {default})"
    )
