"""Spares a selection from working the same figure out for part after part.

For one duty, a figure follows from the values that its formula reads. So the figure of an earlier
part serves again if reading the same nodes, in the same order, gives the same values.
"""

from collections.abc import Hashable
from typing import NamedTuple

from mechrules.rulebook.arithmetic import Unknown
from mechrules.rulebook.charts import Chart
from mechrules.rulebook.inputs import Input
from mechrules.rulebook.part_numbers import PartRow
from mechrules.rulebook.scope import Figure, Node, Scope
from mechrules.rulebook.unread_inputs import UnreadInputs


class _Fork(NamedTuple):
    """The node that is read next, and where each of its values leads."""

    node: Node
    ways: dict[Hashable, "_Fork | Figure"]


def _likeness(figure: Figure) -> Hashable:
    # A chart's figure is only like itself: a finding also says where on which curve it came from.
    is_plain = type(figure.value) in (float, str, bool) and type(figure.node) is not Chart
    return (figure.value, figure.mask) if is_plain else figure


class AlikeParts:
    """For scopes that are given the same inputs."""

    def __init__(self) -> None:
        self._roots: dict[Hashable, _Fork | Figure] = {}

    def figure(self, scope: Scope, node: Node) -> Figure:
        found = self._roots.get(node)
        while isinstance(found, _Fork):
            found = found.ways.get(
                _likeness(scope.figures.get(found.node) or scope.figure(found.node))
            )
        return found or self._remembered(scope.work_out(node))

    def _remembered(self, figure: Figure) -> Figure:
        # These rest on more than they show as used: on what was given, or on cases set aside.
        if isinstance(figure.node, Input | PartRow | UnreadInputs) or type(figure.value) is Unknown:
            return figure
        ways = self._roots
        key: Hashable = figure.node
        for used in figure.uses:
            fork = ways.setdefault(key, _Fork(used.node, {}))
            assert isinstance(fork, _Fork) and fork.node is used.node
            ways, key = fork.ways, _likeness(used)
        ways[key] = figure
        return figure
