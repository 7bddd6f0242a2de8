"""JSON Schemas of the files that users write, for their editors."""

import json
from pathlib import Path

from pydantic import BaseModel

from checker.authoring.survivors import SurvivorFile
from checker.engine.waivers import WaiverFile
from checker.rulebook.models import Config, RuleFile
from checker.scenarios.phrases import PhraseFile

_FORMATS: dict[str, type[BaseModel]] = {
    "rules": RuleFile,
    "config": Config,
    "waivers": WaiverFile,
    "phrases": PhraseFile,
    "survivors": SurvivorFile,
}


def write_schemas(folder: Path) -> list[Path]:
    folder.mkdir(parents=True, exist_ok=True)
    files = {folder / f"{name}.schema.json": model for name, model in _FORMATS.items()}
    for file, model in files.items():
        schema = model.model_json_schema()
        schema["$schema"] = "https://json-schema.org/draft/2020-12/schema"
        if parameter := schema.get("$defs", {}).get("Parameter"):  # which may give its one value in place of `values`
            dated = schema["$defs"]["DatedValue"]["properties"]
            parameter["properties"] |= {key: dated[key] for key in ("value", "rows", "alternatives")}
            parameter["required"].remove("values")
        file.write_bytes(json.dumps(schema, indent=1).encode() + b"\n")
    return list(files)
