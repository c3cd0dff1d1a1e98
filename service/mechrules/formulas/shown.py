"""A figure as a result shows it. It shows each several times: in a step, formulas and findings."""

import math
from functools import lru_cache, partial

from mechrules.formulas.arithmetic import Interval, Unknown, Unrated, Value
from mechrules.memo import Memo
from mechrules.phrases import phrase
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
            low = unit.text(value.low, digits)
            return phrase("{figure} or more", figure=low) if value.low > 0 else phrase("unknown")
        low, high = number_text(unit.magnitude(value.low), digits), unit.text(value.high, digits)
        return phrase("{low} to {high}", low=low, high=high)
    if type(value) is bool:
        return phrase("yes") if value else phrase("no")
    if type(value) is list:
        return phrase("1 item") if len(value) == 1 else phrase("{number} items", number=len(value))
    if type(value) is Unknown:
        return phrase("unknown")
    return phrase("not rated") if type(value) is Unrated else str(value)
