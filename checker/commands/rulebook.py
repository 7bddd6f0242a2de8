"""Write the rulebook as a page to browse: sections, rules, values, readings, scenarios and coverage."""

from argparse import ArgumentParser, Namespace

from checker.commands import options


def add_arguments(parser: ArgumentParser) -> None:
    options.add_out(parser, "tariffcheck-rulebook")
    options.add_rulebook(parser)


def run(arguments: Namespace) -> int:
    from checker.authoring.browsable import write_rulebook
    from checker.authoring.project import locate
    from checker.jobs.opening import open_rulebook
    from checker.locations import bundled

    book = open_rulebook(arguments.rules, arguments.proposals, arguments.config)
    own = locate([], arguments.rules).features if arguments.rules else ()
    print(f"Wrote {write_rulebook(book, [bundled('features'), *own], arguments.out)}")
    return 0
