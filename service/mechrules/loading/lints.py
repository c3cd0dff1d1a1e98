"""Warnings for what loads, and is probably not what its author meant."""

import math
from collections.abc import Iterator

from mechrules.formulas.checking import Checker
from mechrules.formulas.expression import Expression
from mechrules.formulas.scope import ForEachItem, Node, Type
from mechrules.formulas.syntax import Term
from mechrules.rulebook.columns import Column
from mechrules.units.registry import powers, scale_of

_TORQUE = "write `power / speed`, which is a torque"
_TIME = "write turns as a quantity, as in `1e6 revolution / speed`, which is a time"
_GRAVITY = "write it with its unit, as in `9.80665 m/s^2`"
_PLAIN = "leave it out, since figures carry their units"
# The constants by which handbooks convert units, each with what to write instead.
_CONVERSIONS = {
    **dict.fromkeys((9549, 9.549, 974, 716.2, 7162, 7024, 7121, 5252, 63025, 955_000), _TORQUE),
    **dict.fromkeys((60, 3600, 60_000, 1e6 / 60, 100 / 3), f"{_PLAIN}; for a life, {_TIME}"),
    9.81: _GRAVITY,
    **dict.fromkeys((1e3, 1e6, 1e9, 25.4, 102, 6120, 375, 180 / math.pi, 33_000), _PLAIN),
}
_IF_MEANT = "If it is a true factor, make it a value of its own"
_NEARLY = 0.002


def formula_warnings(expression: Expression) -> list[str]:
    if not any(term.op in ("*", "/") for term in expression.term.walk()):
        return []
    products = _Products(expression)
    products.type_of(expression.term)
    return list(dict.fromkeys(products.warnings))


class _Products(Checker):
    """Looks at each product in which a quantity meets a bare constant."""

    def __init__(self, expression: Expression) -> None:
        super().__init__(expression.nodes.__getitem__, expression.item)
        self.warnings: list[str] = []
        self._types: dict[int, Type] = {}

    def type_of(self, term: Term) -> Type:
        found = self._types[id(term)] = super().type_of(term)
        if term.op in ("*", "/"):
            factors = list(_factors(term))
            typed = (self._types[id(each)] for each in factors if each.op != "number")
            dimensions = [powers(each.dimension.items()) for each in typed if each.dimension]
            if dimensions:
                self.warnings += filter(None, map(_conversion, factors))
            has_pi = any(each.op == "name" and each.value == "pi" for each in factors)
            has_turns = any(each.op == "number" and each.unit for each in factors)
            if has_pi and not has_turns and {"radian": 1, "second": -1} in dimensions:
                self.warnings.append(
                    "pi hides a unit: a speed counts in rad/s, so a rim moves at `speed * radius`"
                )
        return found


def _factors(term: Term) -> Iterator[Term]:
    if term.op in ("*", "/"):
        for arg in term.args:
            yield from _factors(arg)
    elif term.op == "^" and all(arg.op == "number" and not arg.unit for arg in term.args):
        base, exponent = (arg.value for arg in term.args)
        yield Term("number", (), base**exponent if 0 < base < 1e15 else 0.0)
    else:
        yield term


def _conversion(factor: Term) -> str:
    if factor.op != "number" or factor.unit or factor.value <= 0:
        return ""
    for constant, advice in _CONVERSIONS.items():
        if any(
            math.isclose(x, constant, rel_tol=_NEARLY) for x in (factor.value, 1 / factor.value)
        ):
            return f"{factor.value:g} seems to convert units; {advice}. {_IF_MEANT}"
    return ""


def dropped_turns(found: Type, unit: str) -> str:
    """A time or a count that still holds radians is 2π away from what was meant."""
    wanted = scale_of(unit).dimension
    if "radian" in found.dimension and wanted.keys() <= {"second"}:
        return f"it counts in radians, not in turns; {_TIME}, or divide by `1 revolution`"
    return ""


def shared_side(node: Node) -> str:
    column = node.one if isinstance(node, ForEachItem) else node
    if isinstance(column, Column) and column.takes_a_side and not column.is_safe_side_stated:
        advice = f"say under `columns` which side is the safe one for '{column.column}'"
        return f"one `between` serves several columns; {advice}"
    return ""
