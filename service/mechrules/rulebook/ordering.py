"""What a family says of ordering and fitting its parts. No decision reads any of it."""

import re
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from mechrules.formulas.expression import Expression, Template
from mechrules.formulas.scope import Basis, Given, Node, Scope, Source
from mechrules.rulebook.schema import LineKind

TYPED_NUMBER = "typed_number"


class OrderRemark(NamedTuple):
    when: Expression | None
    text: Template
    # It names something that must be settled before the order goes out.
    is_open: bool


class LineRule(NamedTuple):
    kind: LineKind
    title: str
    source: Source
    basis: Basis = "printed"
    when: Expression | None = None
    # Without one, it is the design's own number, made complete.
    number: Template | None = None
    # For one piece of the part.
    quantity: Expression | None = None
    specify: tuple[Node, ...] = ()
    remarks: tuple[OrderRemark, ...] = ()


class FittingRule(NamedTuple):
    title: str
    source: Source
    basis: Basis
    when: Expression | None
    text: Template


@dataclass(eq=False)
class Ordering:
    # How many pieces of its part one design stands for.
    pieces: Expression | None = None
    lines: list[LineRule] = field(default_factory=list)
    fitting: list[FittingRule] = field(default_factory=list)
    # Its own figures. They are none of the family's nodes, so no design carries their slots.
    nodes: list[Node] = field(default_factory=list)
    # Those that hold whether the typed number fits a pattern or, without one, the number itself.
    of_the_number: dict[Node, re.Pattern[str] | None] = field(default_factory=dict)

    def scope_of(self, design: Scope, number: str) -> Scope:
        """A copy of a design's scope, with room for these figures."""
        scope = design.with_given({})
        empty: list[Any] = [None] * len(self.nodes)
        scope.values += empty
        scope.ways += empty
        scope.masks += [0] * len(empty)
        return scope.with_given(
            {
                node: Given(bool(pattern.search(number)) if pattern else number, number)
                for node, pattern in self.of_the_number.items()
            }
        )
