"""Where a family's other rules let a part work, to hold a site's curve against."""

import math
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from mechrules.errors import EngineError
from mechrules.formulas.arithmetic import Interval, bounds
from mechrules.formulas.scope import FORMULA_FAULTS, Node, Scope
from mechrules.memo import Memo
from mechrules.rulebook.charts import Chart
from mechrules.rulebook.family import Family, owned_by_family
from mechrules.rulebook.rules import Check


class Range(NamedTuple):
    """In base units. An end that no rule sets is infinite."""

    low: float = -math.inf
    high: float = math.inf


@owned_by_family
def _limits_by_node(family: Family) -> dict[Node, list[Check]]:
    """The checks that hold a figure itself against a limit, as `angle <= allowed_angle` does."""
    found: dict[Node, list[Check]] = {}
    for check in (check for rule in family.rules for check in rule.checks):
        if check.sides and check.sides[0].node and check.otherwise in ("fail", "consult"):
            found.setdefault(check.sides[0].node, []).append(check)
    return found


def rated_range(family: Family, part: Scope, node: Node) -> Range:
    """The widest that the rules allow this figure for a part, under any duty."""
    scope, low, high = part.with_given({}), -math.inf, math.inf
    for check in _limits_by_node(family).get(node, ()):
        # A formula that faults here is reported when a design reads it.
        with suppress(EngineError, *FORMULA_FAULTS):
            if all(gate.run(scope) is True for gate in check.gates):
                limit = check.sides[1].run(scope)
                least, most = bounds(limit) if type(limit) in (float, Interval) else Range()
                low = max(low, least) if check.op == ">=" else low
                high = min(high, most) if check.op == "<=" else high
    return Range(low, high)


def limited_by(family: Family, chart: Chart) -> Iterator[Node]:
    """The figures whose upper limit this chart is, such as the speed."""
    for node, checks in _limits_by_node(family).items():
        limits = (check.sides[1].node for check in checks if check.op == "<=")
        is_used = any(n is chart or (n and chart in family.uses.get(n.name, ())) for n in limits)
        if is_used and node.type.dimension == chart.type.dimension:
            yield node


def highest_rating(family: Family, part: Scope, node: Node) -> float:
    """The part's own; or, to give the order of magnitude, that of any part of its family."""
    own = rated_range(family, part, node).high
    return own if own < math.inf else _highest_ratings(family)[node]


@owned_by_family
def _highest_ratings(family: Family) -> dict[Node, float]:
    def highest(node: Node) -> float:
        parts = (family.scope(row, {}) for row in family.part_numbers.rows)
        highs = (rated_range(family, part, node).high for part in parts)
        return max((high for high in highs if high < math.inf), default=math.inf)

    return Memo(highest, len(family.nodes))
