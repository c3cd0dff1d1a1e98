"""What is read from a boxed chart for the user to confirm: its axes and its curves."""

from functools import reduce
from typing import NamedTuple

from mechrules.capture.axes import Axis, bare_axis, number_axes, outline_axis
from mechrules.capture.axis_titles import factor_in, names_a_unit, title_of, title_without_labels
from mechrules.capture.drawing import Box, Drawing
from mechrules.capture.label_rows import LabelRow, number_rows, outline_rows
from mechrules.capture.labels import words_of
from mechrules.capture.ruling import Ruling, ruling_of
from mechrules.capture.strokes import Stroke, strokes_of
from mechrules.phrases import phrase


class Proposal(NamedTuple):
    # Each direction has at least one axis. Of several, the user chooses.
    x: list[Axis]
    y: list[Axis]
    strokes: list[Stroke]
    # The user's box, made large enough to hold the axes' labels.
    box: Box
    # Where the upright lines and ticks stand, and the level ones.
    lines: tuple[list[float], list[float]]


def proposal_for(drawing: Drawing, box: Box) -> Proposal | None:
    """Nothing, if the box holds no ruled frame, as on a scan."""
    ruling = ruling_of(drawing.paths, box)
    if ruling is None:
        return None
    x, y = (_axes(drawing, ruling, box, is_x) for is_x in (True, False))
    labels = (axis.row.box.grown(2) for axis in x + y if axis.row)
    whole = reduce(Box.joined, labels, box)
    return Proposal(x, y, strokes_of(drawing.paths, ruling), whole, (ruling.xs, ruling.ys))


def _axes(drawing: Drawing, ruling: Ruling, box: Box, is_x: bool) -> list[Axis]:
    frame, words = ruling.frame, words_of(drawing.glyphs)
    nearby = [word for word in words if box.meets(word.box)]
    found = [
        axis for row in number_rows(frame, words, is_x) for axis in number_axes(row, ruling, nearby)
    ]
    outlined = (outline_axis(row, ruling) for row in outline_rows(frame, drawing.paths, is_x))
    found += [axis for axis in outlined if axis and len(axis.ticks) >= 3]
    found = [axis for axis in found if _belongs_to_the_chart(axis, box)]
    if not found:
        title = title_without_labels(is_x, drawing.glyphs, frame, box)
        return [_with_title(bare_axis(ruling, is_x), title)]
    rows: list[LabelRow] = [axis.row for axis in found if axis.row]
    axes: list[Axis] = []
    for axis, row in zip(found, rows, strict=True):
        axis = _with_title(axis, title_of(row, rows, drawing.glyphs, frame, box))
        if not any(_repeats(axis, earlier) for earlier in axes):
            axes.append(axis)
    return axes


def _belongs_to_the_chart(axis: Axis, box: Box) -> bool:
    """Outside the box, numbers count only where labels are usual, and if they make a scale."""
    assert axis.row
    return box.meets(axis.row.box) or (axis.row.is_on_the_usual_side and bool(axis.values))


def _repeats(axis: Axis, earlier: Axis) -> bool:
    """The same scale may be labelled on both sides of the frame."""
    if not axis.values or axis.values != earlier.values:
        return False
    is_level = all(abs(a - b) < 0.5 for a, b in zip(axis.ticks, earlier.ticks, strict=True))
    return is_level and (axis.title == earlier.title or not names_a_unit(axis.title))


def _with_title(axis: Axis, title: str) -> Axis:
    axis, factor = axis._replace(title=title), factor_in(title)
    if factor is None or (factor != 1 and not axis.values):
        return axis.unread(phrase("Its title seems to hold a factor, so give the values in full."))
    return axis._replace(values=[float(f"{value * factor:.12g}") for value in axis.values])
