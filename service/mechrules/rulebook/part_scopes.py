"""The scope that every design on a part starts from, with all that no duty can change filled in."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace
from functools import cached_property

from mechrules.errors import EngineError
from mechrules.formulas.scope import Given, Node, Scope
from mechrules.memo import Memo
from mechrules.rulebook.dependencies import Dependencies
from mechrules.rulebook.inputs import Input
from mechrules.rulebook.rules import Rule


class PartScopes:
    def __init__(
        self,
        part: Node,
        nodes: Iterable[Node],
        rules: list[Rule],
        dependencies: Dependencies,
        size: int,
        all_are_used: bool = False,
    ) -> None:
        """`part` holds the part's row, `rules` are the files' own, and `size` counts slots.

        A role's figures count by being passed on, so there `all_are_used`.
        """
        self._all_are_used = all_are_used
        self._part, self._nodes, self._rules = part, nodes, rules
        self._dependencies, self._size = dependencies, size
        # By the part's row, and whether it is strict. They are shared, so use only copies.
        self.by_part = Memo(self._prepared, 1024)

    def bare(self, row: str, strict: bool = False) -> Scope:
        """With nothing worked out yet, which is quicker for one look at every part."""
        return Scope(self._size, strict).with_given({self._part: Given(row, row)})

    def _prepared(self, key: tuple[str, bool]) -> Scope:
        scope = self.bare(*key)
        for node in self._constant_nodes:
            # It is a fault only for a design that reads it.
            with suppress(EngineError):
                scope.value(node)
        for rule in self._rules_for_some_parts:
            with suppress(EngineError, ArithmeticError, ValueError):
                if all(scope.untracked(check.gates[0].run) is False for check in rule.checks):
                    # That records it as not applicable.
                    scope.value(rule)
        for node in (self._part, *self._constant_nodes):
            # A way of this part's own lets its whole step be written once, figure and all.
            if (way := scope.ways[node.slot]) and not way.is_fixed:
                scope.ways[node.slot] = replace(way, is_fixed=True)
        return scope

    @cached_property
    def _constant_nodes(self) -> list[Node]:
        """The part's own figures, and plain defaults, which a given input simply overwrites."""
        of_the_part, used = self._dependencies.part_figures, self._dependencies.used_by_rules
        return [
            node
            for node in self._nodes
            if (node in used or self._all_are_used)
            and (node in of_the_part or (isinstance(node, Input) and node.stands_alone))
        ]

    @cached_property
    def _rules_for_some_parts(self) -> list[Rule]:
        """Those whose every check starts with a condition on the part, such as `form == "disc"`."""
        of_the_part = self._dependencies.part_figures
        return [
            rule
            for rule in self._rules
            if all(
                check.gates and of_the_part.issuperset(check.gates[0].nodes.values())
                for check in rule.checks
            )
        ]
