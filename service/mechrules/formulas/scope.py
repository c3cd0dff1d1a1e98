"""One design's figures, each in the slot of its node, and worked out when it is first read.

Beside its value a slot keeps how it came about, for the explanation:

- its way: the slots that it read, and a detail such as the case that applied;
- its mask: one bit for each node, basis, erratum and presumption that it rests on, however
  indirectly.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal, NamedTuple

from pint.util import UnitsContainer

from mechrules.errors import EngineError, Violation
from mechrules.formulas.arithmetic import Interval, Unknown, Unrated, Value
from mechrules.units.display import DisplayUnit, UnitSystem, display_units, number_text

Basis = Literal["printed", "inferred", "derived", "supplied"]
BASIS_BITS: dict[Basis, int] = {"printed": 1, "inferred": 2, "derived": 4, "supplied": 8}
PRESUMED = "Presumed, not printed"
# Beside its fields, an item of a list holds the names of those that were given under this key.
GIVEN_FIELDS = "given fields"
StepKind = Literal["input", "default", "missing", "cell", "formula", "chart"]


class Source(NamedTuple):
    document: str
    section: str


class Presumption(NamedTuple):
    """What the rulebook believes and the catalog does not print."""

    about: str
    text: str
    bit: int

    @property
    def sentence(self) -> str:
        return f"{PRESUMED}: {self.text}"


@dataclass(frozen=True)
class Type:
    """What a node or a formula yields."""

    form: Literal["number", "flag", "word", "list"]
    dimension: UnitsContainer = field(default_factory=UnitsContainer)
    choices: frozenset[str] = frozenset()
    fields: Mapping[str, "Node"] = field(default_factory=dict)


class Given(NamedTuple):
    value: Value
    typed: str
    is_weight: bool = False
    is_in_part_number: bool = False
    # For a reading: the place on its chart at which it was made, if it says.
    read_at: str = ""


class Working(NamedTuple):
    """How a figure came about, for its step in the trace."""

    kind: StepKind
    basis: Basis
    source: Source | None = None
    formula: str = ""
    substituted: str = ""
    note: str = ""


# Works a node out into its slot, given the scope with its values and masks, and returns the value.
Fill = Callable[["Scope", list[Value], list[int]], Value]


class Node:
    """A named figure of a family: an input, a table column, a formula, a chart or a rule."""

    # Only an input has a name that it is asked for by.
    asked_as = ""
    may_be_asked_again = False
    can_be_dashed = False
    # What its step shows beside its value. With "more", the step is never remembered.
    step_shows: Literal["its way", "what it read", "more"] = "what it read"

    def __init__(self, name: str, title: str, symbol: str, type: Type, unit: str) -> None:
        self.name = name
        self.title = title
        self.symbol = symbol
        self.type = type
        self.unit = unit
        self.slot = self.bit = 0

    @cached_property
    def fill(self) -> Fill:
        return self.compiled()

    def compiled(self) -> Fill:
        """A node that is made of formulas writes its own code. Any other has `work_out`."""
        return self._fill_by_working_out

    def work_out(self, scope: "Scope") -> tuple[Value, int, Any]:
        """The value, the mask bits of its own basis and errata, and a detail for `explain`."""
        raise NotImplementedError

    def _fill_by_working_out(self, scope: "Scope", values: list[Value], masks: list[int]) -> Value:
        outer = scope.start_reading()
        try:
            value, mask, detail = self.work_out(scope)
        except (ArithmeticError, ValueError) as error:
            raise self.fault(error) from error
        reads, scope.reads, slot = scope.reads, outer, self.slot
        for used in reads:
            mask |= masks[used]
        values[slot], masks[slot], scope.ways[slot] = value, mask | self.bit, (reads, detail)
        return value

    def fault(self, error: Exception) -> EngineError:
        return EngineError(f"{self.name} cannot be worked out: {error}")

    def explain(self, scope: "Scope", system: UnitSystem) -> Working:
        raise NotImplementedError

    def is_dashed(self, scope: "Scope") -> Value:
        return False

    @cached_property
    def units(self) -> dict[UnitSystem, DisplayUnit]:
        return display_units(self.unit)

    def text(self, value: Value, system: UnitSystem) -> str:
        unit = self.units[system]
        return unit.text(value) if type(value) is float else value_text(value, unit)


def value_text(value: Value, unit: DisplayUnit, digits: int = 4) -> str:
    if type(value) is float:
        return unit.text(value, digits)
    if type(value) is Interval:
        if value.high == float("inf"):
            return f"{unit.text(value.low, digits)} or more" if value.low > 0 else "unknown"
        return (
            f"{number_text(unit.magnitude(value.low), digits)} to {unit.text(value.high, digits)}"
        )
    if type(value) is bool:
        return "yes" if value else "no"
    if type(value) is list:
        return f"{len(value)} item{'s' * (len(value) != 1)}"
    return "unknown" if type(value) is Unknown else "not rated" if type(value) is Unrated else value


# What a formula can raise for figures outside its domain.
FORMULA_FAULTS = (ArithmeticError, ValueError, EngineError)


class Scope:
    __slots__ = ("given", "masks", "reads", "strict", "values", "violations", "ways")

    def __init__(self, size: int, strict: bool = False) -> None:
        self.strict = strict
        self.given: dict[Node, Given] = {}
        self.values: list[Value] = [None] * size
        self.masks = [0] * size
        self.ways: list[tuple[tuple[int, ...], Any]] = [((), None)] * size
        self.violations: list[Violation] = []
        # What the node that is in its `work_out` has read so far.
        self.reads: tuple[int, ...] = ()

    def with_given(self, given: Mapping[Any, Given]) -> "Scope":
        """A copy with more that is given. Nothing in this scope may rest on that."""
        new = Scope(0, self.strict)
        new.given = {**self.given, **given}
        values, masks, ways = self.values.copy(), self.masks.copy(), self.ways.copy()
        for node, each in given.items():
            slot = node.slot
            values[slot] = None if node.may_be_asked_again else each.value
            masks[slot], ways[slot] = node.bit, ((), each)
        new.values, new.masks, new.ways = values, masks, ways
        return new

    def copy_slot(self, node: Node, other: "Scope") -> None:
        slot = node.slot
        self.values[slot], self.masks[slot] = other.values[slot], other.masks[slot]
        self.ways[slot] = other.ways[slot]

    def value(self, node: Node) -> Value:
        value = self.values[node.slot]
        return node.fill(self, self.values, self.masks) if value is None else value

    def read(self, node: Node) -> Value:
        """Its value, noted as read by the node that is being worked out."""
        self.reads += (node.slot,)
        value = self.values[node.slot]
        return node.fill(self, self.values, self.masks) if value is None else value

    def start_reading(self) -> tuple[int, ...]:
        """Start to note reads afresh. Returns those that were noted before."""
        before, self.reads = self.reads, ()
        return before

    def aside(self, formula: Callable[["Scope"], Value]) -> Value:
        """A formula's value, without noting what it read."""
        reads = self.reads
        value = formula(self)
        self.reads = reads
        return value

    def mask(self, node: Node) -> int:
        self.value(node)
        return self.masks[node.slot]

    def detail(self, node: Node) -> Any:
        self.value(node)
        return self.ways[node.slot][1]
