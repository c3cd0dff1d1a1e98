"""The types of figures, and the errors for formulas that mix them up."""

from pint.util import UnitsContainer

from mechrules.formulas.scope import Type
from mechrules.formulas.syntax import FormulaError
from mechrules.units.kinds import KINDS
from mechrules.units.registry import powers, scale_of

FLAG = Type("flag")
NUMBER = Type("number")
ANGLE = Type("number", UnitsContainer({"radian": 1}))
# The type of missing(…) and not_rated(…), which fits wherever any other does.
ANYTHING = Type("number", UnitsContainer({"anything": 1}))


def describe(type: Type) -> str:
    if type.category != "number":
        return {"flag": "a yes or no", "word": "a word", "list": "a list"}[type.category]
    if not type.dimension:
        return "a pure number"
    for kind in KINDS.values():
        if scale_of(kind.unit).dimension == type.dimension:
            return kind.noun
    return f"a quantity in {type.dimension}".replace(" ** ", "^").replace("gram", "kilogram")


def _hint(first: Type, second: Type) -> str:
    if {first.category, second.category} == {"word", "number"}:
        return "; a table's column of numbers has a unit in its header, or [1]"
    if first.category == second.category == "number" and set(
        first.dimension / second.dimension
    ) == {"radian"}:
        return "; write a speed in rpm, not in 1/min, and a number of turns in revolution"
    return ""


def require_same(left: Type, right: Type, doing: str) -> None:
    if (
        left.category != right.category
        or left.category == "list"
        or left.dimension != right.dimension
    ):
        raise FormulaError(
            f"cannot {doing} {describe(left)} and {describe(right)}{_hint(left, right)}"
        )


def require_type(found: Type, wanted: Type) -> None:
    if found is not ANYTHING and (found.category, found.dimension) != (
        wanted.category,
        wanted.dimension,
    ):
        problem = f"expected {describe(wanted)}, but the formula gives {describe(found)}"
        raise FormulaError(problem + _hint(found, wanted))


def require_number(found: Type) -> Type:
    if found.category != "number":
        raise FormulaError(f"expected a number, got {describe(found)}")
    return found


def raised(base: Type, exponent: float) -> Type:
    """The type of a number to this power, such as an area for a length squared."""
    old = powers(require_number(base).dimension.items())
    new = {unit: round(power * exponent, 9) for unit, power in old.items()}
    return Type("number", UnitsContainer({unit: power for unit, power in new.items() if power}))
