"""The one Pint registry. Only spellings from this package and from rule files reach it."""

import threading
from collections.abc import Iterable
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, NamedTuple

import pint
from pint.util import UnitsContainer

_LOCK = threading.Lock()

# Pint's root unit of mass is the gram; figures are held in kilograms.
_GRAMS_PER_KILOGRAM = 1000.0


class UnitError(ValueError):
    """A number or unit cannot be read; the message says why."""


class Scale(NamedTuple):
    """How a unit maps to base units: base = magnitude × factor + offset."""

    factor: float
    offset: float
    dimension: UnitsContainer

    def to_base(self, magnitude: float) -> float:
        return magnitude * self.factor + self.offset


@cache
def _registry() -> "pint.UnitRegistry[Any]":
    # Loaded this way, Pint resolves units as they are asked for and not all thousand at once.
    registry: pint.UnitRegistry[Any] = pint.UnitRegistry(None)
    registry.load_definitions(Path(pint.__file__).with_name("default_en.txt"))
    return registry


@lru_cache(maxsize=1024)
def scale_of(unit: str) -> Scale:
    """The scale of a Pint unit expression. Its dimension keeps radians, which Pint drops."""
    with _LOCK:
        registry = _registry()
        try:
            parsed = registry.parse_units(unit)
            zero = registry.Quantity(0.0, parsed).to_root_units()
            factor, root = registry.get_root_units(parsed, check_nonmult=False)
        # Pint's parser raises many types, among them TokenError and AssertionError.
        except Exception as error:
            raise UnitError(f"'{unit}' is not a unit") from error
        dimension = pint.util.to_units_container(root)
    factor = float(factor.real) / _GRAMS_PER_KILOGRAM ** powers(dimension.items()).get("gram", 0)
    return Scale(factor, float(zero.magnitude), dimension)


def unit_terms(unit: str) -> frozenset[tuple[str, float]]:
    """A unit's factors by their full names, so that `N*m` equals `meter * newton`."""
    with _LOCK:
        parsed = _registry().parse_units(unit)
    return frozenset(powers(pint.util.to_units_container(parsed).items()).items())


def powers(items: Iterable[tuple[str, Any]]) -> dict[str, float]:
    return {name: float(power) for name, power in items}
