"""Inputs that contradict each other or the part. They are errors, and nothing is decided."""

from collections.abc import Callable
from functools import reduce
from operator import or_
from typing import Protocol

from mechrules.errors import Violation
from mechrules.formulas.code import Code
from mechrules.formulas.expression import Expression, Template
from mechrules.formulas.scope import Given, Node, Scope
from mechrules.phrases import phrase
from mechrules.rulebook.implications import Bound
from mechrules.rulebook.inputs import Input

# By whether the bound is a lower one, and whether it follows from other inputs.
_BROKEN = {
    (True, True): phrase("{figure} is below {number} (from {names}): {reason}"),
    (True, False): phrase("{figure} is below {number}: {reason}"),
    (False, True): phrase("{figure} is above {number} (from {names}): {reason}"),
    (False, False): phrase("{figure} is above {number}: {reason}"),
}


class Refusal(Protocol):
    path: str
    nodes: list[Node]

    def write_suspicion(self, code: Code) -> str:
        """Code for a flag that is true whenever there is a violation, and seldom otherwise."""

    def violation(self, scope: Scope) -> Violation | None: ...


def suspects_among(refusals: list[Refusal]) -> Callable[[Scope], list[Refusal]]:
    """One function that clears nearly every design of all its family's refusals."""
    code = Code("refusals")
    suspects = code.let("[]")
    for refusal in refusals:
        is_suspect = refusal.write_suspicion(code)
        code.line(f"if {is_suspect} is True: {suspects}.append({code.constant(refusal)})")
    return code.as_formula(suspects)


class Contradiction:
    def __init__(self, path: str, when: Expression, message: Template) -> None:
        self.path, self._when, self._message = path, when, message
        self.nodes = list(when.nodes.values())

    def write_suspicion(self, code: Code) -> str:
        return self._when.write(code)

    def violation(self, scope: Scope) -> Violation | None:
        if self._when.run(scope) is not True:
            return None
        return Violation(self.path, self._message.filled(scope, "si"))


class BrokenBound:
    def __init__(self, input: Input, bound: Bound) -> None:
        self.path, self._input, self._bound = f"inputs.{input.asked_as}", input, bound
        self.nodes = list(bound.figure.nodes.values())

    def write_suspicion(self, code: Code) -> str:
        return code.let(f"{code.constant(self._input)} in scope.given")

    def violation(self, scope: Scope) -> Violation | None:
        node, bound = self._input, self._bound
        edge = bound.edge(scope) if node in scope.given else None
        if edge is None or not bound.rules_out(scope.value(node), edge):
            return None
        others = [
            each.asked_as for each in self._causes(scope) if each.asked_as and each is not node
        ]
        problem = _BROKEN[bound.is_lower, bool(others)].format(
            figure=node.text(scope.given[node].value, "si"),
            number=bound.edge_text(node, edge, "si"),
            names=", ".join(others),
            reason=bound.because,
        )
        return Violation(self.path, problem)

    def _causes(self, scope: Scope) -> list[Node]:
        """The given inputs that the bound reads or asks about, found by working it out again."""
        again = Scope(len(scope.values), scope.strict).with_given(scope.given)
        again.given = watched = _Watched(again.given)
        self._bound.edge(again)
        again.read(self._input)
        mask = reduce(or_, (again.masks[slot] for slot in again.reads))
        causes = (node for node in scope.given if mask & node.bit or node in watched.asked)
        return sorted(causes, key=lambda node: node.bit)


class _Watched(dict[Node, Given]):
    def __init__(self, given: dict[Node, Given]) -> None:
        super().__init__(given)
        self.asked: set[object] = set()

    def __contains__(self, node: object) -> bool:
        self.asked.add(node)
        return super().__contains__(node)
