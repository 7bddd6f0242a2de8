"""Changes to the folder's config, which keep the user's other lines and comments."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap
from ruamel.yaml.scalarstring import DoubleQuotedScalarString

from checker.errors import RulebookError
from checker.rulebook import load_rulebook
from checker.rulebook.config import Config
from checker.rulebook.yamlfile import plain_value, read_model
from checker.workbench.workspace import CONFIG, Workspace

Keys = tuple[str, ...]


def read_config(workspace: Workspace) -> Config:
    return read_model(workspace.path(CONFIG), Config)[0] if workspace.config else Config()


class Edit:
    def __init__(self, content: CommentedMap) -> None:
        self._content = content

    def put(self, keys: Keys, value: Any) -> None:
        place = self._content
        for key in keys[:-1]:
            place = place.setdefault(_own_key(place, key), CommentedMap())
        place[_own_key(place, keys[-1])] = _written(value)

    def drop(self, keys: Keys) -> None:
        """With the headings above it that it leaves empty."""
        places = [self._content]
        for key in keys[:-1]:
            places.append(places[-1].get(_own_key(places[-1], key), {}))
        for place, key in reversed(list(zip(places, keys, strict=True))):
            place.pop(_own_key(place, key), None)
            if place:
                return


@contextmanager
def editing(workspace: Workspace) -> Iterator[Edit]:
    """The config is replaced in one step, and only by one that an audit would accept."""
    yaml, file = YAML(), workspace.path(CONFIG).resolve()
    yaml.preserve_quotes, yaml.width = True, 10**6
    yaml.representer.add_representer(type(None), lambda to, _: to.represent_scalar("tag:yaml.org,2002:null", "null"))
    read_config(workspace)
    content = yaml.load(file.read_text(encoding="utf-8-sig") if file.exists() else "version: 1")
    yield Edit(content)
    draft = workspace.path(f".{CONFIG}.draft")
    try:
        with draft.open("w", encoding="utf-8") as stream:
            yaml.dump(content, stream)
        load_rulebook(map(workspace.path, workspace.rules), (), draft)
        if file.exists():
            shutil.copymode(file, draft)
        draft.replace(file)
    except RulebookError as error:
        raise RulebookError(
            *(fault.removeprefix(str(draft)).lstrip(":0123456789 ") for fault in error.faults)
        ) from None
    finally:
        draft.unlink(missing_ok=True)


def _own_key(place: CommentedMap, key: str) -> Any:
    """ruamel reads the key `1` as a number, and we as text."""
    return next((own for own in place if str(own) == key or (own is True, key) == (True, "true")), key)


def _written(value: Any) -> Any:
    if isinstance(value, dict):
        written = CommentedMap({key: _written(each) for key, each in value.items()})
        written.fa.set_flow_style()
        return written
    if isinstance(value, list):
        return list(map(_written, value))
    return DoubleQuotedScalarString(value) if isinstance(value, str) and plain_value(value) != value else value
