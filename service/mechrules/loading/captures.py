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
    without_folder,
)
from mechrules.phrases import phrase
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
_HOW = {
    "path": phrase("the page's own path"),
    "traced": phrase("a tracing"),
    "placed": phrase("points placed by eye"),
}
_AXES = phrase("horizontal axis"), phrase("vertical axis")
_SCALES = {"linear": phrase("a linear scale"), "log": phrase("a log scale")}
_SPANS = {"linear": phrase("{low} to {high} (linear)"), "log": phrase("{low} to {high} (log)")}


class CaptureError(MechrulesError):
    """A capture cannot be right. The message says what must be wrong."""


def unit_scale(unit: str, kind: str) -> Scale:
    if kind == "number":
        if unit not in ("", "%"):
            raise CaptureError(
                phrase("wrong unit: a pure number is not in {typed}", typed=quoted(unit))
            )
        return scale_of("percent" if unit else "")
    try:
        return scale_of(unit_spelled(normalised(unit), (kind,))[1].pint)
    except UnitError as error:
        raise CaptureError(phrase("wrong unit: {problem}", problem=error)) from None


def slot_named(name: str, slots: dict[str, Slot]) -> Slot:
    if name not in slots:
        raise CaptureError(
            phrase("no curve is named {name}", name=quoted(name)) + nearest(name, slots)
        )
    return slots[name]


def signature(file: Signed) -> dict[str, str]:
    """Who and when, as the gaps of a phrase."""
    return {"signer_name": printable(file.by), "time_typed": printable(file.when)}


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
        raise CaptureError(phrase("wrong axis: the two axes must hold different quantities"))
    for name, axis in zip(_AXES, (x, y), strict=True):
        if axis.start == axis.end:
            problem = phrase("wrong axis: the two values of the {axis} are the same", axis=name)
            raise CaptureError(problem)
        if axis.scale == "log" and min(axis.start, axis.end) <= 0:
            problem = phrase(
                "wrong axis: the two values of the {axis} must be above 0 on a log scale", axis=name
            )
            raise CaptureError(problem)
        if needs_labels:
            _check_scale(axis, name)
    across, up = (math.hypot(*side) for side in calibration.sides())
    if abs(calibration.area()) <= 0.5 * across * up or min(across, up) < 1:
        raise CaptureError(
            phrase("wrong axis: the three points of the calibration do not span a chart")
        )


def _check_scale(axis: AxisScale, name: str) -> None:
    """Two values fit any scale, so it takes a third to tell a log axis from a linear one."""
    if not any(is_inner(share) for share, _ in axis.labels):
        raise CaptureError(
            phrase("the {axis} needs a label near its middle, to prove its scale", axis=name)
        )
    for share, value in axis.labels:
        is_placed = value > 0 or axis.scale == "linear"
        if not is_placed or abs(axis.share(value) - share) > _LABEL_SLACK:
            raise CaptureError(
                phrase(
                    "wrong axis: the label {number} is not where {scale} puts it on the {axis}",
                    number=number_text(value),
                    scale=_SCALES[axis.scale],
                    axis=name,
                )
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
        raise CaptureError(
            phrase(
                "wrong axis: {section} shows: {title}",
                section=slot.plot.source.section,
                title=shown,
            )
        )
    kind = drawn_as.kind if drawn_as and is_drawn else slot.chart.spec.kind
    x_scale, y_scale = unit_scale(axis.unit, kind_of(slot.axis)), unit_scale(figure.unit, kind)
    x_side, y_side = _in_order(calibration.sides(), is_turned)
    x_error = _error(drawn.error, x_side, axis, x_scale)
    y_error = _error(drawn.error, y_side, figure, y_scale)
    values = [_in_order(pair, is_turned) for pair in file.values_of(drawn)]
    for scale, figures in zip((axis, figure), zip(*values, strict=True), strict=True):
        if scale.scale == "log" and min(figures) <= 0:
            raise CaptureError(
                phrase(
                    "wrong curve: a point of {curve} is not above 0, on a log axis", curve=slot.name
                )
            )
    if _doubles_back([x for x, _ in values], 4 * drawn.error / math.hypot(*x_side), axis):
        raise CaptureError(
            phrase("wrong curve: the curve for {curve} turns back on itself", curve=slot.name)
        )
    sign = _side([y * y_scale.factor for _, y in values], y_error, slot)
    points = [
        Point(x_scale.to_base(x), max(0.0, y_scale.to_base(sign * y)), 1, "") for x, y in values
    ]
    stretches = zip(pairwise(points), drawn.points[1:], strict=True)
    dashed = [(min(a.x, b.x), max(a.x, b.x)) for (a, b), (_, _, flag) in stretches if flag]
    citation = _citation(file, drawn, path)
    if drawn_as and is_drawn:
        citation = phrase("{capture}, read as {title}", capture=citation, title=drawn_as.title)
    return CapturedCurve(
        Curve(path, file.by, _rightwards(points), axis.scale == "log", figure.scale == "log"),
        citation,
        x_error,
        y_error,
        tuple(dashed) if slot.chart.spec.partly_dashed else (),
        needs_conversion=is_drawn,
    )


def _citation(file: CaptureFile, drawn: DrawnCurve, path: str) -> str:
    return phrase(
        "the capture {name}, made by {signer_name} on {time_typed} from {how} on page {number} "
        "of {file_name} (SHA-256 {hash_name}), with {across} across and {up} up",
        name=path,
        how=_HOW[drawn.how],
        number=file.origin.page,
        file_name=printable(without_folder(file.origin.file)),
        hash_name=file.origin.sha256,
        across=_axis_text(file.calibration.x),
        up=_axis_text(file.calibration.y),
        **signature(file),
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
        raise CaptureError(
            phrase("wrong curve or axis: the curve for {curve} crosses zero", curve=slot.name)
        )
    return sign


def _axis_text(axis: AxisScale) -> str:
    end = f"{number_text(axis.end)} {printable(axis.unit)}".strip()
    return _SPANS[axis.scale].format(low=number_text(axis.start), high=end)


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
                raise CaptureError(
                    phrase(
                        "the row for {curve} repeats a column, or is below zero", curve=slot.name
                    )
                )
            citation = phrase(
                "the table {name}, pasted by {signer_name} on {time_typed}",
                name=path,
                **signature(file),
            )
            yield slot, CapturedCurve(Curve(path, file.by, points), citation, is_table=True)


def site_point(kept: KeptPoint, chart: Chart) -> tuple[Plot, SitePoint]:
    plots = {plot.source.section: plot for plot in chart.plots}
    if kept.figure not in plots:
        problem = phrase("{name} has no {typed}", name=chart.name, typed=quoted(kept.figure))
        raise CaptureError(problem + nearest(kept.figure, plots))
    plot = plots[kept.figure]
    if not plot.arguments:
        raise CaptureError(
            phrase(
                "{section} belongs to one design, and cannot be kept for others",
                section=kept.figure,
            )
        )
    if kept.at.keys() != {node.name for node in plot.arguments}:
        names = ", ".join(node.name for node in plot.arguments)
        raise CaptureError(
            phrase("a point of {section} is `at` {names}", section=kept.figure, names=names)
        )
    try:
        at = tuple(_value(node, kept.at[node.name]) for node in plot.arguments)
        value = exact(_value(chart.reading, kept.value))
    except UnitError as error:
        raise CaptureError(
            phrase("a point of {section}: {problem}", section=kept.figure, problem=error)
        ) from None
    if value < 0 or (value == 0 and chart.reading.spec.positive):
        raise CaptureError(phrase("a point of {section} is not above 0", section=kept.figure))
    place = plot.curve_name(at, "si")
    if plot.axis:
        place = phrase("{curve} at {figure}", curve=place, figure=plot.axis.text(at[-1], "si"))
    citation = phrase(
        "the site's point {typed} in {place}, kept by {signer_name} on {time_typed}",
        typed=printable(kept.value),
        place=place,
        **signature(kept),
    )
    return plot, SitePoint(at, value, citation)


def _value(node: Node, written: bool | str) -> Value:
    form, kind = node.type.category, kind_of(node)
    if (form == "flag") != isinstance(written, bool):
        raise UnitError(phrase("{name} cannot be {typed}", name=node.name, typed=quoted(written)))
    if form == "word" and written not in node.type.choices:
        names = ", ".join(sorted(node.type.choices))
        raise UnitError(phrase("{typed} is not one of {names}", typed=quoted(written), names=names))
    if form != "number":
        return written
    return (
        read_number(written, ".") if kind == "number" else read_quantity(written, (kind,), ".")[0]
    )
