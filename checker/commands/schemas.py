"""Write JSON Schemas of the rule, config, waiver and phrase files, for editors."""

from argparse import ArgumentParser, Namespace

from checker.commands import options


def add_arguments(parser: ArgumentParser) -> None:
    options.add_out(parser, "schemas")


def run(arguments: Namespace) -> int:
    from checker.authoring.schemas import write_schemas

    for file in write_schemas(arguments.out):
        print(f"Wrote {file}")
    return 0
