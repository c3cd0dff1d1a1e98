"""What a page draws, in points from its top left corner as it is displayed."""

import math
from itertools import pairwise
from typing import NamedTuple

PagePoint = tuple[float, float]


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @classmethod
    def around(cls, points: list[PagePoint]) -> "Box":
        xs, ys = zip(*points, strict=True)
        return cls(min(xs), min(ys), max(xs), max(ys))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def centre(self) -> PagePoint:
        return (self.left + self.right) / 2, (self.top + self.bottom) / 2

    def grown(self, margin: float) -> "Box":
        return Box(self.left - margin, self.top - margin, self.right + margin, self.bottom + margin)

    def holds(self, point: PagePoint) -> bool:
        return self.left <= point[0] <= self.right and self.top <= point[1] <= self.bottom

    def meets(self, other: "Box") -> bool:
        across = self.left <= other.right and other.left <= self.right
        return across and self.top <= other.bottom and other.top <= self.bottom

    def joined(self, other: "Box") -> "Box":
        return Box.around([self[:2], self[2:], other[:2], other[2:]])


class DrawnPath(NamedTuple):
    """One unbroken line, with its Béziers flattened."""

    points: list[PagePoint]
    is_filled: bool
    width: float
    is_dashed: bool = False
    # A white line may rule a tinted chart, but is never a curve.
    is_white: bool = False


class Glyph(NamedTuple):
    text: str
    box: Box
    # Where its baseline is, and how tall its line of text is.
    baseline: float
    size: float


class Drawing(NamedTuple):
    paths: list[DrawnPath]
    glyphs: list[Glyph]


def length_of(points: list[PagePoint]) -> float:
    return sum(math.dist(a, b) for a, b in pairwise(points))


def clipped(points: list[PagePoint], box: Box) -> list[list[PagePoint]]:
    """The stretches of a line that lie inside a box."""
    stretches: list[list[PagePoint]] = []
    for start, end in pairwise(points):
        if inside := _clipped_segment(start, end, box):
            if stretches and stretches[-1][-1] == inside[0]:
                stretches[-1].append(inside[1])
            else:
                stretches.append(list(inside))
    return stretches


def _clipped_segment(
    start: PagePoint, end: PagePoint, box: Box
) -> tuple[PagePoint, PagePoint] | None:
    enters, leaves = 0.0, 1.0
    for axis, low, high in ((0, box.left, box.right), (1, box.top, box.bottom)):
        step = end[axis] - start[axis]
        if step:
            first, last = sorted(((low - start[axis]) / step, (high - start[axis]) / step))
            enters, leaves = max(enters, first), min(leaves, last)
        elif not low <= start[axis] <= high:
            return None
    if enters >= leaves:
        return None

    def at(share: float) -> PagePoint:
        return start[0] + (end[0] - start[0]) * share, start[1] + (end[1] - start[1]) * share

    return start if enters == 0 else at(enters), end if leaves == 1 else at(leaves)


def distance_to_segment(point: PagePoint, start: PagePoint, end: PagePoint) -> float:
    dx, dy = end[0] - start[0], end[1] - start[1]
    along = (point[0] - start[0]) * dx + (point[1] - start[1]) * dy
    share = min(1.0, max(0.0, along / (dx * dx + dy * dy))) if dx or dy else 0.0
    return math.dist(point, (start[0] + dx * share, start[1] + dy * share))
