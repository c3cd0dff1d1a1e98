"""A figure as a result shows it. It shows each several times: in a step, formulas and findings."""

import math
from functools import lru_cache, partial

from mechrules.formulas.arithmetic import Interval, Unknown, Unrated, Value
from mechrules.memo import Memo
from mechrules.units.display import DisplayUnit, display_unit, number_text

# Its magnitude, or NaN if it is not exact; its text; and its text as an operand of a formula.
Shown = tuple[float, str, str]
ShownIn = Memo[Value, Shown]


@lru_cache(maxsize=256)
def shown_in(unit: DisplayUnit) -> ShownIn:
    """For numbers alone, since True and 1.0 are the same key."""
    return Memo(partial(_shown, unit, "/" in unit.suffix), 1024)


SHOWN_IN_WORDS: ShownIn = Memo(lambda value: _shown(display_unit(""), False, value), 1024)


def _shown(unit: DisplayUnit, has_stroke: bool, value: Value) -> Shown:
    if type(value) is float:
        magnitude, text = unit.magnitude_and_text(value)
        return magnitude, text, f"({text})" if has_stroke or magnitude < 0 else text
    text = value_text(value, unit)
    if type(value) is Interval:
        return math.nan, text, f"[{text}]"
    return math.nan, text, f"({text})" if "/" in text or text[:1] == "-" else text


def value_text(value: Value, unit: DisplayUnit, digits: int = 4) -> str:
    if type(value) is float:
        return unit.text(value, digits)
    if type(value) is Interval:
        if value.high == math.inf:
            return f"{unit.text(value.low, digits)} or more" if value.low > 0 else "unknown"
        return (
            f"{number_text(unit.magnitude(value.low), digits)} to {unit.text(value.high, digits)}"
        )
    if type(value) is bool:
        return "yes" if value else "no"
    if type(value) is list:
        return f"{len(value)} item{'s' * (len(value) != 1)}"
    return (
        "unknown"
        if type(value) is Unknown
        else "not rated"
        if type(value) is Unrated
        else str(value)
    )
