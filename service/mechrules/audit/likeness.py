"""Whether two designs with different digests are the same to the rules.

A default may have been written out, a conversion rounded, or a matching parts list added.
"""

import math
from typing import NamedTuple

from mechrules.audit.open_findings import Outcome, figures_of, findings_of
from mechrules.v1 import result_pb2 as pb

# A conversion to four digits is off by up to this.
_ROUNDING = 5e-4


class Profile(NamedTuple):
    """The parts, and each finding that applies with its figures."""

    parts: list[str]
    findings: list[tuple[str, int, list[tuple[str, float]]]]


def profile_of(outcome: Outcome) -> Profile:
    if isinstance(outcome, pb.Result):
        parts, names = [outcome.part], {""}
    else:
        counts = {link.item: link.quantity for link in outcome.links}
        parts = [each.part for each in outcome.items for _ in range(counts[each.id])]
        # The parts list's findings are of no item.
        names = set(counts)
    findings = [
        (each.rule.rpartition("/")[2], int(each.status), list(figures_of(each)))
        for each in findings_of(outcome)
        if each.item in names and each.status != pb.STATUS_NOT_APPLICABLE
    ]
    with_figures = (each for each in findings if each[2] or each[1] != pb.STATUS_PASS)
    return Profile(sorted(parts), sorted(with_figures))


def are_alike(first: Profile | None, second: Profile | None) -> bool:
    if not (first and second) or _shape(first) != _shape(second):
        return False
    return all(
        math.isclose(one, other, rel_tol=_ROUNDING)
        for (_, _, ours), (_, _, theirs) in zip(first.findings, second.findings, strict=True)
        for (_, one), (_, other) in zip(ours, theirs, strict=True)
    )


def _shape(profile: Profile) -> object:
    ends = [(rule, status, [n for n, _ in figures]) for rule, status, figures in profile.findings]
    return profile.parts, ends
