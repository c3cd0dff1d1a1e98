"""What would mend a failing design: another size, or the nearest value of an input that serves."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cache

from mechrules.engine.decisions import Decision
from mechrules.engine.design import Design, Options, Reading, read_design
from mechrules.errors import EngineError, InputError
from mechrules.explain import messages
from mechrules.explain.evaluator import Evaluator
from mechrules.explain.solver import boundary, rounded_safely
from mechrules.formulas.arithmetic import Interval, Value
from mechrules.formulas.scope import Given
from mechrules.rulebook.inputs import Input
from mechrules.search.selection import alike_rows, orderable_number, try_parts
from mechrules.units.display import DisplayUnit, display_unit
from mechrules.v1 import result_pb2 as pb

_DIGITS = 3
# How far from its present value an input is tried: by 1% at first, and at most a thousandfold.
_RATIOS = [1.01, 1.02, 1.05, *(1.1**n for n in range(1, 15)), *(2.0**n for n in range(2, 11))]
_ROUND_STEPS = (1, 5, 10, 50, 100)

Serves = Callable[[float], bool]


def evaluate_with_remedies(evaluator: Evaluator, design: Design, options: Options) -> pb.Result:
    """Decide a design, with remedies if they are asked for and it fails."""
    result = evaluator.evaluate(design, options)
    if options.remedies and result.verdict == pb.STATUS_FAIL:
        reading = read_design(evaluator.rulebook, design, options)
        search = _Search(evaluator, design, replace(options, steps=False), reading, result)
        result.remedies.extend(list(search.remedies()))
    return result


@dataclass
class _Search:
    evaluator: Evaluator
    design: Design
    options: Options
    reading: Reading
    result: pb.Result

    def remedies(self) -> Iterator[pb.Remedy]:
        family, _, scope = self.reading
        yield from self._other_size()
        found: dict[str, pb.Remedy] = {}
        for decision in self.evaluator.decide(family, scope):
            if decision.status == pb.STATUS_FAIL:
                for node in family.inputs.values():
                    for variant in node.variants.values():
                        found |= {r.text: r for r in self._other_values(decision, variant)}
        yield from sorted(found.values(), key=lambda remedy: remedy.verdict == pb.STATUS_FAIL)

    def _inputs(self) -> dict[Input, Given]:
        given = self.reading.scope.given
        nodes = (v for node in self.reading.family.inputs.values() for v in node.variants.values())
        return {node: given[node] for node in nodes if node in given}

    def _numbered_alike(self, row: str, inputs: dict[Input, Given]) -> str:
        """Another row's number, with the options that end this part's number where it has them."""
        family, number, _ = self.reading
        own = orderable_number(family, number.row, self._inputs())
        if not number.options.keys() & family.inputs.keys() and own != number.row:
            return row
        other = orderable_number(family, row, inputs)
        ending = number.spelling.removeprefix(own) if number.spelling.startswith(own) else ""
        try:
            return family.part_numbers.read(other + ending).spelling
        except InputError:
            return other

    def _other_size(self) -> Iterator[pb.Remedy]:
        family, number, scope = self.reading
        rows, inputs = alike_rows(family, number.row), self._inputs()
        try:
            tried = try_parts(self.evaluator, family, rows, inputs, scope.strict)
        except InputError:
            return
        for trial in sorted((each for each in tried if each.fits), key=lambda each: each.size):
            row = trial.reading.number.row
            if row != number.row:
                part = self._numbered_alike(row, inputs)
                remedy = self._verified(replace(self.design, part=part, readings={}))
                if remedy and remedy.verdict != pb.STATUS_FAIL:
                    remedy.text, remedy.part = f"use {part}", part
                    yield remedy
                    return

    def _other_values(self, decision: Decision, node: Input) -> Iterator[pb.Remedy]:
        family, _, scope = self.reading
        if (
            node.type.form != "number"
            or node not in scope.given
            or not scope.mask(decision.rule) & node.bit
        ):
            return
        void = family.readings_voided_by(scope, node)
        present: float = scope.given[node].value

        @cache
        def status(value: float) -> int:
            changed = family.varied(scope, node, value, void)
            is_refused = value < 0 or (value == 0 and node.spec.positive)
            try:
                if is_refused or family.refusals_of(changed):
                    return pb.STATUS_FAIL
                return self.evaluator.decide(family, changed, [decision.rule])[0].status
            except (InputError, EngineError):
                return pb.STATUS_FAIL

        # Leaving out a reading can clear a finding by itself, which mends nothing.
        goals = [pb.STATUS_WARN, *[pb.STATUS_CONSULT] * (status(present) == pb.STATUS_FAIL)]
        unit = display_unit(node.unit, self.options.units)
        measure = decision.measure
        hints = [side for side in (measure.value, measure.limit) if type(side) is float]
        for goal in goals:

            def serves(value: float, goal: int = goal) -> bool:
                is_no_load = value == 0 and status(value) == pb.STATUS_NOT_APPLICABLE
                return status(value) >= goal and not is_no_load

            bounds = [_nearest(serves, node, present, unit, hints, up) for up in (False, True)]
            remedies = [self._changed(node, b, unit, void) for b in bounds if b is not None]
            if kept := [r for r in remedies if r and decision.rule.name in r.clears]:
                for remedy in kept:
                    remedy.text += (
                        ""
                        if goal == pb.STATUS_WARN
                        else f", which leaves {decision.rule.name} open"
                    )
                yield from kept
                return

    def _changed(
        self, node: Input, bound: Value, unit: DisplayUnit, void: list[Input]
    ) -> pb.Remedy | None:
        value, words = bound, "of"
        if type(bound) is Interval:
            value, words = (bound.high, "at most") if bound.low < 0 else (bound.low, "at least")
        magnitude, name, part = unit.magnitude(value), node.asked_as, ""
        inputs = dict(self.design.inputs)
        inputs[name] = {"value": magnitude, "unit": unit.name} if unit.name else magnitude
        if name in self.reading.number.options:
            part = self._numbered_alike(
                self.reading.number.row, self._inputs() | {node: Given(value, "")}
            )
        gone = {each.name.removeprefix("readings.") for each in void}
        readings = {n: raw for n, raw in self.design.readings.items() if n not in gone}
        remedy = self._verified(Design(part or self.design.part, inputs, readings))
        if remedy:
            remedy.text = f"{name} {words} {unit.text(value)}" + (f" ({part})" if part else "")
            remedy.input, remedy.part = name, part
            messages.set_amount(remedy.bound, bound, unit)
        return remedy

    def _verified(self, design: Design) -> pb.Remedy | None:
        """Evaluate the changed design. A change that breaks another rule is no remedy."""
        try:
            after = self.evaluator.evaluate(design, self.options)
        except InputError:
            return None
        clears = []
        for old, new in zip(self.result.findings, after.findings, strict=True):
            if old.status == pb.STATUS_FAIL != new.status:
                clears.append(old.rule)
            elif new.status == pb.STATUS_FAIL != old.status:
                return None
        return pb.Remedy(clears=clears, verdict=after.verdict)


def _nearest(
    serves: Serves, node: Input, present: float, unit: DisplayUnit, hints: list[float], up: bool
) -> Value:
    """The nearest values on one side that serve: an open interval, one figure, or None."""
    candidates = {v for v in _candidates(node, present, unit, hints) if (v > present) == up} - {
        present
    }
    last = present
    for value in sorted(candidates, reverse=not up):
        if serves(value):
            break
        last = value
    else:
        return None
    if node.kind != "count":
        if not serves(value * (1.0005 if up else 0.9995)) or not (value or serves(last / 1e6)):
            return value
        edge = boundary(serves, value, last)
        value = rounded_safely(serves, edge, unit, up=up, digits=_DIGITS) or value
    return Interval(value, math.inf) if up else Interval(-math.inf, value)


def _candidates(node: Input, present: float, unit: DisplayUnit, hints: list[float]) -> list[float]:
    if node.kind == "count":
        return [present + step for step in range(-8, 9)]
    # Round figures find what comes in steps, such as lengths and strokes.
    usual = display_unit(node.unit)
    steps = [(usual.magnitude(present) / step, step) for step in _ROUND_STEPS]
    rounded = [usual.to_base(f(n) * step) for n, step in steps for f in (math.floor, math.ceil)]
    start = present or unit.factor
    scaled = [start * ratio**sign for ratio in _RATIOS for sign in (1, -1)]
    return [0.0, *hints, *rounded, *scaled]
