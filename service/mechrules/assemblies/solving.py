"""Works out each item's duty: speed goes down the train, loads go up, and the peak goes down."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field

from mechrules.assemblies.flows import (
    FROM_THE_DRIVE,
    Flowing,
    at_fault,
    if_none_arrives,
    joined,
    leaving,
)
from mechrules.assemblies.members import Inputs, Member, read_member
from mechrules.assemblies.stated import Assembly
from mechrules.assemblies.train import Station, stations_of
from mechrules.engine.decisions import Decision
from mechrules.engine.design import (
    MOST_FIELDS,
    NO_FIELDS,
    Options,
    ParsedDesign,
    scope_for,
    with_supplied,
)
from mechrules.errors import EngineError, InputError, Violation, as_input_error, nearest, shortened
from mechrules.explain.evaluator import Evaluator
from mechrules.formulas.arithmetic import Unrated, Value
from mechrules.formulas.scope import GIVEN_FIELDS, Given, Node, Scope
from mechrules.loading.book import Rulebook
from mechrules.loading.role_builder import COUNTED
from mechrules.phrases import phrase
from mechrules.rulebook.family import Family, owned_by_family
from mechrules.rulebook.part_numbers import PartNumber
from mechrules.rulebook.roles import Role

_ALONE = phrase("1, by its quantity")
_FOLLOWS = phrase("follows from the drive; leave it out")


@dataclass(eq=False)
class SolvedItem:
    member: Member
    # The scope of its role, which is given more at each stage.
    scope: Scope | None = None
    down: Flowing = field(default_factory=dict)
    up: Flowing = field(default_factory=dict)
    # What its role gives to its part, by the names of the part's inputs.
    supplied: dict[str, Given] = field(default_factory=dict)
    # The figures that its role has passed on or given, which the trace must hold.
    traced: list[Node] = field(default_factory=list)
    parsed: ParsedDesign | None = None
    part_decisions: list[Decision] = field(default_factory=list)
    role_decisions: list[Decision] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.name = self.member.name
        self.role: Role | None = self.member.role.role if self.member.role else None
        self._path = f"{self.name}/drive/" if self.member.family else f"{self.name}/"

    def step(self, node: Node) -> str:
        """How another item names a figure of this one's role."""
        return self._path + node.name

    def part_inputs(self) -> Inputs:
        assert self.member.family
        return with_supplied(self.member.family, self.member.part_inputs, self.supplied)


def solve(evaluator: Evaluator, assembly: Assembly, options: Options) -> list[SolvedItem]:
    """The items in the assembly's order, decided. Only a fault of the whole raises InputError."""
    solver = TrainSolver(evaluator, assembly, options)
    solver.send_speeds_down()
    for item in reversed(solver.items):
        solver.send_loads_up(item)
    for item in solver.items:
        solver.send_peak_down(item)
        solver.decide(item)
    by_name = {item.name: item for item in solver.items}
    return [by_name[item.name] for item in assembly.items]


class TrainSolver:
    def __init__(self, evaluator: Evaluator, assembly: Assembly, options: Options) -> None:
        self._evaluator, self._strict = evaluator, options.strict
        self._has_list = bool(assembly.parts_list)
        rulebook, conditions = evaluator.rulebook, assembly.conditions
        stations = stations_of(rulebook, assembly)
        if not isinstance(conditions, Mapping) or len(conditions) > MOST_FIELDS:
            raise InputError.at("conditions", NO_FIELDS)
        members = [read_member(rulebook, s, conditions, options.decimal_mark) for s in stations]
        _require_known(rulebook, conditions, members)
        self._undriven = Counter(each.family for each in members if not each.role)
        # Each comes after those that drive it or stand on it.
        self.items = [SolvedItem(member) for member in members]
        self._at: dict[Station | None, SolvedItem] = {i.member.station: i for i in self.items}

    def send_speeds_down(self) -> None:
        for item in self.items:
            if role := item.member.role:
                given = item.member.role_inputs | self._counts(item, role)
                item.scope = role.scope(role.id, given, self._strict)
            item.down = self._passed(item, "down", self._from_above(item))

    def _counts(self, item: SolvedItem, role: Family) -> Inputs:
        station = item.member.station
        below = station.driven or station.carrying
        counts = {
            "branches": sum(each.lanes for each in below) // station.lanes,
            "drives": sum(motor.lanes for motor in {each.source for each in below} if motor),
        }
        # With nothing to drive, several may stand in line as well as side by side.
        is_counted = self._has_list or station.item.quantity is not None
        if is_counted and (station.driven or station.quantity == 1):
            links = [(station.driver, station), *((station, each) for each in station.driven)]
            alike = sum(self._are_in_line(upper, lower) for upper, lower in links if upper)
            counts["in_line"] = station.quantity // station.lanes + alike
        wanted = (name for name in _counted(role) if name in counts)
        return {role.inputs[name]: Given(float(counts[name]), str(counts[name])) for name in wanted}

    def _are_in_line(self, upper: Station, lower: Station) -> bool:
        is_fork = len(upper.driven) > 1 or upper.lanes != lower.lanes
        return self._at[upper].member.role is self._at[lower].member.role and not is_fork

    def _supply_alone(self, item: SolvedItem, family: Family) -> None:
        """A part that is in no drive is still counted, with any others of its family."""
        roles, station = self._evaluator.rulebook.roles, item.member.station
        if family.id not in roles.of_families or station.item.quantity != 1:
            return
        role = roles[roles.of_families[family.id]]
        if role.role and "in_line" in role.inputs and self._undriven[family] == 1:
            scope = role.scope(role.id, {role.inputs["in_line"]: Given(1.0, "1")}, self._strict)
            for name, node in _defaults(role.role, item.member).items():
                if type(value := scope.value(node)) is not Unrated:
                    item.supplied[name] = Given(value, _ALONE)

    def send_loads_up(self, item: SolvedItem) -> None:
        station = item.member.station
        driven = ((each.lanes // station.lanes, self._at[each].up) for each in station.driven)
        carrying = ((each.quantity, self._at[each].up) for each in station.carrying)
        arriving = joined(driven, "shaft") | joined(carrying, "platform")
        item.up = self._passed(item, "up", arriving)

    def send_peak_down(self, item: SolvedItem) -> None:
        item.down = self._passed(item, "down_again", self._from_above(item))
        self._supply(item, "down_again")

    def _from_above(self, item: SolvedItem) -> Flowing:
        station = item.member.station
        arriving = self._at[station.driver].down if station.driver else {}
        if station.carrier:
            arriving = arriving | self._at[station.carrier].down
        return arriving

    def _passed(self, item: SolvedItem, stage: str, arriving: Flowing) -> Flowing:
        """Give the role what arrives, and return what it sends on."""
        role, name = item.role, item.name
        if role is None or item.scope is None:
            return self._past_a_stranger(item, stage, arriving)
        given: Inputs = {}
        for flow in role.flows[stage]:
            found = arriving.get(flow.input.name)
            if figure := found[1] if found else if_none_arrives(flow):
                given[flow.input] = figure
        item.scope = item.scope.with_given(given)
        if stage == "up" and role.reads:
            self._read_the_part(item, role)
        # What a platform gives is for its jacks alone.
        sent = {n: each for n, each in arriving.items() if each[0].spec.along == "shaft"}
        for flow, node in role.passes[stage].items():
            value = self._value(item, node)
            if value == 0.0 and if_none_arrives(flow):
                # Nothing is added to a sum, and so no step is needed.
                sent.pop(flow.input.name, None)
            elif type(value) is not Unrated:
                sent[flow.input.name] = flow, leaving(name, value, item.step(node))
                item.traced.append(node)
            elif if_none_arrives(flow):
                # A load for which the catalog has no figure is not a load of nothing.
                sent[flow.input.name] = flow, at_fault(name)
        return sent

    def _past_a_stranger(self, item: SolvedItem, stage: str, arriving: Flowing) -> Flowing:
        """Nothing is known of an item without a role, so no figure is known beyond it."""
        flows = [flow for flow, _ in arriving.values()]
        station = item.member.station
        for reader in (station.source, station.carrier) if stage == "up" else ():
            role = self._at[reader].role if reader else None
            flows += filter(if_none_arrives, role.flows[stage] if role else ())
        numbers = (flow for flow in flows if flow.input.type.category == "number")
        return arriving | {flow.input.name: (flow, at_fault(item.name)) for flow in numbers}

    def _value(self, item: SolvedItem, node: Node) -> Value:
        assert item.scope
        try:
            return item.scope.value(node)
        except EngineError as error:
            item.member.add_faults(as_input_error(error).violations)
            return at_fault(item.name).value

    def _supply(self, item: SolvedItem, stage: str) -> None:
        role, family = item.role, item.member.family
        if family and not role:
            self._supply_alone(item, family)
        if not (role and family):
            return
        item.supplied = {}
        for name, node in (role.gives[stage] | _defaults(role, item.member)).items():
            if type(value := self._value(item, node)) is not Unrated:
                item.supplied[name] = leaving(item.name, value, item.step(node), FROM_THE_DRIVE)
                item.traced.append(node)

    def _read_the_part(self, item: SolvedItem, role: Role) -> None:
        """Its role needs figures of the part, such as the torque that a jack takes."""
        assert item.scope
        self._supply(item, "up")
        self.before_reading(item)
        family, number = item.member.family, item.member.number
        figures = dict.fromkeys(role.reads, at_fault(item.name))
        if family and number:
            violations: list[Violation] = []
            try:
                scope = scope_for(family, number, item.part_inputs(), self._strict, violations)
                for node, name in role.reads.items() if not violations else ():
                    value = scope.value(family.nodes[name])
                    figures[node] = leaving(item.name, value, f"{item.name}/{name}")
            except EngineError as error:
                item.member.add_faults(as_input_error(error).violations)
        item.scope = item.scope.with_given(figures)

    def before_reading(self, item: SolvedItem) -> None:
        """A selection chooses the item's part here."""

    def decide(self, item: SolvedItem) -> None:
        member, violations = item.member, list[Violation]()
        if member.rows and not member.number and not member.faults:
            problem = phrase("has no part yet; `mechrules select` chooses one")
            member.add_faults([Violation("family", problem)])
        try:
            if member.role and item.scope:
                violations += member.role.refusals_of(item.scope)
                item.role_decisions = self._evaluator.decide(member.role, item.scope)
            if member.family and member.number and not member.faults:
                violations += _replaced_at_points(member, item.supplied)
                self._decide_part(item, member.family, member.number, violations)
        except (InputError, EngineError) as error:
            violations += as_input_error(error).violations
        member.add_faults(violations)

    def _decide_part(
        self, item: SolvedItem, family: Family, number: PartNumber, violations: list[Violation]
    ) -> None:
        inputs = item.part_inputs() if item.supplied else item.member.part_inputs
        scope = scope_for(family, number, inputs, self._strict, violations)
        if not violations:
            item.part_decisions = self._evaluator.decide(family, scope)
            item.parsed = ParsedDesign(family, number, scope)


def _defaults(role: Role, member: Member) -> dict[str, Node]:
    taken = member.family.inputs if member.family else {}
    return {n: node for n, node in role.defaults.items() if n in taken and n not in member.written}


@owned_by_family
def _counted(role: Family) -> list[str]:
    used = {node.name for each in role.uses.values() for node in each}
    used.update(node.name for rule in role.rules for node in rule.nodes)
    return [name for name in COUNTED if name in used]


def _replaced_at_points(member: Member, supplied: Mapping[str, Given]) -> list[Violation]:
    """A position's own load would not reach the rest of the train."""
    family = member.family
    listed = family.points.listed if family and family.points else None
    if not (family and listed and listed in member.part_inputs and supplied):
        return []
    points = member.part_inputs[listed].value
    assert type(points) is list
    return [
        Violation(f"inputs.{listed.name}[{index}].{name}", _FOLLOWS)
        for index, point in enumerate(points)
        for name in point[GIVEN_FIELDS]
        if name in supplied
        or (name in family.inputs and not supplied.keys().isdisjoint(family.inputs[name].excludes))
    ]


def _require_known(
    rulebook: Rulebook, conditions: Mapping[str, object], members: list[Member]
) -> None:
    """A condition may concern no item of this machine, but it must be some input's name."""
    if untaken := set(conditions).difference(*(each.conditions_taken for each in members)):
        known = {name for family in rulebook.families.values() for name in family.inputs}
        known.update(n for r in rulebook.roles.values() if r.role for n in r.role.own_inputs)
        if unknown := sorted(map(str, untaken - known)):
            problem = phrase("no item has such an input")
            raise InputError(
                Violation(f"conditions.{shortened(n)}", problem + nearest(n, known))
                for n in unknown[:10]
            )
