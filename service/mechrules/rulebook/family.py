"""A compiled family: everything that evaluating, selecting and describing its parts needs."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property, lru_cache, wraps
from typing import NamedTuple, TypeVar, cast

from mechrules.errors import EngineError, Violation
from mechrules.formulas.expression import Expression
from mechrules.formulas.scope import BASIS_BITS, Given, Node, Presumption, Scope, Source
from mechrules.rulebook.charts import Chart
from mechrules.rulebook.inputs import Input
from mechrules.rulebook.part_numbers import PartNumbers, PartRow
from mechrules.rulebook.refusals import Refusal
from mechrules.rulebook.restatements import Restatement
from mechrules.rulebook.rules import Rule
from mechrules.rulebook.schema import ErratumSpec, HeaderSpec, SelectionSpec
from mechrules.rulebook.tables import Table
from mechrules.rulebook.unread_inputs import UnreadInputs

T = TypeVar("T")


class Erratum(NamedTuple):
    id: str
    spec: ErratumSpec
    source: Source
    bit: int


class Facts(NamedTuple):
    group: str
    when: Expression | None
    nodes: list[Node]


@dataclass(eq=False)
class Family:
    header: HeaderSpec
    document: str
    part: PartRow
    part_numbers: PartNumbers
    # Each node comes after the nodes it uses, but for inputs that it only peeks at.
    nodes: dict[str, Node]
    uses: dict[str, dict[Node, None]]
    inputs: dict[str, Input]
    charts: dict[str, Chart]
    tables: dict[str, Table]
    rules: list[Rule]
    refusals: list[Refusal]
    errata: dict[str, Erratum]
    presumptions: dict[str, Presumption]
    restatements: list[Restatement]
    facts: list[Facts]
    selection: SelectionSpec
    always_worked_out: list[Node]
    # Every node and rule, by its slot.
    slots: list[Node]

    def __post_init__(self) -> None:
        self._start = lru_cache(maxsize=1024)(self._start_for)
        self.remembered: dict[object, object] = {}

    @property
    def id(self) -> str:
        return self.header.id

    @property
    def written_rules(self) -> list[Rule]:
        """The rules of its files, without the one that the engine adds."""
        return [rule for rule in self.rules if not isinstance(rule, UnreadInputs)]

    @cached_property
    def marks_mask(self) -> int:
        """The bits of every basis and erratum."""
        return sum(BASIS_BITS.values()) + sum(erratum.bit for erratum in self.errata.values())

    def reach(self, rule: Rule) -> list[Node]:
        """Every node that a rule may use for some design, the nearest first."""
        return reach(self.uses, rule)

    def names_in(self, slots: Iterable[int]) -> list[str]:
        return list({self.slots[slot].name: None for slot in slots})

    def scope(self, row: str, given: Mapping[Input, Given], strict: bool = False) -> Scope:
        return self._start(row, strict).with_given(given)

    def _start_for(self, row: str, strict: bool) -> Scope:
        """What is the same for every design on a part: its own figures, and plain defaults."""
        scope = Scope(len(self.slots), strict).with_given({self.part: Given(row, row)})
        for node in self._known_from_the_part:
            # It is a fault only for a design that reads it.
            with suppress(EngineError):
                scope.value(node)
        return scope

    @cached_property
    def own_figures(self) -> set[Node]:
        """Those that follow from the part alone."""
        own: set[Node] = set()
        for name, node in self.nodes.items():
            if not isinstance(node, Input | Chart) and own.issuperset(self.uses.get(name, ())):
                own.add(node)
        return own

    @cached_property
    def _known_from_the_part(self) -> list[Node]:
        reached = {node for rule in self.rules for node in self.reach(rule)}
        return [
            node
            for node in self.nodes.values()
            if node in reached
            and (node in self.own_figures or (isinstance(node, Input) and node.stands_alone))
        ]

    def varied(self, scope: Scope, node: Input, value: float, void: Sequence[Input] = ()) -> Scope:
        """The same design with one input changed, and without the `void` ones."""
        given = scope.given | {node: Given(value, "")}
        for each in void:
            del given[each]
        return self._start(scope.given[self.part].value, scope.strict).with_given(given)

    def readings_voided_by(self, scope: Scope, node: Input) -> list[Input]:
        """The readings that hold only for this input's present value."""
        given = (chart for chart in self.charts.values() if chart.reading in scope.given)
        return [chart.reading for chart in given if scope.mask(chart) & node.bit]

    def refusals_of(self, scope: Scope) -> list[Violation]:
        try:
            return [found for refusal in self.refusals if (found := refusal.violation(scope))]
        except (ArithmeticError, ValueError) as error:
            raise EngineError(f"a refusal cannot be worked out: {error}") from error


def owned_by_family(function: Callable[[Family], T]) -> Callable[[Family], T]:
    """Remember a function's result in the family itself, so that the two go together."""

    @wraps(function)
    def remembered(family: Family) -> T:
        if function not in family.remembered:
            family.remembered[function] = function(family)
        return cast(T, family.remembered[function])

    return remembered


def reach(uses: dict[str, dict[Node, None]], rule: Rule) -> list[Node]:
    reached = list(rule.nodes)
    seen = set(reached)
    for node in reached:
        new = [used for used in uses.get(node.name, ()) if used not in seen]
        reached += new
        seen.update(new)
    return reached
