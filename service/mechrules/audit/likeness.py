"""Whether two designs with different digests are the same parts under the same duty.

A default may have been written out, a conversion rounded, an input added that only passes one more
check, a reading raised, or an item split in two. So only what both designs have is compared.
"""

import math
from collections.abc import Callable, Mapping
from typing import TypeVar

from mechrules.audit.profiles import ComparedFinding, Profile
from mechrules.v1.result_pb2 import STATUS_PASS, STATUS_WARN

# A conversion to three digits is off by up to the first, which a life cubes. Whatever the inputs,
# findings that are as near as the last are the same.
_ROUNDED_INPUT, _ROUNDED_FINDING, _SAME_FINDING = 5e-3, 3e-2, 5e-4
# In kelvins the same share would be over a degree.
_ROUNDED_TEMPERATURE = 1e-3

Key = tuple[str, str]
Each = TypeVar("Each")


def are_alike(earlier: Profile | None, later: Profile | None) -> bool:
    if not (earlier and later) or sorted(earlier.parts) != sorted(later.parts):
        return False
    if not _agree(earlier.options, later.options, lambda _key, one, other: one == other):
        return False
    # Rounding may cross into a table's next column, and so change a finding.
    if _state_the_same(earlier, later, apart_from=set()):
        return True
    if _changes_a_status(earlier, later):
        return False
    if _state_the_same(earlier, later, apart_from=earlier.limits):
        return True
    is_rounded = _agree(earlier.figures, later.figures, _differ_by_rounding)
    tolerance = _ROUNDED_FINDING if is_rounded else _SAME_FINDING

    def are_the_same(_key: Key, one: ComparedFinding, other: ComparedFinding) -> bool:
        # Beside a printed point of a chart, a limit may lose one of its ends.
        ends = one.figures.keys() & other.figures.keys()
        return one.requirement != other.requirement or all(
            math.isclose(one.figures[end], other.figures[end], rel_tol=tolerance) for end in ends
        )

    return _agree(earlier.findings, later.findings, are_the_same)


def _changes_a_status(earlier: Profile, later: Profile) -> bool:
    """A new warning does not count: it may come of an input left out, and nobody must accept it."""
    for key in earlier.findings.keys() & later.findings.keys():
        before, after = (min(each.status for each in one.findings[key]) for one in (earlier, later))
        if before != after and (before, after) != (STATUS_PASS, STATUS_WARN):
            return True
    return False


def _state_the_same(first: Profile, second: Profile, apart_from: set[str]) -> bool:
    """The same items and inputs, with figures that differ by rounding at most."""

    def figures(profile: Profile) -> dict[Key, list[float]]:
        return {key: each for key, each in profile.figures.items() if key[0] not in apart_from}

    def outline(profile: Profile) -> object:
        counts = {key: len(each) for key, each in figures(profile).items()}
        return sorted(profile.layout), sorted(profile.words), counts

    is_laid_out_alike = outline(first) == outline(second)
    return is_laid_out_alike and _agree(figures(first), figures(second), _differ_by_rounding)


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
