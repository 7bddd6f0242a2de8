"""Carries out one line of a scenario."""

from checker.scenarios.cells import StepFailed
from checker.scenarios.hints import not_understood
from checker.scenarios.story import Story
from checker.scenarios.vocabulary import DataTable, Reading, Vocabulary, records_of
from checker.scenarios.world import World


def perform(world: World, text: str, table: DataTable | None, steps: Vocabulary) -> Reading:
    """In a world that is only checked, a `Then` is read and not asked."""
    reading = steps.read(text, world.story is not None, world.last_row is not None)
    if reading is None:
        raise StepFailed(not_understood(text, steps))
    if reading.takes_table != (table is not None):
        raise StepFailed(f"the step '{text}' {'takes no' if table else 'needs a'} table under it")
    if reading.parses and world.story is None:
        _begin_story(world, steps)
    if reading.keyword == "Then":
        world.expectations += 1
    else:
        world.heard.append((text, table))
        world.is_stale |= reading.keyword == "Given"
    if reading.parses and world.story:
        world.story.tell(reading.parses)
        world.last_row = None
    elif reading.step and not (world.is_only_checked and reading.keyword == "Then"):
        reading.step.action(world, **reading.words, **({"records": records_of(table)} if table else {}))
    return reading


def _begin_story(world: World, steps: Vocabulary) -> None:
    """The earlier lines are read again, since some may be sentences as well as steps."""
    earlier = world.start_over()
    world.story = Story(steps.grammar, world.given_book, world.defaults)
    for text, table in earlier:
        perform(world, text, table, steps)
