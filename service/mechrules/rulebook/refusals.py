"""Inputs that contradict each other or the part. They are errors, and nothing is decided."""

from abc import abstractmethod
from typing import Any

from mechrules.errors import Violation
from mechrules.rulebook.arithmetic import Value
from mechrules.rulebook.expression import Expression, Template
from mechrules.rulebook.formulas import FLAG
from mechrules.rulebook.implications import Bound
from mechrules.rulebook.inputs import Input
from mechrules.rulebook.scope import Figure, Node, Scope, Working
from mechrules.units.display import UnitSystem


class Refusal(Node):
    """As a node, it is true for a design that must be refused."""

    def __init__(self, path: str) -> None:
        super().__init__(f"the refusal of {path}", "", "", FLAG, "")
        self.path = path

    @abstractmethod
    def problem(self, scope: Scope) -> str: ...

    def violation(self, scope: Scope) -> Violation:
        return Violation(self.path, self.problem(scope))

    def explain(self, figure: Figure, system: UnitSystem) -> Working:
        raise TypeError("a refusal has no step")


class Contradiction(Refusal):
    def __init__(self, path: str, when: Expression, message: Template) -> None:
        super().__init__(path)
        self._when, self._message = when, message

    def work_out(self, scope: Scope) -> tuple[Value, int, Any]:
        return self._when.run(scope), 0, None

    def problem(self, scope: Scope) -> str:
        return self._message.filled(scope, "si")


class BrokenBound(Refusal):
    def __init__(self, input: Input, bound: Bound) -> None:
        super().__init__(f"inputs.{input.asked_as}")
        self._input, self._bound = input, bound

    def work_out(self, scope: Scope) -> tuple[Value, int, Any]:
        edge = self._bound.edge(scope) if self._input.is_given(scope) else None
        is_broken = edge is not None and self._bound.rules_out(self._input.value_in(scope), edge)
        return is_broken, 0, edge

    def problem(self, scope: Scope) -> str:
        node, bound, figure = self._input, self._bound, scope.figure(self)
        stated = node.text(scope.given[node].value, "si")
        edge = bound.edge_text(node, figure.detail, "si")
        others = [
            other.asked_as
            for other in sorted(scope.given, key=lambda other: other.bit)
            if isinstance(other, Input) and other is not node and figure.mask & other.probe
        ]
        origin = f" (from {', '.join(others)})" if others else ""
        side = "below" if bound.is_lower else "above"
        return f"{stated} is {side} {edge}{origin}: {bound.because}"
