"""Turns a chart's paths into the curves that a click can choose."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from mechrules.capture.drawing import (
    Box,
    DrawnPath,
    PagePoint,
    clipped,
    distance_to_segment,
    length_of,
)
from mechrules.capture.ruling import Ruling

# Distances on the page, in points.
_MEETS = 0.5
_LONGEST_DASH, _WIDEST_GAP = 24.0, 9.0
_THICKEST_OUTLINE = 4.0
_SIMPLIFIED_BY = 0.03
# Shares of the frame.
_SHORTEST_CURVE, _TURN, _HAIR = 0.06, 0.04, 0.012
_MOST_PIECES = 20_000


class Stroke(NamedTuple):
    """A line from left to right. Each point says whether the stretch up to it is dashed."""

    points: list[PagePoint]
    dashed: list[bool]
    width: float

    def reversed(self) -> "Stroke":
        return Stroke(self.points[::-1], [False, *self.dashed[:0:-1]], self.width)

    def part(self, start: int, end: int) -> "Stroke":
        return Stroke(self.points[start:end], [False, *self.dashed[start + 1 : end]], self.width)


def strokes_of(paths: list[DrawnPath], ruling: Ruling) -> list[Stroke]:
    frame, paths = ruling.frame, [path for path in paths if not path.is_white]
    inside, grid_width = frame.grown(0.3), _grid_width(paths, ruling)
    pieces: list[Stroke] = []
    outlines: list[Stroke] = []
    for path in paths:
        if path.is_filled:
            # Filled pieces are never joined: a marker or a letter may lie at a curve's end.
            outlines += _centre_lines(path, frame)
            continue
        for points in clipped(path.points, inside):
            if not _is_ruled(points, path.width, grid_width, ruling):
                dashed = [False] + [path.is_dashed] * (len(points) - 1)
                pieces += _without_returns(Stroke(points, dashed, path.width))
    whole = [
        part
        for s in (*_joined(pieces[:_MOST_PIECES]), *outlines)
        for part in _without_turns(s, frame)
    ]
    shortest = _SHORTEST_CURVE * min(frame.width, frame.height)
    kept = (_to_the_frame(simplified(s), frame) for s in whole if length_of(s.points) > shortest)
    # Some programs draw everything twice.
    return list({tuple((round(x, 1), round(y, 1)) for x, y in s.points): s for s in kept}.values())


def _is_on_the_ruling(points: list[PagePoint], ruling: Ruling) -> bool:
    return all(
        any(
            abs(a[axis] - line) < _MEETS and abs(b[axis] - line) < _MEETS
            for axis, lines in enumerate((ruling.xs, ruling.ys))
            for line in lines
        )
        for a, b in pairwise(points)
    )


def _grid_width(paths: list[DrawnPath], ruling: Ruling) -> set[float]:
    """The line widths of the ruling: those of three or more of its lines, or of a whole frame."""
    counts: dict[float, int] = {}
    for path in paths:
        if not path.is_filled and _is_on_the_ruling(path.points, ruling):
            width = round(path.width, 2)
            counts[width] = counts.get(width, 0) + (3 if path.points[0] == path.points[-1] else 1)
    return {width for width, count in counts.items() if count >= 3}


def _is_ruled(points: list[PagePoint], width: float, grid: set[float], ruling: Ruling) -> bool:
    """A level curve may lie on a ruled line, but is then drawn with another pen."""
    frame = ruling.frame
    sides = ruling._replace(xs=[frame.left, frame.right], ys=[frame.top, frame.bottom])
    if _is_on_the_ruling(points, sides):
        return True
    return round(width, 2) in grid and _is_on_the_ruling(points, ruling)


def _without_returns(stroke: Stroke) -> Iterator[Stroke]:
    """Split where x turns back, since one path may hold two curves."""
    start, heading = 0, 0.0
    for index, (a, b) in enumerate(pairwise(stroke.points)):
        step = b[0] - a[0] if abs(b[0] - a[0]) > 0.05 else 0.0
        if step * heading < 0:
            yield _rightwards(stroke.part(start, index + 1))
            start = index
        heading = step or heading
    yield _rightwards(stroke.part(start, len(stroke.points)))


def _rightwards(stroke: Stroke) -> Stroke:
    (x0, y0), (x1, y1) = stroke.points[0], stroke.points[-1]
    return stroke.reversed() if (x1 < x0 if abs(x1 - x0) > 0.05 else y1 < y0) else stroke


def _without_turns(stroke: Stroke, frame: Box) -> Iterator[Stroke]:
    """Split at a peak or a trough, since each chart of a rulebook only rises or only falls."""
    ys, start, extreme, heading = [y for _, y in stroke.points], 0, 0, 0.0
    for index, y in enumerate(ys):
        if not heading:
            if abs(y - ys[start]) > _TURN * frame.height:
                heading, extreme = math.copysign(1, y - ys[start]), index
        elif (y - ys[extreme]) * heading > 0.05:
            extreme = index
        elif (ys[extreme] - y) * heading > _TURN * frame.height:
            yield stroke.part(start, extreme + 1)
            start, extreme, heading = extreme, index, -heading
    yield stroke.part(start, len(ys))


def _joined(pieces: list[Stroke]) -> Iterator[Stroke]:
    """Chain pieces that meet end to end, or that follow each other as dashes do."""
    starts: dict[tuple[int, int], list[int]] = {}
    for index, piece in enumerate(pieces):
        starts.setdefault(_cell(piece.points[0]), []).append(index)
    links = []
    for index, piece in enumerate(pieces):
        column, row = _cell(piece.points[-1])
        near = (
            n
            for c in (-1, 0, 1)
            for r in (-1, 0, 1)
            for n in starts.get((column + c, row + r), [])[:50]
        )
        links += [
            (cost, index, n) for n in near if n != index and (cost := _link(piece, pieces[n]))
        ]
    following: dict[int, int] = {}
    followers = set()
    for _, first, second in sorted(links):
        if first not in following and second not in followers:
            following[first] = second
            followers.add(second)
    for index in range(len(pieces)):
        if index not in followers:
            chain = [index]
            while chain[-1] in following:
                chain.append(following[chain[-1]])
            yield _chained([pieces[n] for n in chain])


def _cell(point: PagePoint) -> tuple[int, int]:
    return int(point[0] // _WIDEST_GAP), int(point[1] // _WIDEST_GAP)


def _heading(a: PagePoint, b: PagePoint) -> float:
    return math.atan2(b[1] - a[1], b[0] - a[0])


def _bend(first: float, second: float) -> float:
    return abs((second - first + math.pi) % math.tau - math.pi)


def _link(first: Stroke, second: Stroke) -> float | None:
    """How badly one piece continues another, or None if it does not."""
    end, start = first.points[-1], second.points[0]
    gap = math.dist(end, start)
    if gap > _WIDEST_GAP:
        return None
    leaving, entering = _heading(first.points[-2], end), _heading(start, second.points[1])
    if abs(first.width - second.width) > 0.1 * first.width:
        # A curve may go straight on in a thinner, dashed line.
        goes_on = gap <= _MEETS and first.dashed[-1] != second.dashed[1]
        return 0.5 if goes_on and _bend(leaving, entering) < 0.15 else None
    if gap <= _MEETS:
        return 0.001 + _bend(leaving, entering) if _bend(leaving, entering) < 1.7 else None
    is_dash = min(length_of(first.points), length_of(second.points)) <= _LONGEST_DASH
    bends = [_bend(_heading(end, start), heading) for heading in (leaving, entering)]
    # A dash may turn a corner, but one of its neighbours points straight at it.
    if is_dash and min(bends) < 0.2 and max(bends) < 1.0:
        return 0.3 + sum(bends) + gap / _WIDEST_GAP
    return None


def _chained(chain: list[Stroke]) -> Stroke:
    gaps = [math.dist(a.points[-1], b.points[0]) > _MEETS for a, b in pairwise(chain)]
    points: list[PagePoint] = []
    dashed: list[bool] = []
    for piece, before, after in zip(chain, [False, *gaps], [*gaps, False], strict=True):
        is_dash = (before or after) and length_of(piece.points) <= _LONGEST_DASH
        points += piece.points
        dashed += [before, *(flag or is_dash for flag in piece.dashed[1:])]
    return Stroke(points, dashed, max(piece.width for piece in chain))


def _centre_lines(path: DrawnPath, frame: Box) -> Iterator[Stroke]:
    """The middle of a line that is drawn as a filled outline."""
    box = Box.around(path.points)
    edges = list(pairwise([*path.points, path.points[0]]))
    area = abs(sum(a[0] * b[1] - b[0] * a[1] for a, b in edges)) / 2
    width = 2 * area / (length_of(path.points) or 1)
    is_curve = min(box.width, box.height) > _THICKEST_OUTLINE / 2 and 0 < width <= _THICKEST_OUTLINE
    if not is_curve or max(box.width, box.height) < 0.15 * min(frame.width, frame.height):
        return
    left, right = max(box.left + width / 2, frame.left), min(box.right - width / 2, frame.right)
    middle = []
    for x in (left + (right - left) * step / 300 for step in range(301)) if left < right else ():
        ys = [
            a[1] + (b[1] - a[1]) * (x - a[0]) / (b[0] - a[0])
            for a, b in edges
            if (a[0] <= x) != (b[0] <= x)
        ]
        middle += [(x, (min(ys) + max(ys)) / 2)] if ys else []
    # A frame or a ring has a middle too, but encloses far more than its ink.
    if middle and length_of(middle) > 0.3 * length_of(path.points):
        for points in clipped(middle, frame.grown(0.3)):
            yield Stroke(points, [False] * len(points), width)


def without_dashed_ends(stroke: Stroke) -> tuple[Stroke, list[Stroke]]:
    """Its solid part, and its dashed ends, by which a maker means something."""
    solid = [n for n, is_dashed in enumerate(stroke.dashed) if n and not is_dashed]
    if not solid:
        return stroke, []
    ends = (stroke.part(0, solid[0]), stroke.part(solid[-1], len(stroke.points)))
    return stroke.part(solid[0] - 1, solid[-1] + 1), [end for end in ends if len(end.points) > 1]


def simplified(stroke: Stroke) -> Stroke:
    points, dashed = stroke.points, stroke.dashed
    kept = [0]
    for index in range(1, len(points) - 1):
        start, end = points[kept[-1]], points[index + 1]
        skipped = points[kept[-1] + 1 : index + 1]
        is_bent = any(distance_to_segment(p, start, end) > _SIMPLIFIED_BY for p in skipped)
        if is_bent or dashed[index] != dashed[index + 1] or len(skipped) > 50:
            kept.append(index)
    kept.append(len(points) - 1)
    return Stroke([points[n] for n in kept], [dashed[n] for n in kept], stroke.width)


def _to_the_frame(stroke: Stroke, frame: Box) -> Stroke:
    """A curve that stops a hair short of the frame was meant to reach it."""
    points = list(stroke.points)
    for end, inner in ((0, 1), (-1, -2)):
        (x, y), (dx, dy) = points[end], (points[end][n] - points[inner][n] for n in (0, 1))
        size = math.hypot(dx, dy)
        if size:
            reach = _HAIR * max(frame.width, frame.height) / size
            stretch = clipped([(x, y), (x + dx * reach, y + dy * reach)], frame)
            if stretch and stretch[0][-1] != (x + dx * reach, y + dy * reach):
                points[end] = stretch[0][-1]
    return stroke._replace(points=points)
