"""JSON Schemas of the files that users write, for their editors."""

import json
from pathlib import Path
from typing import Any

from pydantic import BaseModel

from checker.authoring.survivors import SurvivorFile
from checker.findings.waivers import WaiverFile
from checker.folders.staging import staged
from checker.rulebook.config import Config
from checker.rulebook.models import RuleFile
from checker.scenarios.phrase_file import PhraseFile

_FORMATS: dict[str, type[BaseModel]] = {
    "rules": RuleFile,
    "config": Config,
    "waivers": WaiverFile,
    "phrases": PhraseFile,
    "survivors": SurvivorFile,
}


FILES = {f"{name}.schema.json": model for name, model in _FORMATS.items()}


def write_schemas(out: Path) -> list[Path]:
    with staged(out, list(FILES)) as folder:
        for name, model in FILES.items():
            (folder / name).write_bytes(json.dumps(_schema(model), indent=1).encode() + b"\n")
    return [out / name for name in FILES]


def _schema(model: type[BaseModel]) -> dict[str, Any]:
    schema = model.model_json_schema()
    schema["$schema"] = "https://json-schema.org/draft/2020-12/schema"
    if parameter := schema.get("$defs", {}).get("Parameter"):  # which may give its one value in place of `values`
        dated = schema["$defs"]["DatedValue"]["properties"]
        parameter["properties"] |= {key: dated[key] for key in ("value", "rows", "alternatives")}
        parameter["required"].remove("values")
    return schema
