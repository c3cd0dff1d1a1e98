"""Rules and their checks. A check measures a design; the matcher then decides its status."""

from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from mechrules.rulebook import arithmetic as ops
from mechrules.rulebook.arithmetic import Needs, Unrated, Value
from mechrules.rulebook.expression import Expression, Template
from mechrules.rulebook.formulas import FLAG, Resolver, require_type
from mechrules.rulebook.schema import RuleSpec
from mechrules.rulebook.scope import Figure, Node, Scope, Source, Working
from mechrules.rulebook.syntax import FormulaError, Term
from mechrules.rulebook.tables import result_unit
from mechrules.units.display import UnitSystem
from mechrules.units.kinds import KINDS
from mechrules.units.registry import scale_of

Otherwise = Literal["fail", "consult", "unknown", "warn"]

DOES_NOT_APPLY, APPLIES, MAY_APPLY = 0, 1, 2


class Measure(NamedTuple):
    """Whether a check applies, and the least and the most by which it exceeds its limit."""

    gate: int
    best: float = 0.0
    worst: float = 0.0
    value: Value = None
    limit: Value = None
    needs: Needs = ops.NO_NEEDS


_NOT_MEASURED = Measure(DOES_NOT_APPLY)


class Check:
    def __init__(
        self,
        index: int,
        gates: list[Expression],
        requirement: Term,
        otherwise: Otherwise,
        resolve: Resolver,
    ) -> None:
        self.index, self.gates, self.otherwise = index, gates, otherwise
        self.requirement = Expression(requirement, resolve)
        require_type(self.requirement.type, FLAG)
        if requirement.op in ("<", ">"):
            raise FormulaError("limits are inclusive: write <= or >=")
        self.sides: list[Expression] = []
        if requirement.op in ("<=", ">=", "=="):
            sides = [Expression(term, resolve) for term in requirement.args]
            self.sides = sides if sides[0].type.form == "number" else []
        self.op = requirement.op
        self.unit = self._unit()
        self.message = Template("", resolve)
        self.advice = self.if_unknown = ""
        # From format 2, a requirement that is met passes even if the check may not apply.
        self.passes_if_met = False
        self.has_utilization = False

    @property
    def condition(self) -> str:
        """When the check applies, as a formula."""
        bracket = "({})" if self.gates[1:] else "{}"
        return " and ".join(
            bracket.format(gate.in_names) if gate.term.op == "or" else gate.in_names
            for gate in self.gates
        )

    def _unit(self) -> str:
        for side in self.sides:
            if side.node:
                return side.node.unit
        for side in self.sides:
            if side.term.op == "number":
                return result_unit(side.term.unit)
        if not self.sides or not self.sides[0].type.dimension:
            return ""
        for kind in KINDS.values():
            if scale_of(kind.unit).dimension == self.sides[0].type.dimension:
                return kind.unit
        raise FormulaError("make one side a named value, so that the finding has a unit")

    def measure(self, scope: Scope) -> Measure:
        open_gates = []
        for gate in self.gates:
            applies = gate.run(scope)
            if applies is False:
                return _NOT_MEASURED
            if applies is not True:
                open_gates.append(applies)
        measure = self._compare(scope) if self.sides else _measured(self.requirement.run(scope))
        if measure.best > ops.TOLERANCE:
            self.message.read(scope)
        if open_gates and not (self.passes_if_met and measure.worst <= ops.TOLERANCE):
            return measure._replace(gate=MAY_APPLY, needs=measure.needs | ops.needs_of(*open_gates))
        return measure

    def _compare(self, scope: Scope) -> Measure:
        value, limit = self.sides[0].run(scope), self.sides[1].run(scope)
        demand, bound = (limit, value) if self.op == ">=" else (value, limit)
        if type(value) is float and type(limit) is float:
            best = worst = ops.excess(demand, bound)
            needs = ops.NO_NEEDS
        elif missing := ops.gap(value, limit):
            return _measured(missing)._replace(value=value, limit=limit)
        else:
            best, worst = ops.excess_range(demand, bound)
            needs = ops.needs_of(value, limit)
        if self.op == "==":
            best, worst = max(best, -worst), max(worst, -best)
        return Measure(APPLIES, best, worst, value, limit, needs)


def _measured(holds: Value) -> Measure:
    if holds is True:
        return Measure(APPLIES, -1.0, -1.0)
    if holds is False or type(holds) is Unrated:
        return Measure(APPLIES, 1.0, 1.0, limit=holds or None)
    return Measure(APPLIES, -1.0, 1.0, needs=holds.needs)


@dataclass(eq=False)
class Rule(Node):
    """As a node, its value is the measure of each of its checks."""

    spec: RuleSpec
    source: Source
    checks: list[Check]
    note: Template
    marks: int

    def __post_init__(self) -> None:
        Node.__init__(self, self.spec.id, self.spec.title, "", FLAG, "")

    def work_out(self, scope: Scope) -> tuple[Value, int, Any]:
        measures = [check.measure(scope) for check in self.checks]
        for measure in measures:
            if measure.gate:
                if self.note.nodes:
                    self.note.read(scope)
                return measures, self.marks, None
        return measures, 0, None

    def wording(self, figure: Figure) -> str:
        """The finding's message, for a rule that writes its own."""
        return ""

    def explain(self, figure: Figure, system: UnitSystem) -> Working:
        raise TypeError("a rule has a finding, not a step")
