"""Draws a capture over its crop: the calibration as a grid, and each curve with its name."""

import base64
from collections.abc import Iterator
from itertools import pairwise
from xml.etree.ElementTree import Element

from mechrules.languages.speaking import _, joined, said
from mechrules.loading.capture_files import AxisScale, CaptureFile, DrawnCurve, Spot
from mechrules.reports.curve_words import curves_text
from mechrules.reports.markup import tag
from mechrules.reports.text_style import width_of
from mechrules.rulebook.curve_slots import Slot
from mechrules.rulebook.family import Family
from mechrules.units.display import number_text

# Neighbouring curves differ in colour, and each is dark enough to read as text.
_COLOURS = ("#007a33", "#c2185b", "#8a5a00", "#00697a")
_GRID = "#0b5cad"
_LETTER_WIDTH = 0.58


def capture_drawing(
    family: Family, file: CaptureFile, slots: dict[str, Slot], crop: bytes
) -> Element:
    """The names stand beside the crop, so that they cover nothing that is printed."""
    left, top, right, bottom = file.box
    width, height = right - left, bottom - top
    size = min(max(width, height) / 34, height / (1.2 * len(file.curves)))
    has_sides = len({slots[id].chart.title for c in file.curves for id in c.serves}) > 1
    curves = sorted(file.curves, key=lambda curve: _depth(file.places_of(curve)))
    names = [_name(family, [slots[id] for id in curve.serves], has_sides) for curve in curves]
    rows = _rows([file.places_of(curve) for curve in curves], 1.2 * size, top)
    lines = [
        _curve(file, curve, name, (right + size, row), size, _COLOURS[n % len(_COLOURS)])
        for n, (curve, name, row) in enumerate(zip(curves, names, rows, strict=True))
    ]
    margin = size * (2 + _LETTER_WIDTH * max(map(width_of, names)))
    address = "data:image/png;base64," + base64.b64encode(crop).decode()
    picture = tag(
        "image", href=address, x=left, y=top, width=width, height=height, preserveAspectRatio="none"
    )
    return tag(
        "svg.capture",
        picture if crop else None,
        tag("g", _grid(file, size), lines),
        viewBox=f"{left} {top} {width + margin:.1f} {height}",
        role="img",
        aria_label=_("{figure}, with its captured curves", figure=said(file.figure, family.id)),
    )


def _name(family: Family, slots: list[Slot], has_sides: bool) -> str:
    sides = dict.fromkeys(slot.chart.title for slot in slots)
    keys = curves_text(family, slots)
    side = slots[0].chart.title if not keys or (has_sides and len(sides) == 1) else ""
    return joined(": ", (keys, said(side, family.id)))


def _depth(points: list[Spot]) -> float:
    """It is less for a curve that lies higher in its fan. In a steep fan, that one lies aside."""
    (x0, y0), (x1, y1) = points[0], points[-1]
    slope = round(y1 - y0) * (x1 - x0)
    return y0 + y1 - ((slope > 0) - (slope < 0)) * (x0 + x1)


def _nearest_in_height(points: list[Spot], y: float) -> Spot:
    """The rightmost point of a line at this height, or else its nearer end."""
    crossings = [
        (a[0] + (b[0] - a[0]) * (y - a[1]) / (b[1] - a[1]), y)
        for a, b in pairwise(points)
        if (a[1] <= y) != (b[1] <= y)
    ]
    return max(crossings) if crossings else min(points, key=lambda p: (abs(p[1] - y), -p[0]))


def _rows(curves: list[list[Spot]], gap: float, top: float) -> list[float]:
    """The height of each name: that of its curve's middle, as far as there is room."""
    ends = [(points[0][1], points[-1][1]) for points in curves]
    bottom, rows = max(top + gap * len(curves), *map(max, ends)), [top]
    for index, (first, last) in enumerate(ends):
        lowest = bottom - gap * (len(curves) - index - 0.5)
        rows.append(min(max((first + last) / 2, rows[-1] + gap), lowest))
    return rows[1:]


def _curve(
    file: CaptureFile, curve: DrawnCurve, name: str, at: Spot, size: float, colour: str
) -> Element:
    points = file.places_of(curve)
    dot = _nearest_in_height(points, at[1])
    dashed = (
        _line([points[n - 1], points[n]], "#9b30d9", size / 2.5, opacity=0.5)
        for n, (_, _, is_dashed) in enumerate(curve.points)
        if n and is_dashed
    )
    return tag(
        "g",
        dashed,
        _line(points, colour, size / 5, opacity=0.6),
        _line([dot, at], colour, size / 25),
        tag(
            "circle",
            cx=round(dot[0], 2),
            cy=round(dot[1], 2),
            r=size / 3,
            fill="none",
            stroke=colour,
            stroke_width=size / 10,
        ),
        _text(name, (at[0] + size / 3, at[1] + size / 3), size, colour),
    )


def _grid(file: CaptureFile, size: float) -> Iterator[Element]:
    """Each number stands on the side of its line that faces the middle, clear of the labels."""
    calibration = file.calibration
    x, y, place = calibration.x, calibration.y, calibration.place
    middle = place(x.value(0.5), y.value(0.5))
    lines = [(value, place(value, y.start), place(value, y.end), 0) for value in _labelled(x)]
    lines += [(value, place(x.start, value), place(x.end, value), 1) for value in _labelled(y)]
    for value, start, end, axis in lines:
        is_right, is_low = start[0] > middle[0], start[1] > middle[1]
        # In the corner, the vertical axis's number stands a line further in.
        inwards = 0.3 + 0.8 * (axis == 1 and value == y.start)
        at = (
            start[0] + size * (-0.2 if is_right else 0.2),
            start[1] + size * (-inwards if is_low else inwards + 0.5),
        )
        number = _text(number_text(value), at, 0.7 * size, _GRID)
        number.set("text-anchor", "end" if is_right else "start")
        yield from (_line([start, end], _GRID, size / 20), number)


def _labelled(axis: AxisScale) -> list[float]:
    implied = (float(f"{axis.value(share):.3g}") for share in axis.ticks)
    return [axis.start, *(value for _, value in axis.labels), *implied, axis.end]


def _line(points: list[Spot], colour: str, width: float, opacity: float = 1) -> Element:
    path = " ".join(f"{x:.2f},{y:.2f}" for x, y in points)
    return tag(
        "polyline",
        points=path,
        fill="none",
        stroke=colour,
        stroke_width=f"{width:.3g}",
        opacity=opacity,
    )


def _text(text: str, at: Spot, size: float, colour: str) -> Element:
    return tag(
        "text", text, x=f"{at[0]:.2f}", y=f"{at[1]:.2f}", font_size=f"{size:.3g}", fill=colour
    )
