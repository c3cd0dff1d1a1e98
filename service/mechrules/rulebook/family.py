"""A compiled family: everything that evaluating, selecting and describing its parts needs."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, wraps
from typing import NamedTuple, TypeVar

from mechrules.errors import EngineError, Violation
from mechrules.formulas.arithmetic import Value
from mechrules.formulas.expression import Expression
from mechrules.formulas.scope import BASIS_BITS, Given, Node, Presumption, Scope, Source
from mechrules.memo import Derived
from mechrules.rulebook.charts import Chart
from mechrules.rulebook.choosing import Choosing
from mechrules.rulebook.dependencies import Dependencies, Uses, reach
from mechrules.rulebook.inputs import Input
from mechrules.rulebook.operating_points import OperatingPoint, OperatingPoints
from mechrules.rulebook.ordering import Ordering
from mechrules.rulebook.part_numbers import PartNumbers, PartRow
from mechrules.rulebook.part_scopes import PartScopes
from mechrules.rulebook.plain_words import PlainWords
from mechrules.rulebook.point_refusals import (
    contradictions,
    readings_without_a_place,
    replaced_everywhere,
)
from mechrules.rulebook.refusals import Refusal, suspects_among
from mechrules.rulebook.restatements import Restatement
from mechrules.rulebook.roles import Role
from mechrules.rulebook.rules import Rule
from mechrules.rulebook.schema import (
    ErratumSpec,
    FormSpec,
    HeaderSpec,
    NameChangesSpec,
    SelectionSpec,
)
from mechrules.rulebook.tables import Table
from mechrules.rulebook.unread_inputs import UnreadInputs

T = TypeVar("T")


class Erratum(NamedTuple):
    """A fault in the catalog, with the bit that marks each figure that it touches."""

    id: str
    spec: ErratumSpec
    source: Source
    bit: int


class Facts(NamedTuple):
    """A group of a part's figures that `describe` shows, such as its dimensions."""

    group: str
    when: Expression | None
    nodes: list[Node]


class MountedOption(NamedTuple):
    """A part made 500 mm long may be mounted in 503 mm, and people call both its length."""

    mounted_as: Input
    made_if: Expression


@dataclass(eq=False)
class Family:
    """`loading/family_builder.py` makes it. It holds no design, so threads may share it."""

    header: HeaderSpec
    document: str
    # The node whose value is the part's row in the table of parts.
    part: PartRow
    part_numbers: PartNumbers
    # Each comes after those whose values it uses. `given(x)` uses no value, so x may come later.
    nodes: dict[str, Node]
    uses: Uses
    inputs: dict[str, Input]
    charts: dict[str, Chart]
    tables: dict[str, Table]
    rules: list[Rule]
    # What makes a design bad input, such as two inputs that contradict each other.
    refusals: list[Refusal]
    errata: dict[str, Erratum]
    presumptions: dict[str, Presumption]
    # Pairs of ways to state one machine, which the tests hold to the same findings.
    restatements: list[Restatement]
    facts: list[Facts]
    ordering: Ordering
    selection: SelectionSpec
    choosing: Choosing
    points: OperatingPoints | None
    # Only if it is a role, which has no parts.
    role: Role | None
    # By the input of an option of the part number.
    mounted_options: dict[Input, MountedOption]
    form: FormSpec
    name_changes: NameChangesSpec
    # What a result shows even when no rule has read it, such as key figures.
    always_worked_out: list[Node]
    # For its author, each with a file and a line.
    warnings: list[str]
    # Every node by its slot, also the rules, which `nodes` leaves out.
    slots: list[Node]

    def __post_init__(self) -> None:
        self.dependencies = Dependencies(self.nodes, self.uses, self.rules)
        self.duty_slots = self._number_slots()
        self.part_scopes = PartScopes(
            self.part,
            self.nodes.values(),
            self.written_rules,
            self.dependencies,
            len(self.slots),
            bool(self.role),
        )
        self.derived = Derived(self)

    def _number_slots(self) -> slice:
        """The figures that no part can change come first, and their slots are returned.

        In a selection each part then takes them over from the one before, in one copy.
        """
        by_the_part = {*self.dependencies.affected_by[self.part], *self.rules}
        self.slots.sort(key=lambda node: node in by_the_part)
        for slot, node in enumerate(self.slots):
            node.slot = slot
        return slice(len(self.slots) - len(by_the_part))

    @property
    def id(self) -> str:
        return self.header.id

    @property
    def written_rules(self) -> list[Rule]:
        """The rules of its files, without those that the engine adds."""
        return [rule for rule in self.rules if not isinstance(rule, UnreadInputs)]

    @cached_property
    def displaced_inputs(self) -> list[Input]:
        """Inputs of older house rules whose name the family has taken since."""
        return [node for node in self.inputs.values() if node.former_name]

    @cached_property
    def words(self) -> PlainWords:
        return PlainWords(self.form.words)

    @cached_property
    def glossary(self) -> dict[str, str]:
        return self.words.glossary({**self.nodes, **{rule.name: rule for rule in self.rules}})

    @cached_property
    def marks_mask(self) -> int:
        """The marks that a finding shows: every basis and erratum, but no presumption."""
        return sum(BASIS_BITS.values()) + sum(erratum.bit for erratum in self.errata.values())

    @cached_property
    def rule_slots(self) -> slice:
        """The rules lie side by side, at the end."""
        return slice(len(self.slots) - len(self.rules), len(self.slots))

    def reach(self, rule: Rule) -> list[Node]:
        """Every node that a rule may use for some design, the nearest first."""
        return reach(self.uses, rule)

    def names_in(self, slots: Iterable[int]) -> list[str]:
        """The names of the nodes in these slots, each once."""
        return list({self.slots[slot].name: None for slot in slots})

    def scope(self, row: str, given: Mapping[Input, Given], strict: bool = False) -> Scope:
        """A new scope for a design: the part of this row, with these inputs."""
        return self.part_scopes.by_part[row, strict].with_given(given)

    def varied(self, scope: Scope, node: Input, value: Value, void: Sequence[Input] = ()) -> Scope:
        """The same design with one input changed, and without the `void` ones.

        Only the figures that the change may affect are worked out again.
        """
        varied = scope.with_given({node: Given(value, "")})
        for each in void:
            del varied.given[each]
        for changed in (node, *void):
            varied.forget(self.dependencies.affected_by[changed])
        return varied

    def readings_voided_by(self, scope: Scope, node: Input) -> list[Input]:
        """The readings that a change of this input voids: one made at 5° says nothing of 7°."""
        given = (chart for chart in self.charts.values() if chart.reading in scope.given)
        return [chart.reading for chart in given if scope.mask(chart) & node.bit]

    @cached_property
    def _suspected_refusals(self) -> Callable[[Scope], list[Refusal]]:
        return suspects_among(self.refusals)

    def points_of(self, scope: Scope) -> list[OperatingPoint]:
        """The design's operating points, or none if it has only the one that it states."""
        if self.points is None or scope.given.keys().isdisjoint(self.points.own_inputs):
            return []
        row = str(scope.given[self.part].value)
        return self.points.of(scope, lambda given: self.scope(row, given, scope.strict))

    def refusals_of(self, scope: Scope) -> list[Violation]:
        """Why a design is bad input."""
        try:
            points = self.points_of(scope)
        except (ArithmeticError, ValueError) as error:
            raise EngineError(f"an operating point cannot be worked out: {error}") from error
        if not points:
            return self._refusals_at(scope)
        return list(contradictions(points, self._refusals_at)) or [
            *replaced_everywhere(scope, points),
            *readings_without_a_place(scope, points, self.charts.values(), self.written_rules),
        ]

    def _refusals_at(self, scope: Scope) -> list[Violation]:
        """A quick test clears nearly all designs; the rest get a closer look."""
        try:
            suspects = scope.untracked(self._suspected_refusals)
            return [found for refusal in suspects if (found := refusal.violation(scope))]
        except (ArithmeticError, ValueError) as error:
            raise EngineError(f"a refusal cannot be worked out: {error}") from error


def owned_by_family(function: Callable[[Family], T]) -> Callable[[Family], T]:
    """Like `functools.cache`, but the result is kept in the family, and so goes when that does."""

    @wraps(function)
    def cached(family: Family) -> T:
        return family.derived.of(function)

    return cached
