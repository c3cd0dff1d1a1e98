"""The shape of rule files. docs/writing-a-family.md describes each field."""

from typing import Annotated, Any, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, StringConstraints

FORMAT_VERSION = 3
SECTIONS_OF_FORMAT_2 = (
    "kinds",
    "names",
    "withdrawals",
    "bounds",
    "irrelevant",
    "presumptions",
    "restatements",
    "further_points",
)


def _as_text(value: object) -> object:
    if isinstance(value, bool):
        return "true" if value else "false"
    return str(value) if isinstance(value, int | float) else value


def _as_list(value: object) -> object:
    return [value] if isinstance(value, str) else value


def _one_or_more(value: object) -> object:
    return value if isinstance(value, list) else [value]


def _keys_as_mapping(value: object) -> object:
    return {str(name): name for name in value} if isinstance(value, list) else value


def _title_alone(value: object) -> object:
    return {"title": value} if isinstance(value, str) else value


Text = Annotated[str, StringConstraints(min_length=1), BeforeValidator(_as_text)]
Name = Annotated[str, StringConstraints(pattern=r"^[a-z][a-z0-9_]*$", max_length=60)]
Slug = Annotated[str, StringConstraints(pattern=r"^[a-z0-9][a-z0-9-]*$", max_length=60)]
Names = Annotated[list[str], BeforeValidator(_as_list)]
Basis = Literal["printed", "inferred", "derived"]
Between = Literal["lower", "higher", "next", "linear", "log", "log_log"]
Direction = Literal["rises", "falls"]
LineKind = Literal["part", "accessory", "spare"]
Expected = Literal["fail", "consult", "unknown", "warn", "pass", "not_applicable"]


class Spec(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


class InputSpec(Spec):
    title: Text
    kind: Names
    presence: Literal["required", "conditional", "optional"] | None = Field(
        default=None, alias="class"
    )
    default: Text | None = None
    default_when: Text | None = None
    help: str = ""
    symbol: str = ""
    unit: str = ""
    choices: list[Text] = []
    fields: dict[Name, "InputSpec"] = {}
    positive: bool = False
    signed: bool = False
    excludes: Names = []
    # A figure in one of these units is another input's.
    by_unit: dict[Text, Name] = {}
    # For a list of operating points: what an item may replace, and what an item is called.
    varies: Names = []
    each: Text = "point"


class RefusalSpec(Spec):
    field: Text
    when: Text
    message: Text


class WithdrawalSpec(Spec):
    default_of: Names = Field(min_length=1)
    when: Text
    because: Text
    instead: Text | None = None


class BoundSpec(Spec):
    input: Text
    when: Text | None = None
    at_least: Text | None = None
    at_most: Text | None = None
    because: Text
    if_broken: Literal["refuse", "ask", "add"] = "refuse"


class IrrelevantSpec(Spec):
    inputs: Names = Field(min_length=1)
    when: Text | None = None
    because: Text


class RestatementSpec(Spec):
    """Two ways to state one machine, which must get the same findings."""

    when: Text | None = None
    instead_of: Names = Field(min_length=1)
    # A formula for each input, or for each field of each item of a list.
    give: dict[str, Text | list[dict[str, Text]]]
    # Those of `give` that follow from the others.
    implied: Names = []
    # Rules that only one of the two ways gives enough for.
    apart_from: Names = []


class FurtherPointSpec(Spec):
    title: Text
    made_by: Names = Field(min_length=1)
    when: Text
    give: dict[Name, Text] = Field(min_length=1)


class PresumptionSpec(Spec):
    about: Text
    text: Text


class CaseSpec(Spec):
    when: Text | None = None
    presumes: Slug | None = None
    formula: Text
    source: Text | None = None
    basis: Basis | None = None
    errata: Names = []
    note: str = ""


class ValueSpec(Spec):
    title: Text
    symbol: str = ""
    unit: str = ""
    source: Text
    basis: Basis = "printed"
    errata: Names = []
    note: str = ""
    for_each: Text | None = None
    formula: Text | None = None
    cases: list[CaseSpec] = []


class ColumnSpec(Spec):
    title: Text
    symbol: str = ""
    between: Between | None = None


class AlongSpec(Spec):
    by: Text
    column: str = ""
    between: Between | None = None
    before_first: Literal["first", "unrated"] = "unrated"


class TableSpec(Spec):
    title: Text
    source: Text
    # Of each cell that does not state its own.
    basis: Basis = "printed"
    layout: Literal["rows", "columns", "grid"] = "rows"
    keys: Annotated[dict[str, Text], BeforeValidator(_keys_as_mapping)] = {}
    along: AlongSpec | None = None
    for_each: Text | None = None
    columns: dict[str, Annotated[ColumnSpec, BeforeValidator(_title_alone)]] = {}


class KnownPointSpec(Spec):
    at: dict[str, Text]
    value: Text
    source: Text
    errata: Names = []


class PresumedSpec(Spec):
    presumes: Slug
    curves: dict[str, Direction] = {}
    # The order of the `drawn_as` quantity's curves. It only guards their capture.
    drawn_curves: dict[str, Direction] = {}
    within: Text | None = None


class DrawnAsSpec(Spec):
    """Another quantity that the figure draws, and how the chart's own follows from it."""

    title: Text
    kind: Text
    subtracted_from: Text | None = None
    divided_by_axis: bool = False
    only: bool = False


class FigureSpec(Spec):
    when: Text | None = None
    source: Text
    id: Slug | None = None
    along: dict[str, Direction] = Field({}, max_length=1)
    curves: dict[str, Direction | Literal["unrelated"]] = {}
    known: list[KnownPointSpec] = []
    within: Text | None = None
    presumed: PresumedSpec | None = None
    drawn_as: DrawnAsSpec | None = None
    caption: Names = []
    sets_aside: bool = False
    errata: Names = []
    note: str = ""


class ChartSpec(Spec):
    title: Text
    symbol: str = ""
    kind: Text
    favourable: Literal["high", "low", "neither"] = "high"
    partly_dashed: bool = False
    figures: list[FigureSpec] = Field(min_length=1)


class ExampleSpec(Spec):
    """Every other key is an input."""

    model_config = ConfigDict(extra="allow")

    part: Text
    expect: Expected
    value: Text | None = None
    limit: Text | None = None
    readings: dict[str, Any] = {}
    # No input can have this name.
    is_strict: bool = Field(default=False, alias="in-strict-mode")


class CheckSpec(Spec):
    when: Text | None = None
    require: Text | None = None
    otherwise: Literal["fail", "consult", "warn"] | None = None
    message: str = ""
    advice: str = ""
    if_unknown: str = ""
    utilization: bool = True


class RuleSpec(CheckSpec):
    id: Annotated[str, StringConstraints(pattern=r"^[a-z][a-z0-9_]*\.[a-z0-9_]+$")]
    title: Text
    source: Text
    basis: Basis = "printed"
    errata: Names = []
    note: str = ""
    checks: list[CheckSpec] = []
    examples: list[ExampleSpec] = []


class ErratumSpec(Spec):
    source: Text
    problem: Text
    resolution: Text


class PatternSpec(Spec):
    match: Text
    row: Text | None = None
    spelling: Text | None = None
    refuse: Text | None = None


class OptionSpec(Spec):
    title: str = ""
    unit: str = ""
    codes: dict[str, Text] = {}
    prefix: str = ""
    omitted: Text | None = None
    usual: Text | None = None
    # The input that takes a figure which the part is not made in, and when it is made so.
    mounted_as: Name | None = None
    made_if: Text | None = None


class PartNumbersSpec(Spec):
    prefixes: list[Text] = Field(min_length=1)
    example: Text
    makers: list[Text] = []
    aliases: dict[str, Text] = {}
    patterns: list[PatternSpec] = Field(min_length=1)
    options: dict[Name, OptionSpec] = {}


class SelectionSpec(Spec):
    types: Names = []
    order: Names = []
    tries: Names = []
    alike: Names = []


class ChoosingSpec(Spec):
    strength: Names = []
    unsuited: Names = []
    grouped_by: Names = []
    compared: dict[str, Names] = {}
    same_size: Names = []
    options: Names = []
    alternatives: Names = []
    judgements: Names = []
    impractical: Names = []
    described: Names = []
    plausible: dict[Name, Annotated[list[Text], BeforeValidator(_one_or_more)]] = {}


class WordSpec(Spec):
    title: Text
    example: str = ""
    phrase: str = ""
    # SVG path data, in a box 96 wide and 40 high.
    drawing: Names = []


class GroupSpec(Spec):
    title: Text
    inputs: Names
    folded: bool = False


class WorkedExampleSpec(Spec):
    id: str = ""
    part: Text
    inputs: dict[str, Any]


class EnquiryRowSpec(Spec):
    title: Text
    # These have a blank if they are not stated. Those of `if_stated` are then left out.
    inputs: Names = []
    if_stated: Names = []
    # What the maker asks and no input holds.
    blanks: list[Text] = []


class EnquirySpec(Spec):
    maker: str = ""
    rows: list[EnquiryRowSpec] = []
    # For a part in a drive: the input of the train's motor that answers one of its own.
    at_the_source: dict[Name, Name] = {}


class FormSpec(Spec):
    enquiry: EnquirySpec | None = None
    example: WorkedExampleSpec | None = None
    groups: list[GroupSpec] = []
    words: dict[str, dict[str, WordSpec]] = {}
    shown_for: dict[str, dict[str, Names]] = {}


class FactsSpec(Spec):
    group: Text
    when: Text | None = None
    show: Names


class RemarkSpec(Spec):
    when: Text | None = None
    text: Text
    is_open: bool = Field(default=False, alias="open")


class OrderLineSpec(Spec):
    kind: LineKind
    title: Text
    source: Text
    basis: Basis = "printed"
    when: Text | None = None
    number: Text | None = None
    quantity: Text | None = None
    specify: Names = []
    remarks: list[RemarkSpec] = []


class OrderingSpec(Spec):
    pieces: Text | None = None
    # Flags, each with a regular expression that is looked for in the part number.
    number_says: dict[Name, Text] = {}
    tables: dict[Name, TableSpec] = {}
    values: dict[Name, ValueSpec] = {}
    lines: list[OrderLineSpec] = []


class FittingSpec(Spec):
    title: Text
    source: Text
    basis: Basis = "printed"
    when: Text | None = None
    text: Text


class NameChangesSpec(Spec):
    """How a family's names have changed, so that older house rules still load."""

    gained: Names = []
    renamed: dict[str, str] = {}


class FlowSpec(Spec):
    goes: Literal["down", "up", "down_again"]
    # How the figures of several branches become one, on their way up.
    joined_by: Literal["sum", "max", "min"] = "sum"
    along: Literal["shaft", "platform"] = "shaft"


class RoleSpec(Spec):
    element: Name | None = None
    of: Names = []
    checks: Literal["parts_list"] | None = None
    place: Literal["source", "driven", "carrier"] = "driven"
    in_series: bool = False
    defaults: dict[str, str] = {}
    reads: dict[Name, Text] = {}
    gives: dict[Name, Name] = {}
    passes: dict[Name, Name] = {}
    shows: dict[Literal["speed", "torque", "peak_torque"], Name] = {}
    chooses: dict[Name, Text] = {}
    remedies: Names = []


class HeaderSpec(Spec):
    format: Literal[1, 2, 3]
    id: Slug
    title: Text
    extends: Names = []
    include: Names = []
    not_covered: list[Text] = []
    always_work_out: Names = []
    example_inputs: dict[str, Any] = {}


class FileSpec(Spec):
    """One YAML file. A family is all the files in its folder, and those it includes."""

    document: Text | None = None
    # A file for families to include. It may be there although none does.
    shared: bool = False
    # A file of house rules may be for some of the families that they extend.
    only_for: Names = []
    family: HeaderSpec | None = None
    role: RoleSpec | None = None
    flows: dict[Name, FlowSpec] = {}
    part_numbers: PartNumbersSpec | None = None
    selection: SelectionSpec | None = None
    choosing: ChoosingSpec | None = None
    form: FormSpec | None = None
    since_format_2: NameChangesSpec | None = None
    facts: list[FactsSpec] = []
    ordering: OrderingSpec | None = None
    fitting: list[FittingSpec] = []
    kinds: dict[Name, Names] = {}
    inputs: dict[Name, InputSpec] = {}
    names: dict[str, list[Text]] = {}
    refusals: list[RefusalSpec] = []
    withdrawals: list[WithdrawalSpec] = []
    bounds: list[BoundSpec] = []
    irrelevant: list[IrrelevantSpec] = []
    restatements: list[RestatementSpec] = []
    further_points: list[FurtherPointSpec] = []
    presumptions: dict[Slug, PresumptionSpec] = {}
    tables: dict[Name, TableSpec] = {}
    values: dict[Name, ValueSpec] = {}
    charts: dict[Name, ChartSpec] = {}
    rules: list[RuleSpec] = []
    errata: dict[Slug, ErratumSpec] = {}
