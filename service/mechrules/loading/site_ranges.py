"""Holds a site's curve against the range that its parts are rated for."""

import math

from mechrules.formulas.scope import Node, Scope
from mechrules.loading.site_checks import figures_of
from mechrules.rulebook.charts import READING_ERROR
from mechrules.rulebook.curve_slots import Slot, kind_of
from mechrules.rulebook.family import Family
from mechrules.rulebook.rated_ranges import Range, highest_rating, limited_by, rated_range
from mechrules.rulebook.site_figures import CapturedCurve

# A chart may run well past a part's ratings, or stop well short of them, but not by these factors.
_FAR_ALONG, _FAR_IN_HEIGHT = 100, 30


def out_of_range(family: Family, slot: Slot, curve: CapturedCurve, *, is_typed: bool) -> str:
    """Why this cannot be the curve of any of its parts; or nothing."""
    hint = (
        "are its columns swapped, or its units wrong?"
        if is_typed
        else "check the axes' values and units"
    )
    axis, last = slot.axis, curve.ends[1]
    if kind_of(axis) == "angle" and last > math.pi / 2:
        return f"the {axis.title.lower()} of {slot.name} runs to {axis.text(last, 'si')}; {hint}"
    # One typed point speaks of its own place alone.
    if len(curve.curve.points) == 1:
        return ""
    at_start, at_end = (figures_of(slot, curve, x) for x in curve.ends)
    lower, higher = (at_start, at_end) if slot.rises else (at_end, at_start)
    if lower.low > higher.high * (1 + READING_ERROR):
        way = slot.plot.directions[-1]
        return f"{slot.name} {way} with the {axis.title.lower()}, but this line goes the other way"
    problem = ""
    for part in slot.parts:
        problem = _along_the_axis(family, slot, curve, part) or _in_height(
            family, slot, curve, part
        )
        if not problem:
            return ""
    return f"{problem}; {hint}"


def _along_the_axis(family: Family, slot: Slot, curve: CapturedCurve, part: Scope) -> str:
    axis, (first, last) = slot.axis, curve.ends
    rated, rating = rated_range(family, part, axis), highest_rating(family, part, axis)
    runs = f"{slot.name} runs from {_span(axis, first, last)}"
    if first > rated.high or last < rated.low:
        return f"{runs}, and never reaches the part's rated range, {_rated(axis, rated)}"
    # A temperature has no natural zero, so its ratios mean nothing.
    if kind_of(axis) != "temperature" and _is_far(last, last, rating, _FAR_ALONG):
        return f"{runs}, but such parts are rated up to {axis.text(rating, 'si')}"
    return ""


def _in_height(family: Family, slot: Slot, curve: CapturedCurve, part: Scope) -> str:
    figures = [figure for x in curve.ends for figure in figures_of(slot, curve, x)[:2]]
    least, most = min(figures), max(figures)
    # A table may say that a part is allowed nothing at all.
    if curve.is_table and most == 0:
        return ""
    for node in limited_by(family, slot.chart):
        rated, rating = rated_range(family, part, node), highest_rating(family, part, node)
        gives = f"{slot.name} gives {_span(node, least, most)}"
        if most < rated.low:
            return f"{gives}, and never reaches the part's rated range, {_rated(node, rated)}"
        if _is_far(least, most, rating, _FAR_IN_HEIGHT):
            return f"{gives}, but such parts are rated up to {node.text(rating, 'si')}"
    return ""


def _is_far(least: float, most: float, rating: float, factor: float) -> bool:
    return 0 < rating < math.inf and (most < rating / factor or least > rating * factor)


def _span(node: Node, low: float, high: float) -> str:
    return f"{node.text(low, 'si')} to {node.text(high, 'si')}"


def _rated(node: Node, rated: Range) -> str:
    if rated.low == -math.inf:
        return f"up to {node.text(rated.high, 'si')}"
    if rated.high == math.inf:
        return f"from {node.text(rated.low, 'si')}"
    return _span(node, *rated)
