"""Sets an audit up again from its folder: by the rules that it carries, on its kept inputs or those where they were."""

import os
from collections.abc import Iterator
from contextlib import chdir, contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path

from checker.engine.judging import Engine
from checker.engine.two_threads import PairedEngine
from checker.errors import RulebookError, TariffcheckError
from checker.findings.baseline import BASELINE
from checker.folders.digests import sha256
from checker.folders.leftovers import scratch_folder
from checker.inputs.dataset import Dataset, Progress
from checker.jobs.opening import declared_by, open_inputs, open_rulebook
from checker.locations import bundled
from checker.report.manifest import Manifest, Options
from checker.report.sealing import BUILT_IN, INPUTS, RULEBOOK, place_in, unpack
from checker.rulebook import Rulebook, load_rulebook


@dataclass
class Reopened:
    options: Options
    """With each file where it is now."""
    places: dict[str, Path]
    """Of each input, by the name under which it was read."""
    manifest: Manifest
    home: Path
    by_own_rules: bool
    input_changes: list[str] = field(default_factory=list)

    @property
    def lacks_inputs(self) -> bool:
        return bool(self.places) and not any(place.exists() for place in self.places.values())

    def rulebook(self) -> Rulebook:
        """Built-in rules that are byte for byte this version's are trusted as such. Any others are a stranger's."""
        options, carried = self.options, self.home / BUILT_IN
        if self.by_own_rules and not _is_this_versions(carried):
            try:
                return load_rulebook(options.rules, options.proposals, options.config, sealed=carried)
            except RulebookError as error:
                raise TariffcheckError(self.plainly(f"the folder's rules cannot be used: {error}")) from None
        proposals = [
            bundled("rules") / path.relative_to(carried) if path.is_relative_to(carried) else str(path)
            for path in map(Path, options.proposals)
        ]
        return open_rulebook(options.rules, proposals, options.config)

    @contextmanager
    def engine(self, book: Rulebook, progress: Progress | None = None) -> Iterator[Engine]:
        with open_inputs(self.options.paths, self.options.config, progress, book) as dataset:
            if self.options.keep_inputs:
                self._name_as_before(dataset)
            else:
                unknown = [name for file in dataset.files if (name := file.as_posix()) not in self.places]
                self.input_changes += (f"input {name} is new" for name in unknown)
            yield PairedEngine(dataset, progress, declared=declared_by(self.options.config, self.options.complete))

    def plainly(self, text: str) -> str:
        return text.replace(f"{self.home}{os.sep}", f"{RULEBOOK}{os.sep}")

    def _name_as_before(self, dataset: Dataset) -> None:
        names = {str(place): str(Path(name)) for name, place in self.places.items()}
        names |= {
            str(now): str(then) for now, then in zip(self.options.paths, self.manifest.options.paths, strict=False)
        }

        def renamed(text: str) -> str:
            if text in names:
                return names[text]
            now = max((name for name in names if text.startswith(name)), key=len, default="")
            return names.get(now, "") + text.removeprefix(now)

        for source in dataset.sources:
            source.file = renamed(source.file)
        dataset.problems = [replace(problem, file=renamed(problem.file)) for problem in dataset.problems]


@contextmanager
def reopened(folder: Path, manifest: Manifest, current_rules: bool = False) -> Iterator[Reopened]:
    """Within it, the working directory is the audit's own."""
    folder, sealed, options = folder.resolve(), manifest.sealed, manifest.options
    with scratch_folder() as scratch, chdir(manifest.working_directory(folder)):
        home = Path(scratch).resolve() / "unpacked"
        home.mkdir()
        places = {name: Path(name) for name in manifest.inputs}
        moved: dict[str, object] = {"baseline": options.baseline and folder / BASELINE}
        if sealed:
            unpack(folder / RULEBOOK, home)
            moved["rules"] = [place_in(home, name) for name in sealed.rules]
            moved["proposals"] = [str(place_in(home, name)) for name in sealed.proposals]
            for option in ("config", "waivers", "decisions"):
                moved[option] = (name := getattr(sealed, option)) and place_in(home, name)
        if sealed and options.keep_inputs:
            unpack(folder / INPUTS, home)
            moved["paths"] = [place_in(home, name) for name in sealed.paths]
            places = {name: place_in(home, sealed.inputs.get(name, "absent")) for name in places}
        again = Reopened(options.model_copy(update=moved), places, manifest, home, bool(sealed) and not current_rules)
        for name, place in places.items():
            if not place.is_file() or sha256(place) != manifest.inputs[name]:
                again.input_changes.append(f"input {name} {'has changed' if place.exists() else 'is missing'}")
        yield again


def _is_this_versions(carried: Path) -> bool:
    ours = bundled("rules")
    names = {file.relative_to(carried) for file in carried.rglob("*") if file.is_file()}
    needed = {file.relative_to(ours) for file in load_rulebook().files}
    return needed <= names and all(sha256(carried / name) == sha256(ours / name) for name in names)
