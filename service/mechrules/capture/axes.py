"""Reads a chart's axes. Ruled lines give the positions; labels give only the values."""

import math
from collections.abc import Iterator
from itertools import combinations, pairwise
from statistics import median
from typing import Literal, NamedTuple

from mechrules.capture.drawing import Box
from mechrules.capture.labels import Word, values_of
from mechrules.capture.ruling import Ruling

Scale = Literal["linear", "log"]

# How far from the frame, in points, a row or column of labels may stand.
_FURTHEST_LABELS = 70
_MOST_LABELS = 40


class Mark(NamedTuple):
    at: float
    value: float


class Axis(NamedTuple):
    """Two ruled lines and what they stand for. Without labels, their values are not known."""

    start: float
    end: float
    low: float | None
    high: float | None
    scale: Scale
    # How many labels agree with it.
    labels: int = 0
    # Where labels stand that are far from it, as on a broken or uneven axis.
    strays: tuple[float, ...] = ()

    def position_of(self, value: float) -> float:
        assert self.low is not None and self.high is not None
        low, high, here = (_spread(v, self.scale) for v in (self.low, self.high, value))
        return self.start + (self.end - self.start) * (here - low) / (high - low)

    def trusted(self, low_side: float, high_side: float) -> tuple[float, float]:
        """The stretch of the frame that no stray label speaks against."""
        first, last = sorted((self.start, self.end))
        return (
            first if any(at < first for at in self.strays) else low_side,
            last if any(at > last for at in self.strays) else high_side,
        )

    def reaching(self, *sides: float) -> "Axis":
        """The same scale, drawn out to each side of the frame that stands at a round figure."""
        if self.low is None or self.high is None or self.scale == "log" or self.strays:
            return self
        values, span = [self.low, self.high], self.high - self.low
        for side in sides:
            value = self.low + span * (side - self.start) / (self.end - self.start)
            rounded = round(value, 1 - math.floor(math.log10(span)))
            if abs(self.position_of(rounded) - side) < 0.3:
                values.append(rounded + 0.0)
        low, high = min(values), max(values)
        return Axis(
            self.position_of(low), self.position_of(high), low, high, self.scale, self.labels
        )


def _spread(value: float, scale: Scale) -> float:
    return math.log10(value) if scale == "log" else value


def read_axes(ruling: Ruling, words: list[Word], is_x: bool) -> list[Axis]:
    """Every reading of one direction that labels support, the likeliest first."""
    frame, lines = ruling.frame, ruling.xs if is_x else ruling.ys
    length = frame.width if is_x else frame.height
    scales: tuple[Scale, ...] = ("log", "linear") if _looks_log(lines) else ("linear", "log")
    found = []
    for distance, side, row in _label_rows(frame, words, is_x):
        # A second scale on the far side has ticks of its own, which may lie very near.
        others = (t for key, t in ruling.own_ticks.items() if key[0] == is_x and key[1] != side)
        foreign = next(others, [])
        own_lines = [line for line in lines if line not in foreign]
        size = median(word.box.width if is_x else word.box.height for word in row)
        fits = [
            _fitted(labels, own_lines, scale, length, size)
            for labels in _readings(row, is_x)
            for scale in scales
        ]
        fitted = sorted((fit for fit in fits if fit), key=lambda axis: -axis.labels)
        found += [(distance, axis) for axis in fitted if axis.labels == fitted[0].labels]
    # Two labels fit any axis, so a row of three or more goes first; then the nearest.
    found.sort(key=lambda pair: (pair[1].labels < 3, pair[0]))
    return list(dict.fromkeys(axis for _, axis in found)) or [_unlabelled(frame, lines, is_x)]


def _readings(row: list[Word], is_x: bool) -> list[list[Mark]]:
    """The labels with each in its likelier reading, and with each in its other."""
    return [
        [Mark(word.box.centre[0 if is_x else 1], values_of(word)[choice]) for word in row]
        for choice in (0, -1)
    ]


def _label_rows(
    frame: Box, words: list[Word], is_x: bool
) -> Iterator[tuple[float, float, list[Word]]]:
    """Numbers that stand in one row under or over the frame, or in one column beside it."""
    along, across = (0, 1) if is_x else (1, 0)
    numbers = [
        word
        for word in words
        if values_of(word) and frame[along] - 9 <= word.box.centre[along] <= frame[along + 2] + 9
    ]
    for side, outward in ((frame[across], -1), (frame[across + 2], 1)):
        is_usual = (outward == 1) == is_x
        rows: list[list[Word]] = []
        for word in sorted(numbers, key=lambda word: outward * word.box.centre[across]):
            if not 0 < outward * (word.box.centre[across] - side) < _FURTHEST_LABELS:
                continue
            if rows and _is_in_line(word, rows[-1], across):
                rows[-1].append(word)
            else:
                rows.append([word])
        for row in rows:
            distance = abs(row[0].box.centre[across] - side)
            if 2 <= len(row) <= _MOST_LABELS:
                yield distance + (0 if is_usual else _FURTHEST_LABELS), side, row


def _is_in_line(word: Word, row: list[Word], across: int) -> bool:
    edges = (across, across + 2)
    return any(
        abs(word.box.centre[across] - other.box.centre[across]) < 2.5
        or any(abs(word.box[edge] - other.box[edge]) < 2.5 for edge in edges)
        for other in row
    )


def _fitted(
    labels: list[Mark], lines: list[float], scale: Scale, length: float, size: float
) -> Axis | None:
    """The axis through two ruled lines that puts most labels on lines."""
    agreeing = _agreeing([m for m in labels if scale == "linear" or m.value > 0], scale, length)
    if len(agreeing) < 2:
        return None
    reach = max(0.6 * size, 0.04 * length)
    best = None
    furthest_apart = sorted(combinations(agreeing, 2), key=lambda pair: pair[0].at - pair[1].at)
    for rank, (first, last) in enumerate(furthest_apart[:3]):
        for start in (line for line in lines if abs(line - first.at) <= reach):
            for end in (line for line in lines if abs(line - last.at) <= reach and line != start):
                axis = Axis(start, end, first.value, last.value, scale, len(agreeing))
                places = [axis.position_of(mark.value) for mark in agreeing]
                on_lines = sum(
                    any(abs(p - line) < 0.004 * length + 0.2 for line in lines) for p in places
                )
                shift = sum(abs(p - mark.at) for p, mark in zip(places, agreeing, strict=True))
                score = (on_lines, _round_lines(axis, lines), -rank, -shift)
                if best is None or score > best[0]:
                    best = score, _rising(axis)
    # An axis that leaves most of its labels off the lines was misread.
    if not best or best[0][0] <= len(agreeing) / 2:
        return None
    placeable = (mark for mark in labels if scale == "linear" or mark.value > 0)
    # One zero at the corner may serve both axes, and stands a little off each.
    far = max(0.1 * length, 2 * size)
    strays = (m.at for m in placeable if abs(best[1].position_of(m.value) - m.at) > far)
    return best[1]._replace(strays=tuple(strays))


def _agreeing(labels: list[Mark], scale: Scale, length: float) -> list[Mark]:
    """The most labels that lie on one scale. A stray number, or 0.0 for 0.01, is left out."""
    best: list[Mark] = []
    for first, last in combinations(sorted(labels), 2):
        if first.value != last.value and last.at - first.at > 0.15 * length:
            axis = Axis(first.at, last.at, first.value, last.value, scale)
            near = {
                m.at: m for m in labels if abs(axis.position_of(m.value) - m.at) < 0.02 * length
            }
            best = max(best, sorted(near.values()), key=len)
    return best if len({mark.value for mark in best}) == len(best) else []


def _round_lines(axis: Axis, lines: list[float]) -> int:
    """How many lines stand for a round figure, which on a log axis tells 10 from its neighbour."""
    assert axis.low is not None and axis.high is not None
    if axis.scale == "linear":
        return 0
    count = 0
    for line in lines:
        share = (line - axis.start) / (axis.end - axis.start)
        leading = 10 ** ((math.log10(axis.low) + share * math.log10(axis.high / axis.low)) % 1)
        count += abs(leading / round(leading) - 1) < 0.015
    return count


def _looks_log(lines: list[float]) -> bool:
    gaps = [b - a for a, b in pairwise(lines)]
    return len(gaps) > 6 and sum(abs(gap / median(gaps) - 1) < 0.04 for gap in gaps) < len(gaps) / 2


def _rising(axis: Axis) -> Axis:
    assert axis.low is not None and axis.high is not None
    if axis.low < axis.high:
        return axis
    return axis._replace(start=axis.end, end=axis.start, low=axis.high, high=axis.low)


def _unlabelled(frame: Box, lines: list[float], is_x: bool) -> Axis:
    """The frame's two sides, for the user to give their values."""
    start, end = (frame.left, frame.right) if is_x else (frame.bottom, frame.top)
    return Axis(start, end, None, None, "log" if _looks_log(lines) else "linear")
