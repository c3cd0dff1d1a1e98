"""Holds a curve against the rendered page, where white paint or a clip may hide a part of it."""

import math
from collections.abc import Iterator
from itertools import groupby, pairwise
from typing import NamedTuple

from mechrules.capture.drawing import Box, PagePoint
from mechrules.capture.strokes import Stroke, simplified

# Distances on the page, in points. A ruled line or a letter that crosses is shorter than a dash.
_STEP, _SHORTEST_DASH, _WIDEST_GAP = 0.5, 2.0, 9.0
_LIGHTEST_INK = 235


class Picture(NamedTuple):
    box: Box
    width: int
    height: int
    rgba: bytes

    def is_inked(self, point: PagePoint) -> bool:
        column = int((point[0] - self.box.left) / self.box.width * self.width)
        row = int((point[1] - self.box.top) / self.box.height * self.height)
        starts = (
            4 * (y * self.width + x)
            for y in range(max(0, row - 1), min(self.height, row + 2))
            for x in range(max(0, column - 1), min(self.width, column + 2))
        )
        return any(min(self.rgba[start : start + 3]) < _LIGHTEST_INK for start in starts)


def _samples(stroke: Stroke) -> Iterator[tuple[PagePoint, bool]]:
    yield stroke.points[0], False
    for (a, b), is_dashed in zip(pairwise(stroke.points), stroke.dashed[1:], strict=True):
        count = max(1, round(math.dist(a, b) / _STEP))
        for share in (step / count for step in range(1, count + 1)):
            yield (a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share), is_dashed


def as_seen(stroke: Stroke, picture: Picture) -> Stroke | None:
    """Without ends that are hidden, and dashed where it is broken again and again."""
    points, dashed = map(list, zip(*_samples(stroke), strict=True))
    # A stretch that is known to be dashed is expected to have gaps.
    runs = groupby(range(len(points)), lambda n: dashed[n] or picture.is_inked(points[n]))
    stretches = [(is_seen, list(run)) for is_seen, run in runs]
    seen = [run for is_seen, run in stretches if is_seen and len(run) * _STEP >= _SHORTEST_DASH]
    if not seen:
        return None
    gaps = [(a[-1], b[0]) for a, b in pairwise(seen) if (b[0] - a[-1]) * _STEP <= _WIDEST_GAP]
    if (seen[0][0], seen[-1][-1]) == (0, len(points) - 1) and len(gaps) < 2:
        return stroke
    if len(gaps) > 1:
        dashed[gaps[0][0] : gaps[-1][1] + 1] = [True] * (gaps[-1][1] + 1 - gaps[0][0])
        # The first or the last dash lies beyond its gap.
        for run in (seen[0], seen[-1]):
            if len(run) * _STEP <= 3 * _WIDEST_GAP:
                dashed[run[0] : run[-1] + 1] = [True] * len(run)
    return simplified(Stroke(points, dashed, stroke.width).part(seen[0][0], seen[-1][-1] + 1))
