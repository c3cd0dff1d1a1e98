"""The one Pint registry. Only spellings from this package and from rule files reach it."""

import shutil
import threading
from collections.abc import Iterable
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, NamedTuple

import pint
from pint.util import UnitsContainer

_LOCK = threading.Lock()
_cache_folder: Path | None = None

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


def cache_definitions_in(folder: Path) -> None:
    """Let Pint keep its parsed definitions on disk. Parsing them is a quarter of a short run."""
    global _cache_folder
    _cache_folder = folder


@cache
def _registry() -> "pint.UnitRegistry[Any]":
    if _cache_folder:
        try:
            return _loaded(_cache_folder)
        # The folder may be read-only, or hold half a file, which can raise anything.
        except Exception:
            shutil.rmtree(_cache_folder, ignore_errors=True)
    return _loaded(None)


def _loaded(cache_folder: Path | None) -> "pint.UnitRegistry[Any]":
    # Loaded this way, Pint resolves units as they are asked for and not all thousand at once.
    registry: pint.UnitRegistry[Any] = pint.UnitRegistry(None, cache_folder=cache_folder)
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
