"""Finds the rules and the features that belong together."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import cache, cached_property, partial
from pathlib import Path

from checker.errors import TariffcheckError
from checker.locations import bundled
from checker.rulebook import Rulebook, load_rulebook
from checker.rulebook.entry import Entry
from checker.rulebook.loading import PHRASES, is_built_in, known_proposals
from checker.scenarios.phrases import vocabulary
from checker.scenarios.running import Feature, Scenario, feature_files, read_feature
from checker.scenarios.vocabulary import Vocabulary


@dataclass(frozen=True, eq=False)
class Project:
    features: tuple[Path, ...]
    folders: tuple[Path, ...]
    """The user's rules. With none, the project is the built-in rulebook."""

    def owns(self, entry: Entry) -> bool:
        return is_built_in(entry.place) != bool(self.folders)

    @cached_property
    def books(self) -> dict[str, Rulebook]:
        """The rulebook under no name, and under its name the rulebook with each of the project's proposals."""
        names = [
            name
            for name, path in known_proposals(self.folders).items()
            if path.is_relative_to(bundled("rules")) != bool(self.folders)
        ]
        return {"": self.rulebook_with(())} | {name: self.rulebook_with((name,)) for name in names}

    @cached_property
    def rulebook_with(self) -> Callable[[tuple[str, ...]], Rulebook]:
        return cache(partial(load_rulebook, self.folders))

    @property
    def has_rules(self) -> bool:
        """False where the user has only written scenarios for the built-in rules."""
        return bool(self.folders) or all(path.resolve().is_relative_to(bundled("features")) for path in self.features)

    @cached_property
    def feature_files(self) -> list[Feature]:
        return [read_feature(file, self.steps) for file in feature_files(self.features)]

    @cached_property
    def scenarios(self) -> list[Scenario]:
        return [scenario for feature in self.feature_files for scenario in feature.scenarios]

    @property
    def form_faults(self) -> list[str]:
        return [complaint for feature in self.feature_files for complaint in feature.complaints]

    @cached_property
    def steps(self) -> Vocabulary:
        return vocabulary(self.rulebook_with(()).tables, *map(_features_root, self.features))


def mirror_of(features: Path) -> str:
    """The folder of rules that mirrors a file or folder of features, as `/practices/1.6/`; just `/` for all."""
    folder = (features if features.is_dir() else features.parent).relative_to(_features_root(features))
    return "".join(f"/{part}" for part in folder.parts) + "/"


def fits(name: str, patterns: Sequence[str]) -> bool:
    return any(fnmatchcase(name, pattern) for pattern in patterns)


def locate(paths: Sequence[Path], rules: Sequence[Path]) -> Project:
    """A path is a folder that holds `rules` and `features`, either of those, or something in `features`.

    With no path: beside the given rules, else the features in the current folder, else the built-in rulebook.
    """
    for path in (*paths, *rules):
        if not path.exists():
            raise TariffcheckError(f"{path}: no such file or folder")
    if not paths and not rules:
        paths = _own_features() or [bundled("features")]
    features = tuple(dict.fromkeys(map(_features_for, paths or rules)))
    folders = rules or [folder for path in paths if (folder := _rules_for(path))]
    return Project(
        features, tuple(dict.fromkeys(f for f in folders if not f.resolve().is_relative_to(bundled("rules"))))
    )


def _own_features() -> list[Path]:
    if Path("rules").is_dir() and Path("features").is_dir():
        return [Path(), *sorted(Path().glob("*.feature"))]
    return [*[Path("features")] * any(Path("features").rglob("*.feature")), *sorted(Path().glob("*.feature"))]


def _features_for(path: Path) -> Path:
    if path.suffix == ".feature" or any(path.rglob("*.feature")):
        return path / "features" if (path / "features").is_dir() else path
    return path.parent / "features" if (path.parent / "features").is_dir() else path


def _features_root(path: Path) -> Path:
    folder = path if path.is_dir() else path.parent
    return next((above for above in (folder, *folder.parents) if above.name == "features"), folder)


def _rules_for(path: Path) -> Path | None:
    root = _features_root(path)
    for folder in (root / "rules", root.parent / "rules" if root.name == "features" else root):
        if any(file.name != PHRASES for file in folder.rglob("*.y*ml")) and (path.is_dir() or folder != root):
            return folder
    return None
