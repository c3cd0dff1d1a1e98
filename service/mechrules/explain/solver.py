"""Finds where a condition on one number starts to hold."""

import math
from collections.abc import Callable

from mechrules.units.display import DisplayUnit, rounded_towards

_PRECISION = 2e-5


def boundary(holds: Callable[[float], bool], good: float, bad: float) -> float:
    """The point nearest to `bad` at which `holds`, given that it holds at `good` and not at `bad`.

    The two ends do not differ in sign. Far-apart ends are halved in ratio, not in difference.
    """
    if min(good, bad) < 0:
        return -boundary(lambda mirrored: holds(-mirrored), -good, -bad)
    for _ in range(200):
        low, high = sorted((good, bad))
        if high - low <= _PRECISION * high or high < 1e-12:
            break
        middle = math.sqrt(low * high) if low else high / 16
        good, bad = (middle, bad) if holds(middle) else (good, middle)
    return good


def rounded_safely(
    holds: Callable[[float], bool], edge: float, unit: DisplayUnit, *, up: bool, digits: int = 4
) -> float | None:
    """The round figure nearest to a boundary at which `holds` is still true, in base units."""
    magnitude = unit.magnitude(edge)
    for direction in (not up, up):
        rounded = unit.to_base(rounded_towards(magnitude, up=direction, digits=digits))
        if holds(rounded):
            return rounded
    return None
