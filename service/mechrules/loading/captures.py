"""Turns a capture, a pasted table or a kept point into figures of a chart, in base units."""

import math
from collections.abc import Iterator
from itertools import accumulate, pairwise
from typing import TypeVar

from mechrules.errors import MechrulesError, nearest, printable, quoted
from mechrules.formulas.arithmetic import Value, exact
from mechrules.formulas.scope import Node
from mechrules.loading.capture_files import (
    AxisScale,
    Calibration,
    CaptureFile,
    DrawnCurve,
    KeptPoint,
    Signed,
    TableFile,
)
from mechrules.rulebook.charts import Chart
from mechrules.rulebook.curve_slots import Slot, kind_of
from mechrules.rulebook.curves import Curve, Point
from mechrules.rulebook.plots import Plot
from mechrules.rulebook.site_figures import CapturedCurve, SitePoint
from mechrules.units.display import number_text
from mechrules.units.numbers import normalised
from mechrules.units.reader import read_number, read_quantity, unit_spelled
from mechrules.units.registry import Scale, UnitError, scale_of

T = TypeVar("T")
# How far a label may lie from its place, as a share of its axis.
_LABEL_SLACK = 0.015
_HOW = {"path": "the page's own path", "traced": "a tracing", "placed": "points placed by eye"}


class CaptureError(MechrulesError):
    """A capture cannot be right. The message says what must be wrong."""


def unit_scale(unit: str, kind: str) -> Scale:
    if kind == "number":
        if unit not in ("", "%"):
            raise CaptureError(f"wrong unit: a pure number is not in {quoted(unit)}")
        return scale_of("percent" if unit else "")
    try:
        return scale_of(unit_spelled(normalised(unit), (kind,))[1].pint)
    except UnitError as error:
        raise CaptureError(f"wrong unit: {error}") from None


def slot_named(name: str, slots: dict[str, Slot]) -> Slot:
    if name not in slots:
        raise CaptureError(f"no curve is named {quoted(name)}{nearest(name, slots)}")
    return slots[name]


def _signature(file: Signed) -> str:
    return printable(f"by {file.by} on {file.when}")


def captured_curves(
    file: CaptureFile, path: str, slots: dict[str, Slot]
) -> Iterator[tuple[Slot, CapturedCurve]]:
    check_calibration(file.calibration, needs_labels=file.format > 1)
    for drawn in file.curves:
        for slot in (slot_named(name, slots) for name in drawn.serves):
            yield slot, _captured(file, drawn, slot, path)


def check_calibration(calibration: Calibration, *, needs_labels: bool) -> None:
    x, y = calibration.x, calibration.y
    if [x.quantity, y.quantity].count("axis") != 1:
        raise CaptureError("wrong axis: the two axes must hold different quantities")
    for name, axis in (("horizontal", x), ("vertical", y)):
        if axis.start == axis.end or (axis.scale == "log" and min(axis.start, axis.end) <= 0):
            problem = "are the same" if axis.start == axis.end else "must be above 0 on a log scale"
            raise CaptureError(f"wrong axis: the two values of the {name} axis {problem}")
        if needs_labels:
            _check_scale(axis, name)
    across, up = (math.hypot(*side) for side in calibration.sides())
    if abs(calibration.area()) <= 0.5 * across * up or min(across, up) < 1:
        raise CaptureError("wrong axis: the three points of the calibration do not span a chart")


def _check_scale(axis: AxisScale, name: str) -> None:
    """Two values fit any scale, so it takes a third to tell a log axis from a linear one."""
    if not any(is_inner(share) for share, _ in axis.labels):
        raise CaptureError(f"the {name} axis needs a label near its middle, to prove its scale")
    for share, value in axis.labels:
        is_placed = value > 0 or axis.scale == "linear"
        if not is_placed or abs(axis.share(value) - share) > _LABEL_SLACK:
            raise CaptureError(
                f"wrong axis: the label {number_text(value)} is not where a {axis.scale} scale "
                f"puts it on the {name} axis"
            )


def is_inner(share: float) -> bool:
    """Whether a label at this share of an axis is far enough from its ends to prove its scale."""
    return 0.15 <= share <= 0.85


def _captured(file: CaptureFile, drawn: DrawnCurve, slot: Slot, path: str) -> CapturedCurve:
    calibration, drawn_as = file.calibration, slot.plot.spec.drawn_as
    # Either quantity may run across the page.
    is_turned = calibration.x.quantity != "axis"
    axis, figure = _in_order((calibration.x, calibration.y), is_turned)
    is_drawn = figure.quantity == "drawn"
    if is_drawn != (drawn_as is not None and (is_drawn or drawn_as.only)):
        shown = drawn_as.title if drawn_as else slot.chart.title
        raise CaptureError(f"wrong axis: {slot.plot.source.section} shows: {shown}")
    kind = drawn_as.kind if drawn_as and is_drawn else slot.chart.spec.kind
    x_scale, y_scale = unit_scale(axis.unit, kind_of(slot.axis)), unit_scale(figure.unit, kind)
    x_side, y_side = _in_order(calibration.sides(), is_turned)
    x_error = _error(drawn.error, x_side, axis, x_scale)
    y_error = _error(drawn.error, y_side, figure, y_scale)
    values = [_in_order(pair, is_turned) for pair in file.values_of(drawn)]
    for scale, figures in zip((axis, figure), zip(*values, strict=True), strict=True):
        if scale.scale == "log" and min(figures) <= 0:
            raise CaptureError(f"wrong curve: a point of {slot.name} is not above 0, on a log axis")
    if _doubles_back([x for x, _ in values], 4 * drawn.error / math.hypot(*x_side), axis):
        raise CaptureError(f"wrong curve: the curve for {slot.name} turns back on itself")
    sign = _side([y * y_scale.factor for _, y in values], y_error, slot)
    points = [
        Point(x_scale.to_base(x), max(0.0, y_scale.to_base(sign * y)), 1, "") for x, y in values
    ]
    stretches = zip(pairwise(points), drawn.points[1:], strict=True)
    dashed = [(min(a.x, b.x), max(a.x, b.x)) for (a, b), (_, _, flag) in stretches if flag]
    origin = file.origin
    citation = (
        f"the capture {path}, made {_signature(file)} from {_HOW[drawn.how]} on page {origin.page} "
        f"of {printable(origin.file)} (SHA-256 {origin.sha256}), with "
        f"{_axis_text(calibration.x)} across and {_axis_text(calibration.y)} up"
    )
    return CapturedCurve(
        Curve(path, file.by, _rightwards(points), axis.scale == "log", figure.scale == "log"),
        citation + (f", read as {drawn_as.title}" if drawn_as and is_drawn else ""),
        x_error,
        y_error,
        tuple(dashed) if slot.chart.spec.partly_dashed else (),
        needs_conversion=is_drawn,
    )


def _rightwards(points: list[Point]) -> list[Point]:
    """In the order of drawing. Sorting would join the wrong ends of an upright stretch."""
    points = points if points[0].x <= points[-1].x else points[::-1]
    furthest = accumulate((point.x for point in points), max)
    return [point._replace(x=x) for point, x in zip(points, furthest, strict=True)]


def _in_order(pair: tuple[T, T], is_turned: bool) -> tuple[T, T]:
    return (pair[1], pair[0]) if is_turned else pair


def _error(on_page: float, side: tuple[float, float], axis: AxisScale, unit: Scale) -> float:
    return on_page / math.hypot(*side) * axis.spread() * (1 if axis.scale == "log" else unit.factor)


def _doubles_back(places: list[float], allowed_share: float, axis: AxisScale) -> bool:
    places = [math.log(x) for x in places] if axis.scale == "log" else places
    rising = places if places[0] <= places[-1] else places[::-1]
    back = max(furthest - x for furthest, x in zip(accumulate(rising, max), rising, strict=True))
    return back > max(allowed_share, 0.01) * axis.spread()


def _side(figures: list[float], error: float, slot: Slot) -> int:
    """One figure may draw extension above its axis and compression below."""
    sign = 1 if max(figures) >= -min(figures) else -1
    if min(sign * figure for figure in figures) < -3 * error:
        raise CaptureError(f"wrong curve or axis: the curve for {slot.name} crosses zero")
    return sign


def _axis_text(axis: AxisScale) -> str:
    ends = f"{number_text(axis.start)} to {number_text(axis.end)} {printable(axis.unit)}".strip()
    return f"{ends} ({axis.scale})"


def tabled_curves(
    file: TableFile, path: str, slots: dict[str, Slot]
) -> Iterator[tuple[Slot, CapturedCurve]]:
    for row in file.rows:
        for slot in (slot_named(name, slots) for name in row.serves):
            x_scale = unit_scale(file.axis_unit, kind_of(slot.axis))
            y_scale = unit_scale(file.figure_unit, slot.chart.spec.kind)
            points = sorted(
                Point(x_scale.to_base(x), y_scale.to_base(y), 1, "") for x, y in row.points
            )
            if any(a.x == b.x for a, b in pairwise(points)) or min(p.y for p in points) < 0:
                raise CaptureError(f"the row for {slot.name} repeats a column, or is below zero")
            citation = f"the table {path}, pasted {_signature(file)}"
            yield slot, CapturedCurve(Curve(path, file.by, points), citation, is_table=True)


def site_point(kept: KeptPoint, chart: Chart) -> tuple[Plot, SitePoint]:
    plots = {plot.source.section: plot for plot in chart.plots}
    if kept.figure not in plots:
        raise CaptureError(
            f"{chart.name} has no {quoted(kept.figure)}{nearest(kept.figure, plots)}"
        )
    plot = plots[kept.figure]
    if not plot.arguments:
        raise CaptureError(f"{kept.figure} belongs to one design, and cannot be kept for others")
    if kept.at.keys() != {node.name for node in plot.arguments}:
        names = ", ".join(node.name for node in plot.arguments)
        raise CaptureError(f"a point of {kept.figure} is `at` {names}")
    try:
        at = tuple(_value(node, kept.at[node.name]) for node in plot.arguments)
        value = exact(_value(chart.reading, kept.value))
    except UnitError as error:
        raise CaptureError(f"a point of {kept.figure}: {error}") from None
    if value < 0 or (value == 0 and chart.reading.spec.positive):
        raise CaptureError(f"a point of {kept.figure} is not above 0")
    place = plot.curve_name(at, "si") + (f" at {plot.axis.text(at[-1], 'si')}" if plot.axis else "")
    citation = f"the site's point {printable(kept.value)} in {place}, kept {_signature(kept)}"
    return plot, SitePoint(at, value, citation)


def _value(node: Node, written: bool | str) -> Value:
    form, kind = node.type.category, kind_of(node)
    if (form == "flag") != isinstance(written, bool):
        raise UnitError(f"{node.name} cannot be {quoted(written)}")
    if form == "word" and written not in node.type.choices:
        raise UnitError(f"{quoted(written)} is not one of {', '.join(sorted(node.type.choices))}")
    if form != "number":
        return written
    return (
        read_number(written, ".") if kind == "number" else read_quantity(written, (kind,), ".")[0]
    )
