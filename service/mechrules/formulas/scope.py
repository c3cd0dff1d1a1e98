"""One design's figures, each in the slot of its node, and worked out when it is first read.

Beside its value a slot keeps how it came about, for the explanation:

- its way: the slots that it read, and the choice that it made, such as a case or a table's cell;
- its mask: one bit for each node, basis, erratum and presumption that it rests on, however
  indirectly.
"""

from collections.abc import Callable, Hashable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal, NamedTuple, TypeVar, cast

from pint.util import UnitsContainer

from mechrules.errors import EngineError, Violation
from mechrules.formulas.arithmetic import PerItem, Value
from mechrules.formulas.shown import SHOWN_IN_WORDS, ShownIn, shown_in, value_text
from mechrules.memo import Memo
from mechrules.phrases import phrase
from mechrules.units.display import DisplayUnit, UnitSystem, display_units

T = TypeVar("T")

Basis = Literal["printed", "inferred", "derived", "supplied"]
BASIS_BITS: dict[Basis, int] = {"printed": 1, "inferred": 2, "derived": 4, "supplied": 8}
PRESUMED = phrase("Presumed, not printed")
# Beside its fields, an item of a list holds those that were given, by name, under this key.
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

    category: Literal["number", "flag", "word", "list"]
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
    # For a list: the fields that some of its items leave to their defaults.
    defaulted: tuple[str, ...] = ()
    # For what a machine supplies to one of its items: the steps that it comes from.
    supplied_by: tuple[str, ...] = ()


class Working(NamedTuple):
    """How a figure came about, for its step in the trace."""

    kind: StepKind
    basis: Basis
    source: Source | None = None
    formula: str = ""
    substituted: str = ""
    note: str = ""


@dataclass(eq=False, slots=True)
class Way:
    """One of the few ways in which a node comes about. Each is made once, to serve as a key."""

    node: "Node"
    reads: tuple[int, ...]
    choice: Any
    # Whether the figure, and all of its step, is the same whenever it comes about in this way.
    is_fixed: bool = False


# The choice of an input that is taken as it was given.
AS_GIVEN = "as given"

# The values of a scope, by slot. None stands for one that is not yet worked out.
Slots = list[Value | None]
# Works a node out into its slot, given the scope with its values and masks, and returns the value.
Fill = Callable[["Scope", Slots, list[int]], Value]


class Node:
    """A named figure of a family: an input, a table column, a formula, a chart or a rule."""

    # Only an input has a name that it is asked for by.
    asked_as = ""
    may_be_asked_again = False
    can_be_dashed = False

    def __init__(self, name: str, title: str, symbol: str, type: Type, unit: str) -> None:
        self.name = name
        self.title = title
        self.symbol = symbol
        self.type = type
        self.unit = unit
        self.slot = self.bit = 0
        self.ways = Memo(self._way_for, 1024)

    def _way_for(self, key: tuple[tuple[int, ...], Hashable]) -> Way:
        reads, choice = key
        return Way(self, reads, choice, choice is not AS_GIVEN and self.is_fixed_by(choice))

    def is_fixed_by(self, choice: Any) -> bool:
        return False

    @cached_property
    def fill(self) -> Fill:
        return self.compiled()

    def compiled(self) -> Fill:
        """A node that is made of formulas writes its own code. Any other has `work_out`."""
        return self._fill_by_working_out

    def work_out(self, scope: "Scope") -> tuple[Value, int, Hashable]:
        """The value, the mask bits of its own basis and errata, and the choice that it made."""
        raise NotImplementedError

    def _fill_by_working_out(self, scope: "Scope", values: Slots, masks: list[int]) -> Value:
        outer = scope.start_reading()
        try:
            value, mask, choice = self.work_out(scope)
        except (ArithmeticError, ValueError) as error:
            raise self.fault(error) from error
        reads, scope.reads, slot = scope.reads, outer, self.slot
        for used in reads:
            mask |= masks[used]
        values[slot], masks[slot] = value, mask | self.bit
        scope.ways[slot] = self.ways[reads, choice]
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

    @cached_property
    def shown(self) -> dict[UnitSystem, ShownIn]:
        is_number = self.type.category == "number"
        return Memo(lambda system: shown_in(self.units[system]) if is_number else SHOWN_IN_WORDS, 3)

    def text(self, value: Value, system: UnitSystem) -> str:
        if type(value) is list:
            return value_text(value, self.units[system])
        return self.shown[system][value][1]


class Item(NamedTuple):
    """The `step in steps` of a figure that is worked out for each item of a list."""

    name: str
    of: Node


class ForEachItem(Node):
    """Its value is a PerItem. `one` is the same figure for a single item."""

    def __init__(self, one: Node, item: Item) -> None:
        super().__init__(one.name, one.title, one.symbol, Type("list"), one.unit)
        self.one, self.item = one, item

    def text(self, value: Value, system: UnitSystem) -> str:
        values = value.values if type(value) is PerItem else [value]
        return "; ".join(self.one.text(each, system) for each in values)


# What a formula can raise for figures outside its domain.
FORMULA_FAULTS = (ArithmeticError, ValueError, EngineError)


class Scope:
    __slots__ = ("details", "given", "masks", "reads", "strict", "values", "violations", "ways")

    def __init__(self, size: int, strict: bool = False) -> None:
        self.strict = strict
        self.given: dict[Node, Given] = {}
        self.values: Slots = [None] * size
        self.masks = [0] * size
        self.ways = cast("list[Way]", [None] * size)
        # What a node's explanation needs beyond its way, such as the place on a chart.
        self.details: dict[Node, Any] = {}
        self.violations: list[Violation] = []
        # What the node that is in its `work_out` has read so far.
        self.reads: tuple[int, ...] = ()

    def with_given(self, given: Mapping[Any, Given]) -> "Scope":
        """A copy with more that is given. What rests on that is left for `forget`."""
        new = Scope(0, self.strict)
        new.given, new.details = {**self.given, **given}, self.details.copy()
        values, masks, ways = self.values.copy(), self.masks.copy(), self.ways.copy()
        for node, each in given.items():
            slot = node.slot
            values[slot] = None if node.may_be_asked_again else each.value
            masks[slot], ways[slot] = node.bit, node.ways[(), AS_GIVEN]
        new.values, new.masks, new.ways = values, masks, ways
        return new

    def forget(self, nodes: Iterable[Node]) -> None:
        """They will be worked out again, but for those that are taken as given."""
        values, given = self.values, self.given
        for node in nodes:
            if node not in given or node.may_be_asked_again:
                values[node.slot] = None
        self.details = {n: kept for n, kept in self.details.items() if values[n.slot] is not None}

    def copy_slots(self, slots: slice, other: "Scope") -> None:
        """Copies the first slots, which hold the duty's own figures, from another scope."""
        self.values[slots], self.masks[slots] = other.values[slots], other.masks[slots]
        self.ways[slots] = other.ways[slots]
        self.details |= {n: kept for n, kept in other.details.items() if n.slot < slots.stop}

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

    def untracked(self, formula: Callable[["Scope"], T]) -> T:
        """A formula's value. What it reads does not count as read, and stays out of the trace."""
        reads = self.reads
        value = formula(self)
        self.reads = reads
        return value

    def mask(self, node: Node) -> int:
        self.value(node)
        return self.masks[node.slot]

    def detail(self, node: Node) -> Any:
        self.value(node)
        return self.details.get(node)
