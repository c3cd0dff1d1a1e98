"""Whether two designs with different digests are the same parts under the same duty.

A default may have been written out, a conversion rounded, an input added that only passes one more
check, or an item split in two. So only what both designs have is compared.
"""

import math
from collections.abc import Callable, Mapping
from typing import TypeVar

from mechrules.audit.profiles import Found, Profile

# A conversion to three digits is off by up to the first, which a life cubes. Whatever the inputs,
# findings that are as near as the last are the same.
_ROUNDED_INPUT, _ROUNDED_FINDING, _SAME_FINDING = 5e-3, 3e-2, 5e-4
# In kelvins the same share would be over a degree.
_ROUNDED_TEMPERATURE = 1e-3

Key = tuple[str, str]
Each = TypeVar("Each")


def are_alike(first: Profile | None, second: Profile | None) -> bool:
    if not (first and second) or sorted(first.parts) != sorted(second.parts):
        return False
    if not _agree(first.options, second.options, lambda _key, one, other: one == other):
        return False
    is_rounded = _agree(first.figures, second.figures, _differ_by_rounding)
    # Rounding may cross into a table's next column, and so change a finding.
    if is_rounded and _what_is_stated(first) == _what_is_stated(second):
        return True
    tolerance = _ROUNDED_FINDING if is_rounded else _SAME_FINDING

    def are_the_same(_key: Key, one: Found, other: Found) -> bool:
        if one.status != other.status:
            return False
        # Beside a printed point of a chart, a limit may lose one of its ends.
        ends = one.figures.keys() & other.figures.keys()
        return one.requirement != other.requirement or all(
            math.isclose(one.figures[end], other.figures[end], rel_tol=tolerance) for end in ends
        )

    return _agree(first.findings, second.findings, are_the_same)


def _agree(
    first: Mapping[Key, list[Each]],
    second: Mapping[Key, list[Each]],
    match: Callable[[Key, Each, Each], bool],
) -> bool:
    """Under each key that both have, every entry of the shorter list has its own match."""
    for key in first.keys() & second.keys():
        fewer, unmatched = sorted((first[key].copy(), second[key].copy()), key=len)
        for one in fewer:
            at = next((n for n, other in enumerate(unmatched) if match(key, one, other)), None)
            if at is None:
                return False
            del unmatched[at]
    return True


def _differ_by_rounding(key: Key, one: float, other: float) -> bool:
    _name, kind = key
    tolerance = _ROUNDED_TEMPERATURE if kind == "temperature" else _ROUNDED_INPUT
    return math.isclose(one, other, rel_tol=tolerance)


def _what_is_stated(profile: Profile) -> object:
    """All but the figures themselves."""
    counts = {key: len(figures) for key, figures in profile.figures.items()}
    return sorted(profile.layout), sorted(profile.words), counts
