"""Works figures out on demand for one design, and remembers what each one rests on.

What a figure rests on is one integer, its mask. It has a bit for each basis, erratum, presumption
and node that the figure used, however indirectly. So a figure whose mask meets no given input is
the same for every design on that part, and is worked out only once.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple, Protocol

from pint.util import UnitsContainer

from mechrules.errors import EngineError, Violation
from mechrules.rulebook.arithmetic import Interval, Unknown, Unrated, Value
from mechrules.units.display import DisplayUnit, UnitSystem, display_unit, number_text

Basis = Literal["printed", "inferred", "derived", "supplied"]
BASIS_BITS: dict[Basis, int] = {"printed": 1, "inferred": 2, "derived": 4, "supplied": 8}
PRESUMED = "Presumed, not printed"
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


class Figure:
    __slots__ = ("detail", "mask", "node", "shown", "uses", "value")

    def __init__(
        self, node: "Node", value: Value, mask: int, uses: list["Figure"], detail: Any
    ) -> None:
        self.node = node
        self.value = value
        self.mask = mask
        self.uses = uses
        self.detail = detail
        # What the engine has made of this figure, by unit system.
        self.shown: dict[str, Any] = {}


class Node(ABC):
    """A named figure of a family: an input, a table column, a formula, a chart or a check."""

    def __init__(self, name: str, title: str, symbol: str, type: Type, unit: str) -> None:
        self.name = name
        self.title = title
        self.symbol = symbol
        self.type = type
        self.unit = unit
        self.bit = 0

    @abstractmethod
    def work_out(self, scope: "Scope") -> tuple[Value, int, Any]:
        """The value, the mask bits of its own basis and errata, and a detail for `explain`."""

    @abstractmethod
    def explain(self, figure: Figure, system: UnitSystem) -> Working: ...

    def is_dashed(self, scope: "Scope") -> Value:
        """Only a chart has curves, so nothing else is ever dashed."""
        return False

    def text(self, value: Value, system: UnitSystem) -> str:
        unit = display_unit(self.unit, system)
        return unit.text(value, 4) if type(value) is float else value_text(value, unit)

    def value_in(self, scope: "Scope") -> Value:
        """Its value, recorded as used by the figure that is being worked out."""
        figure = scope.figures.get(self) or scope.figure(self)
        scope.uses.append(figure)
        return figure.value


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


class Recall(Protocol):
    def figure(self, scope: "Scope", node: Node) -> Figure: ...


class Scope:
    """One design's figures.

    `known` holds figures of an earlier scope, valid here unless their mask meets `stale`.
    With `shares`, valid figures that are worked out here are added to it.
    """

    __slots__ = (
        "alike",
        "extra",
        "figures",
        "given",
        "item",
        "known",
        "shares",
        "stale",
        "strict",
        "uses",
        "violations",
    )

    def __init__(
        self,
        given: dict[Node, Given],
        strict: bool,
        known: dict[Node, Figure],
        stale: int,
        shares: bool = True,
    ) -> None:
        self.given = given
        self.strict = strict
        self.known = known
        self.stale = stale
        self.shares = shares
        self.figures: dict[Node, Figure] = {}
        self.violations: list[Violation] = []
        self.uses: list[Figure] = []
        self.extra = 0
        self.alike: Recall | None = None
        self.item: Mapping[str, Value] = {}

    def figure(self, node: Node) -> Figure:
        figure = self.figures.get(node)
        if figure is None:
            figure = self.known.get(node)
            if figure is None or figure.mask & self.stale:
                figure = self.alike.figure(self, node) if self.alike else self.work_out(node)
                if self.shares and not figure.mask & self.stale:
                    self.known[node] = figure
            self.figures[node] = figure
        return figure

    def aside(self, formula: Callable[["Scope"], Value]) -> Value:
        """A formula's value, which the current figure depends on but does not show as used."""
        before = len(self.uses)
        value = formula(self)
        for figure in self.uses[before:]:
            self.extra |= figure.mask & PROBE_BITS
        del self.uses[before:]
        return value

    def work_out(self, node: Node) -> Figure:
        outer = self.uses, self.extra
        uses = self.uses = []
        self.extra = 0
        try:
            value, mask, detail = node.work_out(self)
        except (ArithmeticError, ValueError) as error:
            raise EngineError(f"{node.name} cannot be worked out: {error}") from error
        mask |= node.bit | self.extra
        for used in uses:
            mask |= used.mask
        self.uses, self.extra = outer
        return Figure(node, value, mask, uses, detail)


# Each input has a probe bit in this range. It marks a figure that depends on whether or how the
# input was given, which is not the same as showing the input's step.
MOST_INPUTS = 250
FIRST_PROBE_BIT = 1 << len(BASIS_BITS)
PROBE_BITS = (FIRST_PROBE_BIT << MOST_INPUTS) - FIRST_PROBE_BIT
