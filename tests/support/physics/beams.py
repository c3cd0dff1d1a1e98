"""A straight beam under point loads, solved from its equilibrium and its supports.

Each force and couple adds a power of the distance past it to the moment, the slope and the
deflection (Macaulay's method). The reactions are unknown loads. The bending stiffness is 1.
"""

from math import factorial
from typing import NamedTuple

FORCE, COUPLE = 1, 0
SHEAR, MOMENT, SLOPE, DEFLECTION = -1, 0, 1, 2
_FAR = 100.0


class Load(NamedTuple):
    kind: int
    at: float
    size: float


def _effect(kind, at, x, order):
    power = kind + order
    return (x - at) ** power / factorial(power) if x >= at and power >= 0 else 0.0


class Beam:
    def __init__(self, pins, clamps, loads):
        held = [(FORCE, at) for at in (*pins, *clamps)] + [(COUPLE, at) for at in clamps]
        # Past its end nothing is left, and its supports do not give.
        conditions = [(_FAR, SHEAR), (_FAR, MOMENT)]
        conditions += [(at, DEFLECTION if kind == FORCE else SLOPE) for kind, at in held]
        rows = [
            [
                *(_effect(kind, at, x, order) for kind, at in held),
                *_rigid(x, order),
                -sum(load.size * _effect(load.kind, load.at, x, order) for load in loads),
            ]
            for x, order in conditions
        ]
        *sizes, self._slope, self._shift = _solved(rows)
        self.reactions = [Load(*place, size) for place, size in zip(held, sizes, strict=True)]
        self._loads = [*loads, *self.reactions]

    def at(self, x, order):
        by_slope, by_shift = _rigid(x, order)
        bent = sum(size * _effect(kind, at, x, order) for kind, at, size in self._loads)
        return bent + by_slope * self._slope + by_shift * self._shift


def _rigid(x, order):
    """What a turn and a shift of the whole beam add."""
    return {SLOPE: (1.0, 0.0), DEFLECTION: (x, 1.0)}.get(order, (0.0, 0.0))


def _solved(rows):
    """Gauss-Jordan elimination. Each row ends in its right-hand side."""
    for n in range(len(rows)):
        pivot = max(range(n, len(rows)), key=lambda m: abs(rows[m][n]))
        rows[n], rows[pivot] = rows[pivot], rows[n]
        rows[n] = [cell / rows[n][n] for cell in rows[n]]
        for m, other in enumerate(rows):
            if m != n and other[n]:
                rows[m] = [a - other[n] * b for a, b in zip(other, rows[n], strict=True)]
    return [each[-1] for each in rows]


def lowest_frequency(flexibility, masses):
    """In rad/s, by power iteration. `flexibility[i][j]` is i's deflection under a force at j."""
    shape = [row[0] + row[n] for n, row in enumerate(flexibility)]
    growth = 1.0
    for _ in range(30):
        forces = [mass * each for mass, each in zip(masses, shape, strict=True)]
        shape = [sum(f * c for f, c in zip(forces, row, strict=True)) for row in flexibility]
        growth = max(map(abs, shape))
        shape = [each / growth for each in shape]
    return growth**-0.5
