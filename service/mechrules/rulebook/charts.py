"""Lost charts: the interval that the catalog's text proves, narrowed by curves and readings."""

import math
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from mechrules.errors import Violation
from mechrules.rulebook import arithmetic as ops
from mechrules.rulebook.arithmetic import Interval, Unrated, Value
from mechrules.rulebook.curves import Curve
from mechrules.rulebook.expression import Expression
from mechrules.rulebook.inputs import Input
from mechrules.rulebook.schema import ChartSpec, FigureSpec
from mechrules.rulebook.scope import BASIS_BITS, Basis, Figure, Node, Scope, Source, Working
from mechrules.units.display import UnitSystem

# How far a figure read off a printed chart may lie from the truth.
READING_ERROR = 0.02


class KnownPoint(NamedTuple):
    at: tuple[Value, ...]
    low: float
    high: float
    marks: int
    text: str


@dataclass
class Plot:
    """One printed figure of a chart. Its arguments are its curves' keys, then its axis."""

    spec: FigureSpec
    source: Source
    when: Expression | None
    arguments: list[Node]
    within: Expression | None
    marks: int
    known: list[KnownPoint] = field(default_factory=list)
    curves: dict[tuple[Value, ...], Curve] = field(default_factory=dict)

    @property
    def axis(self) -> Node | None:
        return self.arguments[-1] if self.spec.along else None

    @property
    def directions(self) -> list[str]:
        return [*self.spec.curves.values(), *self.spec.along.values()]

    def curve_name(self, at: tuple[Value, ...], system: UnitSystem) -> str:
        """Such as "Fig. 5 for series 25"."""
        triples = zip(self.spec.curves, self.arguments, at, strict=False)
        keys = [f"{name} {node.text(value, system)}" for name, node, value in triples]
        return self.source.section + (f" for {', '.join(keys)}" if keys else "")

    def is_no_higher(self, here: tuple[Value, ...], there: tuple[Value, ...]) -> bool:
        """Whether the declared directions prove that the chart is no higher `here` than `there`."""
        for a, b, direction in zip(here, there, self.directions, strict=True):
            if direction == "unrelated":
                holds = ops.equal(a, b)
            else:
                holds = ops.at_most(a, b) if direction == "rises" else ops.at_most(b, a)
            if holds is not True:
                return False
        return True


class LookUp(NamedTuple):
    plot: Plot
    at: tuple[Value, ...]
    low: float
    high: float
    points: list[KnownPoint]
    curve: Curve | None = None
    is_read: bool = False


class Chart(Node):
    def __init__(self, name: str, spec: ChartSpec, reading: Input, plots: list[Plot]) -> None:
        super().__init__(name, spec.title, spec.symbol, reading.type, reading.unit)
        self.spec, self.reading, self.plots = spec, reading, plots
        self._need = frozenset([name])

    def plot_for(self, scope: Scope) -> Plot | None:
        for plot in self.plots:
            if not plot.when or plot.when.run(scope) is True:
                return plot
        return None

    def work_out(self, scope: Scope) -> tuple[Value, int, Any]:
        plot = self.plot_for(scope)
        if plot is None:
            return Unrated(f"the catalog has no chart of {self.name} for this part"), 0, None
        at = tuple([argument.value_in(scope) for argument in plot.arguments])
        within = plot.within.run(scope) if plot.within else None
        found = self.proved(plot, at, within)
        marks = plot.marks
        for point in found.points:
            marks |= point.marks
        is_read = self.reading.is_given(scope)
        if needs := ops.needs_of(*at):
            # Without its place on the chart a reading cannot be held against the catalog.
            return ops.interval(found.low, found.high, needs | self._need), marks, found
        curve = plot.curves.get(at[:-1]) if plot.curves else None
        if curve and (figure := curve.at(at[-1])) is not None:
            # Loading held the curve against the catalog, so it is at most a reading error off.
            figure = self.less_favourable(figure, found.low, found.high)
            found = found._replace(low=figure, high=figure, curve=curve)
            marks |= BASIS_BITS["supplied"]
        if is_read:
            found = self._with_reading(scope, found)
            marks |= BASIS_BITS["supplied"]
        return ops.interval(found.low, found.high, self._need), marks, found

    def proved(self, plot: Plot, at: tuple[Value, ...], within: Value) -> LookUp:
        """What the catalog alone says at this place."""
        low, high = ops.bounds(within) if type(within) in (float, Interval) else (0.0, math.inf)
        points = []
        for point in plot.known:
            raises_low = point.low > low and plot.is_no_higher(point.at, at)
            lowers_high = point.high < high and plot.is_no_higher(at, point.at)
            low = point.low if raises_low else low
            high = point.high if lowers_high else high
            if raises_low or lowers_high:
                points.append(point)
        return LookUp(plot, at, low, high, points)

    def less_favourable(self, figure: float, low: float, high: float) -> float:
        if self.spec.favourable != "low":
            figure = min(figure, high)
        return figure if self.spec.favourable == "high" else max(figure, low)

    def _with_reading(self, scope: Scope, found: LookUp) -> LookUp:
        reading = self.reading.value_in(scope)
        if contradicts(reading, found.low, found.high):
            known = self.text(ops.interval(found.low, found.high, ops.NO_NEEDS), "si")
            authority = f"the site chart {found.curve.path}" if found.curve else "the catalog"
            problem = (
                f"{self.text(reading, 'si')} is more than {READING_ERROR:.0%} outside what "
                f"{authority} gives for {self.place(found, 'si')}: {known}"
            )
            scope.violations.append(Violation(self.reading.name, problem))
        figure = self.less_favourable(reading, found.low, found.high)
        return found._replace(low=figure, high=figure, is_read=True)

    def place(self, found: LookUp, system: UnitSystem) -> str:
        """Such as "Fig. 5 for series 25 at 7°"."""
        curve, axis = found.plot.curve_name(found.at, system), found.plot.axis
        if axis is None:
            return curve
        if type(found.at[-1]) is float:
            return f"{curve} at {axis.text(found.at[-1], system)}"
        return f"{curve} at the {axis.title.lower()}"

    def explain(self, figure: Figure, system: UnitSystem) -> Working:
        found: LookUp | None = figure.detail
        if found is None:
            return Working("chart", "printed", self.plots[0].source, note=figure.value.reason)
        notes = [f"Known: {point.text}." for point in found.points]
        if found.points:
            pairs = zip(found.plot.arguments, found.plot.directions, strict=True)
            trends = [f"{way} with {node.name}" for node, way in pairs if way != "unrelated"]
            notes += [f"It {' and '.join(trends)}."] if trends else []
        if found.plot.within:
            notes.append(f"It lies within {found.plot.within.symbolic}.")
        if found.curve:
            notes.append(found.curve.working(found.at[-1]))
        if found.is_read:
            notes.append("The reading narrows it; outside what is known, the worse figure counts.")
        basis: Basis = "supplied" if found.curve or found.is_read else "printed"
        note = " ".join(notes) or "The catalog's text gives no figure."
        return Working("chart", basis, found.plot.source, "", self.place(found, system), note)


def contradicts(figure: float, low: float, high: float) -> bool:
    slack = READING_ERROR + ops.TOLERANCE
    return figure < low - abs(low) * slack or figure > high + abs(high) * slack
