"""A family's gaps as the catalog prints them: by figure or table, whichever charts they feed."""

import itertools
from dataclasses import dataclass, field
from typing import NamedTuple

from mechrules.formulas import arithmetic as ops
from mechrules.formulas.scope import Node
from mechrules.rulebook.charts import Chart
from mechrules.rulebook.curve_slots import Slot, parts_served, scope_at, slots_of
from mechrules.rulebook.family import Family, owned_by_family
from mechrules.rulebook.plots import Place, Plot


class ChartCell(NamedTuple):
    """A figure of a table or a drawing."""

    chart: Chart
    plot: Plot
    at: Place
    # The range that the catalog's text leaves for it.
    printed: tuple[float, float]

    @property
    def is_open(self) -> bool:
        return self.printed[0] < self.printed[1]

    @property
    def title(self) -> str:
        drawn = self.plot.spec.drawn_as if self.plot.holds_drawn_points else None
        return drawn.title if drawn else self.chart.title

    @property
    def is_supplied(self) -> bool:
        return any(all(map(ops.equal, point.at, self.at)) for point in self.plot.site_points)


@dataclass
class PrintedFigure:
    section: str
    charts: set[str] = field(default_factory=set)
    # Each curve with the slots that it must serve: two charts may read the very same figure.
    curves: list[list[Slot]] = field(default_factory=list)
    # Those that are open.
    cells: list[ChartCell] = field(default_factory=list)

    @property
    def total(self) -> int:
        return len(self.curves) + len(self.cells)

    @property
    def done(self) -> int:
        curves = sum(all(slot.is_supplied for slot in twins) for twins in self.curves)
        return curves + sum(cell.is_supplied for cell in self.cells)


@owned_by_family
def printed_figures(family: Family) -> dict[str, PrintedFigure]:
    figures: dict[str, PrintedFigure] = {}
    for chart in family.charts.values():
        for plot in chart.plots:
            figure = figures.setdefault(plot.source.section, PrintedFigure(plot.source.section))
            figure.charts.add(chart.name)
            if plot.arguments and not plot.axis:
                figure.cells += (cell for cell in _cells(family, chart, plot) if cell.is_open)
    for slot in slots_of(family).values():
        curves = figures[slot.plot.source.section].curves
        twins = (c for c in curves if c[0].key == slot.key and c[0].plot.spec == slot.plot.spec)
        if found := next(twins, None):
            found.append(slot)
        else:
            curves.append([slot])
    return figures


def all_cells(family: Family, figure: PrintedFigure) -> list[ChartCell]:
    """The open cells of a table, and the printed ones around them."""
    plots = {cell.plot: cell.chart for cell in figure.cells}
    return [cell for plot, chart in plots.items() for cell in _cells(family, chart, plot)]


def _cells(family: Family, chart: Chart, plot: Plot) -> list[ChartCell]:
    """Parts that have the same keys share a cell. It is open if it is for any of them."""
    ranges: dict[Place, tuple[float, float]] = {}
    for key, given in parts_served(family)[plot]:
        for at in itertools.product(*map(_values_of, plot.arguments, key)):
            scope = scope_at(plot, at, given)
            proved = chart.proved(plot, at, plot.within.run(scope) if plot.within else None)
            ends = (proved.low, proved.high)
            if plot.holds_drawn_points and (convert := plot.conversion(scope)):
                ends = (convert(0, proved.high), convert(0, proved.low))
            if at not in ranges or ends[0] < ends[1]:
                ranges[at] = ends
    return [ChartCell(chart, plot, at, ends) for at, ends in ranges.items()]


def _values_of(node: Node, value: ops.Value) -> list[ops.Value]:
    """A key that follows from the duty is listed both ways, or, if it is a number, not at all."""
    if not ops.gap(value):
        return [value]
    return [False, True] if node.type.category == "flag" else []
