"""What the families' models have in common."""

import csv
import math
from collections.abc import Callable, Mapping
from functools import cache
from types import MappingProxyType
from typing import NamedTuple

from support import ROOT

G = 9.80665
RPM = math.tau / 60
_TO_SI = {"mm": 1e-3, "kN": 1e3, "kgf": G, "kgf*m": G, "mm^3": 1e-9, "mm^4": 1e-12, "1/mm": 1e3}


class Statement(NamedTuple):
    """One way to put a machine to mechrules."""

    way: str
    part: str
    inputs: dict
    # Limits that it says nothing of, such as a deflection when none is allowed for.
    unasked: frozenset = frozenset()
    # The input that was left out, if any. A pass may rest on what is listed as assumed of it.
    left_out: str = ""

    @property
    def is_complete(self):
        return self.way.startswith("complete") and not self.left_out


class Machine(NamedTuple):
    """Each limit by name, with the share of it that the machine uses."""

    limits: dict
    statements: list
    # The limits after a change of one input of the first statement, if that is modelled.
    varied: Callable
    # What the catalog's simple method leaves out. Breaking one of these must at least warn.
    cautions: Mapping = MappingProxyType({})


class Impossible(Exception):
    """No such machine can be built, or can make its cycle."""


def leaving_out(chance, statement, unasked_without, count=3):
    """The statement without one input, for a few of them. Some limits go with their input."""
    names = sorted(statement.inputs)
    for name in chance.sample(names, min(count, len(names))):
        inputs = {other: value for other, value in statement.inputs.items() if other != name}
        unasked = statement.unasked | set(unasked_without.get(name, ()))
        yield Statement(f"{statement.way}, less one input", statement.part, inputs, unasked, name)


def spread(chance, low, high):
    """Every ratio between the two is as likely as any other."""
    return low * (high / low) ** chance.random()


def text(value, unit, factor=1.0):
    return f"{value / factor:.7g} {unit}"


def mm(metres):
    return text(metres, "mm", 1e-3)


@cache
def table(family, name):
    """A catalog table's rows in SI units. Of a doubtful cell, both ends are kept."""
    with (ROOT / "rules" / family / "tables" / f"{name}.csv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(line for line in file if not line.startswith("#")))
    return [dict(_cell(title, cell) for title, cell in row.items()) for row in rows]


def _cell(title, cell):
    name, _, unit = title.removesuffix("]").partition(" [")
    cell = cell.split(" (")[0]
    if not unit or unit == "flag" or "|" in cell:
        return name, cell
    if cell in "-?":
        return name, None
    ends = [float(end) * _TO_SI.get(unit, 1) for end in cell.split("..")]
    return name, ends[0] if len(ends) == 1 else tuple(ends)


def row(family, name, **keys):
    def has(cell, wanted):
        words = cell.split("|") if isinstance(cell, str) else []
        return cell == wanted or (wanted if isinstance(wanted, str) else f"{wanted:g}") in words

    return next(r for r in table(family, name) if all(has(r[k], v) for k, v in keys.items()))
