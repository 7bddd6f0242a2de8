"""Spreads independent jobs over processes."""

import os
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from functools import cache, partial
from multiprocessing import get_context
from pathlib import Path
from typing import TypeVar

from checker.authoring.project import Project

Job = TypeVar("Job")
Result = TypeVar("Result")


def each(
    work: Callable[[Project, Job], Result], project: Project, jobs: Sequence[Job], processes: int | None, worth: int
) -> Iterator[Result]:
    """The results in order. By default there is a process for each core, given `worth` jobs for each."""
    processes = processes or min(os.cpu_count() or 1, len(jobs) // worth)
    if processes < 2:
        yield from (work(project, job) for job in jobs)
        return
    pool = ProcessPoolExecutor(processes, get_context("spawn"))
    try:
        yield from pool.map(partial(_in_worker, work, project.features, project.folders), jobs)
    finally:
        pool.shutdown(cancel_futures=True)


_project = cache(Project)


def _in_worker(
    work: Callable[[Project, Job], Result], features: tuple[Path, ...], folders: tuple[Path, ...], job: Job
) -> Result:
    return work(_project(features, folders), job)
