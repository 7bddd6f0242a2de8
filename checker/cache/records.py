"""The cache's entries as JSON. Reading one fills in the fields of our own models, and runs nothing."""

import json
import sys
from collections.abc import Callable
from dataclasses import fields, is_dataclass
from datetime import date, datetime
from decimal import Decimal
from functools import cache
from pathlib import Path
from typing import Any

from pydantic import BaseModel

_KIND = "@"
_HOMES = ("checker.rulebook.", "checker.compiler.", "checker.inputs.tables.")
_FROM_TEXT: dict[type, Callable[[str], Any]] = {
    datetime: datetime.fromisoformat,
    date: date.fromisoformat,
    Decimal: Decimal,
    Path: cache(Path),
}
_PLAIN: dict[str, Callable[[Any], Any]] = {kind.__name__: read for kind, read in _FROM_TEXT.items()}
_PLAIN |= {"tuple": tuple, "frozenset": frozenset, "dict": dict}


def written(value: Any) -> bytes:
    return json.dumps(_as_data(value), separators=(",", ":")).encode()


def read(text: bytes) -> Any:
    return json.loads(text, object_hook=_from_data)


def _as_data(value: Any) -> Any:
    if value is None or type(value) in (str, int, float, bool):
        return value
    if type(value) is list:
        return [_as_data(item) for item in value]
    if type(value) is dict and all(type(key) is str and key != _KIND for key in value):
        return {key: _as_data(item) for key, item in value.items()}
    if type(value) in (tuple, frozenset, dict):
        return {_KIND: type(value).__name__, "": _as_data(list(value.items() if type(value) is dict else value))}
    if kind := next((kind for kind in _FROM_TEXT if isinstance(value, kind)), None):
        return {_KIND: kind.__name__, "": str(value)}
    model = f"{type(value).__module__}:{type(value).__name__}"
    if isinstance(value, BaseModel):
        state = [vars(value), sorted(value.model_fields_set), value.__pydantic_private__]
        return {_KIND: model, "": _as_data(state)}
    kept = [field.name for field in fields(value) if field.metadata.get("cached", True)]
    return {_KIND: model, "": _as_data({name: getattr(value, name) for name in kept})}


def _from_data(data: dict[str, Any]) -> Any:
    if _KIND not in data:
        return data
    if plain := _PLAIN.get(data[_KIND]):
        return plain(data[""])
    model, names = _model(data[_KIND])
    value: object = object.__new__(model)
    state = data[""][0] if isinstance(value, BaseModel) else data[""]
    if not state.keys() <= names:
        raise ValueError("a field that the model does not have")
    object.__setattr__(value, "__dict__", state)
    if isinstance(value, BaseModel):
        object.__setattr__(value, "__pydantic_fields_set__", set(data[""][1]))
        object.__setattr__(value, "__pydantic_private__", data[""][2])
        object.__setattr__(value, "__pydantic_extra__", None)
    return value


@cache
def _model(name: str) -> tuple[type, set[str]]:
    """A model of ours that is already imported, and its fields."""
    module, _, own = name.partition(":")
    model = vars(sys.modules[module])[own]
    if isinstance(model, type) and model.__module__.startswith(_HOMES):
        if issubclass(model, BaseModel):
            return model, set(model.model_fields)
        if is_dataclass(model):
            return model, {field.name for field in fields(model)}
    raise ValueError(f"{name} is not a model of ours")
