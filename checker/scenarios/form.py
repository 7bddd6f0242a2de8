"""Faults in the form of a feature file, by which a scenario would not run or could not fail."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Any

from checker.scenarios.vocabulary import Vocabulary

_HEADINGS = (
    "Scenario Outline",
    "Scenario Template",
    "Scenario",
    "Examples",
    "Example",
    "Background",
    "Rule",
    "Feature",
)
_STEP_WORDS = ("Given", "When", "Then", "And", "But")


@dataclass(frozen=True)
class Fault:
    line: int
    message: str


def _nearest(words: str, keywords: tuple[str, ...], cutoff: float) -> str | None:
    spelt = {keyword.lower(): keyword for keyword in keywords}
    jumbled = [each for each in spelt if sorted(each) == sorted(words.lower())]
    near = jumbled or get_close_matches(words.lower(), spelt, n=1, cutoff=cutoff)
    return spelt[near[0]] if near else None


def _heading_meant(line: str) -> str | None:
    words = line.partition(":")[0].split()
    return _nearest(" ".join(words[:2]), _HEADINGS[:2], 0.9) or _nearest("".join(words[:1]), _HEADINGS[2:], 0.75)


def mend_for(line: str) -> str:
    """For a line that Gherkin does not read as it was meant."""
    if line.rstrip().endswith("|") and not line.lstrip().startswith("|"):
        return "Start each row of a table with |."
    if line.lstrip().startswith("|"):
        return "A table belongs under a step or 'Examples:', with the same number of cells in every row."
    if heading := _heading_meant(line):
        return f"Write '{heading}:', with its capitals and colon, in its place in the file."
    if word := _nearest("".join(line.split()[:1]).rstrip(":,"), _STEP_WORDS, 0.6):
        return f"Write '{word}', with a capital and then a space, under a 'Scenario:'."
    return "Start a step with Given, When, Then or And, and a comment with #."


def form_faults(document: Any, text: str, steps: Vocabulary) -> list[Fault]:
    feature, lines = document.get("feature"), text.splitlines()
    faults = [fault for node in _nodes(feature) for fault in _node_faults(node, lines, steps)] if feature else []
    if not faults and not any("examples" in node for node in _nodes(feature or {})):
        faults.append(Fault(1, "the file holds no scenario. Start one with 'Scenario:', under 'Feature:'."))
    return faults


def _nodes(node: Any) -> Iterator[Any]:
    yield node
    for child in (*(inner for each in node.get("children", ()) for inner in each.values()), *node.get("examples", ())):
        yield from _nodes(child)


def _node_faults(node: Any, lines: list[str], steps: Vocabulary) -> Iterator[Fault]:
    at = node["location"]["line"]
    yield from _description_faults(node, lines, steps)
    for step in node.get("steps", ()):
        if "docString" in step:
            message = "no step reads the text between these marks. Use a table, or a comment with #."
            yield Fault(step["docString"]["location"]["line"], message)
    if "tableBody" in node and not node["tableBody"]:
        yield Fault(at, "these examples have no rows, so they never run. Add a row under the headings.")
    if "examples" not in node:
        return
    if not node["examples"] and re.search("Outline|Template", node["keyword"]):
        yield Fault(at, "this outline has no examples. Add 'Examples:' and a table, or write 'Scenario:'.")
    for examples in (each for each in node["examples"] if each.get("tableHeader")):
        yield from _heading_faults(examples["tableHeader"], node["steps"])
    if not node["steps"] and not node["description"]:
        yield Fault(at, "this scenario has no steps, so it cannot fail. Add Given, When and Then.")


def _heading_faults(header: Any, steps: list[Any]) -> Iterator[Fault]:
    """A column that no step uses may be a note, so long as some other is used."""
    at, headings = header["location"]["line"], [cell["value"] for cell in header["cells"]]
    texts = {step["location"]["line"]: _words(step) for step in steps}
    missing = [
        Fault(line, f"the examples have no column '{name}'. They have {', '.join(headings)}.")
        for line, text in texts.items()
        for name in sorted(set(re.findall(r"<(\w[\w' -]*)>", text)) - set(headings))
    ]
    yield from missing
    used = [name for name in headings if any(f"<{name}>" in text for text in texts.values())]
    for name in sorted({name for name in used if used.count(name) > 1}):
        yield Fault(at, f"two columns are named '{name}', and the second is never read. Rename or remove it.")
    if steps and headings and not used and not missing:
        yield Fault(at, f"no step uses these examples, so their values are never tried. Write <{headings[0]}> in one.")


def _words(step: Any) -> str:
    rows = step.get("dataTable", {}).get("rows", ())
    return " | ".join([step["text"], *(cell["value"] for row in rows for cell in row["cells"])])


def _description_faults(node: Any, lines: list[str], steps: Vocabulary) -> Iterator[Fault]:
    """Gherkin takes any line under a heading as prose, until it meets a keyword that is spelt exactly."""
    described = [line.strip() for line in node["description"].splitlines() if line.strip()]
    for index, line in enumerate(described):
        first, _, rest = line.partition(" ")
        has_colon = ":" in line and len(line.partition(":")[0].split()) < 3
        heads_steps = any(_is_step(later, steps) for later in described[index + 1 : index + 2])
        is_heading = _heading_meant(line) and (has_colon or heads_steps)
        opens_scenario = "steps" in node and not index and _nearest(first.rstrip(":"), ("Given",), 0.8) and rest
        if is_heading or opens_scenario or _is_step(line, steps) or line.endswith("|"):
            start = node["location"]["line"]
            number = next((n for n, each in enumerate(lines[start:], start + 1) if each.strip() == line), start)
            yield Fault(number, f"'{line}' is read as a description, and never runs. {mend_for(line)}")
            return
    if "examples" in node and described and not node["steps"]:
        yield Fault(
            node["location"]["line"], f"this scenario has no steps, so it cannot fail. {mend_for(described[0])}"
        )


def _is_step(line: str, steps: Vocabulary) -> bool:
    first, _, rest = line.partition(" ")
    is_keyword = _nearest(first.rstrip(":,"), _STEP_WORDS, 0.6)
    if line.endswith("."):
        return bool(is_keyword and first[0].isupper() and steps.read(rest))
    return bool(is_keyword and (steps.read(rest) or (first in ("Given", "Then") and "<" in rest)))
