"""A family's gaps as the catalog prints them: by figure or table, whichever charts they feed."""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from mechrules.formulas import arithmetic as ops
from mechrules.formulas.scope import Node, Scope
from mechrules.rulebook.charts import Chart
from mechrules.rulebook.curve_slots import Slot, parts_served, scope_at, slots_of
from mechrules.rulebook.family import Family
from mechrules.rulebook.plots import Place, Plot


class Cell(NamedTuple):
    """A figure of a table or a drawing that the catalog's text leaves open."""

    chart: Chart
    plot: Plot
    at: Place

    @property
    def is_supplied(self) -> bool:
        return any(all(map(ops.equal, point.at, self.at)) for point in self.plot.site_points)


@dataclass
class PrintedFigure:
    section: str
    charts: set[str] = field(default_factory=set)
    # Each curve with the slots that it must serve: two charts may read the very same figure.
    curves: list[list[Slot]] = field(default_factory=list)
    cells: list[Cell] = field(default_factory=list)

    @property
    def total(self) -> int:
        return len(self.curves) + len(self.cells)

    @property
    def done(self) -> int:
        curves = sum(all(slot.is_supplied for slot in twins) for twins in self.curves)
        return curves + sum(cell.is_supplied for cell in self.cells)


def printed_figures(family: Family) -> dict[str, PrintedFigure]:
    figures: dict[str, PrintedFigure] = {}
    for chart in family.charts.values():
        for plot in chart.plots:
            figure = figures.setdefault(plot.source.section, PrintedFigure(plot.source.section))
            figure.charts.add(chart.name)
            if plot.arguments and not plot.axis:
                figure.cells += dict.fromkeys(_open_cells(family, chart, plot))
    for slot in slots_of(family).values():
        curves = figures[slot.plot.source.section].curves
        twins = (c for c in curves if c[0].key == slot.key and c[0].plot.spec == slot.plot.spec)
        if found := next(twins, None):
            found.append(slot)
        else:
            curves.append([slot])
    return figures


def _open_cells(family: Family, chart: Chart, plot: Plot) -> Iterator[Cell]:
    for key, given in parts_served(family)[plot]:
        for at in itertools.product(*map(_values_of, plot.arguments, key)):
            if _is_open(chart, plot, at, scope_at(plot, at, given)):
                yield Cell(chart, plot, at)


def _values_of(node: Node, value: ops.Value) -> list[ops.Value]:
    """A key that follows from the duty is listed both ways, or, if it is a number, not at all."""
    if not ops.gap(value):
        return [value]
    return [False, True] if node.type.form == "flag" else []


def _is_open(chart: Chart, plot: Plot, at: Place, scope: Scope) -> bool:
    proved = chart.proved(plot, at, plot.within.run(scope) if plot.within else None)
    return proved.low < proved.high
