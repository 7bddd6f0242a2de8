"""The form of a rule file."""

from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from checker.inputs.tables.schema import Extension, Table
from checker.rulebook.entry import Entry, FactName, Name, Part, Period, Source, Sql, Text
from checker.rulebook.escalation import Escalation
from checker.rulebook.parameter import Parameter
from checker.rulebook.reliance import Bases, Lack


class Reading(Part):
    """Another way to read the clause. It replaces the parts of the rule that it gives."""

    text: str
    when: Sql | None = None
    let: dict[Name, Sql] = {}
    require: Sql | None = None


class Excuse(Part):
    """A failure is a review, and not a violation, unless this condition is known to be false."""

    when: Sql
    because: str


class Reason(Entry):
    """A reason for review that several rules share, or a set of them."""

    name: Name
    when: Sql | None = None
    because: str = ""
    any_of: list[Name] = []

    @model_validator(mode="after")
    def _is_one_or_a_set(self) -> Self:
        if bool(self.when) != bool(self.because) or bool(self.when) == bool(self.any_of):
            raise ValueError("a reason has either `when` and `because`, or `any_of`")
        return self


class Group(Entry):
    """Rules of which another can ask, with `meets`, whether a record meets them all."""

    name: Name
    about: str
    rules: list[str]
    """Ids, in which * stands for anything."""
    by: Name
    """The field, of each of those rules' facts, that names the record."""
    where: Sql = "true"
    """The only records that will be asked about."""
    as_if: dict[Name, Sql] = {}
    """Values that replace these fields, in the facts that have them, while the group is judged."""


class Deadline(Part):
    """Something must happen by a time. Until it does, the audit's as-of time stands in for it."""

    due: Sql
    met_at: Sql


class Rule(Entry):
    id: str = Field(pattern=r"^[a-z0-9][a-z0-9._-]*$")
    title: str
    source: Source
    also: list[Text] = []
    """Further sections of the same document that the rule encodes."""
    cite: Sql | None = None
    """Which of those sections a record's finding cites. By default, or where it is none of them, the source's."""
    kind: Literal["duty", "screen"] = "duty"
    """A screen looks for a pattern that the tariff does not forbid, and gives reviews only."""
    party: str = "customer"
    """Who bears the duty: provider, or a role that the fact names."""
    force: Literal["must", "may"] = "must"
    """Failing a `must` is a violation; failing a `may` is a review."""
    in_force: Period | None = None
    """By default, the period of the document."""
    for_each: FactName
    """The fact, or input table, whose records are judged."""
    needs: list[str] = []
    """Inputs without which the rule is not run, beyond those that its fields need."""
    optional: list[Name] = []
    """Fields whose absence from the inputs should not stop the rule."""
    yields_to: list[str] = []
    """Rules on the same fact. A record that fails one of them is not judged by this one."""
    when: Sql = "true"
    let: dict[Name, Sql] = {}
    require: Sql | None = None
    deadline: Deadline | None = None
    review_if: list[Excuse | Name] = []
    rests_on: Bases = None
    """The rows and columns whose absence could excuse a failure."""
    unjudged_if: list[Lack] = []
    reading: str = ""
    """How the rule reads the clause, where that is not plain."""
    readings: list[Reading] = []
    subject: Sql | None = None
    occurred_at: Sql | None = None
    """The time that picks the rule's period and its parameters' values. By default, the fact's."""
    message: str
    expected: Text = ""
    actual: Text = ""
    if_missing: Text = ""
    """Added to the message of an undetermined finding, to say what to supply."""
    amount: Sql | None = None
    """The dollars at stake: what was billed less what was due."""

    @model_validator(mode="after")
    def _has_one_test(self) -> Self:
        if (self.require is None) == (self.deadline is None):
            raise ValueError("a rule has either `require` or `deadline`")
        return self

    @property
    def sections(self) -> list[str]:
        return [self.source.section, *self.also]

    @property
    def steps(self) -> dict[str, str]:
        """The named values, in order. A deadline adds `due` and `met_at`."""
        return self.let | (self.deadline.model_dump() if self.deadline else {})

    @property
    def test(self) -> str:
        return self.require or "coalesce(met_at, as_of) <= due"


class FactField(Part):
    about: str
    needs: list[str] = []
    rests_on: Bases = None


def _described(value: Any) -> Any:
    return {"about": value} if isinstance(value, str) else value


class Algorithm(Part):
    function: str = Field(pattern=r"^checker\.[\w.]+$")
    inputs: dict[Name, FactName]
    """Argument name to fact or table. Where the first is empty, so is the result."""
    columns: dict[Name, str]
    """Column name to SQL type."""


class Fact(Entry):
    """A table of measurements. One with a `key` can be judged; the others are steps towards those."""

    name: FactName
    """One that starts with _ is private."""
    about: str
    sql: str | None = None
    python: Algorithm | None = None
    """Built-in facts only."""
    extends: FactName | None = None
    """The fact whose base, needs, key, subject, time, parties and fields are this one's defaults."""
    base: Name | None = None
    """The input table that `source_id` and `source_row` point into."""
    needs: list[str] = []
    rests_on: Bases = None
    """For every rule on the fact."""
    key: list[Name] = []
    subject: Sql | None = None
    occurred_at: Sql | None = None
    parties: dict[str, Sql] = {}
    fields: dict[Name, Annotated[FactField, BeforeValidator(_described, json_schema_input_type=FactField | str)]] = {}
    used_by: str = ""
    """The command that reads it, where no rule does."""
    stored: bool | None = None
    """Whether to work it out once and keep it. By default it is kept where it is read more than once."""
    by_day: bool = False
    """Whether it can be worked out from each operating day's prices apart, and so on a cluster."""

    @model_validator(mode="after")
    def _has_one_definition(self) -> Self:
        if (self.sql is None) == (self.python is None):
            raise ValueError("a fact has either `sql` or `python`")
        return self


class Function(Entry):
    name: Name
    about: str
    arguments: list[Name] = []
    sql: Sql


class Chart(Entry):
    """Pictures for the report, drawn when one of the rules has examined a record."""

    name: Name
    title: str
    unit: str = ""
    rules: list[str] = []
    timeline_of: list[Name] = []
    """Makes it a timeline, for each finding whose subject is one of these fields. Its SQL then gives `subject`, `time`,
    `event` and perhaps `until`, `note` and `turn`."""
    sql: str
    """Gives `panel`, `series`, `time`, `value` and, for steps, `until`. It may read the findings in `flagged`."""
    dashed: list[str] = []
    """The series that are limits."""
    dotted: list[str] = []
    """The series to draw as points. One named Finding always is, in red."""

    @model_validator(mode="after")
    def _is_for_something(self) -> Self:
        if "rules" not in self.model_fields_set and not self.timeline_of:
            raise ValueError("a chart has `rules` or `timeline_of`")
        return self


class Unchecked(Entry):
    source: Source
    also: list[Text] = []
    clause: str
    """The duty, paraphrased."""
    reason: str


class Document(Entry):
    id: str
    title: str
    version: Text = ""
    note: str = ""
    in_force: Period = Field(default_factory=lambda: Period.model_validate({}))
    sections: dict[str, str] = {}
    """Number to heading. Lint asks for a rule, or an unchecked clause, in each that has no subsection."""
    parts: list[Text] = []
    """The numbers of sections that were published apart, and whose coverage is counted apart."""


class RuleFile(Part):
    """Any YAML file in a folder of rules, or in a proposal."""

    version: Literal[1] = 1
    tables: list[Table] = []
    """Input tables of your own."""
    extend: list[Extension] = []
    """Columns of your own, for any input table."""
    documents: list[Document] = []
    parameters: list[Parameter] = []
    functions: list[Function] = []
    facts: list[Fact] = []
    reasons: list[Reason] = []
    groups: list[Group] = []
    rules: list[Rule] = []
    escalations: list[Escalation] = []
    unchecked: list[Unchecked] = []
    charts: list[Chart] = []
    title: str = ""
    """Of a proposal."""
    set: dict[str, Any] = {}
    """In a proposal: new values for parameters."""
    retire: list[str] = []
    """In a proposal: the ids of rules that end."""
