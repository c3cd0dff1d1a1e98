"""Arithmetic and logic on figures that may be exact, an interval, unknown or not rated."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, final

from mechrules.errors import EngineError
from mechrules.phrases import phrase

# Limits are inclusive, and table rows match, to this share of the larger figure.
TOLERANCE = 1e-9

_EXACT = frozenset([float])

Needs = frozenset[str]
NO_NEEDS: Needs = frozenset()


class FormulaFault(EngineError, ArithmeticError):
    """A formula was given figures for which it has no value."""


class _Inexact:
    """With these, compiled formulas use + - * / as they are, and floats cost no call."""

    __slots__ = ()

    def __add__(self: Any, other: Value) -> Value:
        return add(self, other)

    def __radd__(self: Any, other: Value) -> Value:
        return add(other, self)

    def __sub__(self: Any, other: Value) -> Value:
        return subtract(self, other)

    def __rsub__(self: Any, other: Value) -> Value:
        return subtract(other, self)

    def __mul__(self: Any, other: Value) -> Value:
        return multiply(self, other)

    def __rmul__(self: Any, other: Value) -> Value:
        return multiply(other, self)

    def __truediv__(self: Any, other: Value) -> Value:
        return divide(self, other)

    def __rtruediv__(self: Any, other: Value) -> Value:
        return divide(other, self)


# These three are never changed. They are not frozen only because that makes them slow to build.
@final
@dataclass(slots=True, unsafe_hash=True)
class Interval(_Inexact):
    low: float
    high: float
    needs: Needs = NO_NEEDS


@final
@dataclass(slots=True, unsafe_hash=True)
class Unknown(_Inexact):
    needs: Needs = NO_NEEDS


@final
@dataclass(slots=True, unsafe_hash=True)
class Unrated(_Inexact):
    """The catalog gives no figure here, whatever else is supplied."""

    reason: str


@final
@dataclass(slots=True, eq=False)
class PerItem:
    """A figure for each item of a list, with the case or the cell that gave it."""

    values: tuple[Value, ...]
    choices: tuple[Any, ...]


# One item of a list input, by its fields' names.
ListItem = dict[str, Any]
# What a node or a formula yields. Loading has checked which of these can stand where.
Value = float | Interval | Unknown | Unrated | bool | str | list[ListItem] | PerItem


def exact(value: Value | None) -> float:
    """For a value that the caller knows to be one number."""
    if type(value) is not float:
        raise EngineError(f"expected one number, not {value!r}")
    return value


def bounds(value: Value) -> tuple[float, float]:
    """The ends of a number or an interval."""
    if type(value) is Interval:
        return value.low, value.high
    number = exact(value)
    return number, number


def needs_of(*values: object) -> Needs:
    needs = NO_NEEDS
    for value in values:
        if type(value) is Interval or type(value) is Unknown:
            needs = needs | value.needs if needs else value.needs
    return needs


def interval(low: float, high: float, needs: Needs) -> Value:
    return low if low == high and math.isfinite(low) else Interval(low, high, needs)


def gap(*values: object) -> Unknown | Unrated | None:
    """What an operation yields when an operand is not a number or an interval."""
    unknown = False
    for value in values:
        if type(value) is Unrated:
            return value
        unknown = unknown or type(value) is Unknown
    return Unknown(needs_of(*values)) if unknown else None


def over_corners(corner: Callable[[float, float], float], a: Value, b: Value) -> Value:
    """Apply a function whose least and greatest values lie at the ends of its two arguments."""
    if missing := gap(a, b):
        return missing
    corners = [corner(x, y) for x in bounds(a) for y in bounds(b)]
    if any(map(math.isnan, corners)):
        return Interval(-math.inf, math.inf, needs_of(a, b))
    return interval(min(corners), max(corners), needs_of(a, b))


def add(a: Value, b: Value) -> Value:
    if type(a) is float and type(b) is float:
        return a + b
    return over_corners(float.__add__, a, b)


def subtract(a: Value, b: Value) -> Value:
    return add(a, -b if type(b) is float else multiply(-1.0, b))


def multiply(a: Value, b: Value) -> Value:
    if type(a) is float and type(b) is float:
        return a * b
    if type(a) is Interval and type(b) is float and 0 < b < math.inf:
        return interval(a.low * b, a.high * b, a.needs)
    # An open end stands for some finite figure, so zero times it is zero.
    return over_corners(lambda x, y: x * y if x and y else 0.0, a, b)


def divide(a: Value, b: Value) -> Value:
    if type(b) is float:
        if b == 0:
            raise FormulaFault(phrase("division by zero"))
        return a / b if type(a) is float else multiply(a, 1 / b)
    if missing := gap(a, b):
        return missing
    assert type(b) is Interval
    if b.low < 0 < b.high:
        return multiply(a, Interval(-math.inf, math.inf, b.needs))
    low = 1 / b.high if b.high else -math.inf
    high = 1 / b.low if b.low else math.inf
    return multiply(a, Interval(low, high, b.needs))


def absolute(a: Value) -> Value:
    if type(a) is not Interval:
        return abs(a) if type(a) is float else a
    low, high = sorted((abs(a.low), abs(a.high)))
    return interval(0.0 if a.low < 0 < a.high else low, high, a.needs)


def monotonic(function: Callable[[float], float], a: Value) -> Value:
    """Apply a function that only rises, or only falls."""
    if type(a) is float:
        return function(a)
    if type(a) is Interval:
        low, high = sorted((function(a.low), function(a.high)))
        return interval(low, high, a.needs)
    return a


def exact_only(function: Callable[..., Value], *values: Value) -> Value:
    if _EXACT.issuperset(map(type, values)):
        return function(*values)
    return gap(*values) or Unknown(needs_of(*values))


def power(a: Value, exponent: float) -> Value:
    if type(a) is float and a >= 0 and exponent >= 0:
        return math.pow(a, exponent)
    if exponent < 0:
        return divide(1.0, power(a, -exponent))
    return monotonic(lambda x: math.pow(x, exponent), absolute(a) if exponent % 2 == 0 else a)


def raised_to(base: Value, exponent: Value) -> Value:
    """For an exponent that is a figure. Over a base that is not negative, corners are extremes."""
    if not gap(base, exponent) and bounds(base)[0] < 0:
        if type(base) is float:
            raise FormulaFault(phrase("a negative figure is raised to a power"))
        return Unknown(needs_of(base, exponent))
    if type(base) is float and type(exponent) is float:
        return math.pow(base, exponent)
    return over_corners(lambda x, y: math.pow(x, y) if x or y >= 0 else math.inf, base, exponent)


def logarithm(a: Value) -> Value:
    if type(a) is Interval and a.low <= 0:
        is_from_zero = a.low == 0
        return Interval(-math.inf, math.log(a.high), a.needs) if is_from_zero else Unknown(a.needs)
    return monotonic(math.log, a)


def whole(rounding: Callable[[float], int], a: Value) -> Value:
    """`floor` or `ceil`. A figure that misses a whole number only by noise is that number."""

    def rounded(x: float) -> float:
        if not math.isfinite(x):
            return x
        return float(round(x) if abs(x - round(x)) <= TOLERANCE * abs(x) else rounding(x))

    return monotonic(rounded, a)


def extreme(pick: Callable[..., float], *values: Value) -> Value:
    """The `min` or `max`. An operand that cannot be the result adds no needs."""
    if _EXACT.issuperset(map(type, values)):
        return pick(values)
    if missing := gap(*values):
        return missing
    low, high = (pick(ends) for ends in zip(*map(bounds, values), strict=True))
    rivals = [v for v in values if bounds(v)[0] < high and bounds(v)[1] > low]
    return interval(low, high, needs_of(*rivals))


def between(a: Value, b: Value) -> Value:
    if type(a) is float and type(b) is float and a < b:
        return Interval(a, b)
    if missing := gap(a, b):
        return missing
    ends = (*bounds(a), *bounds(b))
    return interval(min(ends), max(ends), needs_of(a, b))


def or_more(a: Value) -> Value:
    return gap(a) or Interval(bounds(a)[0], math.inf, needs_of(a))


def waiting_for(needs: Needs, a: Value) -> Value:
    """The same figure. If it is not exact, `needs` would narrow it too."""
    if type(a) is Interval:
        return Interval(a.low, a.high, a.needs | needs)
    return Unknown(a.needs | needs) if type(a) is Unknown else a


def is_exact(a: Value) -> bool:
    return type(a) not in (Interval, Unknown, Unrated)


def is_rated(a: Value) -> Value:
    return a if type(a) is Unknown else type(a) is not Unrated


def is_multiple(number: float, step: float) -> bool:
    return abs(number - round(number / step) * step) <= TOLERANCE * abs(number)


def excess(demand: float, limit: float) -> float:
    """By how much `demand` is above `limit`, as a share of the larger one; from -2 to 2."""
    if 0.0 <= demand < limit < math.inf:
        return (demand - limit) / limit
    if 0.0 <= limit < demand < math.inf:
        return (demand - limit) / demand
    if demand == limit:
        return 0.0
    size = max(demand, -demand, limit, -limit)
    return (demand - limit) / size if size < math.inf else math.copysign(1.0, demand - limit)


def excess_range(demand: Value, limit: Value) -> tuple[float, float]:
    """The best and the worst excess of two numbers or intervals."""
    least, most = (demand, demand) if type(demand) is float else bounds(demand)
    lowest, highest = (limit, limit) if type(limit) is float else bounds(limit)
    best, worst = excess(least, highest), excess(most, lowest)
    # Between figures of opposite sign an excess keeps its own sign, but not its order.
    return (worst, best) if worst < best else (best, worst)


def at_most(a: Value, b: Value) -> Value:
    if type(a) is float and type(b) is float:
        return a <= b or excess(a, b) <= TOLERANCE
    if missing := gap(a, b):
        return missing
    best, worst = excess_range(a, b)
    return True if worst <= TOLERANCE else False if best > TOLERANCE else Unknown(needs_of(a, b))


def equal(a: Value, b: Value) -> Value:
    if type(a) is type(b) and type(a) in (str, bool):
        return a == b
    if type(a) is float and type(b) is float:
        return a == b or abs(excess(a, b)) <= TOLERANCE
    if missing := gap(a, b):
        return missing
    below, above = at_most(a, b), at_most(b, a)
    return False if below is False or above is False else gap(below, above) or True
