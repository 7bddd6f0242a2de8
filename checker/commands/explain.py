"""Show how a rule came to its verdict on a record, a pass included.

Name a finding by its id, or a record by --subject and, to see one rule only, --rule. PATH is an audit folder, whose
findings are shown as they were judged, or the inputs themselves.
"""

from argparse import ArgumentParser, Namespace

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
    from checker.folders.receipts import MANIFEST
    from checker.jobs.explain import Inquiry, answer, answer_from

    if not arguments.finding and not arguments.subject:
        raise TariffcheckError("name a finding with --finding ID, or a record with --subject KEY")
    inquiry = Inquiry(arguments.finding, arguments.subject, arguments.rule, arguments.at, arguments.most)
    if len(arguments.paths) == 1 and (arguments.paths[0] / MANIFEST).is_file():
        if arguments.rules or arguments.proposals or arguments.config or arguments.as_of or arguments.complete:
            raise TariffcheckError("an audit folder is explained with its own options; to change them, name the inputs")
        lines = answer_from(arguments.paths[0].resolve(), inquiry)
    else:
        lines = answer(options.audit_options(arguments), inquiry)
    print("\n".join(map(printable, lines)))
    return 0
