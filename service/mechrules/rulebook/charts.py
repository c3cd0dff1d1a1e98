"""Lost charts: the interval that the catalog's text proves, narrowed by curves and readings."""

import math
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from mechrules.errors import Violation
from mechrules.rulebook import arithmetic as ops
from mechrules.rulebook.arithmetic import Interval, Unknown, Unrated, Value
from mechrules.rulebook.curves import Curve
from mechrules.rulebook.expression import Expression
from mechrules.rulebook.inputs import Input
from mechrules.rulebook.schema import ChartSpec, FigureSpec
from mechrules.rulebook.scope import (
    BASIS_BITS,
    Basis,
    Figure,
    Given,
    Node,
    Presumption,
    Scope,
    Source,
    Working,
)
from mechrules.units.display import UnitSystem

# How far a figure read off a printed chart may lie from the truth.
READING_ERROR = 0.02


class KnownPoint(NamedTuple):
    at: tuple[Value, ...]
    low: float
    high: float
    marks: int
    text: str


class Presumed(NamedTuple):
    """What is believed of a figure, beyond what the catalog proves."""

    presumption: Presumption
    directions: list[str]
    within: Expression | None


@dataclass
class Plot:
    """One printed figure of a chart. Its arguments are its curves' keys, then its axis."""

    spec: FigureSpec
    source: Source
    when: Expression | None
    arguments: list[Node]
    within: Expression | None
    marks: int
    presumed: Presumed | None = None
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


def is_no_higher(here: tuple[Value, ...], there: tuple[Value, ...], directions: list[str]) -> bool:
    """Whether it follows from these directions that a chart is no higher `here` than `there`."""
    for a, b, direction in zip(here, there, directions, strict=True):
        if direction == "unrelated":
            holds = ops.equal(a, b)
        else:
            holds = ops.at_most(a, b) if direction == "rises" else ops.at_most(b, a)
        if holds is not True:
            return False
    return True


class DashableReading(Input):
    """A reading that may be the word `dashed`, where the maker draws the curve so."""

    def read(self, raw: object, path: str, decimal_mark: str) -> tuple[Input, Given]:
        if isinstance(raw, str) and raw.strip().lower() == "dashed":
            return self, Given(Unrated("the curve is dashed here"), raw)
        return super().read(raw, path, decimal_mark)


class LookUp(NamedTuple):
    plot: Plot
    at: tuple[Value, ...]
    low: float
    high: float
    points: list[KnownPoint]
    curve: Curve | None = None
    is_read: bool = False
    is_dashed: bool = False
    presumption: Presumption | None = None

    @property
    def is_supplied(self) -> bool:
        return self.is_read or self.curve is not None

    @property
    def marks(self) -> int:
        marks = self.plot.marks | (BASIS_BITS["supplied"] if self.is_supplied else 0)
        for point in self.points:
            marks |= point.marks
        if self.presumption:
            marks |= self.presumption.bit | BASIS_BITS["derived"]
        return marks


def _ends(within: Value) -> tuple[float, float]:
    return ops.bounds(within) if type(within) in (float, Interval) else (0.0, math.inf)


def _with_known_points(found: LookUp, directions: list[str]) -> LookUp:
    low, high, points = found.low, found.high, list(found.points)
    for point in found.plot.known:
        raises_low = point.low > low and is_no_higher(point.at, found.at, directions)
        lowers_high = point.high < high and is_no_higher(found.at, point.at, directions)
        low = point.low if raises_low else low
        high = point.high if lowers_high else high
        if raises_low or lowers_high:
            points.append(point)
    return found._replace(low=low, high=high, points=points)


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
        # Without its place on the chart a reading cannot be held against the catalog.
        needs = ops.needs_of(*at)
        is_read = self.reading.is_given(scope) and not needs
        curve = plot.curves.get(at[:-1]) if plot.curves and not needs else None
        if curve and (figure := curve.at(at[-1])) is not None:
            # Loading held the curve against the catalog, so it is at most a reading error off.
            figure = self.less_favourable(figure, found.low, found.high)
            found = found._replace(low=figure, high=figure, curve=curve)
        if is_read:
            found = self._with_reading(scope, found)
        if plot.presumed and not (scope.strict or found.is_supplied):
            found = self._with_presumption(scope, found, plot.presumed)
        return ops.interval(found.low, found.high, needs | self._need), found.marks, found

    def proved(self, plot: Plot, at: tuple[Value, ...], within: Value) -> LookUp:
        """What the catalog alone says at this place."""
        found = LookUp(plot, at, *_ends(within), [])
        return _with_known_points(found, plot.directions)

    def _with_presumption(self, scope: Scope, proved: LookUp, presumed: Presumed) -> LookUp:
        if proved.low == proved.high:
            return proved
        found = _with_known_points(proved, presumed.directions)
        low, high = _ends(presumed.within.run(scope) if presumed.within else None)
        # What is printed overrides what is presumed.
        low, high = (min(max(end, found.low), found.high) for end in (low, high))
        if (low, high) == (proved.low, proved.high):
            return proved
        return found._replace(low=low, high=high, presumption=presumed.presumption)

    def less_favourable(self, figure: float, low: float, high: float) -> float:
        if self.spec.favourable != "low":
            figure = min(figure, high)
        return figure if self.spec.favourable == "high" else max(figure, low)

    def _with_reading(self, scope: Scope, found: LookUp) -> LookUp:
        reading = self.reading.value_in(scope)
        if type(reading) is Unrated:
            return found._replace(is_read=True, is_dashed=True)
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

    def is_dashed(self, scope: Scope) -> Value:
        """Whether the curve is dashed here. Only a reading, a curve or an example can tell."""
        self.value_in(scope)
        found: LookUp | None = scope.figure(self).detail
        if found is None or found.is_supplied:
            return bool(found and found.is_dashed)
        same_place = ["unrelated"] * len(found.at)
        for point in found.plot.known:
            if point.low == point.high and is_no_higher(point.at, found.at, same_place):
                return False
        return Unknown(ops.needs_of(*found.at) | self._need)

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
        if found.presumption:
            notes.append(found.presumption.sentence)
        if found.is_dashed:
            notes.append("The curve is dashed here, so it gives no figure.")
        elif found.is_read:
            notes.append("The reading narrows it; outside what is known, the worse figure counts.")
        basis: Basis = "derived" if found.presumption else "printed"
        basis = "supplied" if found.is_supplied else basis
        note = " ".join(notes) or "The catalog's text gives no figure."
        return Working("chart", basis, found.plot.source, "", self.place(found, system), note)


def contradicts(figure: float, low: float, high: float) -> bool:
    slack = READING_ERROR + ops.TOLERANCE
    return figure < low - abs(low) * slack or figure > high + abs(high) * slack
