"""Lost charts: the interval that the catalog's text proves, narrowed by curves and readings."""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

from mechrules.errors import Violation
from mechrules.formulas import arithmetic as ops
from mechrules.formulas.arithmetic import Interval, Unknown, Unrated, Value
from mechrules.formulas.scope import BASIS_BITS, Basis, Node, Presumption, Scope, Working
from mechrules.phrases import phrase
from mechrules.rulebook.curves import Curve
from mechrules.rulebook.plots import KnownPoint, Place, Plot, is_no_higher
from mechrules.rulebook.readings import ChartReading
from mechrules.rulebook.schema import ChartSpec
from mechrules.rulebook.site_figures import Evidence
from mechrules.units.display import UnitSystem

# How far a figure read off a printed chart may lie from the truth.
READING_ERROR = 0.02
# Makers' charts often differ from their tables by a tenth or more. Beyond this, it is a mistake.
GROSS_ERROR = 0.5


class LookUp(NamedTuple):
    plot: Plot
    at: Place
    low: float
    high: float
    points: list[KnownPoint]
    # What the catalog alone says, where a site's figure has taken its place.
    printed: tuple[float, float] | None = None
    curve: Curve | None = None
    evidence: tuple[Evidence, ...] = ()
    is_read: bool = False
    is_read_elsewhere: bool = False
    is_dashed: bool = False
    presumption: Presumption | None = None
    # For a distance that is a part of a length: that length.
    whole: Value | None = None

    @property
    def is_supplied(self) -> bool:
        return self.is_read or self.curve is not None or bool(self.evidence)

    @property
    def marks(self) -> int:
        marks = self.plot.marks | (BASIS_BITS["supplied"] if self.is_supplied else 0)
        for point in self.points:
            marks |= point.marks
        if self.presumption:
            marks |= self.presumption.bit | BASIS_BITS["derived"]
        return marks


class Chart(Node):
    can_be_dashed = True

    def __init__(
        self, name: str, spec: ChartSpec, reading: ChartReading, plots: list[Plot]
    ) -> None:
        super().__init__(name, spec.title, spec.symbol, reading.type, reading.unit)
        self.spec, self.reading, self.plots = spec, reading, plots
        self._need = frozenset([name])
        self._no_chart = Unrated(
            phrase("the catalog has no chart of {name} for this part", name=name)
        )

    def plot_for(self, scope: Scope) -> Plot | None:
        for plot in self.plots:
            if not plot.when or plot.when.run(scope) is True:
                return plot
        return None

    def work_out(self, scope: Scope) -> tuple[Value, int, Any]:
        plot = self.plot_for(scope)
        if plot is None:
            return self._no_chart, 0, None
        at = tuple(map(scope.read, plot.arguments))
        found = proved = self.proved(plot, at, plot.within.run(scope) if plot.within else None)
        if plot.holds_drawn_points and plot.subtracted_from:
            found = found._replace(whole=plot.subtracted_from.run(scope))
        # Without its place on the chart a reading cannot be held against the catalog.
        needs = ops.needs_of(*at)
        is_read = self.reading in scope.given and not needs
        curve = plot.curves.get(at[:-1]) if plot.curves and not needs else None
        if curve and type(x := at[-1]) is float and (figure := curve.at(x)) is not None:
            figure = self.less_favourable(figure, found.low, found.high)
            found = found._replace(low=figure, high=figure, curve=curve)
        if plot.captures or plot.site_points:
            for evidence in plot.site_evidence(scope, at):
                found = self._with_evidence(found, evidence)
        if found.curve or found.evidence:
            found = found._replace(printed=(proved.low, proved.high))
        if is_read:
            found = self._with_reading(scope, found, proved)
        if plot.presumed and not scope.strict:
            found = self.with_presumption(scope, found)
        # A part of a length cannot be looked up before that length is given.
        needs |= found.whole.needs if type(found.whole) is Unknown else self._need
        scope.details[self] = found
        return ops.interval(found.low, found.high, needs), found.marks, None

    def proved(self, plot: Plot, at: Place, within: Value | None) -> LookUp:
        """What the catalog alone says at this place."""
        low, high = _ends(within)
        if not plot.known:
            return LookUp(plot, at, low, high, [])
        return LookUp(plot, at, *_with_known_points(plot, at, low, high, plot.directions))

    def less_favourable(self, figure: float, low: float, high: float) -> float:
        if self.spec.favourable != "low":
            figure = min(figure, high)
        return figure if self.spec.favourable == "high" else max(figure, low)

    def _with_evidence(self, found: LookUp, evidence: Evidence) -> LookUp:
        """Where the two agree they narrow each other; where they differ, the worse counts."""
        favourable = self.spec.favourable
        low, high = max(found.low, evidence.low), min(found.high, evidence.high)
        if low > high:
            is_lower = evidence.high < found.low
            if favourable == ("high" if is_lower else "low"):
                low, high = evidence.low, evidence.high
            else:
                low = high = found.low if is_lower else found.high
        if evidence.settles and favourable != "neither":
            low = high = low if favourable == "high" else high
        if (low, high) == (found.low, found.high) and not evidence.settles:
            return found
        return found._replace(
            low=low,
            high=high,
            evidence=(*found.evidence, evidence),
            is_dashed=found.is_dashed or evidence.is_dashed,
        )

    def _with_reading(self, scope: Scope, found: LookUp, proved: LookUp) -> LookUp:
        reading, read_at = scope.read(self.reading), scope.given[self.reading].read_at
        if read_at and read_at != self.place(found, "si"):
            return found._replace(is_read_elsewhere=True)
        if type(reading) is Unrated:
            return found._replace(is_read=True, is_dashed=True)
        reading = ops.exact(reading)
        held_against = found if found.curve else proved
        authority = phrase("the catalog")
        if found.curve:
            authority = phrase("the site chart {name}", name=found.curve.path)
        for known, name, slack in (
            (held_against, authority, READING_ERROR),
            (found, phrase("the site's own figures"), GROSS_ERROR),
        ):
            if contradicts(reading, known.low, known.high, slack):
                problem = phrase(
                    "{figure} is more than {share:.0%} outside what {source} gives for {place}: "
                    "{known}",
                    figure=self.text(reading, "si"),
                    share=slack,
                    source=name,
                    place=self.place(found, "si"),
                    known=self.range_text(known.low, known.high),
                )
                scope.violations.append(Violation(self.reading.name, problem))
                break
        figure = self.less_favourable(reading, found.low, found.high)
        return found._replace(low=figure, high=figure, is_read=True)

    def with_presumption(self, scope: Scope, known: LookUp) -> LookUp:
        if known.is_read or known.plot.is_overridden_at(known.at):
            return known
        return self.as_presumed(scope, known)

    def as_presumed(self, scope: Scope, known: LookUp) -> LookUp:
        """Narrowed by what is presumed, whatever the site has to say against that."""
        plot, at, least, most = known[:4]
        presumed = plot.presumed
        if presumed is None or least == most:
            return known
        floor, ceiling, points = _with_known_points(plot, at, least, most, presumed.directions)
        low, high = _ends(presumed.within.run(scope) if presumed.within else None)
        # What is printed overrides what is presumed.
        low = _clamped(_clamped(low, floor, ceiling), least, most)
        high = _clamped(_clamped(high, floor, ceiling), least, most)
        if low == least and high == most:
            return known
        points = known.points + points
        return known._replace(low=low, high=high, points=points, presumption=presumed.presumption)

    def is_dashed(self, scope: Scope) -> Value:
        """Whether the curve is dashed here. Only a reading, a site or an example can tell."""
        found: LookUp | None = scope.detail(self)
        if found is None:
            return False
        # A figure that is proved from further along the curve lies on the same stretch, or before.
        reaches = any(evidence.low > 0 for evidence in found.evidence)
        if found.is_read or found.curve or reaches or found.is_dashed:
            return found.is_dashed
        same_place = ("unrelated",) * len(found.at)
        for point in found.plot.known:
            if point.low == point.high and is_no_higher(point.at, found.at, same_place):
                return False
        return Unknown(ops.needs_of(*found.at) | self._need)

    def range_text(self, low: float, high: float, system: UnitSystem = "si") -> str:
        return self.text(ops.interval(low, high, ops.NO_NEEDS), system)

    def place(self, found: LookUp, system: UnitSystem) -> str:
        """Such as "Fig. 5 for series 25 at 7°"."""
        curve, axis = found.plot.curve_name(found.at, system), found.plot.axis
        if axis is None:
            if type(found.whole) is not float:
                return curve
            return phrase(
                "{curve}, of {figure}", curve=curve, figure=self.text(found.whole, system)
            )
        if type(found.at[-1]) is float:
            return phrase(
                "{curve} at {figure}", curve=curve, figure=axis.text(found.at[-1], system)
            )
        return phrase("{curve} at the {key}", curve=curve, key=axis.title.lower())

    def explain(self, scope: Scope, system: UnitSystem) -> Working:
        found: LookUp | None = scope.detail(self)
        if found is None:
            return Working("chart", "printed", self.plots[0].source, note=self._no_chart.reason)
        basis: Basis = "derived" if found.presumption else "printed"
        basis = "supplied" if found.is_supplied else basis
        note = " ".join(self._notes(found, system)) or phrase("The catalog's text gives no figure.")
        return Working("chart", basis, found.plot.source, "", self.place(found, system), note)

    def _notes(self, found: LookUp, system: UnitSystem) -> Iterator[str]:
        for point in found.points:
            yield phrase("Known: {point}.", point=point.text)
        if found.points and found.plot.trends:
            yield phrase("It {trends}.", trends=found.plot.trends)
        if found.plot.within:
            yield phrase("It lies within {formula}.", formula=found.plot.within.symbolic)
        if found.curve:
            yield found.curve.working(ops.exact(found.at[-1]))
        for low, high, _, _, source in found.evidence:
            value = self.range_text(low, high, system)
            yield phrase("It is {value} by {source}.", value=value, source=source.citation)
            if found.printed and (high < found.printed[0] or low > found.printed[1]):
                printed = self.range_text(*found.printed, system)
                yield phrase(
                    "The catalog's text gives {value}; the less favourable counts.", value=printed
                )
        if found.evidence and any(each.settles and each.low < each.high for each in found.evidence):
            yield phrase("The reading error counts against the design.")
        if found.presumption:
            yield found.presumption.sentence
        if found.is_dashed:
            yield phrase("The curve is dashed here.")
        if found.is_read_elsewhere:
            yield phrase("The reading was made at another place, and does not count.")
        elif found.is_read and not found.is_dashed:
            yield phrase("The reading narrows it; outside what is known, the worse figure counts.")


def _clamped(figure: float, low: float, high: float) -> float:
    figure = low if figure < low else figure
    return high if figure > high else figure


def _ends(within: Value | None) -> tuple[float, float]:
    return ops.bounds(within) if isinstance(within, float | Interval) else (0.0, math.inf)


def _with_known_points(
    plot: Plot, at: Place, low: float, high: float, directions: tuple[str, ...]
) -> tuple[float, float, list[KnownPoint]]:
    """The ends as the plot's points narrow them, and the points that do."""
    points, here, along = [], at[-1:], directions[-1:]
    for point, may_raise, may_lower in plot.points_bearing_on[at[:-1], directions[:-1]]:
        raises_low = may_raise and point.low > low and is_no_higher(point.at[-1:], here, along)
        lowers_high = may_lower and point.high < high and is_no_higher(here, point.at[-1:], along)
        low = point.low if raises_low else low
        high = point.high if lowers_high else high
        if raises_low or lowers_high:
            points.append(point)
    return low, high, points


def contradicts(figure: float, low: float, high: float, slack: float = READING_ERROR) -> bool:
    slack += ops.TOLERANCE
    return figure < low - abs(low) * slack or figure > high + abs(high) * slack
