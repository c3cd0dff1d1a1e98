"""Figures for people: the unit that each system shows, and numbers rounded for reading."""

import math
import re
from functools import lru_cache, partial
from typing import Literal

from mechrules.memo import Memo
from mechrules.units.registry import scale_of

UnitSystem = Literal["si", "us", "kgf"]

_SWAPS: dict[UnitSystem, dict[str, str]] = {
    "si": {},
    "us": {
        "N*m": "lbf*ft",
        "N": "lbf",
        "N/mm": "lbf/in",
        "N/mm^2": "psi",
        "kW": "hp",
        "degC": "degF",
        "mm": "in",
        "mm^2": "in^2",
        "mm^3": "in^3",
        "mm^4": "in^4",
        "1/mm": "1/in",
        "km": "mi",
        "m/s": "ft/s",
        "m/min": "ft/min",
        "deg/m": "deg/ft",
        "kg": "lb",
        "kg/m": "lb/ft",
        "kg*m^2": "lb*ft^2",
    },
    "kgf": {"N*m": "kgf*m", "N": "kgf", "N/mm": "kgf/mm", "N/mm^2": "kgf/mm^2"},
}
_SYMBOLS = (
    ("degC", "°C"),
    ("degF", "°F"),
    ("deg", "°"),
    ("um", "µm"),
    ("*", "·"),
    ("^2", "²"),
    ("^3", "³"),
    ("^4", "⁴"),
)


class DisplayUnit:
    def __init__(self, name: str, suffix: str = "") -> None:
        self.name, self.suffix = name, suffix or unit_suffix(name)
        self.factor, self.offset, _ = scale_of(name)

    def magnitude(self, base: float) -> float:
        """Twelve digits, which hides the noise of going to base units and back."""
        magnitude = (base - self.offset) / self.factor
        return (round(magnitude, 9) if self.offset else float(f"{magnitude:.12g}")) + 0.0

    def text(self, base: float, digits: int = 4) -> str:
        return number_text(self.magnitude(base), digits) + self.suffix

    def magnitude_and_text(self, base: float) -> tuple[float, str]:
        """The two above, for the cost of one."""
        if self.offset:
            return self.magnitude(base), self.text(base)
        full = f"{base / self.factor + 0.0:.12g}"
        magnitude = float(full)
        return magnitude, _shortened(full, magnitude, 4) + self.suffix

    def to_base(self, magnitude: float) -> float:
        return magnitude * self.factor + self.offset


@lru_cache(maxsize=1024)
def display_unit(unit: str, system: UnitSystem = "si") -> DisplayUnit:
    return DisplayUnit(_SWAPS[system].get(unit, unit))


def display_units(unit: str) -> dict[UnitSystem, DisplayUnit]:
    """Pint is slow to resolve a unit, so only those that are asked for are."""
    return Memo(partial(display_unit, unit), len(_SWAPS))


@lru_cache(maxsize=256)
def unit_suffix(unit: str) -> str:
    """What follows a number: `N*m` gives ' N·m' and `deg` gives '°'."""
    for plain, symbol in _SYMBOLS:
        # The um of lumen is no micrometre.
        pattern = rf"\b{plain}\b" if plain.isalpha() else re.escape(plain)
        unit = re.sub(pattern, symbol, unit)
    return unit if unit in ("", "°") else f" {unit}"


def number_text(number: float, digits: int = 4) -> str:
    """Round to `digits`, but keep whole numbers whole, and typed or printed figures as they are."""
    return _shortened(f"{number:.12g}", number, digits)


def _shortened(full: str, number: float, digits: int) -> str:
    if len(full) <= 7 and "e" not in full:
        return full
    if 10**digits <= abs(number) < 1e12:
        return f"{number:.0f}"
    return format(number, ".4g" if digits == 4 else f".{digits}g").replace("e+04", "0000")


def rounded_towards(number: float, *, up: bool, digits: int = 4) -> float:
    """Round in one direction, for a figure that must stay on the safe side of a limit."""
    if number == 0:
        return 0.0
    step = 10.0 ** (math.floor(math.log10(abs(number))) - digits + 1)
    steps = round(number / step, 6)
    return float(f"{(math.ceil(steps) if up else math.floor(steps)) * step:.12g}")
