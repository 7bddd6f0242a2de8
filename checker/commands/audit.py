"""Audit files and folders, and write a report.

Exits 0 with no violation, 1 with violations, and 2 when it could not run or could not read some of the input.
"""

from argparse import ArgumentParser, Namespace

from checker.commands import options


def add_arguments(parser: ArgumentParser) -> None:
    options.add_inputs(parser)
    options.add_out(parser, "tariffcheck-report")
    options.add_rulebook(parser)


def run(arguments: Namespace) -> int:
    from checker.engine.auditing import audit
    from checker.report.folder import write_folder
    from checker.report.terminal import print_summary, showing_progress

    with showing_progress() as progress:
        result = audit(
            arguments.paths,
            as_of=arguments.as_of,
            rules=arguments.rules,
            proposals=arguments.proposals,
            config=arguments.config,
            progress=progress,
        )
        progress("Writing the report")
        write_folder(result, arguments.out)
    print_summary(result, arguments.out)
    return result.exit_code
