"""The `tariffcheck` command. Each subcommand is a module of `checker.commands`."""

import argparse
import atexit
import gc
import io
import os
import pkgutil
import sys
import traceback
from collections.abc import Sequence
from importlib import import_module

from checker import __version__, commands, errors
from checker.errors import TariffcheckError, printable


def build_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="tariffcheck",
        description="Audit transactions, bills and prices against PJM's tariff. This is not PJM's software.",
    )
    parser.add_argument("--version", action="version", version=f"tariffcheck {__version__}")
    subcommands = parser.add_subparsers(metavar="COMMAND", required=True)
    for found in pkgutil.iter_modules(commands.__path__):
        module = import_module(f"{commands.__name__}.{found.name}")
        if hasattr(module, "run"):
            about = module.__doc__ or ""
            subparser = subcommands.add_parser(found.name, help=about.partition("\n")[0], description=about)
            module.add_arguments(subparser)
            subparser.set_defaults(run=module.run)
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    """Exit code 1 means violations, so whatever goes wrong, a fault of our own included, gives 2."""
    gc.set_threshold(1_000_000, 20, 100)  # imports and findings make many objects and little garbage
    os.environ.setdefault("OPENBLAS_THREAD_TIMEOUT", "12")  # or its idle threads spin while we start
    sys.setswitchinterval(0.0005)  # threads that read and hash need the lock often, and only for a moment
    atexit.register(gc.freeze)  # spares the last collection
    arguments = build_parser().parse_args(argv)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    errors.give_up = _give_up
    try:
        code: int = arguments.run(arguments)
        sys.stdout.flush()
        return code
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except (TariffcheckError, OSError) as error:
        for line in str(error).splitlines():
            print(f"tariffcheck: {printable(line)}", file=sys.stderr)
    except KeyboardInterrupt:
        print("tariffcheck: interrupted", file=sys.stderr)
    except Exception:
        traceback.print_exc()
        print("tariffcheck: this is a fault in tariffcheck; please report it", file=sys.stderr)
    return 2


def _give_up(message: str) -> None:
    print(f"tariffcheck: {printable(message)}", file=sys.stderr, flush=True)
    os._exit(2)
