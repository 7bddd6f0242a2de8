"""Start a rule and its feature file."""

from argparse import ArgumentParser, Namespace
from pathlib import Path


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("rule", metavar="ID", help="the new rule's id, such as acme.tag-size")
    parser.add_argument("--dir", type=Path, default=Path(), help="where rules/ and features/ go (default: here)")
    parser.add_argument("--document", default="practices", help="the document that it cites (default: practices)")
    parser.add_argument("--section", default="2.2.3", help="the section that it cites")


def run(arguments: Namespace) -> int:
    from checker.authoring.scaffold import scaffold

    for file in scaffold(arguments.rule, arguments.dir, arguments.document, arguments.section):
        print(f"Wrote {file}")
    print(f"Edit them, then run: tariffcheck test {arguments.dir}")
    return 0
