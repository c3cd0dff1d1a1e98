"""Chooses an assembly's parts from the loads up, since a part's size sets the torque above it."""

from dataclasses import replace
from typing import Any, NamedTuple

from mechrules.assemblies.members import Member
from mechrules.assemblies.solving import SolvedItem, TrainSolver
from mechrules.assemblies.stated import Assembly, AssemblyItem
from mechrules.engine.decisions import CONSULT
from mechrules.engine.design import Options
from mechrules.errors import EngineError, InputError
from mechrules.explain.evaluator import Evaluator
from mechrules.formulas.scope import Given
from mechrules.search.selection import nearest_failing
from mechrules.search.trials import Trial, best_first, try_parts
from mechrules.v1.assembly_pb2 import AssemblyResult


class Chosen(NamedTuple):
    """What was filled in for one item. An element has no part."""

    part: str
    inputs: dict[str, str]


def choose(evaluator: Evaluator, assembly: Assembly, options: Options) -> dict[str, Chosen]:
    """By item. Where no part fits, it is the one that fails by least, whose result says why."""
    chooser = _Chooser(evaluator, assembly, options)
    chooser.send_speeds_down()
    for item in reversed(chooser.items):
        chooser.send_loads_up(item)
    if matched := _matched(chooser):
        return matched | choose(evaluator, completed(assembly, matched), options)
    # A motor's power sets the peak that every joint must take.
    sized = {item.name: found for item in chooser.items if (found := _sized(item, options))}
    if sized:
        return sized | choose(evaluator, completed(assembly, sized), options)
    for item in chooser.items:
        chooser.send_peak_down(item)
        chooser.before_reading(item)
    return chooser.chosen


def chosen_in(assembly: Assembly, whole: AssemblyResult) -> dict[str, Chosen]:
    """The choices that a result shows."""
    open_items = {item.name for item in assembly.items if item.family}
    return {
        each.id: Chosen(
            each.part if each.id in open_items else "",
            {choice.input: choice.value for choice in each.chosen_inputs},
        )
        for each in whole.items
        if each.chosen_inputs or (each.id in open_items and each.part)
    }


def completed(assembly: Assembly, chosen: dict[str, Chosen]) -> Assembly:
    def filled(item: AssemblyItem, part: str, inputs: dict[str, Any]) -> AssemblyItem:
        item = replace(item, inputs={**item.inputs, **inputs})
        return replace(item, part=part, family="", types=()) if part else item

    return assembly.with_items(
        {i.name: filled(i, *chosen[i.name]) for i in assembly.items if i.name in chosen}
    )


class _Chooser(TrainSolver):
    def __init__(self, evaluator: Evaluator, assembly: Assembly, options: Options) -> None:
        super().__init__(evaluator, assembly, options)
        self.chosen: dict[str, Chosen] = {}
        self.sizes: dict[str, tuple[Any, ...]] = {}
        # Twins, such as a table's four jacks, are searched for once.
        self._found: dict[object, Trial | None] = {}

    def before_reading(self, item: SolvedItem) -> None:
        member = item.member
        if not (member.family and member.rows) or member.number or member.faults:
            return
        inputs = item.part_inputs()
        of_role = item.scope.given if item.scope and item.role and item.role.reads else {}
        figures = (*inputs.items(), *of_role.items())
        key = (*member.rows, *((node, repr(given.value)) for node, given in figures))
        if key not in self._found:
            self._found[key] = self._best(item)
        if trial := self._found[key]:
            member.number = trial.number
            member.part_inputs = member.part_inputs | trial.chosen
            words = {node.name: node.word_for(each.value) for node, each in trial.chosen.items()}
            self.chosen[item.name] = Chosen(trial.number.spelling, words)
            self.sizes[item.name] = trial.size

    def _best(self, item: SolvedItem) -> Trial | None:
        family = item.member.family
        assert family
        try:
            tried = try_parts(
                self._evaluator, family, item.member.rows, item.part_inputs(), self._strict
            )
        except (InputError, EngineError):
            # The same duty is refused for a part of its own, which then says why.
            number = family.part_numbers.read(item.member.rows[0])
            self.chosen[item.name] = Chosen(number.spelling, {})
            return None
        fitting = best_first(tried)
        in_place = (trial for trial in fitting if self._suits_its_role(item, trial))
        return next(in_place, next(iter(fitting or nearest_failing(tried)), None))

    def _suits_its_role(self, item: SolvedItem, trial: Trial) -> bool:
        """Such as a jack that must pass torque on, or lift at the speed that it states."""
        role, family = item.member.role, trial.parsed.family
        if not (role and item.role and item.role.reads and item.scope):
            return True
        figures = {
            node: Given(trial.parsed.scope.value(family.nodes[name]), "")
            for node, name in item.role.reads.items()
        }
        scope = item.scope.with_given(figures)
        decisions = self._evaluator.decide(role, scope)
        return not role.refusals_of(scope) and all(d.status > CONSULT for d in decisions)


def _matched(chooser: _Chooser) -> dict[str, Chosen]:
    """The jacks under one platform all get the largest that any needs, so that they keep step."""
    groups: dict[object, list[Member]] = {}
    for member in (item.member for item in chooser.items):
        if member.station.carrier and member.number and member.name in chooser.chosen:
            groups.setdefault((member.station.carrier, *member.rows), []).append(member)
    matched = {}
    for members in groups.values():
        largest = max(members, key=lambda each: chooser.sizes[each.name])
        part, inputs = chooser.chosen[largest.name]
        if any(chooser.chosen[each.name].part != part for each in members):
            for each in members:
                unstated = {n: word for n, word in inputs.items() if n not in each.written}
                matched[each.name] = Chosen(part, unstated)
    return matched


def _sized(item: SolvedItem, options: Options) -> Chosen | None:
    """The inputs that an element's role can choose, if the item leaves them out."""
    if not (item.role and item.scope) or item.member.faults:
        return None
    inputs = {}
    for node, figure in item.role.chooses.items():
        if node not in item.scope.given and type(value := item.scope.value(figure)) is float:
            unit = node.units["si"]
            number = f"{unit.magnitude(value):g}".replace(".", options.decimal_mark or ".")
            inputs[node.name] = f"{number} {unit.name}"
    return Chosen("", inputs) if inputs else None
