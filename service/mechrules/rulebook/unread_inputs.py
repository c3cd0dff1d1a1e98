"""The rule that every family of format 2 has: nothing that was given is ignored in a pass."""

from collections.abc import Callable
from functools import reduce
from operator import or_
from typing import Any, NamedTuple

from mechrules.formulas import arithmetic as ops
from mechrules.formulas.checking import Resolver
from mechrules.formulas.expression import Expression, Template
from mechrules.formulas.scope import Fill, Node, Scope, Source
from mechrules.formulas.syntax import Term
from mechrules.phrases import phrase
from mechrules.rulebook.inputs import Input
from mechrules.rulebook.rules import APPLIES, HAS_OWN_WORDS, MAY_APPLY, Check, Measure, Rule
from mechrules.rulebook.schema import RuleSpec

UNREAD_INPUTS = "unread_inputs"
_ADVICE = phrase("Give what it belongs with, choose a part that it concerns, or leave it out.")


class Irrelevance(NamedTuple):
    """The family's word that an input cannot change the verdict."""

    when: Expression | None
    because: str


class _UnreadCheck(Check):
    @property
    def condition(self) -> str:
        return phrase("an input is given that no rule reads, and that may matter")


class UnreadInputs(Rule):
    """Its detail holds each input that no rule read, with the reason if it cannot matter."""

    def __init__(
        self,
        prefix: str,
        rules: list[Rule],
        inputs: set[Input],
        irrelevant: dict[Input, list[Irrelevance]],
        reach: Callable[[Rule], list[Node]],
        resolve: Resolver,
    ) -> None:
        id = f"{prefix}.{UNREAD_INPUTS}"
        spec = RuleSpec(id=id, title=phrase("Every input counts"), source="mechrules")
        check = _UnreadCheck([], Expression(Term("flag", (), False), resolve), "unknown", resolve)
        source = Source("mechrules", phrase("What a pass means"))
        super().__init__(spec, source, [check], Template("", resolve), 0, rules[0].house)
        self._others, self._inputs, self.irrelevant, self._reach = rules, inputs, irrelevant, reach

    def compiled(self) -> Fill:
        return Node.compiled(self)

    def work_out(self, scope: Scope) -> tuple[Any, int, str | None]:
        """As for any rule, its value is its measures."""
        # The rules have their slots side by side.
        others = slice(self._others[0].slot, self._others[-1].slot + 1)
        for rule in () if all(scope.values[others]) else self._others:
            scope.value(rule)
        read = reduce(or_, scope.masks[others])
        unread = [
            node
            for node, given in scope.given.items()
            if not read & node.bit
            and isinstance(node, Input)
            and node in self._inputs
            and not (given.is_in_part_number or given.read_at or given.supplied_by)
        ]
        if not unread:
            return self.not_measured, 0, None
        reasons = {node: self._excuse(scope, node) for node in sorted(unread, key=lambda n: n.bit)}
        ignored = frozenset(_plain_name(node) for node, why in reasons.items() if why is None)
        measures = (Measure(APPLIES, 1.0, 1.0, needs=ignored),) if ignored else self.not_measured
        scope.details[self] = reasons
        return measures, 0, HAS_OWN_WORDS

    def _excuse(self, scope: Scope, node: Input) -> str | None:
        """Why the input need not keep the verdict open. It is empty if that goes without saying."""
        for when, because in self.irrelevant.get(node, ()):
            if when is None or scope.untracked(when.run) is True:
                return because
        default = node.default
        is_constant = isinstance(default, Expression) and not default.nodes
        if default and is_constant and ops.equal(default.run(scope), scope.given[node].value):
            return ""
        # A rule that could read it waits for something else, and holds the verdict meanwhile.
        for rule in self._others:
            if _cannot_pass(rule, rule.measures(scope)) and node in self._reach(rule):
                return ""
        return None

    def wording(self, scope: Scope) -> str:
        reasons: dict[Input, str | None] = scope.detail(self)
        # Translators: keep the name first; reports find the sentence by it.
        excuse = phrase("{name} cannot matter: {reason}.")
        sentences = [excuse.format(name=_plain_name(n), reason=r) for n, r in reasons.items() if r]
        if ignored := [_plain_name(node) for node, why in reasons.items() if why is None]:
            names = ", ".join(ignored)
            sentences[:0] = (
                phrase("No rule reads {names} for this part and duty.", names=names),
                _ADVICE,
            )
        return " ".join(sentences)


def _plain_name(node: Input) -> str:
    return node.asked_as.removeprefix("readings.")


def _cannot_pass(rule: Rule, measures: tuple[Measure, ...]) -> bool:
    for check, measure in zip(rule.checks, measures, strict=True):
        only_warns = check.otherwise == "warn" and measure.best > ops.TOLERANCE
        if measure.gate == MAY_APPLY or (measure.worst > ops.TOLERANCE and not only_warns):
            return True
    return False
