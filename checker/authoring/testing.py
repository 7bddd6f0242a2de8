"""Runs a project's scenarios, or its mutants, and prints what an author needs to see."""

import sys
from collections.abc import Sequence
from contextlib import closing

from checker.authoring.project import Project, fits
from checker.authoring.workers import each
from checker.errors import TariffcheckError, printable
from checker.scenarios.running import Scenario, play
from checker.scenarios.world import StepSkipped, World


def run_scenarios(project: Project, patterns: Sequence[str], processes: int | None) -> bool:
    chosen = [s for s in project.scenarios if not patterns or any(fits(tag, patterns) for tag in s.tags)]
    for fault in (faults := project.form_faults):
        print(printable(f"FAILED {fault}"))
    if not chosen and not faults:
        raise TariffcheckError(f"no scenario was found in {', '.join(map(str, project.features))}")
    failed = skipped = 0
    results = each(_run, project, chosen, processes, worth=300)
    for done, (scenario, failure) in enumerate(zip(chosen, results, strict=True), 1):
        if isinstance(failure, StepSkipped):
            skipped += 1
            print(printable(f"SKIPPED {scenario.file}:{scenario.line} {scenario.name}: {failure}"))
        elif failure:
            failed += 1
            print(printable(f"FAILED {scenario.file}:{scenario.line} {scenario.name}"))
            print("".join(f"  {printable(line)}\n" for line in failure.splitlines()), flush=True)
        if sys.stderr.isatty():
            print(f"{done} of {len(chosen)} run", end="\r", file=sys.stderr, flush=True)
    left_out = f", {skipped} skipped" if skipped else ""
    left_out += f", and {len(faults)} fault(s) in the feature files" if faults else ""
    print(f"{len(chosen) - failed - skipped} scenarios passed, {failed} failed{left_out}.")
    return not (failed or faults)


def _run(project: Project, scenario: Scenario) -> str | StepSkipped | None:
    with closing(World(project.rulebook_with)) as world:
        try:
            return play(world, scenario.steps, project.steps)
        except StepSkipped as reason:
            return reason


def run_mutants(project: Project, patterns: Sequence[str], processes: int | None) -> float:
    """Returns the percentage caught. A survivor counts against it, explained or not."""
    from checker.authoring.mutation import targets, try_mutants
    from checker.authoring.survivors import explanations

    if faults := project.form_faults:
        raise TariffcheckError("\n".join(faults))
    reasons, caught, explained, made = explanations(project), 0, 0, 0
    for trials in each(try_mutants, project, targets(project, patterns), processes, worth=40):
        for trial in trials:
            made, caught = made + 1, caught + trial.caught
            if not trial.caught:
                explained += trial.change in reasons
                reason = f"\n    because {reasons[trial.change]}" if trial.change in reasons else ""
                print(
                    printable(f"{'explained' if reason else 'UNNOTICED'} {trial.place} {trial.change}") + reason,
                    flush=True,
                )
    if not made:
        raise TariffcheckError("there is no rule or parameter to change")
    share = 100 * caught / made
    print(
        f"Scenarios caught {caught} of {made} changes ({share:.1f}%).",
        f"Of the other {made - caught}, {explained} are explained.",
    )
    return share
