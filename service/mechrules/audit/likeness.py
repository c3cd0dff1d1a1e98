"""Whether two designs with different digests are the same to the rules.

A default may have been written out, a conversion rounded, or a matching parts list added.
"""

import math
from bisect import insort
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from mechrules.assemblies.members import read_member
from mechrules.assemblies.stated import Assembly
from mechrules.assemblies.train import stations_of
from mechrules.audit.open_findings import Outcome, figures_of, findings_of
from mechrules.engine.design import Design, Options, read_design
from mechrules.errors import InputError
from mechrules.formulas.arithmetic import Value, equal
from mechrules.formulas.scope import GIVEN_FIELDS, Given, Node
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
    # The figures that are stated, by their names and kinds. Defaults are left out.
    inputs: dict[tuple[str, str], list[float]]
    # Likewise the choices and flags, by their names.
    words: list[tuple[str, str]]
    # For an assembly: what each item is, what drives it, and its quantity.
    layout: list[tuple[str, str, int]]


def profile_of(
    rulebook: Rulebook, asked: Design | Assembly, options: Options, outcome: Outcome
) -> Profile:
    if isinstance(outcome, pb.Result):
        parts, names, layout = [outcome.part], {""}, []
    else:
        counts = {link.item: link.quantity for link in outcome.links}
        parts = [each.part for each in outcome.items for _ in range(counts[each.id])]
        # The parts list's findings are of no item.
        names = set(counts)
        titles = {link.item: link.title for link in outcome.links}
        layout = [(at.title, titles.get(at.driven_by, ""), at.quantity) for at in outcome.links]
    findings = [
        (each.rule.rpartition("/")[2], int(each.status), list(figures_of(each)))
        for each in findings_of(outcome)
        if each.item in names and each.status != pb.STATUS_NOT_APPLICABLE
    ]
    with_figures = (each for each in findings if each[2] or each[1] != pb.STATUS_PASS)
    inputs: dict[tuple[str, str], list[float]] = {}
    words = []
    for name, kind, value in _flattened(_stated(rulebook, asked, options)):
        if type(value) is float:
            insort(inputs.setdefault((name, kind), []), value)
        else:
            words.append((name, str(value)))
    return Profile(sorted(parts), sorted(with_figures), inputs, sorted(words), sorted(layout))


def _flattened(
    stated: Iterable[tuple[Node, Given]], path: str = ""
) -> Iterator[tuple[str, str, Value]]:
    """Each figure and word, also inside a list, unless it is its input's default."""
    for node, given in stated:
        if not isinstance(node, Input):
            yield path + node.name, "reading", given.value
        elif type(given.value) is list:
            for index, item in enumerate(given.value):
                fields = ((node.fields[name], each) for name, each in item[GIVEN_FIELDS].items())
                yield from _flattened(fields, f"{node.name}[{index}].")
        elif not _is_default(node, given.value):
            yield path + node.name, node.kind, given.value


def _is_default(node: Input, value: Value) -> bool:
    """A default that is a formula shows in the findings."""
    if node.spec.default is None:
        return False
    try:
        return equal(node.read(node.spec.default, "", ".")[1].value, value) is True
    except InputError:
        return False


def _stated(
    rulebook: Rulebook, asked: Design | Assembly, options: Options
) -> Iterator[tuple[Node, Given]]:
    if isinstance(asked, Design):
        yield from read_design(rulebook, asked, options).scope.given.items()
        return
    for station in stations_of(rulebook, asked):
        member = read_member(rulebook, station, asked.conditions, options.decimal_mark)
        yield from (member.role_inputs | member.part_inputs).items()


def are_alike(first: Profile | None, second: Profile | None) -> bool:
    if not (first and second) or first.parts != second.parts:
        return False
    # Rounding may cross into a table's next column, and so change a finding.
    is_rounded = _differ_by_rounding(first, second)
    if is_rounded and _what_is_stated(first) == _what_is_stated(second):
        return True
    if _shape(first) != _shape(second):
        return False
    tolerance = _ROUNDED_FINDING if is_rounded else _SAME_FINDING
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
        # In an assembly one may have more: a load's power beside the motor's, in place of a torque.
        fewer, more = sorted((first.inputs[key], second.inputs[key]), key=len)
        unmatched = iter(more)
        for figure in fewer:
            if not any(math.isclose(figure, each, rel_tol=tolerance) for each in unmatched):
                return False
    return True


def _shape(profile: Profile) -> object:
    return [(rule, status) for rule, status, _ in profile.findings]


def _what_is_stated(profile: Profile) -> object:
    """All but the figures themselves."""
    counts = {key: len(figures) for key, figures in profile.inputs.items()}
    return profile.layout, profile.words, counts
