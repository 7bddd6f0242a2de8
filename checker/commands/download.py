"""Download PJM's public Data Miner feeds for a period, ready to audit.

The key comes from PJM_API_KEY. With no feed named it takes prices at hubs, zones and interfaces, marginal values,
overrides, reserves and aggregate weights. Run it again to finish or extend a download. Exits 2 if any file is missing.
"""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from checker.errors import TariffcheckError, printable


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("feeds", nargs="*", metavar="FEED", help="a feed's name in Data Miner, such as da_hrl_lmps")
    parser.add_argument("--from", dest="start", required=True, metavar="DAY", help="the first day, Eastern: 2025-06-01")
    parser.add_argument("--until", required=True, metavar="DAY", help="the day after the last")
    parser.add_argument("--out", required=True, type=Path, metavar="DIR", help="the folder for the files")
    parser.add_argument("--node", action="append", default=[], metavar="ID", help="prices at this node; may repeat")
    parser.add_argument("--type", action="append", default=[], help="prices at all nodes of a type: HUB; may repeat")
    parser.add_argument("--api-url", metavar="URL", help="the API's address (default: PJM's)")
    parser.add_argument(
        "--rate", type=int, default=6, metavar="N", help="requests a minute (default: 6; PJM allows members 600)"
    )


def run(arguments: Namespace) -> int:
    from checker.dataminer import API_URL, download

    result = download(
        arguments.feeds,
        start=arguments.start,
        until=arguments.until,
        out=arguments.out,
        nodes=arguments.node,
        types=arguments.type,
        api_url=API_URL if arguments.api_url is None else arguments.api_url,
        rate=arguments.rate,
        progress=lambda state: print(state, file=sys.stderr, flush=True),
    )
    for note in result.notes:
        print(f"notice: {note}", file=sys.stderr)
    files, rows = len(result.fetched), sum(entry.row_count for entry in result.fetched)
    held = f"; {len(result.held)} already there" if result.held else ""
    print(printable(f"Downloaded {files} file{'s' * (files != 1)} ({rows:,} rows) to {arguments.out}{held}."))
    if result.failures:
        raise TariffcheckError("\n".join([*result.failures, "Run the same command again to fetch what is missing."]))
    return 0
