"""Finds a chart's ruled lines and ticks, and the frame that they make."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from mechrules.capture.drawing import Box, DrawnPath

# Distances on the page, in points.
_STRAIGHT = 0.25
_SAME_LINE = 0.6
_THICKEST_RULE = 2.0
_TOUCHES = 1.5
_WIDEST_GAP = 8.0
_LONGEST_TICK = 10.0
_NEAR_A_SIDE = 4.0
_SOLID = 50.0


class RuledLine(NamedTuple):
    """A level or upright line: where it stands, and how far it runs."""

    at: float
    start: float
    end: float
    inked: float


class Ruling(NamedTuple):
    frame: Box
    # The x of each upright line or tick, and the y of each level one.
    xs: list[float]
    ys: list[float]
    # By each side of the frame, the ticks that stand on it alone, and so belong to its labels.
    own_ticks: dict[tuple[bool, float], list[float]]
    # By direction, the short lines that stand clear of the frame, as those of a further axis do.
    loose_ticks: dict[bool, list[RuledLine]]


def ruling_of(paths: list[DrawnPath], box: Box) -> Ruling | None:
    pieces = [list(_rules(paths, box, axis)) for axis in (0, 1)]
    upright, level = map(_merged, pieces)
    frame = _frame(upright, level, box)
    if frame is None:
        return None
    across, down = (frame.left, frame.right), (frame.top, frame.bottom)
    own_ticks = {
        (is_x, side): [rule.at for rule in rules if _is_tick_on(side, rule)]
        for is_x, rules, sides in ((True, upright, down), (False, level, across))
        for side in sides
    }
    loose_ticks = {
        is_x: [rule for rule in rules if _is_loose_tick(rule, *sides)]
        for is_x, rules, sides in ((True, pieces[0], down), (False, pieces[1], across))
    }
    xs, ys = _marks(upright, across, down), _marks(level, down, across)
    return Ruling(frame, xs, ys, own_ticks, loose_ticks)


def _is_loose_tick(rule: RuledLine, low_side: float, high_side: float) -> bool:
    is_clear = rule.end < low_side - _NEAR_A_SIDE or rule.start > high_side + _NEAR_A_SIDE
    return is_clear and rule.inked <= _LONGEST_TICK


def _is_tick_on(side: float, rule: RuledLine) -> bool:
    is_one_piece = rule.inked <= rule.end - rule.start + _SAME_LINE
    return is_one_piece and max(abs(rule.start - side), abs(rule.end - side)) <= _LONGEST_TICK


def _rules(paths: list[DrawnPath], box: Box, axis: int) -> Iterator[RuledLine]:
    """The straight pieces on which this coordinate stays the same."""
    along = 1 - axis
    for path in paths:
        pieces = (
            [Box.around(path.points)]
            if path.is_filled
            else map(Box.around, map(list, pairwise(path.points)))
        )
        # The steep end of a curve is no tick.
        shortest = 0.8 if path.is_filled or _is_square(path) else _LONGEST_TICK
        for piece in pieces:
            thickness = piece[axis + 2] - piece[axis]
            start, end = max(piece[along], box[along]), min(piece[along + 2], box[along + 2])
            is_thin = thickness <= (_THICKEST_RULE if path.is_filled else _STRAIGHT)
            is_inside = box[axis] <= piece.centre[axis] <= box[axis + 2]
            if is_thin and is_inside and end - start > max(shortest, 2 * thickness):
                yield RuledLine(piece.centre[axis], start, end, end - start)


def _is_square(path: DrawnPath) -> bool:
    """Whether it runs only level and upright."""
    return all(
        min(abs(a[0] - b[0]), abs(a[1] - b[1])) <= _STRAIGHT for a, b in pairwise(path.points)
    )


def _merged(rules: list[RuledLine]) -> list[RuledLine]:
    """One rule for the pieces of a line that is dashed, broken by a legend, or drawn twice."""
    groups: list[list[RuledLine]] = []
    for rule in sorted(rules):
        if groups and rule.at - groups[-1][0].at <= _SAME_LINE:
            groups[-1].append(rule)
        else:
            groups.append([rule])
    return [_one_rule(group) for group in groups]


def _one_rule(pieces: list[RuledLine]) -> RuledLine:
    """It runs as far as its longest stretch does; an arrow that is in line with it is no part."""
    long = [piece for piece in pieces if piece.inked > _LONGEST_TICK]
    if any(piece.inked > _SOLID for piece in long):
        # Nor is the stroke of a letter, next to a line that has no dashes.
        pieces = [piece for piece in pieces if any(_touches(piece, other) for other in long)]
    stretches: list[RuledLine] = []
    for piece in sorted(pieces, key=lambda piece: piece.start):
        if stretches and piece.start - stretches[-1].end <= _WIDEST_GAP:
            last = stretches.pop()
            more = max(0.0, piece.end - max(piece.start, last.end))
            piece = RuledLine(last.at, last.start, max(last.end, piece.end), last.inked + more)
        stretches.append(piece)
    longest = max(stretches, key=lambda stretch: stretch.inked)
    at = max(pieces, key=lambda piece: piece.inked).at
    return RuledLine(at, longest.start, longest.end, sum(stretch.inked for stretch in stretches))


def _touches(first: RuledLine, second: RuledLine) -> bool:
    return first.start <= second.end + _SAME_LINE and second.start <= first.end + _SAME_LINE


def _frame(upright: list[RuledLine], level: list[RuledLine], box: Box) -> Box | None:
    long_upright = [rule for rule in upright if rule.inked > 0.3 * box.height]
    long_level = [rule for rule in level if rule.inked > 0.3 * box.width]
    # The lines of one chart meet; a rule under a heading or a neighbour's frame does not.
    crossings = [
        (u, v)
        for u in long_upright
        for v in long_level
        if v.start - _TOUCHES <= u.at <= v.end + _TOUCHES
        and u.start - _TOUCHES <= v.at <= u.end + _TOUCHES
    ]
    if not crossings:
        return None
    corners = Box.around([(u.at, v.at) for u, v in crossings])
    left, right = _extent(corners.left, corners.right, [v for _, v in crossings])
    top, bottom = _extent(corners.top, corners.bottom, [u for u, _ in crossings])
    return Box(left, top, right, bottom)


def _extent(low: float, high: float, rules: list[RuledLine]) -> tuple[float, float]:
    """An open side ends where the axes do. Lines that stick out by less are ticks."""
    start, end = min(rule.start for rule in rules), max(rule.end for rule in rules)
    tick = max(6.0, 0.03 * (end - start))
    return (start if start < low - tick else low), (end if end > high + tick else high)


def _marks(
    rules: list[RuledLine], span: tuple[float, float], sides: tuple[float, float]
) -> list[float]:
    """Long lines, and short ones that stand on a side of the frame."""
    return [
        rule.at
        for rule in rules
        if span[0] - _TOUCHES <= rule.at <= span[1] + _TOUCHES
        and (
            rule.inked > 0.4 * (sides[1] - sides[0])
            or any(
                abs(end - side) <= _NEAR_A_SIDE for end in (rule.start, rule.end) for side in sides
            )
        )
    ]
