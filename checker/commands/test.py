"""Run scenarios, or with --mutate, see which small changes to the rules they would not notice.

Exits 0 when all pass (or enough changes are caught), 1 when not, and 2 when they could not be run.
"""

from argparse import ArgumentParser, Namespace

from checker.commands import options


def add_arguments(parser: ArgumentParser) -> None:
    options.add_project(parser)
    parser.add_argument(
        "--rule",
        action="append",
        default=[],
        metavar="ID",
        help="only this rule, or with --mutate this parameter; * matches anything. It may be repeated",
    )
    parser.add_argument("--mutate", action="store_true", help="change each rule and parameter a little")
    parser.add_argument(
        "--at-least", type=float, default=95, metavar="PERCENT", help="of changes to catch (default: 95)"
    )
    parser.add_argument("--jobs", type=int, metavar="N", help="processes to use (default: all cores, for long work)")


def run(arguments: Namespace) -> int:
    from checker.authoring.project import locate
    from checker.authoring.testing import run_mutants, run_scenarios
    from checker.jobs.opening import open_rulebook

    project = locate(arguments.paths, arguments.rules)
    open_rulebook(project.folders)
    if not (arguments.paths or arguments.rules or arguments.mutate):
        own = f"the scenarios in {', '.join(map(str, project.features))}"
        print(f"Running {own if project.folders or not project.has_rules else 'the built-in scenarios'}.")
    if arguments.mutate:
        return int(run_mutants(project, arguments.rule, arguments.jobs) < arguments.at_least)
    return int(not run_scenarios(project, arguments.rule, arguments.jobs))
