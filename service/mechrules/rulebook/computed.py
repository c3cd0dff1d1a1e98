"""Values that a formula gives, or one of several formulas by case."""

from contextlib import nullcontext, suppress
from dataclasses import dataclass
from functools import cached_property

from mechrules.formulas.arithmetic import Unknown, Unrated, Value, needs_of
from mechrules.formulas.code import Code
from mechrules.formulas.expression import Expression, Substitution
from mechrules.formulas.scope import (
    FORMULA_FAULTS,
    Basis,
    Fill,
    Node,
    Presumption,
    Scope,
    Source,
    Type,
    Way,
    Working,
)
from mechrules.phrases import phrase
from mechrules.units.display import UnitSystem

CASE_UNKNOWN = phrase("Its case is not known.")


@dataclass(frozen=True, eq=False)
class Case:
    when: Expression | None
    formula: Expression
    source: Source
    basis: Basis
    marks: int
    note: str
    presumption: Presumption | None = None

    def applies(self, scope: Scope) -> Value:
        if self.presumption and scope.strict:
            return False
        return self.when.run(scope) if self.when else True

    @cached_property
    def remark(self) -> str:
        since = phrase("Since {formula}.", formula=self.when.in_names) if self.when else ""
        presumed = self.presumption.sentence if self.presumption else ""
        return " ".join(filter(None, (since, presumed, self.note)))


class Computed(Node):
    def __init__(
        self, name: str, title: str, symbol: str, type: Type, unit: str, cases: list[Case]
    ) -> None:
        super().__init__(name, title, symbol, type, unit)
        self.cases = cases

    def compiled(self) -> Fill:
        code = Code(self.name, is_node=True)
        with code.block("while True"):
            for index, case in enumerate(self.cases):
                with code.block("if not scope.strict") if case.presumption else nullcontext():
                    applies = case.when.write(code) if case.when else ""
                    with code.block(f"if {applies} is True") if applies else nullcontext():
                        code.line(
                            f"value, case = {case.formula.write(code)}, {code.constant(case)}"
                        )
                        code.line(f"mask |= {case.marks:#x}")
                        code.leave_loop()
                    if applies:
                        with code.block(f"if {applies} is not False"):
                            left_open = code.call(self._open, "scope", applies, str(index))
                            code.line(f"value, case = {left_open}, None")
                            code.leave_loop()
        return code.as_node(self, "value", "case")

    def _open(self, scope: Scope, applies: Value, index: int) -> Value:
        """The value when it is not known whether this case applies."""
        if type(applies) is Unrated:
            return applies
        return Unknown(needs_of(applies) | self._needed_in_any_case(scope, index))

    def _needed_in_any_case(self, scope: Scope, first: int) -> frozenset[str]:
        needs = []
        for case in self.cases[first:]:
            applies = scope.untracked(case.applies)
            # A case that may not apply can have no value, as when it would divide by zero.
            with suppress(*FORMULA_FAULTS):
                if applies is not False:
                    needs.append(needs_of(scope.untracked(case.formula.run)))
            if applies is True:
                break
        return frozenset.intersection(*needs) if needs else frozenset()

    def explain(self, scope: Scope, system: UnitSystem) -> Working:
        working, substitution = self.working_of(scope.ways[self.slot], system)
        return working._replace(substituted=substitution(scope.values))

    def is_fixed_by(self, choice: Case | None) -> bool:
        return choice is not None and not choice.formula.nodes

    def working_of(self, way: Way, system: UnitSystem) -> tuple[Working, Substitution]:
        """All of its step but the numbers, and what puts those in."""
        case: Case | None = way.choice
        if case is None:
            first = self.cases[0]
            working = Working("formula", first.basis, first.source, note=CASE_UNKNOWN)
            return working, lambda values: ""
        formula, note = case.formula, case.remark
        if not formula.nodes and not formula.term.args:
            return Working("cell", case.basis, case.source, note=note), lambda _: formula.symbolic
        working = Working("formula", case.basis, case.source, formula.symbolic, note=note)
        return working, formula.with_numbers(way.reads, system)
