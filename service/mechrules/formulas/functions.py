"""The functions of the formula language. To add one, give it an entry in FUNCTIONS.

An entry says how many arguments the function takes, what type follows from theirs, and how its
value is worked out. docs/extending.md says how to keep that sound for intervals.
"""

import math
from collections.abc import Callable
from functools import partial, reduce
from typing import NamedTuple

from mechrules.formulas import arithmetic as ops
from mechrules.formulas.arithmetic import Value
from mechrules.formulas.dimensions import (
    ANGLE,
    FLAG,
    NUMBER,
    describe,
    raised,
    require_number,
    require_same,
    require_type,
)
from mechrules.formulas.scope import Type
from mechrules.formulas.syntax import FormulaError

# From a function's name and its arguments' types, to its own. It raises FormulaError on a misfit.
TypeRule = Callable[[str, list[Type]], Type]

_COUNTS = {1: "one argument", 2: "two arguments"}


class Function(NamedTuple):
    arguments: int
    type_of: TypeRule
    value_of: Callable[..., Value]
    takes_more: bool = False

    def require_count(self, name: str, count: int) -> None:
        if count < self.arguments or (count > self.arguments and not self.takes_more):
            wanted = _COUNTS.get(self.arguments, f"{self.arguments} arguments")
            raise FormulaError(f"{name} takes {wanted}{' or more' * self.takes_more}")


def common_type(name: str, types: list[Type]) -> Type:
    """Numbers of one dimension give that dimension."""
    first, *others = map(require_number, types)
    for other in others:
        require_same(first, other, f"take {name} of")
    return first


def _from_to(takes: Type, gives: Type) -> TypeRule:
    def rule(name: str, types: list[Type]) -> Type:
        for each in types:
            require_type(each, takes)
        return gives

    return rule


def _of_pure_number(name: str, types: list[Type]) -> Type:
    if require_number(types[0]).dimension:
        problem = f"{name} takes a pure number, not {describe(types[0])}"
        raise FormulaError(f"{problem}; divide it by its unit, such as 1 mm or 1 revolution")
    return NUMBER


def _comparing(name: str, types: list[Type]) -> Type:
    common_type(name, types)
    return FLAG


def _of_anything(name: str, types: list[Type]) -> Type:
    return FLAG


def _root(exponent: float) -> Function:
    return Function(
        1, lambda _, types: raised(types[0], exponent), partial(ops.power, exponent=exponent)
    )


FUNCTIONS = {
    "min": Function(2, common_type, partial(ops.extreme, min), takes_more=True),
    "max": Function(2, common_type, partial(ops.extreme, max), takes_more=True),
    "abs": Function(1, common_type, ops.absolute),
    "sqrt": _root(1 / 2),
    "cbrt": _root(1 / 3),
    "sin": Function(1, _from_to(ANGLE, NUMBER), partial(ops.exact_only, math.sin)),
    "cos": Function(1, _from_to(ANGLE, NUMBER), partial(ops.exact_only, math.cos)),
    "tan": Function(1, _from_to(ANGLE, NUMBER), partial(ops.exact_only, math.tan)),
    "asin": Function(1, _from_to(NUMBER, ANGLE), partial(ops.monotonic, math.asin)),
    "atan": Function(1, _from_to(NUMBER, ANGLE), partial(ops.monotonic, math.atan)),
    "ln": Function(1, _of_pure_number, ops.logarithm),
    "exp": Function(1, _of_pure_number, partial(ops.monotonic, math.exp)),
    "floor": Function(1, _of_pure_number, partial(ops.whole, math.floor)),
    "ceil": Function(1, _of_pure_number, partial(ops.whole, math.ceil)),
    "multiple_of": Function(2, _comparing, partial(ops.exact_only, ops.is_multiple)),
    "known": Function(1, _of_anything, ops.is_exact),
    "rated": Function(1, _of_anything, ops.is_rated),
}

# As in `sum(step.distance for step in load_steps)`. Each takes the figures of the items.
OVER_LISTS: dict[str, Callable[..., Value]] = {
    "sum": lambda *values: reduce(ops.add, values),
    "min": FUNCTIONS["min"].value_of,
    "max": FUNCTIONS["max"].value_of,
}

# These take names or words, not only figures, so the checker and the compiler each treat them.
SPECIAL_FORMS = ("between", "or_more", "missing", "not_rated", "given", "stated", "dashed")

# No figure may be named after these. Add no new function here: a stored family may use its name.
RESERVED = (
    *("sin", "cos", "tan", "asin", "atan", "sqrt", "cbrt", "sum", "min", "max", "abs"),
    *("between", "multiple_of", "given", "missing", "rated", "not_rated"),
)
