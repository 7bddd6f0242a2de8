"""List the facts that rules can judge, their fields, and the functions."""

from argparse import ArgumentParser, Namespace

from checker.commands import listings, options


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("fact", nargs="?", metavar="FACT", help="a fact or an input table, to show it in full")
    options.add_format(parser, *listings.FORMATS)
    options.add_rulebook(parser)


def run(arguments: Namespace) -> int:
    from checker.authoring.reference import fact_listings
    from checker.jobs.opening import open_rulebook

    book = open_rulebook(arguments.rules, arguments.proposals, arguments.config)
    heading = "Facts and their fields\n\nWritten by `tariffcheck fields --format markdown`."
    listings.show(fact_listings(book, arguments.fact), arguments.format, heading)
    return 0
