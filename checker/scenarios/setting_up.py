"""The `Given` and `When` steps."""

from checker.inputs.store.coverage import Extent
from checker.rulebook.yamlfile import written_value
from checker.scenarios.cells import Row, StepFailed, cell_value, column_named, time_in
from checker.scenarios.vocabulary import step
from checker.scenarios.world import World

Records = list[dict[str, str]]


def _filled(record: dict[str, str]) -> Row:
    return {name: cell for name, cell in record.items() if cell}


@step("Given", "these {table}:")
def these_records(world: World, table: str, records: Records) -> None:
    """Adds rows to an input table. A blank cell takes the default, if there is one; `missing` never does."""
    world.add(table, [_filled(record) for record in records])


@step("Given", "all {table} have:")
def defaults(world: World, table: str, records: Records) -> None:
    """One row of defaults for the table's rows."""
    if len(records) != 1:
        raise StepFailed("give one row of defaults under the column names")
    world.set_defaults(table, _filled(records[0]))


@step("Given", "there are no {table}")
def empty_table(world: World, table: str) -> None:
    """The table is supplied, and is empty."""
    world.add(table, [])


@step("Given", "the {table} lack the column {column}")
def lacking_column(world: World, table: str, column: str) -> None:
    """Otherwise every column counts as supplied."""
    name = world.table_named(table)
    world.without[name].add(column_named(column, world.tables[name]))


@step("Given", "the {table} could be read only in part")
def incomplete_table(world: World, table: str) -> None:
    """As if their file had further rows that were unreadable."""
    world.add(table, [])
    world.incomplete.add(world.table_named(table))


@step("Given", "the records are not vouched for")
def not_vouched_for(world: World) -> None:
    """As in an audit without `--complete`: signs of a gap count, and a lacking column is unknown."""
    world.complete = False


@step("Given", "the {table} is partial", "the {table} are partial")
def partial_table(world: World, table: str) -> None:
    """As `covers:` in a config would say."""
    world.covers[world.table_named(table)] = "partial"


@step("Given", "the {table} cover {start} until {end}", "the {table} covers {start} until {end}")
def covered_period(world: World, table: str, start: str, end: str) -> None:
    """The rows of that period are all there. Its end is excluded."""
    _limit(world, table, {"from": cell_value(start), "until": cell_value(end)})


@step("Given", "the {table} cover only the party {party}", "the {table} covers only the party {party}")
def covered_party(world: World, table: str, party: str) -> None:
    """That party's rows are all there."""
    _limit(world, table, {"parties": [party]})


def _limit(world: World, table: str, limits: dict[str, object]) -> None:
    earlier = world.covers.get(name := world.table_named(table))
    kept = earlier.model_dump(by_alias=True, exclude_defaults=True) if isinstance(earlier, Extent) else {}
    world.covers[name] = Extent.model_validate(kept | limits)


@step("Given", "its {column} is {value}")
def change_cell(world: World, column: str, value: str) -> None:
    """Changes the last record given. The column may be spelt as in a file."""
    world.change_last({column: value})


@step("Given", "the parameter {parameter} is {value}")
def set_parameter(world: World, parameter: str, value: str) -> None:
    """As a config file would, so the value counts as confirmed."""
    world.settings[parameter] = written_value(value)


@step("Given", "the proposal {name} applies")
def apply_proposal(world: World, name: str) -> None:
    """As `--with` would."""
    world.proposals += (name,)


@step("When", "the audit runs", "the audit runs at {time}", "the audit runs on {time}")
def run_audit(world: World, time: str | None = None) -> None:
    """Without a time, it runs long after every deadline."""
    if time:
        world.as_of = time_in(cell_value(time) or "")
    world.run()
