"""Ways of writing that look like one figure, and may be two, or another."""

import re

from mechrules.errors import quoted
from mechrules.phrases import phrase
from mechrules.units.kinds import KINDS
from mechrules.units.numbers import normalised, split_number
from mechrules.units.registry import UnitError

# Nearly every text is cleared by this alone.
_MAY_BE_DOUBTFUL = re.compile(r"[^ -~]|[-+/]")
_BROKEN = re.compile(r"[\d.,][^\S\n\r\t\v\u2028]*[\n\r\t\v\u2028]\s*[\d.,]")
_SOLD_IN_FRACTIONS = ("in", "hp", "metric_horsepower", "electrical_horsepower")


def require_one_figure(text: str, kinds: tuple[str, ...]) -> None:
    if not _MAY_BE_DOUBTFUL.search(text):
        return
    plain = normalised(text)
    if _BROKEN.search(text):
        problem = phrase("{value} has figures on two lines; write one figure")
        raise UnitError(problem.format(value=quoted(text)))
    number, unit = split_number(plain)
    if unit.startswith(("-", "+")) or unit.endswith(("-", "+")):
        problem = phrase("{value} is a range, or has a sign after it; write one figure")
        raise UnitError(problem.format(value=quoted(plain)))
    units = (KINDS[kind].spelled(unit) for kind in kinds if kind in KINDS)
    if number["top"] and not any(each and each.pint in _SOLD_IN_FRACTIONS for each in units):
        problem = phrase("{value} may be two figures; a fraction is for inches and horsepower only")
        raise UnitError(problem.format(value=quoted(plain)))
