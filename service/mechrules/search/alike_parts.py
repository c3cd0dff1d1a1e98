"""Spares a selection from deciding the same thing for part after part.

For one duty, what a rule finds depends on a part only through those of the part's own figures that
the rule can read. Parts in which these are equal get the same decision.
"""

from collections.abc import Collection, Hashable
from contextlib import suppress
from functools import cache

from mechrules.engine.decisions import FAIL, Decision
from mechrules.engine.design import ParsedDesign, scope_for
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

    def _of(self, row: str, strict: bool) -> dict[Rule, object]:
        scope, tokens = self._family.scope(row, {}, strict), {}
        for rule, nodes in self._read.items():
            figures: Hashable = row
            # A part with a figure that cannot be worked out is only like itself.
            with suppress(EngineError):
                figures = tuple([(scope.value(node), scope.mask(node)) for node in nodes])
            tokens[rule] = self._tokens.setdefault((rule, figures), object())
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
        self.failed_rules: dict[Rule, None] = {}

    def read(self, number: PartNumber, violations: list[Violation]) -> ParsedDesign:
        family, sister = self.family, self._latest
        self._latest = scope_for(family, number, self._inputs, self._strict, violations, sister)
        return ParsedDesign(family, number, self._latest)

    def must_fail(self, number: PartNumber) -> bool:
        return not self._failing.isdisjoint(self._tokens_of(number.row, self._strict).values())

    def fails_like_others(self, parsed: ParsedDesign) -> bool:
        """Tries only the rules that other parts have failed, which settles most parts."""
        if not self.failed_rules:
            return False
        return any(each.status == FAIL for each in self.decide(parsed, self.failed_rules))

    def decide(self, parsed: ParsedDesign, only: Collection[Rule] = ()) -> list[Decision]:
        scope, tokens = parsed.scope, self._tokens_of(parsed.number.row, self._strict)
        decisions, new = {}, []
        for rule in list(only) or self.family.rules:
            if known := self._earlier.get(tokens.get(rule)):
                decisions[rule] = known[0]
                scope.copy_slot(rule, known[1])
            else:
                new.append(rule)
        for decision in self._evaluator.decide(self.family, scope, new) if new else ():
            rule = decision.rule
            decisions[rule] = decision
            if rule in tokens:
                self._earlier[tokens[rule]] = decision, scope
                if decision.status == FAIL:
                    self._failing.add(tokens[rule])
                    self.failed_rules[rule] = None
        return [*decisions.values()] if only else [decisions[rule] for rule in self.family.rules]
