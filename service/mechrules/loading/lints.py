"""Warnings for what loads, and is probably not what its author meant."""

import math
from collections.abc import Iterator

from mechrules.formulas.checking import Checker
from mechrules.formulas.expression import Expression
from mechrules.formulas.scope import ForEachItem, Node, Type
from mechrules.formulas.syntax import Term
from mechrules.rulebook.columns import Column
from mechrules.units.registry import powers, scale_of

_TORQUE = "leave it out: `power / speed` is a torque, and `torque * speed` a power"
_TIME = "write turns as a quantity, as in `1e6 revolution / speed`, which is a time"
_GRAVITY = "write it with its unit, as in `9.80665 m/s^2`"
_PLAIN = "leave it out, since figures carry their units"
# The constants by which handbooks convert units, each with what to write instead.
_CONVERSIONS = {
    **dict.fromkeys((9549, 9.549, 974, 716.2, 7162, 7024, 7121, 5252, 63025, 955_000), _TORQUE),
    **dict.fromkeys((60, 3600, 60_000, 1e6 / 60, 100 / 3), f"{_PLAIN}; for a life, {_TIME}"),
    1e6: f"if it counts turns, {_TIME}; otherwise {_PLAIN}",
    9.81: _GRAVITY,
    **dict.fromkeys(
        (1e3, 2e3, 2e3 * math.pi, 1e9, 25.4, 102, 6120, 375, 180 / math.pi, 33_000), _PLAIN
    ),
}
_IF_MEANT = "If it is a true factor, make it a value of its own"
_SPEED = {"radian": 1, "second": -1}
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
                is_in_turns = any(each.unit == "revolution" for each in factors)
                bare = (f for f in factors if not (is_in_turns and f.value == 1e6))
                self.warnings += filter(None, map(_conversion, bare))
            has_pi = any(each.op == "name" and each.value == "pi" for each in factors)
            has_turns = any(each.op == "number" and each.unit for each in factors)
            if has_pi and not has_turns and _SPEED in dimensions:
                self.warnings.append(
                    "pi hides a unit: a speed counts in rad/s, so write `speed` for 2 pi n"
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


def turns_warning(formula: Expression, unit: str) -> str:
    """Where radians come or go, and a turn may have been meant, the figure is 2π off."""
    found, wanted = (powers(d.items()) for d in (formula.type.dimension, scale_of(unit).dimension))
    terms = list(formula.term.walk())
    if "radian" in found and wanted.keys() <= {"second"}:
        return f"it counts in radians, not in turns; {_TIME}, or divide by `1 revolution`"
    has_radius = any("radius" in str(term.value) or term.value in (2, 0.5) for term in terms)
    if "radian" in found and wanted == {"meter": 1, "second": -1} and not has_radius:
        return "a speed times a lead needs `/ 1 revolution`; if it is a radius, say `/ 1 radian`"
    # The root of a stiffness over a mass is in rad/s.
    has_root = any(term.value == "sqrt" for term in terms)
    if wanted == _SPEED and found == {"second": -1} and not has_root:
        return "it gives a frequency; say what is counted, with `* 1 revolution` or `* 1 radian`"
    return ""


def skipped_limit(requirement: Expression, optional: list[str]) -> str:
    """A check is skipped whole without an optional input, also the part that could be decided."""
    joints = (
        t
        for t in requirement.term.walk()
        if t.op == "and" or (t.op == "call" and t.value in ("min", "max"))
    )
    for operand in (arg for term in joints for arg in term.args):
        names = {term.value for term in operand.walk() if term.op == "name"}
        if absent := [name for name in optional if names and name not in names]:
            problem = f"all of it is skipped without the optional input {absent[0]}"
            return f"{problem}; write two `checks`, or say `when: given({absent[0]})`"
    return ""


def shared_side(node: Node) -> str:
    column = node.one if isinstance(node, ForEachItem) else node
    if isinstance(column, Column) and column.takes_a_side and not column.is_safe_side_stated:
        advice = f"say under `columns` which side is the safe one for '{column.column}'"
        return f"one `between` serves several columns; {advice}"
    return ""
