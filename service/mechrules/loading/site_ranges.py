"""Holds a site's curve against the range that its parts are rated for."""

import math

from mechrules.formulas.scope import Node, Scope
from mechrules.loading.site_checks import figures_of
from mechrules.phrases import phrase
from mechrules.rulebook.charts import READING_ERROR
from mechrules.rulebook.curve_slots import Slot, kind_of
from mechrules.rulebook.family import Family
from mechrules.rulebook.rated_ranges import Range, highest_rating, limited_by, rated_range
from mechrules.rulebook.site_figures import CapturedCurve

# A chart may run well past a part's ratings, or stop well short of them, but not by these factors.
_FAR_ALONG, _FAR_IN_HEIGHT = 100, 30
_OTHER_WAY = {
    "rises": phrase("{curve} rises with the {axis}, but this line goes the other way"),
    "falls": phrase("{curve} falls with the {axis}, but this line goes the other way"),
}


def out_of_range(family: Family, slot: Slot, curve: CapturedCurve, *, is_typed: bool) -> str:
    """Why this cannot be the curve of any of its parts; or nothing."""
    hint = (
        phrase("are its columns swapped, or its units wrong?")
        if is_typed
        else phrase("check the axes' values and units")
    )
    axis, last = slot.axis, curve.ends[1]
    if kind_of(axis) == "angle" and last > math.pi / 2:
        problem = phrase(
            "the {axis} of {curve} runs to {figure}",
            axis=axis.title.lower(),
            curve=slot.name,
            figure=axis.text(last, "si"),
        )
        return f"{problem}; {hint}"
    # One typed point speaks of its own place alone.
    if len(curve.curve.points) == 1:
        return ""
    at_start, at_end = (figures_of(slot, curve, x) for x in curve.ends)
    lower, higher = (at_start, at_end) if slot.rises else (at_end, at_start)
    if lower.low > higher.high * (1 + READING_ERROR):
        return _OTHER_WAY[slot.plot.directions[-1]].format(curve=slot.name, axis=axis.title.lower())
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
    runs = phrase("{curve} runs from {low} to {high}", curve=slot.name, **_ends(axis, first, last))
    if first > rated.high or last < rated.low:
        return _never_reaches(runs, axis, rated)
    # A temperature has no natural zero, so its ratios mean nothing.
    if kind_of(axis) != "temperature" and _is_far(last, last, rating, _FAR_ALONG):
        return _far_from(runs, axis, rating)
    return ""


def _in_height(family: Family, slot: Slot, curve: CapturedCurve, part: Scope) -> str:
    figures = [figure for x in curve.ends for figure in figures_of(slot, curve, x)[:2]]
    least, most = min(figures), max(figures)
    # A table may say that a part is allowed nothing at all.
    if curve.is_table and most == 0:
        return ""
    for node in limited_by(family, slot.chart):
        rated, rating = rated_range(family, part, node), highest_rating(family, part, node)
        gives = phrase("{curve} gives {low} to {high}", curve=slot.name, **_ends(node, least, most))
        if most < rated.low:
            return _never_reaches(gives, node, rated)
        if _is_far(least, most, rating, _FAR_IN_HEIGHT):
            return _far_from(gives, node, rating)
    return ""


def _is_far(least: float, most: float, rating: float, factor: float) -> bool:
    return 0 < rating < math.inf and (most < rating / factor or least > rating * factor)


def _ends(node: Node, low: float, high: float) -> dict[str, str]:
    return {"low": node.text(low, "si"), "high": node.text(high, "si")}


def _far_from(course: str, node: Node, rating: float) -> str:
    figure = node.text(rating, "si")
    return phrase("{course}, but such parts are rated up to {figure}", course=course, figure=figure)


def _never_reaches(course: str, node: Node, rated: Range) -> str:
    if rated.low == -math.inf:
        template = phrase("{course}, and never reaches the part's rated range, up to {high}")
        return template.format(course=course, high=node.text(rated.high, "si"))
    if rated.high == math.inf:
        template = phrase("{course}, and never reaches the part's rated range, from {low}")
        return template.format(course=course, low=node.text(rated.low, "si"))
    template = phrase("{course}, and never reaches the part's rated range, {low} to {high}")
    return template.format(course=course, **_ends(node, *rated))
