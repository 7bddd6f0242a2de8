"""List the rules."""

import json
from argparse import ArgumentParser, Namespace

from checker.commands import options
from checker.errors import printable


def add_arguments(parser: ArgumentParser) -> None:
    options.add_format(parser, "json")
    parser.add_argument("--unchecked", action="store_true", help="list the clauses that no rule checks, with reasons")
    options.add_rulebook(parser)


def run(arguments: Namespace) -> int:
    from checker.jobs.opening import open_rulebook
    from checker.report.listing import rule_rows, unchecked_rows

    book = open_rulebook(arguments.rules, arguments.proposals, arguments.config)
    rows = unchecked_rows(book) if arguments.unchecked else rule_rows(book)
    if arguments.format == "json":
        print(json.dumps(rows, indent=2))
        return 0
    width = max((len(row.get("id", "")) for row in rows), default=0)
    for row in rows:
        text = f"{row['clause']} {row['reason']}" if arguments.unchecked else f"{row['id']:{width}}  {row['title']}"
        print(printable(f"{row['document']:10} {row['section']:8} {text}"))
    return 0
