"""What the folder's files are recognised as, and what they cover."""

from dataclasses import dataclass
from pathlib import Path

from checker.inputs import Problem, Source
from checker.inputs.dataset import Progress
from checker.inputs.store.coverage import Coverage, Span, TableCoverage
from checker.jobs.opening import declared_by, open_inputs, open_rulebook
from checker.report.manifest import Options


@dataclass
class FileSurvey:
    name: Path
    sources: list[tuple[Source, Span | None]]
    problems: list[Problem]
    notices: list[str]

    @property
    def wants_attention(self) -> bool:
        return not self.sources or bool(self.problems) or any(": skipped: it " in each for each in self.notices)

    @property
    def remarks(self) -> list[str]:
        """Without the file's name, or advice that is for the terminal."""
        lines = (str(each).removeprefix(str(self.name)).lstrip(":,/ ") for each in (*self.problems, *self.notices))
        return [line[:1].upper() + line[1:].partition(" `tariffcheck map")[0] for line in lines]


@dataclass
class Survey:
    files: list[FileSurvey]
    tables: list[TableCoverage]
    remarks: list[str]
    """Problems and notices that are of no one file."""


def survey(options: Options, files: list[Path], progress: Progress) -> Survey:
    book = open_rulebook(options.rules, (), options.config)
    with open_inputs(options.paths, options.config, progress, book) as dataset:
        coverage = Coverage(dataset, declared_by(options.config, False))
        surveyed = [
            FileSurvey(
                name,
                [(own, coverage.spans(own.table).get(own.id)) for own in dataset.sources if is_part(own.file, name)],
                [problem for problem in dataset.problems if is_part(problem.file, name)],
                [notice for notice in dataset.notices if is_part(notice, name)],
            )
            for name in files
        ]
        placed = {str(remark) for file in surveyed for remark in (*file.problems, *file.notices)}
        remarks = [str(remark) for remark in (*dataset.problems, *dataset.notices) if str(remark) not in placed]
        return Survey(surveyed, coverage.of_each_table(), remarks)


def is_part(label: str, file: Path) -> bool:
    """Whether a label is that of the file, or of a sheet or member of it, or starts a notice about one."""
    return label == str(file) or label.startswith((f"{file} [", f"{file}/", f"{file}: "))
