"""Audit the bundled synthetic data, which has violations planted in it."""

from argparse import ArgumentParser, Namespace
from contextlib import chdir

from checker.commands import audit, options
from checker.locations import bundled

AS_OF = "2024-12-31T00:00"
"""After the demo's last record, and fixed, so that the demo always finds the same."""


def add_arguments(parser: ArgumentParser) -> None:
    options.add_out(parser, "tariffcheck-demo")


def run(arguments: Namespace) -> int:
    parser = ArgumentParser()
    audit.add_arguments(parser)
    print("The demo's data is synthetic: its companies, transactions and prices are made up.")
    asked = parser.parse_args(["demo", f"--out={arguments.out.resolve()}", f"--as-of={AS_OF}"])
    with chdir(bundled("examples/demo").parent):  # so that findings name the files briefly
        code = audit.run(asked)
    return 2 if code == 2 else 0
