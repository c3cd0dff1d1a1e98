"""What a site knows of a chart beyond the catalog's text: captured curves and known points."""

import math
from bisect import bisect_left
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from mechrules.formulas.arithmetic import TOLERANCE, Value, bounds
from mechrules.rulebook.curves import Curve

# From a place on the axis and the quantity that is drawn there, to the chart's figure.
Conversion = Callable[[float, float], float]


class SitePoint(NamedTuple):
    """A reading that was kept, or a damaged cell that was looked up."""

    at: tuple[Value, ...]
    value: float
    citation: str


class Evidence(NamedTuple):
    """The range that one source leaves for a figure, its reading error included."""

    low: float
    high: float
    # Whether the source speaks of this very place, and does not only bound it.
    settles: bool
    is_dashed: bool
    source: "CapturedCurve | SitePoint"


@dataclass(frozen=True)
class CapturedCurve:
    curve: Curve
    citation: str
    # The reading error on each axis: in base units, or as a logarithm on a log axis.
    x_error: float = 0.0
    y_error: float = 0.0
    dashed: tuple[tuple[float, float], ...] = ()
    # Between two figures of a table nothing is drawn, so either may hold.
    is_table: bool = False
    # Whether it holds the figure's `drawn_as` quantity.
    needs_conversion: bool = False

    @property
    def ends(self) -> tuple[float, float]:
        return self.curve.points[0].x, self.curve.points[-1].x

    def evidence(self, position: Value, rises: bool, convert: Conversion) -> Evidence:
        """Beyond its ends a curve still bounds the chart, on the side that its direction proves."""
        (first, last), (left, right) = self.ends, bounds(position)
        log_x, log_y = self.curve.log_x, self.curve.log_y
        is_before = _moved(left, self.x_error, log_x) < first - abs(first) * TOLERANCE
        is_after = _moved(right, -self.x_error, log_x) > last + abs(last) * TOLERANCE
        start, end = (
            min(last, max(first, x))
            for x in (_moved(left, -self.x_error, log_x), _moved(right, self.x_error, log_x))
        )
        figures = [
            convert(x, _moved(y, error, log_y))
            if self.needs_conversion
            else _moved(y, error, log_y)
            for x, y in self._between(start, end)
            for error in (-self.y_error, self.y_error)
        ]
        may_be_lower, may_be_higher = (is_before, is_after) if rises else (is_after, is_before)
        return Evidence(
            0.0 if may_be_lower else max(0.0, min(figures)),
            math.inf if may_be_higher else max(0.0, *figures),
            left == right and not (is_before or is_after),
            any(start <= to and since <= end for since, to in self.dashed),
            self,
        )

    def _between(self, start: float, end: float) -> list[tuple[float, float]]:
        points = self.curve.points
        if self.is_table:
            xs = [point.x for point in points]
            last = bisect_left(xs, end - abs(end) * TOLERANCE)
            first = max(0, bisect_left(xs, start + abs(start) * TOLERANCE + 1e-300) - 1)
            return [(point.x, point.y) for point in points[first : last + 1]]
        inner = [(point.x, point.y) for point in points if start <= point.x <= end]
        return inner + [(x, y) for x in (start, end) if (y := self.curve.at(x)) is not None]


def _moved(value: float, by: float, is_log: bool) -> float:
    return value * math.exp(by) if is_log else value + by
