"""Spares a selection from deciding the same thing for part after part.

For one duty, what a rule finds depends on a part only through those of the part's own figures that
the rule can read. Parts in which these are equal get the same decision.
"""

from collections.abc import Hashable
from contextlib import suppress
from functools import cache

from mechrules.engine.decisions import FAIL, Decision
from mechrules.engine.design import Reading, scope_for
from mechrules.errors import EngineError, Violation
from mechrules.explain.evaluator import Evaluator
from mechrules.formulas.scope import Given, Node, Scope
from mechrules.rulebook.family import Family, owned_by_family
from mechrules.rulebook.inputs import Input
from mechrules.rulebook.part_numbers import PartNumber
from mechrules.rulebook.rules import Rule


class _Likeness:
    """Gives a part a token for each rule. Parts that are alike for that rule share it."""

    def __init__(self, family: Family) -> None:
        self._family = family
        self._read = {rule: self._own_figures_read(rule) for rule in family.written_rules}
        self._tokens: dict[Hashable, object] = {}
        self.of = cache(self._of)

    def _own_figures_read(self, rule: Rule) -> list[Node]:
        family, own = self._family, self._family.own_figures
        reached = [*rule.nodes, *rule.quoted_nodes]
        for node in reached:
            if node not in own:
                reached += [used for used in family.uses.get(node.name, ()) if used not in reached]
        return [node for node in reached if node in own]

    def _of(self, row: str, strict: bool) -> list[object]:
        scope, tokens = self._family.scope(row, {}, strict), []
        for rule, nodes in self._read.items():
            figures: Hashable = row
            # A part with a figure that cannot be worked out is only like itself.
            with suppress(EngineError):
                figures = tuple([(scope.value(node), scope.mask(node)) for node in nodes])
            tokens.append(self._tokens.setdefault((rule, figures), object()))
        return tokens


_likeness = owned_by_family(_Likeness)


class AlikeParts:
    """Decides parts that have the very same inputs."""

    def __init__(
        self, evaluator: Evaluator, family: Family, inputs: dict[Input, Given], strict: bool
    ) -> None:
        self._evaluator, self._tokens_of = evaluator, _likeness(family).of
        self.family, self._inputs, self._strict = family, inputs, strict
        self._latest: Scope | None = None
        self._earlier: dict[object, tuple[Decision, Scope]] = {}
        self._failing: set[object] = set()

    def read(self, number: PartNumber, violations: list[Violation]) -> Reading:
        family, sister = self.family, self._latest
        self._latest = scope_for(family, number, self._inputs, self._strict, violations, sister)
        return Reading(family, number, self._latest)

    def must_fail(self, number: PartNumber) -> bool:
        return not self._failing.isdisjoint(self._tokens_of(number.row, self._strict))

    def decide(self, reading: Reading) -> list[Decision]:
        scope, rules = reading.scope, self.family.rules
        tokens = self._tokens_of(reading.number.row, self._strict)
        known = list(map(self._earlier.get, tokens))
        known += [None] * (len(rules) - len(known))
        for decision, other in filter(None, known):
            scope.copy_slot(decision.rule, other)
        new = [rule for rule, found in zip(rules, known, strict=True) if not found]
        decided = iter(self._evaluator.decide(self.family, scope, new) if new else ())
        decisions = [found[0] if found else next(decided) for found in known]
        for token, found, decision in zip(tokens, known, decisions, strict=False):
            if not found:
                self._earlier[token] = decision, scope
                if decision.status == FAIL:
                    self._failing.add(token)
        return decisions
