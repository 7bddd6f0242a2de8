"""Say which tables and columns each rule needs, describe the tables, or write blank templates."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from checker.commands import listings, options
from checker.errors import TariffcheckError, suggest

HEADING = """Input tables

Written by `tariffcheck inputs --tables --format markdown`. A star marks the columns that identify a table."""


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--rule", action="append", default=[], metavar="ID", help="only this rule; * matches anything")
    parser.add_argument("--section", action="append", default=[], metavar="NUMBER", help="only this section's rules")
    parser.add_argument("--tables", nargs="*", metavar="TABLE", help="describe these tables, or all that are needed")
    parser.add_argument("--templates", type=Path, metavar="DIR", help="write a blank CSV file for each table")
    options.add_format(parser, *listings.FORMATS)
    options.add_rulebook(parser)


def run(arguments: Namespace) -> int:
    from checker.authoring import reference
    from checker.findings.filters import Filters
    from checker.jobs.opening import open_rulebook

    book = open_rulebook(arguments.rules, arguments.proposals, arguments.config)
    chosen = Filters(sections=arguments.section, rules=arguments.rule).chosen(book)
    if arguments.tables is None and not arguments.templates:
        needs = reference.rule_needs(book, map(book.rule, book.rules if chosen is None else chosen))
        listings.show([reference.needs_listing(needs)], arguments.format, "Inputs")
        return 0
    names = arguments.tables or sorted(book.tables)
    if chosen is not None and not arguments.tables:
        needs = reference.rule_needs(book, map(book.rule, chosen))
        names = reference.tables_needed(need for own in needs.values() for need in own)
    for name in names:
        if name not in book.tables:
            raise TariffcheckError(f"there is no input table '{name}'.{suggest(name, book.tables)}")
    if arguments.templates:
        written = reference.write_templates([book.tables[name] for name in names], arguments.templates)
        print(f"Wrote {len(written)} of {len(names)} templates in {arguments.templates}; any others were there.")
        print("Delete those that you leave empty: an empty table says that there are no such records.")
    else:
        listings.show([reference.table_listing(book.tables[name]) for name in names], arguments.format, HEADING)
    return 0
