"""Follow a folder of exports, or events on standard input, and tell of deadlines while there is still time.

Prints an alert a line, as JSON; a terminal gets a live table instead. Exits 0 when its input ends or it is stopped,
and 2 when it could not run.
"""

import gc
import signal
import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from contextlib import ExitStack, suppress
from pathlib import Path

from checker.commands import options
from checker.errors import TariffcheckError, printable


def _minutes(text: str) -> float:
    with suppress(ValueError):
        if 0 <= (minutes := float(text)) <= 10**7:
            return minutes
    raise ArgumentTypeError(f"{text!r} is not a number of minutes")


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "path", metavar="PATH", help="a folder or a file to follow, or - for JSON Lines on standard input"
    )
    parser.add_argument("--replay", action="store_true", help="take the clock from the records, and stop at the last")
    parser.add_argument("--state", type=Path, metavar="DIR", help="keep state here, and resume from it")
    parser.add_argument(
        "--warn", type=_minutes, default=60, metavar="MINUTES", help="warn at most this long ahead (default: 60)"
    )
    parser.add_argument("--json", action="store_true", help="print JSON Lines even on a terminal")
    options.add_complete(parser)
    options.add_rulebook(parser)


def _print_lines(lines: list[str]) -> None:
    sys.stdout.write("\n".join(lines) + "\n")
    sys.stdout.flush()


def _print_problem(text: str) -> None:
    print(f"tariffcheck: {printable(text)}", file=sys.stderr, flush=True)


def run(arguments: Namespace) -> int:
    import sqlite3

    from checker.watch import durable

    durable.engine()

    from checker.jobs.opening import declared_by, mapping_in, open_rulebook
    from checker.watch.folder import Folder
    from checker.watch.stream import follow_stream
    from checker.watch.watcher import Settings, Watcher

    if arguments.path != "-" and not (Path(arguments.path).is_dir() or Path(arguments.path).is_file()):
        raise TariffcheckError(f"{arguments.path}: no such folder or file; give - to read standard input")
    book = open_rulebook(arguments.rules, arguments.proposals, arguments.config)
    settings = Settings(
        arguments.state,
        arguments.replay,
        arguments.warn,
        mapping=mapping_in(arguments.config),
        declared=declared_by(arguments.config, arguments.complete),
    )
    with ExitStack() as stack:
        stack.callback(signal.signal, signal.SIGTERM, signal.signal(signal.SIGTERM, signal.default_int_handler))
        stack.callback(gc.set_threshold, *gc.get_threshold())
        gc.set_threshold(100_000)  # a batch is many small objects, with no cycles among them
        board = None
        if sys.stdout.isatty() and not arguments.json:
            from checker.watch.board import Board

            board = Board()
            stack.enter_context(board.live)
        outlets = (board.deliver, board.report) if board else (_print_lines, _print_problem)
        watcher = stack.enter_context(Watcher(book, settings, *outlets))

        def refresh() -> None:
            if board:
                board.show(watcher)

        try:
            if arguments.path == "-":
                follow_stream(watcher, getattr(sys.stdin.buffer, "raw", sys.stdin.buffer), refresh)
            else:
                Folder(watcher, Path(arguments.path)).follow(refresh)
        except KeyboardInterrupt:
            pass
        except sqlite3.OperationalError as error:
            raise TariffcheckError(f"{watcher.state.file}: {error}") from None
        told = ", ".join(f"{count:,} {event}" for event, count in sorted(watcher.told.items())) or "no alert"
        summary = f"{watcher.records.last:,} rows; {told}; {watcher.standings.count_open():,} still open."
    _print_problem(summary if watcher.records.last else "no row was read, so nothing was checked.")
    return 0
