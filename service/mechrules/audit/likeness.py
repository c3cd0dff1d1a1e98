"""Whether two designs with different digests are the same to the rules.

A default may have been written out, a conversion rounded, or a matching parts list added.
"""

import math
from bisect import insort
from collections.abc import Iterator
from typing import NamedTuple

from mechrules.assemblies.members import read_member
from mechrules.assemblies.stated import Assembly
from mechrules.assemblies.train import stations_of
from mechrules.audit.open_findings import Outcome, figures_of, findings_of
from mechrules.engine.design import Design, Options, read_design
from mechrules.formulas.scope import Given, Node
from mechrules.loading.book import Rulebook
from mechrules.rulebook.inputs import Input
from mechrules.v1 import result_pb2 as pb

# A conversion to three digits is off by up to the first, which a life cubes. Whatever the inputs,
# findings that are as near as the last are the same.
_ROUNDED_INPUT, _ROUNDED_FINDING, _SAME_FINDING = 5e-3, 3e-2, 5e-4
# In kelvins the same share would be over a degree.
_ROUNDED_TEMPERATURE = 1e-3


class Profile(NamedTuple):
    """The parts, and each finding that applies with its figures."""

    parts: list[str]
    findings: list[tuple[str, int, list[tuple[str, float]]]]
    # The figures that are stated, by the inputs' names and kinds.
    inputs: dict[tuple[str, str], list[float]]


def profile_of(
    rulebook: Rulebook, asked: Design | Assembly, options: Options, outcome: Outcome
) -> Profile:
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
    inputs: dict[tuple[str, str], list[float]] = {}
    for node, given in _stated(rulebook, asked, options):
        if isinstance(node, Input) and type(given.value) is float:
            insort(inputs.setdefault((node.name, node.kind), []), given.value)
    return Profile(sorted(parts), sorted(with_figures), inputs)


def _stated(
    rulebook: Rulebook, asked: Design | Assembly, options: Options
) -> Iterator[tuple[Node, Given]]:
    if isinstance(asked, Design):
        yield from read_design(rulebook, asked, options).scope.given.items()
        return
    for station in stations_of(rulebook, asked):
        member = read_member(rulebook, station, asked.conditions, options.decimal_mark)
        yield from (member.part_inputs or member.role_inputs).items()


def are_alike(first: Profile | None, second: Profile | None) -> bool:
    if not (first and second) or _shape(first) != _shape(second):
        return False
    tolerance = _ROUNDED_FINDING if _differ_by_rounding(first, second) else _SAME_FINDING
    return all(
        math.isclose(one, dict(theirs).get(end, one), rel_tol=tolerance)
        for (_, _, ours), (_, _, theirs) in zip(first.findings, second.findings, strict=True)
        # Beside a printed point of a chart, a limit may lose one of its ends.
        for end, one in ours
    )


def _differ_by_rounding(first: Profile, second: Profile) -> bool:
    """In the figures that both state."""
    for key in first.inputs.keys() & second.inputs.keys():
        tolerance = _ROUNDED_TEMPERATURE if key[1] == "temperature" else _ROUNDED_INPUT
        pairs = zip(first.inputs[key], second.inputs[key], strict=False)
        if not all(math.isclose(*pair, rel_tol=tolerance) for pair in pairs):
            return False
    return True


def _shape(profile: Profile) -> object:
    return profile.parts, [(rule, status) for rule, status, _ in profile.findings]
