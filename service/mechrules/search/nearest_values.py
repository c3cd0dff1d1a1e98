"""Finds the value of an input, nearest to its present one, at which a condition holds."""

import math
from collections.abc import Callable

from mechrules.explain.solver import boundary, rounded_safely
from mechrules.formulas.arithmetic import Interval
from mechrules.rulebook.inputs import Input
from mechrules.units.display import DisplayUnit, display_unit

_DIGITS = 3
# How far from its present value an input is tried: by 1% at first, and at most a thousandfold.
_RATIOS = [1.01, 1.02, 1.05, *(1.1**n for n in range(1, 15)), *(2.0**n for n in range(2, 11))]
_ROUND_STEPS = (1, 5, 10, 50, 100)

Serves = Callable[[float], bool]


def nearest_serving(
    serves: Serves, node: Input, present: float, unit: DisplayUnit, hints: list[float], up: bool
) -> float | Interval | None:
    """The nearest values on one side that serve: an open interval, one figure, or None."""
    candidates = {v for v in _candidates(node, present, unit, hints) if (v > present) == up} - {
        present
    }
    last = present
    for value in sorted(candidates, reverse=not up):
        if serves(value):
            break
        last = value
    else:
        return None
    if node.kind != "count":
        further = value + abs(value) * (0.0005 if up else -0.0005)
        if not serves(further) or not (value or serves(last / 1e6)):
            return value
        edge = boundary(serves, value, last)
        value = rounded_safely(serves, edge, unit, up=up, digits=_DIGITS) or value
    return Interval(value, math.inf) if up else Interval(-math.inf, value)


def _candidates(node: Input, present: float, unit: DisplayUnit, hints: list[float]) -> list[float]:
    if node.kind == "count":
        return [present + step for step in range(-8, 9)]
    # Round figures find what comes in steps, such as lengths and strokes.
    usual = display_unit(node.unit)
    steps = [(usual.magnitude(present) / step, step) for step in _ROUND_STEPS]
    rounded = [usual.to_base(f(n) * step) for n, step in steps for f in (math.floor, math.ceil)]
    start = present or unit.factor
    scaled = [start * ratio**sign for ratio in _RATIOS for sign in (1, -1)]
    mirrored = [-each for each in scaled] if node.spec.signed else []
    return [0.0, *hints, *rounded, *scaled, *mirrored]
