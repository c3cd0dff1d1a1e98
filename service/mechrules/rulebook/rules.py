"""Rules and their checks. A check measures a design; the matcher then decides its status."""

from collections.abc import Callable
from contextlib import ExitStack
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple, cast

from mechrules.formulas import arithmetic as ops
from mechrules.formulas.arithmetic import Needs, Unrated, Value
from mechrules.formulas.checking import Resolver
from mechrules.formulas.code import Code
from mechrules.formulas.dimensions import FLAG, require_type
from mechrules.formulas.expression import Expression, Template
from mechrules.formulas.scope import Fill, Node, Scope, Source
from mechrules.formulas.syntax import FormulaError
from mechrules.memo import maker
from mechrules.phrases import phrase
from mechrules.rulebook.schema import HeaderSpec, RuleSpec
from mechrules.rulebook.tables import result_unit
from mechrules.units.display import display_units
from mechrules.units.kinds import KINDS
from mechrules.units.registry import scale_of

Otherwise = Literal["fail", "consult", "unknown", "warn"]

DOES_NOT_APPLY, APPLIES, MAY_APPLY = 0, 1, 2
# The choice of a rule whose `wording` is to be asked.
HAS_OWN_WORDS = "has own words"


class Measure(NamedTuple):
    """Whether a check applies, and the least and the most by which it exceeds its limit."""

    gate: int
    best: float = 0.0
    worst: float = 0.0
    value: Value | None = None
    limit: Value | None = None
    needs: Needs = ops.NO_NEEDS


_measure = maker(Measure)
NOT_MEASURED = Measure(DOES_NOT_APPLY)
_MET = Measure(APPLIES, -1.0, -1.0)


class Check:
    def __init__(
        self,
        gates: list[Expression],
        requirement: Expression,
        otherwise: Otherwise,
        resolve: Resolver,
    ) -> None:
        self.gates, self.otherwise = gates, otherwise
        # Its place among all the checks of its family.
        self.index = 0
        self.requirement, self.op = requirement, requirement.term.op
        require_type(requirement.type, FLAG)
        if self.op in ("<", ">"):
            raise FormulaError("limits are inclusive: write <= or >=")
        self.sides: list[Expression] = []
        if self.op in ("<=", ">=", "=="):
            sides = [Expression(t, resolve, requirement.origin) for t in requirement.term.args]
            self.sides = sides if sides[0].type.category == "number" else []
        self.unit = self._unit()
        self.units = display_units(self.unit)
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

    def write(self, code: Code) -> str:
        """Code that measures this check, unless a gate is false."""
        measure, open_gates = code.let(code.constant(NOT_MEASURED)), code.let("()")
        with ExitStack() as blocks:
            for gate in self.gates:
                applies = gate.write(code)
                blocks.enter_context(code.block(f"if {applies} is not False"))
                code.line(f"if {applies} is not True: {open_gates} += ({applies},)")
            if self.sides:
                found = self._write_comparison(code)
            else:
                found = code.call(_measured, self.requirement.write(code))
            if self.message.nodes:
                with code.block(f"if {found}.best > {ops.TOLERANCE!r}"):
                    self.message.write(code)
            if_open = f"{code.constant(self._if_it_may_apply)}({found}, {open_gates})"
            code.line(f"{measure} = {if_open} if {open_gates} else {found}")
        return measure

    @cached_property
    def measure(self) -> Callable[[Scope], Measure]:
        code = Code(self.requirement.origin or "check")
        return code.as_formula(self.write(code))

    def _if_it_may_apply(self, measure: Measure, open_gates: tuple[Value, ...]) -> Measure:
        if self.passes_if_met and measure.worst <= ops.TOLERANCE:
            return measure
        return measure._replace(gate=MAY_APPLY, needs=measure.needs | ops.needs_of(*open_gates))

    def _compared(self, value: Value, limit: Value) -> Measure:
        if missing := ops.gap(value, limit):
            _, best, worst, _, _, needs = _measured(missing)
            return _measure((APPLIES, best, worst, value, limit, needs))
        best, worst = ops.excess_range(*((limit, value) if self.op == ">=" else (value, limit)))
        if self.op == "==":
            best, worst = max(best, -worst), max(worst, -best)
        return _measure((APPLIES, best, worst, value, limit, ops.needs_of(value, limit)))

    def _write_comparison(self, code: Code) -> str:
        """As `_compared`, which two exact figures need not go through."""
        value, limit = (side.write(code) for side in self.sides)
        operands = f"{limit}, {value}" if self.op == ">=" else f"{value}, {limit}"
        excess = f"{'abs' if self.op == '==' else ''}({code.constant(ops.excess)}({operands}))"
        fields = f"{APPLIES}, (e := {excess}), e, {value}, {limit}, {code.constant(ops.NO_NEEDS)}"
        return code.let(
            f"{code.constant(_measure)}(({fields})) if type({value}) is type({limit}) is float "
            f"else {code.constant(self._compared)}({value}, {limit})"
        )


def _measured(holds: Value) -> Measure:
    if holds is True:
        return _MET
    if holds is False:
        return Measure(APPLIES, 1.0, 1.0)
    if type(holds) is Unrated:
        return Measure(APPLIES, 1.0, 1.0, limit=holds)
    return Measure(APPLIES, -1.0, 1.0, needs=ops.needs_of(holds))


@dataclass(eq=False)
class Rule(Node):
    """As a node, its value is the measure of each of its checks."""

    spec: RuleSpec
    source: Source
    checks: list[Check]
    note: Template
    marks: int
    # The house rules that it belongs to, if it is not the catalog's.
    house: HeaderSpec | None = None

    def __post_init__(self) -> None:
        title = self.spec.title
        if self.house:
            title = phrase("{title} (house rule)", title=title)
        Node.__init__(self, self.spec.id, title, "", FLAG, "")
        # Its value for a design that none of its checks applies to.
        self.not_measured = (NOT_MEASURED,) * len(self.checks)

    @property
    def nodes(self) -> list[Node]:
        """Those that its conditions and requirements name."""
        formulas = [each for check in self.checks for each in (*check.gates, check.requirement)]
        return list({node: None for formula in formulas for node in formula.nodes.values()})

    @property
    def quoted_nodes(self) -> list[Node]:
        """Those that its note and messages show."""
        texts = (self.note, *(check.message for check in self.checks))
        return [node for text in texts for node in text.nodes.values()]

    def compiled(self) -> Fill:
        code = Code(self.name, is_node=True)
        measures = [check.write(code) for check in self.checks]
        result, unmeasured = code.let(code.constant(self.not_measured)), code.constant(NOT_MEASURED)
        with code.block(f"if {' or '.join(f'{each} is not {unmeasured}' for each in measures)}"):
            self.note.write(code)
            code.line(f"{result} = ({', '.join(measures)},); mask |= {self.marks:#x}")
        return code.as_node(self, result)

    def measures(self, scope: Scope) -> tuple[Measure, ...]:
        """What its slot holds in place of a figure."""
        return cast("tuple[Measure, ...]", scope.value(self))

    def wording(self, scope: Scope) -> str:
        """The finding's message, when its way says that it has its own words."""
        return ""
