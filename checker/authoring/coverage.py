"""What the rulebook has for each section of a document."""

from dataclasses import dataclass

from checker.report.listing import section_order
from checker.rulebook import Parameter, Rule, Rulebook
from checker.rulebook.models import Document, Unchecked


@dataclass
class Section:
    number: str
    heading: str
    rules: list[Rule]
    """Those that cite it, as their source or among their further sections."""
    unchecked: list[Unchecked]
    parameters: list[Parameter]
    has_subsections: bool

    @property
    def is_bare(self) -> bool:
        return not (self.rules or self.unchecked or self.has_subsections)


def section_coverage(book: Rulebook, document: Document) -> list[Section]:
    rules = [rule for rule in book.rules.values() if rule.source.document == document.id]
    unchecked = [clause for clause in book.unchecked if clause.source.document == document.id]
    cited = [(p.source.section, p) for p in book.parameters.values() if p.source and p.source.document == document.id]
    numbers = {*document.sections, *(number for number, _ in cited)}
    numbers |= {number for entry in rules for number in entry.sections} | {entry.source.section for entry in unchecked}
    return [
        Section(
            number,
            document.sections.get(number, ""),
            [rule for rule in rules if number in rule.sections],
            [clause for clause in unchecked if number in (clause.source.section, *clause.also)],
            [parameter for section, parameter in cited if section == number],
            any(other.startswith(f"{number}.") for other in numbers),
        )
        for number in sorted(numbers, key=section_order)
    ]
