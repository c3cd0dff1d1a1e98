"""Reads a quantity of a declared kind. It never guesses: what could mean two things is refused."""

import math
import numbers
import re
from collections.abc import Mapping
from decimal import Decimal
from functools import cache, lru_cache
from typing import Any, NamedTuple

import pint

from mechrules.errors import quoted
from mechrules.phrases import either, phrase
from mechrules.units.kinds import KINDS, Kind, Unit
from mechrules.units.numbers import normalised, number_value, split_number
from mechrules.units.registry import UnitError, powers, scale_of, unit_terms

# Within these magnitudes no formula of a rulebook overflows a float.
LARGEST_MAGNITUDE = 1e15
SMALLEST_MAGNITUDE = 1e-15

UNIT_UNWANTED = phrase("expected a number without a unit, got {value}")

_PURE_NUMBERS = ("", "dimensionless", "percent")
_SEXAGESIMAL = re.compile(
    r"""(\d+) ?° ?(\d+(?:[.,]\d+)?) ?'(?: ?(\d+(?:[.,]\d+)?) ?(?:"|''))?""", re.ASCII
)


class Quantity(NamedTuple):
    base: float
    kind: str
    is_weight: bool = False


def read_quantity(raw: object, kinds: tuple[str, ...], decimal_mark: str = "") -> Quantity:
    """Read text, `{value, unit}`, `{value, unece}` or a Pint quantity as one of `kinds`."""
    if isinstance(raw, str):
        return _from_text(normalised(raw), kinds, decimal_mark)
    if isinstance(raw, Mapping):
        return _from_mapping(raw, kinds, decimal_mark)
    if isinstance(raw, pint.Quantity):
        return _from_pint(raw, kinds)
    if _is_number(raw):
        raise _unit_missing(f"{_finite(raw):g}", kinds)
    raise UnitError(
        phrase("expected {kinds}, got {value}", kinds=_wanted(kinds), value=quoted(raw))
    )


def read_number(raw: object, decimal_mark: str = "", *, is_rpm: bool = False) -> float:
    """Read a pure number, which may be written as a percentage."""
    if isinstance(raw, str):
        number, rest = split_number(normalised(raw))
        if rest not in ("", "%"):
            raise UnitError(UNIT_UNWANTED.format(value=quoted(raw)))
        value = number_value(number, decimal_mark, is_rpm=is_rpm)
        return _in_range(value / 100 if rest else value)
    if isinstance(raw, pint.Quantity) and str(raw.units) in _PURE_NUMBERS:
        raw = raw.m_as("")
    if not _is_number(raw):
        raise UnitError(phrase("expected a number, got {value}", value=quoted(raw)))
    return _in_range(_finite(raw))


@lru_cache(maxsize=4096)
def unit_spelled(spelling: str, kinds: tuple[str, ...]) -> tuple[Kind, Unit]:
    for name in kinds:
        if unit := KINDS[name].spelled(spelling):
            return KINDS[name], unit
    raise _other_unit(spelling, kinds)


def _from_text(text: str, kinds: tuple[str, ...], decimal_mark: str) -> Quantity:
    if "'" in text and "angle" in kinds and (angle := _SEXAGESIMAL.fullmatch(text)):
        degrees, minutes, seconds = (float(g.replace(",", ".")) for g in angle.groups("0"))
        if minutes >= 60 or seconds >= 60:
            raise UnitError(phrase("{value} has 60 or more minutes or seconds", value=quoted(text)))
        return _converted(degrees + minutes / 60 + seconds / 3600, *unit_spelled("deg", kinds))
    number, spelling = split_number(text)
    if not spelling:
        raise _unit_missing(text, kinds)
    kind, unit = unit_spelled(spelling, kinds)
    return _converted(number_value(number, decimal_mark, is_rpm=unit.pint == "rpm"), kind, unit)


def _from_mapping(raw: Mapping[Any, Any], kinds: tuple[str, ...], decimal_mark: str) -> Quantity:
    if set(raw) == {"value", "unit"} and isinstance(raw["unit"], str):
        kind, unit = unit_spelled(normalised(raw["unit"]), kinds)
    elif set(raw) == {"value", "unece"}:
        kind, unit = _unit_coded(raw["unece"], kinds)
    else:
        problem = phrase("a quantity written as a mapping is {typed} or {other_typed}")
        raise UnitError(problem.format(typed="{value, unit}", other_typed="{value, unece}"))
    if isinstance(raw["value"], str) and "%" in normalised(raw["value"]):
        problem = phrase("expected a number as its value, got {value}", value=quoted(raw["value"]))
        raise UnitError(problem)
    magnitude = read_number(raw["value"], decimal_mark, is_rpm=unit.pint == "rpm")
    return _converted(magnitude, kind, unit)


def _unit_coded(code: object, kinds: tuple[str, ...]) -> tuple[Kind, Unit]:
    # Some codes are all digits, so YAML and protobuf deliver them as numbers.
    text = f"{_finite(code):g}" if _is_number(code) else code
    if isinstance(text, str):
        for name in kinds:
            if unit := KINDS[name].coded(normalised(text).upper()):
                return KINDS[name], unit
    known = " ".join(unit.unece for name in kinds for unit in KINDS[name].units).split()
    problem = phrase(
        "{value} is not a UN/ECE code for {kinds}; use {names}",
        value=quoted(text),
        kinds=either(KINDS[name].noun for name in kinds),
        names=", ".join(known),
    )
    raise UnitError(problem)


def _from_pint(raw: "pint.Quantity[Any]", kinds: tuple[str, ...]) -> Quantity:
    terms = frozenset(powers(raw.unit_items()).items())
    for name in kinds:
        if unit := _units_by_terms(name).get(terms):
            return _converted(read_number(raw.magnitude), KINDS[name], unit)
    symbol = f"{raw.units:~C}"
    if symbol in _PER_TIME and "rotational_speed" in kinds:
        # Pint's v / r is in 1/s and means radians, while people who write 1/min mean turns.
        problem = phrase("a speed in {name} may count turns or radians; use rpm, rps or rad/s")
        raise UnitError(problem.format(name=symbol))
    # Symbols cover the rest: Hz for a speed, kg for a force.
    try:
        return _converted(read_number(raw.magnitude), *_unit_by_symbol(symbol, kinds))
    except UnitError as error:
        # Pint cannot tell kW/rpm from kW/Hz or a joule, so only the caller can vouch for it.
        usual = KINDS[kinds[0]].unit
        counts_cycles = "Hz" in symbol or "/min" in symbol
        is_unlisted = str(error).endswith(_wanted(kinds))
        if is_unlisted and raw.is_compatible_with(usual) and not counts_cycles:
            advice = phrase("if it is one, convert it with .to('{name}')", name=usual)
            raise UnitError(f"{error}; {advice}") from None
        raise


def as_plain_data(raw: object) -> object:
    """A Pint quantity as `{value, unit}`, and any number as a float, to be read elsewhere."""
    if not isinstance(raw, pint.Quantity):
        return _finite(raw) if _is_number(raw) else raw
    if str(raw.units) in _PURE_NUMBERS:
        return read_number(raw)
    if f"{raw.units:~C}" in _PER_TIME:
        # Only a frequency may be given so, and no speed is written per hour.
        return {"value": read_number(raw.m_as("1/h")), "unit": "1/h"}
    return {"value": read_number(raw.magnitude), **_unit_as_sent(raw)}


def _unit_as_sent(raw: "pint.Quantity[Any]") -> dict[str, str]:
    """Written so that no kind takes it for a look-alike, as an acceleration would a mass in g."""
    terms = frozenset(powers(raw.unit_items()).items())
    unit = next(filter(None, (_units_by_terms(name).get(terms) for name in KINDS)), None)
    # A unit that no built-in kind lists may be of a kind that a family declares.
    spelling = unit.spellings.split()[0] if unit else f"{raw.units:~C}"
    try:
        _require_one_sense(raw, spelling)
    except UnitError:
        if not (unit and unit.unece):
            raise
        return {"unece": unit.unece.split()[0]}
    return {"unit": spelling}


def _require_one_sense(raw: "pint.Quantity[Any]", spelling: str) -> None:
    """Raises what any kind that has this spelling says against the quantity itself."""
    for name, kind in KINDS.items():
        if kind.has_spelling(normalised(spelling)):
            _from_pint(raw, (name,))


def _unit_by_symbol(symbol: str, kinds: tuple[str, ...]) -> tuple[Kind, Unit]:
    kind, unit = unit_spelled(normalised(symbol), kinds)
    # Pint's symbols are exact, so its nm, PS and C are not our Nm, PS and C.
    if not (unit.is_weight or (kind.name in _RATES and symbol in ("Hz", "1/s"))):
        raise _other_unit(symbol, kinds)
    return kind, unit


_RATES = ("rotational_speed", "frequency")
_PER_TIME = ("1/s", "1/min")


@cache
def _units_by_terms(kind: str) -> dict[frozenset[tuple[str, float]], Unit]:
    return {unit_terms(unit.pint): unit for unit in KINDS[kind].units if not unit.is_weight}


def _converted(magnitude: float, kind: Kind, unit: Unit) -> Quantity:
    return Quantity(scale_of(unit.pint).to_base(_in_range(magnitude)), kind.name, unit.is_weight)


def _is_number(raw: object) -> bool:
    return isinstance(raw, numbers.Real | Decimal) and not isinstance(raw, bool)


def _finite(raw: Any) -> float:
    try:
        value = float(raw)
    except (OverflowError, ValueError):
        value = math.inf
    if not math.isfinite(value):
        raise UnitError(phrase("is not a finite number"))
    return value + 0.0


def _in_range(value: float) -> float:
    if value and not SMALLEST_MAGNITUDE <= abs(value) <= LARGEST_MAGNITUDE:
        problem = phrase(
            "{figure:g} is outside {low:g} to {high:g}",
            figure=value,
            low=SMALLEST_MAGNITUDE,
            high=LARGEST_MAGNITUDE,
        )
        raise UnitError(problem)
    return value


def _wanted(kinds: tuple[str, ...]) -> str:
    return either(
        f"{kind.noun} ({', '.join(unit.spellings.split()[0] for unit in kind.units[:4])}"
        f"{', …' * (len(kind.units) > 4)})"
        for kind in map(KINDS.__getitem__, kinds)
    )


def _unit_missing(text: str, kinds: tuple[str, ...]) -> UnitError:
    problem = phrase("{value} has no unit; expected {kinds}")
    return UnitError(problem.format(value=quoted(text), kinds=_wanted(kinds)))


def _other_unit(spelling: str, kinds: tuple[str, ...]) -> UnitError:
    problem = phrase("{value} is not a unit of {kinds}")
    return UnitError(problem.format(value=quoted(spelling), kinds=_wanted(kinds)))
