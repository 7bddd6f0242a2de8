"""Follow the statements of a MATPOWER file to the fields that its case ends up with."""

import re
from dataclasses import dataclass, field

from checker.pricing.errors import PricingError
from checker.pricing.matlab import STRING, Statement, statements

_NUMBER = r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
_GAP = r"(?:\s|\.\.\.)*+"
_CELLS = rf"\{{(?:{STRING}|{_NUMBER}|[\s,;\[\]{{}}]|\.\.\.)*+(?<=\}})"
_LITERAL = re.compile(
    rf"(\w+)((?:\.\w+)*){_GAP}={_GAP}({_NUMBER}|{STRING}|\[(?:{STRING}|[^\[\]()'\"]++)*+\]|{_CELLS})",
)
_HEADING = re.compile(r"function\b\s*(?:\[?\s*(\w+)\s*\]?\s*=)?\s*\w+\s*(?:\(\s*\))?")
_NAMES_COLUMNS = re.compile(r"define_constants(?:\(\))?|\[[\w\s,.~]*\]\s*=\s*idx_(?:bus|gen|brch|cost)(?:\(\))?")
_SWITCH = re.compile(r"(\w+)\s*=\s*toggle_iflims\(\s*\1\s*,\s*['\"](on|off)['\"]\s*\)")
_EMPTY_STRUCT = re.compile(r"(\w+)\s*=\s*struct(?:\(\s*\))?")
_EDIT = re.compile(r"(\w+(?:\.\w+)+)\s*[(=]")
_MATRICES = ("bus", "gen", "branch", "gencost")


@dataclass
class CaseFile:
    """The literal last assigned to each field, and whether interface limits were switched on or off."""

    fields: dict[str, Statement] = field(default_factory=dict)
    interface_limits: bool | None = None

    def assign(self, name: str, literal: Statement) -> None:
        """Replace a field, with all that is inside it. The empty name is the whole case."""
        if not name:
            self.fields, self.interface_limits = {}, None
            return
        self.fields = {known: value for known, value in self.fields.items() if not known.startswith(f"{name}.")}
        self.fields[name] = literal


def read_case_file(text: str) -> CaseFile:
    """Raises for a statement that is not understood, since it might change the case."""
    said = list(statements(text))
    heading = _HEADING.fullmatch(said[0].text) if said else None
    structs: dict[str, CaseFile] = {}
    faults: list[str] = []
    for statement in said[bool(heading) :]:
        if statement.text in ("return", "end", "endfunction") and not faults:
            break
        if found := _LITERAL.fullmatch(statement.text):
            line = statement.line + statement.text.count("\n", 0, found.start(3))
            structs.setdefault(found[1], CaseFile()).assign(found[2][1:], Statement(line, found[3]))
        elif found := _EMPTY_STRUCT.fullmatch(statement.text):
            structs[found[1]] = CaseFile()
        elif found := _SWITCH.fullmatch(statement.text):
            structs.setdefault(found[1], CaseFile()).interface_limits = found[2] == "on"
        elif not _NAMES_COLUMNS.fullmatch(statement.text):
            edit = _EDIT.match(statement.text)
            cause = f"MATLAB code changes {edit[1]}" if edit else f"the statement `{statement}` is not understood"
            faults.append(f"line {statement.line}: {cause}; write the case out with savecase first")
    with_buses = [name for name, struct in structs.items() if "bus" in struct.fields]
    returned = heading and heading[1]
    case = structs.get(returned or (with_buses[0] if len(with_buses) == 1 else "mpc"), CaseFile())
    missing = [f"the matrix mpc.{name} is missing" for name in _MATRICES if name not in case.fields]
    if faults or missing:
        raise PricingError("; ".join(faults[:1] + missing[:1]))
    return case
