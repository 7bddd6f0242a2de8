"""List the steps that scenarios can use."""

from argparse import ArgumentParser, Namespace

from checker.commands import listings, options


def add_arguments(parser: ArgumentParser) -> None:
    options.add_project(parser)
    options.add_format(parser, *listings.FORMATS)


def run(arguments: Namespace) -> int:
    from checker.authoring.project import locate
    from checker.authoring.reference import step_listings

    heading = "Scenario steps\n\nWritten by `tariffcheck steps --format markdown`."
    listings.show(step_listings(locate(arguments.paths, arguments.rules).steps), arguments.format, heading)
    return 0
