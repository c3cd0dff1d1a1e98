"""Spares a selection from deciding the same thing for part after part.

A selection tries hundreds of parts on one duty. What a rule finds depends on the part only through
those of its figures that the rule can read. The rule on peak torque reads the allowable torque and
little else, so all the parts of one series get the same decision from it, whatever their flanges.

Each pair of a rule and such figures has a *key*. A decision is made once for a key, and reused.
"""

from collections.abc import Collection, Hashable
from contextlib import suppress
from typing import NamedTuple

from mechrules.engine.decisions import FAIL, Decision
from mechrules.engine.design import ParsedDesign, scope_for
from mechrules.errors import EngineError, Violation
from mechrules.explain.evaluator import Evaluator
from mechrules.formulas.scope import Given, Node, Scope
from mechrules.memo import Memo
from mechrules.rulebook.dependencies import reachable
from mechrules.rulebook.family import Family, owned_by_family
from mechrules.rulebook.inputs import Input
from mechrules.rulebook.part_numbers import PartNumber
from mechrules.rulebook.rules import Rule

# A bare object, which is far quicker to look up than the figures that it stands for.
DecisionKey = object


class _DecisionKeys:
    """Which parts are alike for each rule. No duty changes that, so it is worked out once."""

    def __init__(self, family: Family) -> None:
        self._family = family
        self._figures = {rule: self._part_figures_read_by(rule) for rule in family.written_rules}
        self._keys: dict[tuple[Rule, Hashable], DecisionKey] = {}
        # By a part's row, and whether it is strict: its key for each rule.
        self.by_part = Memo(self._keys_for, 2 * len(family.part_numbers.rows))

    def _part_figures_read_by(self, rule: Rule) -> list[Node]:
        """The part's own figures that the rule can reach, but not what those are made from."""
        uses, of_the_part = self._family.uses, self._family.dependencies.part_figures
        reached = reachable(
            (*rule.nodes, *rule.quoted_nodes),
            lambda node: () if node in of_the_part else uses.get(node.name, ()),
        )
        return [node for node in reached if node in of_the_part]

    def _keys_for(self, part: tuple[str, bool]) -> dict[Rule, DecisionKey]:
        row, strict = part
        scope, keys = self._family.scope(row, {}, strict), {}
        for rule, nodes in self._figures.items():
            # A part with a figure that cannot be worked out is only like itself.
            figures: Hashable = row
            with suppress(EngineError):
                # The masks count too: equal figures may rest on different errata.
                figures = tuple((scope.value(node), scope.mask(node)) for node in nodes)
            keys[rule] = self._keys.setdefault((rule, figures), object())
        return keys


_decision_keys = owned_by_family(_DecisionKeys)


class _Earlier(NamedTuple):
    decision: Decision
    # The scope of the part that was decided first, which holds the rule's measures.
    scope: Scope


class AlikeParts:
    """Decides the parts of one selection that have the very same inputs."""

    def __init__(
        self, evaluator: Evaluator, family: Family, inputs: dict[Input, Given], strict: bool
    ) -> None:
        self._evaluator, self.family = evaluator, family
        self._inputs, self._strict = inputs, strict
        self._keys_by_part = _decision_keys(family).by_part
        # The scope of the part before, from which the next copies the duty's own figures.
        self._previous: Scope | None = None
        self._earlier: dict[DecisionKey, _Earlier] = {}
        self._failed_keys: set[DecisionKey] = set()
        # The rules that any part has failed so far, as an ordered set.
        self.failed_rules: dict[Rule, None] = {}

    def parse(self, number: PartNumber, violations: list[Violation]) -> ParsedDesign:
        """The duty on this part. How the two contradict each other is added to `violations`."""
        self._previous = scope_for(
            self.family, number, self._inputs, self._strict, violations, self._previous
        )
        return ParsedDesign(self.family, number, self._previous)

    def must_fail(self, number: PartNumber) -> bool:
        """Whether a part with the same key for some rule has failed it. Nothing is worked out."""
        keys = self._keys_by_part[number.row, self._strict]
        return not self._failed_keys.isdisjoint(keys.values())

    def fails_like_others(self, parsed: ParsedDesign) -> bool:
        """Tries only the rules that other parts have failed, which settles most parts."""
        if not self.failed_rules:
            return False
        return any(
            each.status == FAIL for each in self._decided(parsed, list(self.failed_rules)).values()
        )

    def decide(self, parsed: ParsedDesign) -> list[Decision]:
        """A decision for every rule, in the family's order."""
        decisions = self._decided(parsed, self.family.rules)
        return [decisions[rule] for rule in self.family.rules]

    def _decided(self, parsed: ParsedDesign, rules: Collection[Rule]) -> dict[Rule, Decision]:
        scope, keys = parsed.scope, self._keys_by_part[parsed.number.row, self._strict]
        decisions, undecided = {}, []
        for rule in rules:
            # The engine's own rule on unread inputs has no key, and is always decided afresh.
            if earlier := self._earlier.get(keys.get(rule)):
                decisions[rule] = earlier.decision
                scope.copy_slot(rule, earlier.scope)
            else:
                undecided.append(rule)
        for decision in self._evaluator.decide(self.family, scope, undecided) if undecided else ():
            decisions[decision.rule] = decision
            if decision.rule in keys:
                self._remember(keys[decision.rule], decision, scope)
        return decisions

    def _remember(self, key: DecisionKey, decision: Decision, scope: Scope) -> None:
        self._earlier[key] = _Earlier(decision, scope)
        if decision.status == FAIL:
            self._failed_keys.add(key)
            self.failed_rules[decision.rule] = None
