"""Options that several commands take."""

from argparse import ArgumentParser, Namespace
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from checker.report.manifest import Options


def add_inputs(parser: ArgumentParser) -> None:
    parser.add_argument("paths", nargs="+", type=Path, metavar="PATH", help="a file or a folder of inputs")
    parser.add_argument(
        "--as-of", metavar="TIME", help="judge open deadlines at this time, Eastern unless it has a zone (default: now)"
    )
    add_complete(parser)


def add_complete(parser: ArgumentParser) -> None:
    about = "vouch that the inputs hold every record that bears on them, and that absent columns have their defaults"
    parser.add_argument("--complete", action="store_true", help=about)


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
    parser.add_argument(
        "--config", type=Path, metavar="FILE", help="your values and spellings, and what your records cover"
    )


def add_project(parser: ArgumentParser) -> None:
    about = "a folder with rules/ and features/, or features in it (default: this folder if so, else the built-in ones)"
    parser.add_argument("paths", nargs="*", type=Path, metavar="PATH", help=about)
    parser.add_argument(
        "--rules", action="append", default=[], type=Path, metavar="DIR", help="your rules, if they are elsewhere"
    )


def add_format(parser: ArgumentParser, *others: str) -> None:
    parser.add_argument("--format", choices=["text", *others], default="text")


def add_out(parser: ArgumentParser, default: str) -> None:
    parser.add_argument(
        "--out", type=Path, default=Path(default), metavar="DIR", help=f"where to write (default: {default})"
    )


def audit_options(arguments: Namespace) -> "Options":
    """What the arguments ask of an audit, with the as-of time fixed so that it can be run again."""
    from checker.clock.eastern import iso
    from checker.jobs.opening import as_of_time
    from checker.report.manifest import Options

    return Options.model_validate(vars(arguments) | {"as_of": iso(as_of_time(arguments.as_of))})
