"""One item's own statement, read against its family and its role. A fault stays with its item."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from mechrules.assemblies.stated import at_item
from mechrules.assemblies.train import Station
from mechrules.engine.design import MOST_FIELDS, NO_FIELDS, part_text, read_inputs, read_readings
from mechrules.errors import InputError, Violation, nearest, quoted, shortened
from mechrules.formulas.arithmetic import Unknown
from mechrules.formulas.scope import Given
from mechrules.loading.book import Rulebook
from mechrules.phrases import phrase
from mechrules.rulebook.family import Family
from mechrules.rulebook.inputs import Input
from mechrules.rulebook.part_numbers import PartNumber, packed
from mechrules.search.selection import rows_of_types

Inputs = dict[Input, Given]


@dataclass(eq=False)
class Member:
    """A part has a `family`, an element has a `role`, and a part in a drive has both."""

    station: Station
    family: Family | None = None
    role: Family | None = None
    # It has none while its part is bad, or is yet to be chosen from these rows.
    number: PartNumber | None = None
    rows: list[str] = field(default_factory=list)
    # The part's inputs as they were written, with the conditions that it takes.
    written: dict[str, Any] = field(default_factory=dict)
    part_inputs: Inputs = field(default_factory=dict)
    role_inputs: Inputs = field(default_factory=dict)
    conditions_taken: set[str] = field(default_factory=set)
    faults: list[Violation] = field(default_factory=list)

    @property
    def name(self) -> str:
        return self.station.name

    def add_faults(self, violations: list[Violation] | tuple[Violation, ...]) -> None:
        for field_name, description in violations:
            name = field_name.removeprefix("inputs.")
            if name in self.conditions_taken:
                description = phrase("{problem} (it is among the conditions)", problem=description)
            self.faults.append(at_item(self.name, field_name, description))


def read_member(
    rulebook: Rulebook, station: Station, conditions: Mapping[str, Any], decimal_mark: str
) -> Member:
    member, item = Member(station), station.item
    violations: list[Violation] = []
    try:
        _identify(rulebook, member)
    except InputError as error:
        violations += error.violations
    if not isinstance(item.inputs, Mapping) or len(item.inputs) > MOST_FIELDS:
        violations.append(Violation("inputs", NO_FIELDS))
    elif member.family or member.role:
        own_conditions = _not_from_the_motor(rulebook, member, conditions)
        _read_inputs(member, own_conditions, decimal_mark, violations)
    member.add_faults(violations)
    return member


def _identify(rulebook: Rulebook, member: Member) -> None:
    station, roles = member.station, rulebook.roles
    item = station.item
    if item.element:
        member.role = roles[roles.elements[item.element]]
    if sum(map(bool, (item.part, item.family, item.element))) != 1:
        raise InputError.at("", phrase("an item has one of part, family and element"))
    if item.types and not item.family:
        raise InputError.at("types", phrase("go with a family, not with a part or an element"))
    if item.readings and not item.part:
        raise InputError.at("readings", phrase("hold for one part, and this item has none"))
    try:
        if item.part:
            text = part_text(item.part)
            # A near miss still tells what it passes on, so that the others can be checked.
            member.family = next(rulebook.families.with_prefix_of(packed(text)), None)
            member.family, member.number = rulebook.find_part(text)
        elif item.family:
            member.family, violations = rulebook.family(item.family), list[Violation]()
            member.rows = rows_of_types(member.family, item.types, violations)
            if violations:
                raise InputError(violations)
    finally:
        is_linked = station.driver or station.carrier
        if member.family and is_linked and member.family.id in roles.of_families:
            member.role = roles[roles.of_families[member.family.id]]
    _require_a_place(member)


def _require_a_place(member: Member) -> None:
    station, role = member.station, member.role.role if member.role else None
    what = member.family.id if member.family else station.item.element
    if station.driver and not role:
        problem = phrase(
            "{name} takes nothing from a drive; state this item's own loads", name=what
        )
        raise InputError.at("driven_by", problem)
    along = {flow.spec.along for flow in role.flows["down"]} if role else set()
    if station.carrier and "platform" not in along:
        problem = phrase(
            "{name} cannot carry the platform {platform_name}",
            name=what,
            platform_name=station.carrier.name,
        )
        raise InputError.at("", problem)
    if role and station.lanes != station.quantity and not role.spec.in_series:
        other = next(each for each in station.driven if each.lanes % station.quantity)
        problem = phrase(
            "is {number}, which cannot share the {figure} of {name}",
            number=station.quantity,
            figure=other.lanes,
            name=other.name,
        )
        raise InputError.at("quantity", problem)


def _not_from_the_motor(
    rulebook: Rulebook, member: Member, conditions: Mapping[str, Any]
) -> Mapping[str, Any]:
    """What the motor takes and hands on is meant once: one brake, not one in each jack."""
    source, roles = member.station.source, rulebook.roles
    if not (member.family and member.role and member.role.role and source and source.item.element):
        return conditions
    of_motor = roles[roles.elements[source.item.element]].inputs
    handed_on = {*member.role.role.spec.gives, *member.role.role.own_inputs}
    stated = source.item.inputs if isinstance(source.item.inputs, Mapping) else {}
    return {
        name: raw
        for name, raw in conditions.items()
        if not (name in handed_on and name in of_motor and name not in stated)
    }


def _read_inputs(
    member: Member, conditions: Mapping[str, Any], decimal_mark: str, violations: list[Violation]
) -> None:
    family, item = member.family, member.station.item
    of_role = member.role.role.own_inputs if member.role and member.role.role else {}
    of_part = family.inputs if family else {}
    known = of_role | of_part if conditions else {}
    own = {name: raw for name, raw in item.inputs.items() if raw is not None or name not in known}
    taken = {name: raw for name, raw in conditions.items() if _stands(name, known, own)}
    member.conditions_taken = set(taken)
    written = taken | own
    for_role = {n: raw for n, raw in written.items() if n in of_role and n not in of_part}
    if family:
        member.written = {n: raw for n, raw in written.items() if n not in for_role}
        member.part_inputs = read_inputs(family, member.written, decimal_mark, violations)
        if item.readings:
            member.part_inputs |= read_readings(family, item.readings, decimal_mark, violations)
    else:
        for name in (name for name in written if name not in of_role):
            takes = phrase("it takes {names}", names=", ".join(of_role))
            hint = nearest(str(name).lower(), of_role) or f"; {takes}"
            problem = phrase("a {name} has no such input", name=item.element) + hint
            violations.append(Violation(f"inputs.{shortened(str(name))}", problem))
    if member.role:
        member.role_inputs = read_inputs(member.role, for_role, decimal_mark, violations)
        shared = (n for n in member.part_inputs if n.name in of_role)
        member.role_inputs |= {of_role[node.name]: member.part_inputs[node] for node in shared}
    # What cannot be read is unknown. A default must not take its place.
    for name in {each.field.removeprefix("inputs.") for each in violations} if violations else ():
        unknown = Given(Unknown(frozenset([f"{member.name}/"])), quoted(written.get(name)))
        for inputs, nodes in ((member.part_inputs, of_part), (member.role_inputs, of_role)):
            if name in nodes and not nodes[name].fields:
                inputs[nodes[name]] = unknown


def _stands(name: str, known: Mapping[str, Input], own: Mapping[str, Any]) -> bool:
    """Whether an item takes a condition. Its own torque also takes the place of a power."""
    if name not in known or name in own:
        return False
    stated = (known[other] for other in own if other in known)
    return not any(name in each.excludes or each.name in known[name].excludes for each in stated)
