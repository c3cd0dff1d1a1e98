"""The curves that a site could supply for a family, and the file that each one goes in."""

import itertools
import re
from dataclasses import dataclass, field
from functools import lru_cache

from mechrules.rulebook.arithmetic import Value
from mechrules.rulebook.charts import Chart, LookUp, Plot
from mechrules.rulebook.family import Family
from mechrules.rulebook.inputs import Input
from mechrules.rulebook.scope import Figure, Given, Node, Scope
from mechrules.units.kinds import KINDS, RESULT_KINDS


@dataclass
class Slot:
    path: str
    chart: Chart
    plot: Plot
    axis: Node
    key: tuple[Value, ...]
    # The givens of each part that this curve serves.
    parts: list[dict[Node, Given]] = field(default_factory=list)

    @property
    def is_supplied(self) -> bool:
        return self.key in self.plot.curves

    @property
    def name(self) -> str:
        return self.plot.curve_name(self.key, "si")

    def proved_at(self, x: float) -> list[LookUp]:
        """What the catalog says at this place on the curve, for each part that it serves."""
        found = []
        for given in self.parts if self.plot.within else self.parts[:1]:
            scope = Scope(given | {self.axis: Given(x, "")}, False, {}, 0, shares=False)
            scope.figures[self.axis] = Figure(self.axis, x, 0, [], None)
            within = self.plot.within.run(scope) if self.plot.within else None
            found.append(self.chart.proved(self.plot, (*self.key, x), within))
        return found


def kind_of(node: Node) -> str:
    if isinstance(node, Input):
        return node.kind if node.kind in KINDS else "number"
    return next((kind.name for kind in RESULT_KINDS if kind.unit == node.unit), "number")


@lru_cache(maxsize=32)
def slots_of(family: Family) -> dict[str, Slot]:
    slots: dict[str, Slot] = {}
    for chart in family.charts.values():
        keys = {node: None for plot in chart.plots for node in plot.arguments}
        chosen = [node for node in keys if isinstance(node, Input) and node.spec.choices]
        for row, *words in itertools.product(
            family.part_numbers.rows, *(node.spec.choices for node in chosen)
        ):
            given = {node: Given(word, word) for node, word in zip(chosen, words, strict=True)}
            scope = family.scope(row, given)
            plot = chart.plot_for(scope)
            if plot and plot.axis:
                key = tuple(scope.figure(node).value for node in plot.arguments[:-1])
                path = f"{family.id}/{chart.name}/{_file_name(plot, key)}"
                slot = slots.setdefault(path, Slot(path, chart, plot, plot.axis, key))
                slot.parts.append(scope.given)
    return slots


def _file_name(plot: Plot, key: tuple[Value, ...]) -> str:
    pairs = zip(plot.arguments, key, strict=False)
    words = [f"{node.name}-{node.text(value, 'si')}" for node, value in pairs]
    return re.sub(r"[^\w.-]", "", "_".join([plot.spec.id or "", *words]), flags=re.ASCII) + ".csv"
