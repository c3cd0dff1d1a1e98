"""A compiled family: everything that evaluating, selecting and describing its parts needs."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from mechrules.rulebook.charts import Chart
from mechrules.rulebook.expression import Expression
from mechrules.rulebook.inputs import Input
from mechrules.rulebook.part_numbers import PartNumbers, PartRow
from mechrules.rulebook.refusals import Refusal
from mechrules.rulebook.restatements import Restatement
from mechrules.rulebook.rules import Rule
from mechrules.rulebook.schema import ErratumSpec, HeaderSpec, SelectionSpec
from mechrules.rulebook.scope import BASIS_BITS, Figure, Given, Node, Presumption, Scope, Source
from mechrules.rulebook.tables import Table
from mechrules.rulebook.unread_inputs import UnreadInputs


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
    _shared: dict[tuple[str, bool], dict[Node, Figure]] = field(default_factory=dict)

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

    def scope(self, row: str, given: dict[Input, Given], strict: bool = False) -> Scope:
        """A scope for a design on this part. Figures that no given input touches are shared."""
        stale = 0
        values: dict[Node, Given] = {self.part: Given(row, row)}
        for node, value in given.items():
            stale |= node.probe
            values[node] = value
        shared = self._shared.setdefault((row, strict), {})
        return Scope(values, strict, shared, stale)


def reach(uses: dict[str, dict[Node, None]], rule: Rule) -> list[Node]:
    formulas = [each for check in rule.checks for each in (*check.gates, check.requirement)]
    reached = list({node: None for formula in formulas for node in formula.nodes.values()})
    for node in reached:
        reached += [used for used in uses.get(node.name, ()) if used not in reached]
    return reached


def varied(scope: Scope, node: Input, value: float, void: Sequence[Input] = ()) -> Scope:
    """The same design with one input changed, and without the `void` ones."""
    given = scope.given | {node: Given(value, "")}
    stale = node.probe
    for each in void:
        del given[each]
        stale |= each.probe
    return Scope(given, scope.strict, scope.figures, stale, shares=False)


def readings_voided_by(family: Family, scope: Scope, node: Input) -> list[Input]:
    """The readings that hold only for this input's present value."""
    given = (chart for chart in family.charts.values() if chart.reading in scope.given)
    return [chart.reading for chart in given if scope.figure(chart).mask & node.probe]
