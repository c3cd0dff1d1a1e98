"""Which of a family's nodes can use which, for any design. One design uses only some of them."""

from collections.abc import Callable, Iterable, Mapping
from functools import cached_property

from mechrules.formulas.scope import Node
from mechrules.memo import Memo
from mechrules.rulebook.charts import Chart
from mechrules.rulebook.inputs import Input
from mechrules.rulebook.rules import Rule
from mechrules.rulebook.unread_inputs import UnreadInputs

# By a node's name, the nodes that its formulas name. A dict stands for a set that keeps its order.
Uses = Mapping[str, Mapping[Node, None]]


def reachable(start: Iterable[Node], next_to: Callable[[Node], Iterable[Node]]) -> list[Node]:
    """A breadth-first search: the start, and all that can be reached from it, the nearest first."""
    reached = list(dict.fromkeys(start))
    seen = set(reached)
    for node in reached:
        for neighbour in next_to(node):
            if neighbour not in seen:
                seen.add(neighbour)
                reached.append(neighbour)
    return reached


def reach(uses: Uses, rule: Rule) -> list[Node]:
    """Every node that a rule may use, the nearest first."""
    return reachable(rule.nodes, lambda node: uses.get(node.name, ()))


class Dependencies:
    def __init__(self, nodes: Mapping[str, Node], uses: Uses, rules: list[Rule]) -> None:
        self._nodes, self._uses, self._rules = nodes, uses, rules
        # For a node: itself, and each node and rule that a change to it may change.
        self.affected_by = Memo(self._affected_by, 2 * len(nodes))

    def _affected_by(self, changed: Node) -> list[Node]:
        reached = reachable([changed], lambda node: self._users.get(node, ()))
        # Whether an input went unread depends on everything.
        return [*reached, *(rule for rule in self._rules if isinstance(rule, UnreadInputs))]

    @cached_property
    def _users(self) -> dict[Node, list[Node]]:
        """The other way round from `uses`, and with the rules."""
        charts = (node for node in self._nodes.values() if isinstance(node, Chart))
        users: dict[Node, list[Node]] = {chart.reading: [chart] for chart in charts}
        for name, used in self._uses.items():
            for node in used:
                users.setdefault(node, []).append(self._nodes[name])
        for rule in self._rules:
            if not isinstance(rule, UnreadInputs):
                for node in (*rule.nodes, *rule.quoted_nodes):
                    users.setdefault(node, []).append(rule)
        return users

    @cached_property
    def part_figures(self) -> set[Node]:
        """The nodes that follow from the part alone, such as its ratings, whatever its duty."""
        found: set[Node] = set()
        # One pass is enough, since each node comes after those that it uses.
        for name, node in self._nodes.items():
            if not isinstance(node, Input | Chart) and found.issuperset(self._uses.get(name, ())):
                found.add(node)
        return found

    @cached_property
    def used_by_rules(self) -> set[Node]:
        return {node for rule in self._rules for node in reach(self._uses, rule)}
