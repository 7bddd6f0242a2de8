"""An audit whose prices are read, settled and judged on Dask, an operating day to a task."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from checker.cluster.folder import database
from checker.cluster.judging import DailyFacts
from checker.cluster.reading import ClusterLoader
from checker.cluster.workers import connected
from checker.engine.judging import Engine
from checker.inputs.dataset import Progress
from checker.inputs.loading import labelled
from checker.inputs.store.coverage import Declared
from checker.inputs.tables.recognition import Recogniser
from checker.rulebook.loading import PathName


@contextmanager
def engine_on_cluster(
    scheduler: str,
    shared: PathName | None,
    sources: Any,
    recogniser: Recogniser,
    declared: Declared,
    progress: Progress | None,
) -> Iterator[Engine]:
    inputs = labelled(sources)
    with (
        connected(scheduler, shared, progress) as workers,
        database(workers.folder, tables=recogniser.tables) as dataset,
    ):
        loader = ClusterLoader(dataset.connection, recogniser, workers)
        loader.fill(dataset, inputs)
        yield Engine(dataset, progress, DailyFacts(dataset, workers, loader.days, declared))
