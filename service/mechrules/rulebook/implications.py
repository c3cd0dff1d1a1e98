"""What the rest of a design implies for one input: that its default is void, or where it lies."""

import math
from dataclasses import dataclass
from typing import Literal, NamedTuple

from mechrules.formulas import arithmetic as ops
from mechrules.formulas.arithmetic import Interval, Unknown, Value
from mechrules.formulas.expression import Expression
from mechrules.formulas.scope import Node, Scope
from mechrules.phrases import phrase
from mechrules.units.display import UnitSystem, display_unit, rounded_towards

_WITHDRAWN = phrase("No {name} is assumed, since {reason}.")
_ON_TOP = phrase("The {name} given, {value}, may come on top of the least that it can be.")
_SET_ASIDE = phrase("The {name} given, {value}, cannot hold.")
_AT_LEAST = phrase("The {name} is at least {figure}, since {reason}.")
_AT_MOST = phrase("The {name} is at most {figure}, since {reason}.")


class Withdrawal(NamedTuple):
    when: Expression
    because: str
    # The default that takes its place, if there is one.
    instead: Expression | None


@dataclass(frozen=True, eq=False)
class Bound:
    when: Expression | None
    figure: Expression
    is_lower: bool
    because: str
    # What becomes of a stated figure beyond the bound.
    if_broken: Literal["refuse", "ask", "add"]

    def edge(self, scope: Scope) -> float | None:
        """What the bound proves for this design, if anything."""
        applies = self.when.run(scope) if self.when else True
        if applies is False:
            return None
        figure = self.figure.run(scope) if applies is True else applies
        if type(figure) not in (float, Interval):
            # What may have to be added is open, so the stated figure alone proves no pass.
            return 0.0 if self.if_broken == "add" and type(figure) is Unknown else None
        edge = ops.bounds(figure)[not self.is_lower]
        return edge if math.isfinite(edge) else None

    def rules_out(self, value: Value, edge: float) -> bool:
        return (ops.at_most(edge, value) if self.is_lower else ops.at_most(value, edge)) is False

    def on_top(self, scope: Scope, stated: float, needs: ops.Needs) -> Value:
        """What a stated figure comes to, if it may have left out the bound's own figure."""
        figure = self.figure.run(scope)
        if type(figure) is Unknown:
            return Interval(stated, math.inf, figure.needs)
        least, most = ops.bounds(figure)
        if self.rules_out(stated, least):
            most += stated
            needs = needs | ops.needs_of(figure) if stated else ops.needs_of(figure)
            return ops.interval(least, most, needs)
        return ops.extreme(max, stated, figure) if self.rules_out(stated, most) else stated

    def edge_text(self, node: Node, edge: float, system: UnitSystem) -> str:
        """Rounded inwards, so that the figure shown would be accepted."""
        unit = display_unit(node.unit, system)
        return unit.text(unit.to_base(rounded_towards(unit.magnitude(edge), up=self.is_lower)))


class Implied(NamedTuple):
    """What is known of an input that is not taken as stated."""

    edges: tuple[tuple[Bound, float], ...]
    withdrawn_because: str = ""
    set_aside: Value | None = None
    is_added: bool = False

    def rules_out(self, value: Value) -> bool:
        return any(bound.rules_out(value, edge) for bound, edge in self.edges)

    def interval(self, needs: ops.Needs, lowest: float) -> Interval:
        # Bounds that cross have been refused, or prove only the lower.
        low = max([lowest, *(edge for bound, edge in self.edges if bound.is_lower)])
        high = min([math.inf, *(edge for bound, edge in self.edges if not bound.is_lower)])
        return Interval(low, high if high >= low else math.inf, needs)

    def text(self, node: Node, system: UnitSystem) -> str:
        name, sentences = node.name, []
        if self.withdrawn_because:
            sentences.append(_WITHDRAWN.format(name=name, reason=self.withdrawn_because))
        if self.set_aside is not None:
            fate = _ON_TOP if self.is_added else _SET_ASIDE
            sentences.append(fate.format(name=name, value=node.text(self.set_aside, system)))
        for bound, edge in self.edges:
            if edge > 0 or not bound.is_lower:
                limit = _AT_LEAST if bound.is_lower else _AT_MOST
                figure = bound.edge_text(node, edge, system)
                sentences.append(limit.format(name=name, figure=figure, reason=bound.because))
        return " ".join(sentences)
