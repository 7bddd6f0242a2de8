"""List the rules."""

import json
from argparse import ArgumentParser, Namespace

from checker.commands import listings, options
from checker.errors import TariffcheckError, printable


def add_arguments(parser: ArgumentParser) -> None:
    options.add_format(parser, *listings.FORMATS)
    parser.add_argument(
        "--readings", action="store_true", help="list how rules read their clauses, and what is a review"
    )
    parser.add_argument("--unchecked", action="store_true", help="list the clauses that no rule checks, with reasons")
    options.add_rulebook(parser)


def run(arguments: Namespace) -> int:
    from checker.jobs.opening import open_rulebook
    from checker.report.listing import rule_rows, unchecked_rows

    book = open_rulebook(arguments.rules, arguments.proposals, arguments.config)
    if arguments.readings:
        from checker.authoring.reference import reading_listings

        heading = "Readings\n\nWritten by `tariffcheck rules --readings --format markdown`."
        listings.show(reading_listings(book), arguments.format, heading)
        return 0
    if arguments.format == "markdown":
        raise TariffcheckError("--format markdown goes with --readings")
    rows = unchecked_rows(book) if arguments.unchecked else rule_rows(book)
    if arguments.format == "json":
        print(json.dumps(rows, indent=2))
        return 0
    width = max((len(row.get("id", "")) for row in rows), default=0)
    for row in rows:
        text = f"{row['clause']} {row['reason']}" if arguments.unchecked else f"{row['id']:{width}}  {row['title']}"
        print(printable(f"{row['document']:10} {row['section']:8} {text}"))
    return 0
