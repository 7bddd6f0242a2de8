"""List the parameters, or print some as a `set:` block to edit into a proposal."""

from argparse import ArgumentParser, Namespace

from checker.commands import options
from checker.errors import TariffcheckError, printable, suggest


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("names", nargs="*", metavar="NAME", help="a parameter to print (default: list them all)")
    options.add_rulebook(parser)


def run(arguments: Namespace) -> int:
    from checker.authoring.set_block import set_block
    from checker.jobs.opening import open_rulebook

    known = open_rulebook(arguments.rules, arguments.proposals, arguments.config).parameters
    for name in arguments.names:
        if name not in known:
            raise TariffcheckError(f"there is no parameter '{name}'.{suggest(name, known)}")
    if arguments.names:
        lines = set_block(*(known[name] for name in dict.fromkeys(arguments.names))).splitlines()
    else:
        lines = [f"{name:<36} {' '.join(known[name].about.split())}" for name in sorted(known)]
    print("\n".join(map(printable, lines)))
    return 0
