"""Audit the bundled synthetic data, which has violations planted in it."""

import shutil
from argparse import ArgumentParser, Namespace
from contextlib import chdir
from pathlib import Path

from checker.commands import audit, options
from checker.errors import TariffcheckError
from checker.locations import DEMO_AS_OF, bundled

AS_OF = DEMO_AS_OF


def add_arguments(parser: ArgumentParser) -> None:
    options.add_out(parser, "tariffcheck-demo")
    parser.add_argument(
        "--copy-to", type=Path, metavar="DIR", help="only copy the data to a new folder, to try commands on"
    )


def run(arguments: Namespace) -> int:
    if arguments.copy_to:
        if arguments.copy_to.exists():
            raise TariffcheckError(f"{arguments.copy_to}: already exists; name a new folder for the demo's data")
        shutil.copytree(bundled("examples/demo"), arguments.copy_to)
        print(f"Copied the demo's synthetic data to {arguments.copy_to}. The demo audits it with --as-of {AS_OF}.")
        return 0
    parser = ArgumentParser()
    audit.add_arguments(parser)
    print("The demo's data is synthetic: its companies, transactions and prices are made up.")
    asked = parser.parse_args(["demo", f"--out={arguments.out.resolve()}", f"--as-of={AS_OF}"])
    with chdir(bundled("examples/demo").parent):  # so that findings name the files briefly
        code = audit.run(asked)
    return 2 if code == 2 else 0
