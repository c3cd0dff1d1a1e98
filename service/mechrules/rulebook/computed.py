"""Values that a formula gives, or one of several formulas by case."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from mechrules.rulebook.arithmetic import Unknown, Unrated, Value, needs_of
from mechrules.rulebook.expression import Expression
from mechrules.rulebook.scope import Basis, Figure, Node, Presumption, Scope, Source, Type, Working
from mechrules.units.display import UnitSystem


@dataclass(frozen=True)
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
        since = f"Since {self.when.in_names}." if self.when else ""
        presumed = self.presumption.sentence if self.presumption else ""
        return " ".join(filter(None, (since, presumed, self.note)))


class Computed(Node):
    def __init__(
        self, name: str, title: str, symbol: str, type: Type, unit: str, cases: list[Case]
    ) -> None:
        super().__init__(name, title, symbol, type, unit)
        self.cases = cases

    def work_out(self, scope: Scope) -> tuple[Value, int, Any]:
        for case in self.cases:
            applies = case.applies(scope)
            if applies is True:
                return case.formula.run(scope), case.marks, case
            if type(applies) is Unrated:
                return applies, 0, None
            if applies is not False:
                needs = self._needed_in_any_case(scope, self.cases.index(case))
                return Unknown(applies.needs | needs), 0, None
        raise AssertionError("loading makes sure that the last case has no condition")

    def _needed_in_any_case(self, scope: Scope, first: int) -> frozenset[str]:
        needs = []
        for case in self.cases[first:]:
            applies = scope.aside(case.applies)
            if applies is not False:
                needs.append(needs_of(scope.aside(case.formula.run)))
            if applies is True:
                break
        return frozenset.intersection(*needs)

    def explain(self, figure: Figure, system: UnitSystem) -> Working:
        case: Case | None = figure.detail
        if case is None:
            first = self.cases[0]
            return Working("formula", first.basis, first.source, note="Its case is not known.")
        formula, note = case.formula, case.remark
        if not formula.nodes and not formula.term.args:
            return Working("cell", case.basis, case.source, "", formula.symbolic, note)
        substituted = formula.substituted(figure.uses, system)
        return Working("formula", case.basis, case.source, formula.symbolic, substituted, note)
