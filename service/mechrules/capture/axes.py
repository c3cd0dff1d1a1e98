"""Reads an axis from one row of labels. What they do not prove is left for the user to give."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from mechrules.capture.drawing import Box
from mechrules.capture.label_rows import LabelRow
from mechrules.capture.labels import Word, values_of
from mechrules.capture.ruling import Ruling
from mechrules.capture.scales import Fit, LabelScale, Mark, Ruled, best_fit
from mechrules.loading.captures import is_inner
from mechrules.phrases import phrase

# Distances on the page, in points.
_FURTHEST_OWN_TICK = 16
_ON_A_LINE = 1.0
_HAIR = 0.3
_NEAREST_LABELS = 12
_CHECK_THE_RINGS = phrase("Drag each ring onto the line of the label that you type for it.")
_DECIMAL_COMMA = re.compile(r"^0,|,(\d\d?|\d{4,})$")
_ROUNDED_TO_ZERO = re.compile(r"0[.,]0+")


class Axis(NamedTuple):
    # Where each label's tick is, from the lowest value to the highest.
    ticks: list[float]
    # What they stand for. It is empty unless one scale fits every label.
    values: list[float]
    # The stretch of the page that its labels vouch for.
    trusted: tuple[float, float]
    row: LabelRow | None = None
    title: str = ""
    # Why it has no values, if there is more to say than that its labels are no text.
    problem: str = ""
    # For labels that are outlines: how many characters each has.
    lengths: tuple[int, ...] = ()

    def unread(self, problem: str) -> "Axis":
        return self._replace(values=[], problem=problem)


def bare_axis(ruling: Ruling, is_x: bool) -> Axis:
    """With no labels to be seen: the frame's sides, and the line nearest to its middle."""
    left, top, right, bottom = ruling.frame
    start, end = (left, right) if is_x else (bottom, top)
    middle = (start + end) / 2
    inner = (line for line in (ruling.xs if is_x else ruling.ys) if _is_inner(line, start, end))
    axis = _typed([start, min(inner, key=lambda line: abs(line - middle), default=middle), end])
    problem = phrase("No labels were found, so the rings are on the frame.")
    return axis.unread(f"{problem} {_CHECK_THE_RINGS}")


def outline_axis(row: LabelRow, ruling: Ruling) -> Axis | None:
    """Outlines say nothing of their values, but show which lines are labelled."""
    lines, frame = _lines_for(row, ruling), ruling.frame
    places = [row.place_of(word) for word in row.words]
    on_lines = sum(any(abs(line - place) < _ON_A_LINE for line in lines) for place in places)
    is_off = on_lines < 0.6 * len(places)
    # Shapes that are off the lines are labels only where labels are expected.
    if is_off and not (row.is_on_the_usual_side and _gap_to(frame, row) < _NEAREST_LABELS):
        return None
    sides = (frame[row.along], frame[row.along + 2])
    lengths = {_tick_of(word.box, row, lines, sides): len(word.text) for word in row.words}
    ticks = sorted(lengths, reverse=not row.is_x)
    axis = _typed(ticks, row)._replace(lengths=tuple(lengths[tick] for tick in ticks))
    problem = phrase("Its labels stand off the lines.")
    return axis.unread(f"{problem} {_CHECK_THE_RINGS}") if is_off else axis


def _gap_to(frame: Box, row: LabelRow) -> float:
    return min(abs(row.box[edge] - row.side_of(frame)) for edge in (1 - row.along, 3 - row.along))


def _tick_of(label: Box, row: LabelRow, lines: list[float], sides: tuple[float, float]) -> float:
    centre = label.centre[row.along]
    nearest = min(lines, key=lambda line: abs(line - centre))
    if abs(nearest - centre) < _ON_A_LINE:
        return nearest
    # A label at an end is often moved inwards, off the frame's side that it names.
    start, end = label[row.along] - 2, label[row.along + 2] + 2
    return next((side for side in sides if start <= side <= end), nearest)


def number_axes(row: LabelRow, ruling: Ruling, nearby: list[Word]) -> Iterator[Axis]:
    """One axis; two if `1.000` may be one or a thousand; none if the numbers are no labels."""
    commas_are_decimal = any(_DECIMAL_COMMA.search(word.text) for word in nearby if values_of(word))
    may_be_decimal = commas_are_decimal or any("." in word.text for word in row.words)
    readings = (
        tuple(Mark(row.place_of(word), values_of(word)[choice]) for word in row.words)
        for choice in ((0, -1) if may_be_decimal else (0,))
    )
    axes = [_axis_for(row, list(labels), ruling) for labels in dict.fromkeys(readings)]
    found = [axis for axis in axes if axis]
    yield from [axis for axis in found if axis.values] or found[:1]


def _axis_for(row: LabelRow, labels: list[Mark], ruling: Ruling) -> Axis | None:
    frame, lines = ruling.frame, _lines_for(row, ruling)
    length = frame.width if row.is_x else frame.height
    reach = max(0.6 * row.label_size, 0.04 * length)
    own = [
        mark
        for mark, word in zip(labels, row.words, strict=True)
        if not _is_in_a_corner(word, row, frame)
    ]
    # A zero in the corner serves both axes, and stands for the frame's side.
    side = frame.left if row.is_x else frame.bottom
    corner = [Mark(side, 0.0) for mark in labels if mark not in own and mark.value == 0]
    fits = (best_fit(marks, Ruled(lines, side, length), reach) for marks in (own + corner[:1], own))
    fit = max((each for each in fits if each), key=lambda each: len(each.labels), default=None)
    if fit is None or len(fit.labels) <= len(own) / 2 or len(fit.labels) < 3:
        return _unfitted(row, own, lines)
    slack = max(0.6 * row.label_size, 0.025 * length)
    fitting = [m for m in own + corner[:1] if abs(fit.scale.position_of(m.value) - m.at) <= slack]
    values = sorted({mark.value for mark in fitting})
    if len(values) < 3:
        return _unfitted(row, own, lines)
    ticks = [fit.scale.position_of(value) for value in values]
    axis = Axis(ticks, values, _trusted(ticks, fit.scale, side), row)
    misfits = [
        word.text
        for mark, word in zip(labels, row.words, strict=True)
        if mark in own and mark not in fitting and not _is_rounded_off(word, fit)
    ]
    if misfits:
        return axis.unread(
            phrase(
                "The label {typed} does not fit the others, as on a broken axis.", typed=misfits[0]
            )
        )
    if not any(_is_inner(tick, ticks[0], ticks[-1]) for tick in ticks):
        return _unfitted(row, own, lines)
    return axis


def _unfitted(row: LabelRow, labels: list[Mark], lines: list[float]) -> Axis | None:
    """Numbers that only rise or only fall may still be an axis, on a scale that was not found."""
    steps = {b.value > a.value for a, b in pairwise(labels)}
    if len(labels) < 3 or len(steps) > 1:
        return None
    nearest = (min(lines, key=lambda line: abs(line - mark.at)) for mark in labels)
    ticks = [
        line if abs(line - mark.at) < row.label_size / 2 else mark.at
        for line, mark in zip(nearest, labels, strict=True)
    ]
    return _typed(ticks if steps == {True} else ticks[::-1], row).unread(
        phrase("Its labels fit no linear or log scale on the ruled lines.")
    )


def _typed(ticks: list[float], row: LabelRow | None = None) -> Axis:
    return Axis(ticks, [], (min(ticks), max(ticks)), row)


def _is_inner(at: float, start: float, end: float) -> bool:
    return is_inner((at - start) / (end - start))


def _trusted(ticks: list[float], scale: LabelScale, side: float) -> tuple[float, float]:
    """One step past the highest label. Below the lowest it may be cut, unless its side is 0."""
    low = side if abs(scale.position_of(0) - side) < _ON_A_LINE else ticks[0]
    ends = (low, *ticks, 2 * ticks[-1] - ticks[-2])
    return min(ends) - _HAIR, max(ends) + _HAIR


def _is_in_a_corner(word: Word, row: LabelRow, frame: Box) -> bool:
    """Clear of the frame's span, where it may belong to the other axis."""
    if row.is_x:
        return word.box.right < frame.left - 1 or word.box.left > frame.right + 1
    return word.box.top > frame.bottom + 1 or word.box.bottom < frame.top - 1


def _is_rounded_off(word: Word, fit: Fit) -> bool:
    """A spreadsheet prints 0.01 as 0.0."""
    return fit.scale.is_log and bool(_ROUNDED_TO_ZERO.fullmatch(word.text))


def _lines_for(row: LabelRow, ruling: Ruling) -> list[float]:
    """A row that stands apart from the frame may have ticks of its own, off the ruled lines."""
    across = 1 - row.along
    inner_edge = row.box[across + (0 if row.outward == 1 else 2)]
    loose = [
        tick.at
        for tick in ruling.loose_ticks[row.is_x]
        if 0 < -row.outward * ((tick.start + tick.end) / 2 - inner_edge) < _FURTHEST_OWN_TICK
    ]
    ticked = sum(any(abs(at - row.place_of(w)) < 2.5 for at in loose) for w in row.words)
    if ticked > 0.7 * len(row.words):
        return loose
    # A second scale on the far side has ticks of its own, which may lie very near.
    side = row.side_of(ruling.frame)
    foreign = [
        at
        for key, ticks in ruling.own_ticks.items()
        for at in ticks
        if key[0] == row.is_x and key[1] != side
    ]
    ends = ruling.frame[row.along], ruling.frame[row.along + 2]
    return [line for line in (ruling.xs if row.is_x else ruling.ys) if line not in foreign] or [
        *ends
    ]
