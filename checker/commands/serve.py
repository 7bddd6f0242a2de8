"""Open the workbench in your browser: bring files, audit them, decide findings and try clauses.

It works on one folder, listens on this machine only, and runs until Ctrl+C.
"""

import gc
from argparse import ArgumentParser, Namespace
from pathlib import Path


def add_arguments(parser: ArgumentParser) -> None:
    about = "the folder of your records and audits (default: tariffcheck-workbench)"
    parser.add_argument("folder", nargs="?", type=Path, default="tariffcheck-workbench", metavar="DIR", help=about)
    parser.add_argument("--port", type=int, metavar="N", help="0 picks a free one (default: 8642, if it is free)")
    parser.add_argument("--no-browser", action="store_true", help="only print the address")
    parser.add_argument("--api-url", metavar="URL", help="Data Miner's address, for downloads (default: PJM's)")


def run(arguments: Namespace) -> int:
    from checker.workbench.server import serve

    gc.set_threshold(20_000, 20, 100)  # unlike the other commands, it lives long
    serve(arguments.folder, arguments.port, not arguments.no_browser, arguments.api_url)
    return 0
