"""Recompute the prices of a case, and write them as CSV files.

A case is a MATPOWER file, a folder of case tables, or both. Exits 2, and writes nothing, if any interval has no prices.
"""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from checker.commands import options


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("paths", nargs="+", type=Path, metavar="CASE", help="a MATPOWER .m file, or case tables")
    parser.add_argument(
        "--at", metavar="TIME", help="the start of an undated case's interval (default: none, under today's tariff)"
    )
    options.add_out(parser, "tariffcheck-prices")
    options.add_rulebook(parser)


def run(arguments: Namespace) -> int:
    from checker.folders.staging import claim
    from checker.jobs.price import price_case
    from checker.report.prices import FILES, print_prices, write_prices

    claim(arguments.out, FILES)
    prices, notices = price_case(arguments.paths, arguments.at, arguments.rules, arguments.proposals, arguments.config)
    write_prices(prices, arguments.out)
    print_prices(prices, notices, arguments.out)
    return 0
