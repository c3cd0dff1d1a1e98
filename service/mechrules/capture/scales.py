"""Fits a linear or a log scale to labels. Ruled lines give positions; labels only values."""

import math
from itertools import combinations
from typing import NamedTuple


class Mark(NamedTuple):
    at: float
    value: float


class LabelScale(NamedTuple):
    """It runs through two marks."""

    first: Mark
    last: Mark
    is_log: bool

    def position_of(self, value: float) -> float:
        values = (self.first.value, self.last.value, value)
        if self.is_log and value <= 0:
            return math.inf
        low, high, here = map(math.log10, values) if self.is_log else values
        return self.first.at + (self.last.at - self.first.at) * (here - low) / (high - low)


class Ruled(NamedTuple):
    """One direction of a chart's frame."""

    lines: list[float]
    # The side where its values start.
    origin: float
    length: float


class Fit(NamedTuple):
    scale: LabelScale
    # The labels that it was fitted to, which may not be all.
    labels: list[Mark]
    # Of two fits, the one with the higher score is the better.
    score: tuple[float, ...]


def best_fit(labels: list[Mark], ruled: Ruled, reach: float) -> Fit | None:
    """The scale that puts most labels on lines. A label is within `reach` of its line."""
    fits = (_fit(labels, ruled, is_log, reach) for is_log in (False, True))
    return max((fit for fit in fits if fit), key=lambda fit: fit.score, default=None)


def _fit(labels: list[Mark], ruled: Ruled, is_log: bool, reach: float) -> Fit | None:
    lines, origin, length = ruled
    agreeing = _agreeing([mark for mark in labels if mark.value > 0 or not is_log], is_log, length)
    best = None
    furthest_apart = sorted(combinations(agreeing, 2), key=lambda pair: pair[0].at - pair[1].at)
    for rank, (first, last) in enumerate(furthest_apart[:3]):
        for start in (line for line in lines if abs(line - first.at) <= reach):
            for end in (line for line in lines if abs(line - last.at) <= reach and line != start):
                scale = LabelScale(Mark(start, first.value), Mark(end, last.value), is_log)
                places = [scale.position_of(mark.value) for mark in agreeing]
                on_lines = sum(
                    any(abs(p - line) < 0.004 * length + 0.2 for line in lines) for p in places
                )
                shift = sum(abs(p - mark.at) for p, mark in zip(places, agreeing, strict=True))
                # On a fine ruling, labels that are a little off lie on lines too.
                is_anchored = any(abs(p - origin) < 0.5 for p in (scale.position_of(0), *places))
                score = (on_lines, _round_lines(scale, lines), is_anchored, -rank, -shift)
                if best is None or score > best[0]:
                    best = score, scale
    # A scale that leaves most of its labels off the lines was misread.
    if best is None or best[0][0] <= len(agreeing) / 2:
        return None
    (on_lines, *_, closeness), scale = best
    return Fit(scale, agreeing, (len(agreeing), on_lines, closeness))


def _agreeing(labels: list[Mark], is_log: bool, length: float) -> list[Mark]:
    """The most labels that lie on one scale."""
    best: list[Mark] = []
    for first, last in combinations(sorted(labels), 2):
        if first.value != last.value and last.at - first.at > 0.15 * length:
            scale = LabelScale(first, last, is_log)
            near = {
                m.at: m for m in labels if abs(scale.position_of(m.value) - m.at) < 0.02 * length
            }
            best = max(best, sorted(near.values()), key=len)
    return best if len({mark.value for mark in best}) == len(best) else []


def _round_lines(scale: LabelScale, lines: list[float]) -> int:
    """How many lines stand for a round figure, which on a log axis tells 10 from its neighbour."""
    if not scale.is_log:
        return 0
    (start, low), (end, high), count = scale.first, scale.last, 0
    for line in lines:
        power = math.log10(low) + (line - start) / (end - start) * math.log10(high / low)
        leading = 10 ** (power % 1)
        count += abs(leading / round(leading) - 1) < 0.015
    return count
