"""Show how a rule came to its verdict on a record, a pass included.

Name a finding by its id, or a record by --subject and, to see one rule only, --rule. PATH is an audit folder, whose
options are then used again, or the inputs themselves.
"""

from argparse import ArgumentParser, Namespace
from contextlib import chdir
from pathlib import Path

from checker.commands import options
from checker.errors import TariffcheckError, printable


def add_arguments(parser: ArgumentParser) -> None:
    options.add_inputs(parser)
    parser.add_argument("--finding", metavar="ID", help="a finding_id, or the start of one")
    parser.add_argument("--subject", metavar="KEY", help="an assignment ref, tag id, bid id, node id or facility")
    parser.add_argument("--rule", metavar="ID", help="a rule id, in which * stands for anything")
    parser.add_argument("--at", metavar="TIME", help="only the subject's record of this time")
    parser.add_argument("--most", type=int, default=10, metavar="N", help="explain at most N records (default: 10)")
    options.add_rulebook(parser)


def run(arguments: Namespace) -> int:
    from checker.folders.digests import sha256
    from checker.jobs.explain import Inquiry, answer
    from checker.report import manifest

    if not arguments.finding and not arguments.subject:
        raise TariffcheckError("name a finding with --finding ID, or a record with --subject KEY")
    asked, home = options.audit_options(arguments), Path.cwd()
    if len(arguments.paths) == 1 and (arguments.paths[0] / manifest.NAME).is_file():
        recorded = manifest.read_manifest(arguments.paths[0])
        asked, home = recorded.options, recorded.working_directory(arguments.paths[0])
        if arguments.rules or arguments.proposals or arguments.config or arguments.as_of or arguments.complete:
            raise TariffcheckError("an audit folder is explained with its own options; to change them, name the inputs")
        for name, digest in recorded.inputs.items():
            if sha256(home / name) != digest:
                print(printable(f"Warning: {name} has changed since the audit."))
    with chdir(home):
        lines = answer(
            asked, Inquiry(arguments.finding, arguments.subject, arguments.rule, arguments.at, arguments.most)
        )
    print("\n".join(map(printable, lines)))
    return 0
