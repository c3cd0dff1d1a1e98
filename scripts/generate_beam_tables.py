"""Writes the tables of a beam under a travelling carriage, for the ball splines' rules.

The carriage puts a force F and a moment M on a span l, through one nut or through two that stand
apart, and it may stand anywhere. With B = F l + M, the tables give the largest

    bending moment / B,    moment at a clamped end / B,    deflection × E I / (B l²)

over the moment's share, M / B. Each is the largest of many straight lines over that share, so a
straight line between two columns is on the safe side. A row holds for its whole band of spacings.
"""

import math
from collections.abc import Iterator
from pathlib import Path

TABLES = Path(__file__).parent.parent / "rules" / "tbi-spline" / "tables"
NAMES = ("beam_bending", "beam_end", "beam_deflection")
SHARES = (0, 0.02, 0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.6, 0.8, 1)
BANDS = [n / 20 for n in range(13)]
HELD_AT_BOTH_ENDS = ("supported_supported", "fixed_supported", "fixed_fixed")
PLACES, POINTS = 180, 144
# A lone nut is two that all but touch.
LEAST_SPACING = 1e-6

# The figures of the three tables, in order.
Factors = tuple[float, ...]


def at_first_end(support: str, a: float) -> tuple[float, float, float]:
    """The moment, the reaction and the slope there, under a unit force at `a` of a unit span."""
    b = 1 - a
    if support == "supported_supported":
        return 0, b, a * b * (1 + b) / 6
    if support == "fixed_supported":
        return -a * b * (1 + b) / 2, b * (3 - b * b) / 2, 0
    if support == "fixed_fixed":
        return -a * b * b, b * b * (1 + 2 * a), 0
    return -a, 1, 0


def under_force(support: str, a: float, places: list[float]) -> list[float]:
    """The moment at each place, and then the deflection at each."""
    end, reaction, slope = at_first_end(support, a)
    moments = [end + reaction * x - max(0, x - a) for x in places]
    bent = [slope * x - end * x**2 / 2 - (reaction * x**3 - max(0, x - a) ** 3) / 6 for x in places]
    return moments + bent


def under_carriage(support: str, first: float, spacing: float) -> Iterator[Factors]:
    """For each share, with the moment turning whichever way is worse."""
    second = first + spacing
    places = [0, 1, first, second, *(n / POINTS for n in range(1, POINTS))]
    pairs = zip(*(under_force(support, a, places) for a in (first, second)), strict=True)
    effects = [(abs(a + b) / 2, abs(b - a) / spacing) for a, b in pairs]
    for share in SHARES:
        sizes = [(1 - share) * by_force + share * by_moment for by_force, by_moment in effects]
        yield max(sizes[:4]), max(sizes[:2]), max(sizes[len(places) :])


def worst_in_band(support: str, band: float) -> list[Factors]:
    widest = 0.95 if band == BANDS[-1] else band + BANDS[1]
    spacings = [max(LEAST_SPACING, band + (widest - band) * n / 3) for n in range(4)]
    found = [
        list(under_carriage(support, (1 - spacing) * n / PLACES, spacing))
        for spacing in spacings
        for n in range(PLACES + 1)
    ]
    return [tuple(map(max, zip(*each, strict=True))) for each in zip(*found, strict=True)]


def rounded_up(factor: float) -> str:
    if factor < LEAST_SPACING:
        return "0"
    step = 10 ** (math.floor(math.log10(factor)) - 3)
    return f"{math.ceil(round(factor / step, 2)) * step:.4g}"


def table_lines(rows: dict[tuple[str, float], list[Factors]], index: int) -> Iterator[str]:
    yield "# Written by scripts/generate_beam_tables.py, which says what the figures are."
    yield ",".join(["held_as,band [1]", *(f"{share:g} [1]" for share in SHARES)])
    for (support, band), factors in rows.items():
        yield ",".join([f"{support},{band:g}", *(rounded_up(f[index]) for f in factors)])
    for band in BANDS:
        columns = zip(*(rows[support, band] for support in HELD_AT_BOTH_ENDS), strict=True)
        ranges = ([factors[index] for factors in column] for column in columns)
        ends = ((rounded_up(min(each)), rounded_up(max(each))) for each in ranges)
        cells = (low if low == high else f"{low}..{high}" for low, high in ends)
        yield ",".join([f"both_ends,{band:g}", *cells])


def main() -> None:
    supports = (*HELD_AT_BOTH_ENDS, "fixed_free")
    rows = {(each, band): worst_in_band(each, band) for each in supports for band in BANDS}
    for index, name in enumerate(NAMES):
        (TABLES / f"{name}.csv").write_text("\n".join(table_lines(rows, index)) + "\n")


if __name__ == "__main__":
    main()
