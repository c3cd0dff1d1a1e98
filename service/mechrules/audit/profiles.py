"""What a design comes to, whatever its wording: its parts, findings and stated figures."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple

from mechrules.assemblies.members import read_member
from mechrules.assemblies.stated import Assembly
from mechrules.assemblies.train import stations_of
from mechrules.audit.open_findings import Outcome, figures_of, findings_of
from mechrules.engine.design import Design, Options, ParsedDesign, read_design, scope_for
from mechrules.errors import InputError
from mechrules.formulas.arithmetic import Value, equal
from mechrules.formulas.scope import FORMULA_FAULTS, GIVEN_FIELDS, Given, Node
from mechrules.loading.book import Rulebook
from mechrules.rulebook.family import Family
from mechrules.rulebook.inputs import Input
from mechrules.v1 import result_pb2 as pb


class ComparedFinding(NamedTuple):
    status: int
    # That of the rule's check which governs.
    requirement: str
    figures: dict[str, float]


@dataclass
class Profile:
    # Each piece's row of its family's table.
    parts: list[str] = field(default_factory=list)
    # By row and name, what else each piece is ordered with, such as its length or gear ratio.
    options: dict[tuple[str, str], list[str]] = field(default_factory=dict)
    # By row and rule, each piece's finding, if the rule applies. An element's row is empty.
    findings: dict[tuple[str, str], list[ComparedFinding]] = field(default_factory=dict)
    # The figures that are stated, by their names and kinds. Defaults are left out.
    figures: dict[tuple[str, str], list[float]] = field(default_factory=dict)
    # The names of those that only set a limit: readings, and what the design must achieve.
    limits: set[str] = field(default_factory=set)
    # The choices and flags that are stated, with their names.
    words: list[tuple[str, str]] = field(default_factory=list)
    # For an assembly: what each item is, what drives it, and its quantity.
    layout: list[tuple[str, str, int]] = field(default_factory=list)


class _Item(NamedTuple):
    part: ParsedDesign | None
    stated: Mapping[Node, Given] | Mapping[Input, Given]
    quantity: int


def profile_of(
    rulebook: Rulebook, asked: Design | Assembly, options: Options, outcome: Outcome
) -> Profile:
    profile, items = Profile(), dict(_items(rulebook, asked, options))
    for item in items.values():
        if item.part:
            row = item.part.number.row
            profile.parts += [row] * item.quantity
            profile.limits.update(_limits_of(item.part.family))
            for name, value in _options_of(item.part):
                profile.options.setdefault((row, name), []).extend([value] * item.quantity)
        for name, kind, stated in _flattened(item.stated):
            if type(stated) is float:
                profile.figures.setdefault((name, kind), []).append(stated)
            else:
                profile.words.append((name, str(stated)))
    for finding in findings_of(outcome):
        # The parts list's findings are of no item.
        if finding.item in items and finding.status != pb.STATUS_NOT_APPLICABLE:
            part, _, quantity = items[finding.item]
            key = part.number.row if part else "", finding.rule.rpartition("/")[2]
            kept = ComparedFinding(finding.status, finding.requirement, dict(figures_of(finding)))
            profile.findings.setdefault(key, []).extend([kept] * quantity)
    if not isinstance(outcome, pb.Result):
        titles = {link.item: link.title for link in outcome.links}
        profile.layout = [(e.title, titles.get(e.driven_by, ""), e.quantity) for e in outcome.links]
    return profile


def _items(
    rulebook: Rulebook, asked: Design | Assembly, options: Options
) -> Iterator[tuple[str, _Item]]:
    """Each with its name. A design is one item with none."""
    if isinstance(asked, Design):
        parsed = read_design(rulebook, asked, options)
        yield "", _Item(parsed, parsed.scope.given, 1)
        return
    for station in stations_of(rulebook, asked):
        member = read_member(rulebook, station, asked.conditions, options.decimal_mark)
        family, number, part = member.family, member.number, None
        if family and number:
            scope = scope_for(family, number, dict(member.part_inputs), options.strict, [])
            part = ParsedDesign(family, number, scope)
        yield station.name, _Item(part, member.role_inputs | member.part_inputs, station.quantity)


def _limits_of(family: Family) -> Iterator[str]:
    yield from (chart.reading.name for chart in family.charts.values())
    for check in (each for rule in family.rules for each in rule.checks):
        yield from (side.node.name for side in check.sides[1:] if isinstance(side.node, Input))


def _options_of(part: ParsedDesign) -> Iterator[tuple[str, str]]:
    """Those that are known, whether from its number, an input or a default."""
    family = part.family
    names = {*family.part_numbers.spec.options, *family.selection.tries}
    names.update(node.name for node in family.choosing.options)
    specified = (node for line in family.ordering.lines for node in line.specify)
    names.update(node.name for node in specified if node.type.category == "word")
    for name in names - family.inputs.keys():
        yield name, part.number.options.get(name, "")
    for name in names & family.inputs.keys():
        with suppress(*FORMULA_FAULTS):
            value = part.scope.value(family.inputs[name])
            if type(value) in (float, str, bool):
                yield name, f"{value:.6g}" if type(value) is float else str(value)


def _flattened(
    stated: Mapping[Node, Given] | Mapping[Input, Given], path: str = ""
) -> Iterator[tuple[str, str, Value]]:
    """The name, kind and value of each input, also inside a list, unless that is its default."""
    for node, given in stated.items():
        if not isinstance(node, Input):
            continue
        if type(given.value) is list:
            for index, item in enumerate(given.value):
                fields = {node.fields[name]: each for name, each in item[GIVEN_FIELDS].items()}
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
