"""What would mend a failing machine: a change to its failing parts, its motor or its gearing."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache, cached_property

from mechrules.assemblies.solving import SolvedItem, solve
from mechrules.assemblies.stated import Assembly, AssemblyItem
from mechrules.engine.decisions import FAIL, NOT_APPLICABLE, UNKNOWN, WARN
from mechrules.engine.design import Design, Options
from mechrules.errors import InputError
from mechrules.explain import messages
from mechrules.explain.evaluator import Evaluator
from mechrules.formulas.arithmetic import Interval
from mechrules.rulebook.inputs import Input
from mechrules.rulebook.plain_words import in_a_sentence
from mechrules.search.carried_readings import with_readings_that_hold
from mechrules.search.nearest_values import nearest_serving
from mechrules.search.remedies import AT_LEAST, AT_MOST, Remedies
from mechrules.v1 import result_pb2 as pb

# Each trial solves the whole machine again.
MOST_ITEMS_FOR_REMEDIES = 60
_MOST_TRIED = 4

# The status of each rule, by "item/rule".
Statuses = dict[str, int]


def design_of(item: SolvedItem) -> Design:
    """A part's duty as a design of its own."""
    stated = item.member.station.item
    return Design(stated.part, item.member.written, stated.readings, item.name, "", item.supplied)


@dataclass
class MachineRemedies:
    evaluator: Evaluator
    assembly: Assembly
    options: Options
    items: list[SolvedItem]
    # The parts' results, by item.
    results: dict[str, pb.Result]

    def best_first(self) -> list[pb.Remedy]:
        if len(self.items) > MOST_ITEMS_FOR_REMEDIES or not self._failed:
            return []
        found = [*self._of_parts(), *self._of_elements()]
        return sorted(found, key=lambda each: (each.verdict < WARN, each.verdict == FAIL))

    @cached_property
    def _before(self) -> Statuses:
        return _statuses(self.items)

    @cached_property
    def _failed(self) -> set[str]:
        return {name for name, status in self._before.items() if status == FAIL}

    def _of_parts(self) -> Iterator[pb.Remedy]:
        """Twins are changed together, so that four jacks stay alike."""
        twins: dict[object, list[SolvedItem]] = {}
        for item in self.items:
            failed = tuple(d.rule for d in item.part_decisions if d.status == FAIL)
            if failed:
                twins.setdefault((self.results[item.name].part, failed), []).append(item)
        for group in list(twins.values())[:_MOST_TRIED]:
            worst = max(group, key=lambda item: self.results[item.name].utilization)
            assert worst.parsed
            design, result = design_of(worst), self.results[worst.name]
            own = Remedies(self.evaluator, design, self.options, worst.parsed, result)
            for remedy in own.best_first():
                changed = {item.name: self._mended(item, remedy) for item in group}
                yield from self._verified(remedy, changed)

    def _mended(self, item: SolvedItem, remedy: pb.Remedy) -> AssemblyItem:
        assert item.parsed
        stated = item.member.station.item
        inputs: dict[str, object] = {each.input: each.value for each in remedy.chosen_inputs}
        if remedy.input:
            inputs[remedy.input] = _written(remedy.bound)
        design = design_of(item)
        design = replace(
            design, part=remedy.part or stated.part, inputs={**design.inputs, **inputs}
        )
        try:
            design = with_readings_that_hold(
                self.evaluator.rulebook, item.parsed, design, self.options
            )
        except InputError:
            design = replace(design, readings={})
        inputs = {**stated.inputs, **design.inputs}
        return replace(stated, part=design.part, inputs=inputs, readings=design.readings)

    def _of_elements(self) -> Iterator[pb.Remedy]:
        at_fault = {name.partition("/")[0] for name in self._failed}
        trains = {i.member.station.source for i in self.items if i.name in at_fault}
        elements = (
            item
            for item in self.items
            if item.role and item.role.remedies and item.member.station.source in trains
        )
        for item in list(elements)[:_MOST_TRIED]:
            assert item.role and item.scope
            for node in item.role.remedies:
                given = item.scope.given.get(node)
                if given and type(given.value) is float:
                    yield from self._other_values(item, node, given.value, given.typed)

    def _other_values(
        self, item: SolvedItem, node: Input, present: float, typed: str
    ) -> Iterator[pb.Remedy]:
        stated, in_results = item.member.station.item, node.units[self.options.units]

        def changed(value: float) -> dict[str, AssemblyItem]:
            amount = pb.Amount(value=in_results.magnitude(value), unit=in_results.name)
            return {
                item.name: replace(stated, inputs={**stated.inputs, node.name: _written(amount)})
            }

        @cache
        def serves(value: float) -> bool:
            """All that it can mend is mended, where the change is within reason."""
            after = self._after(changed(value)) if present / 4 <= value <= present * 4 else None
            return bool(after and wanted and all(after[name] > FAIL for name in wanted))

        unit = node.unit_typed(typed) or in_results
        for up in (True, False):
            far = (self._after(changed(present * k ** (1 if up else -1))) for k in (1.2, 2, 4))
            wanted = max(map(self._cleared, filter(None, far)), key=len, default=[])
            serves.cache_clear()
            bound = nearest_serving(serves, node, present, unit, [], up) if wanted else None
            if isinstance(bound, Interval):
                value, words = (bound.low, AT_LEAST) if up else (bound.high, AT_MOST)
                text = words.format(title=in_a_sentence(node.title), figure=unit.text(value))
                remedy = pb.Remedy(text=text, input=node.name)
                messages.set_amount(remedy.bound, bound, in_results)
                yield from self._verified(remedy, changed(value))

    def _after(self, changed: dict[str, AssemblyItem]) -> Statuses | None:
        """Nothing if the change is refused, or breaks another rule."""
        items = solve(self.evaluator, self.assembly.with_items(changed), self.options)
        after = _statuses(items)
        is_broken = any(s == FAIL and name not in self._failed for name, s in after.items())
        faults = (sum(len(item.member.faults) for item in each) for each in (items, self.items))
        return None if is_broken or next(faults) > next(faults) else after

    def _cleared(self, after: Statuses) -> list[str]:
        return [name for name in self._before if name in self._failed and after[name] > FAIL]

    def _verified(self, remedy: pb.Remedy, changed: dict[str, AssemblyItem]) -> Iterator[pb.Remedy]:
        after = self._after(changed)
        if after and (cleared := self._cleared(after)):
            remedy.text = f"{', '.join(changed)}: {remedy.text}"
            remedy.items[:], remedy.clears[:] = changed, cleared
            remedy.verdict = messages.status(min(after.values()))
            yield remedy


def _statuses(items: list[SolvedItem]) -> Statuses:
    found = {
        f"{item.name}/{each.rule.name}": each.status
        for item in items
        for each in (*item.part_decisions, *item.role_decisions)
    }
    return found | {f"{i.name}/": UNKNOWN if i.member.faults else NOT_APPLICABLE for i in items}


def _written(bound: pb.Amount) -> object:
    (number,) = (value for field, value in bound.ListFields() if field.name != "unit")
    return {"value": number, "unit": bound.unit} if bound.unit else number
