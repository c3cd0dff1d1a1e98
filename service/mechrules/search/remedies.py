"""What an engineer would do about a failing design: another part, choice or figure."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cache, cached_property

from mechrules.engine.decisions import CONSULT, FAIL, NOT_APPLICABLE, UNKNOWN, WARN, Decision
from mechrules.engine.design import Design, Options, ParsedDesign
from mechrules.errors import EngineError, InputError
from mechrules.explain import messages
from mechrules.explain.evaluator import Evaluator
from mechrules.formulas.arithmetic import Interval, exact
from mechrules.formulas.scope import Given, Scope
from mechrules.phrases import phrase
from mechrules.rulebook.inputs import Input
from mechrules.rulebook.part_types import as_selected, words_to_try
from mechrules.rulebook.plain_words import in_a_sentence
from mechrules.search.carried_readings import pinned_readings, with_readings_that_hold
from mechrules.search.nearest_values import nearest_serving
from mechrules.search.other_parts import other_parts
from mechrules.search.trials import Inputs, orderable_number
from mechrules.search.variations import contradicts_itself
from mechrules.units.display import DisplayUnit
from mechrules.v1 import result_pb2 as pb

_MAY_BECOME_ZERO = ("length", "angle")
AT_MOST, AT_LEAST = phrase("{title} at most {figure}"), phrase("{title} at least {figure}")
_EXACTLY = phrase("{title} of {figure}")


def _outdoes(remedy: pb.Remedy, other: pb.Remedy) -> bool:
    """Whether it changes the same input and clears more, or the same with less left open."""
    if not remedy.input or remedy.input != other.input:
        return False
    if set(remedy.clears) != set(other.clears):
        return set(remedy.clears) > set(other.clears)
    own, others = remedy.bound, other.bound
    if own.HasField("high") and others.HasField("high"):
        return own.high < others.high
    return own.HasField("low") and others.HasField("low") and own.low > others.low


@dataclass
class Remedies:
    evaluator: Evaluator
    design: Design
    options: Options
    parsed: ParsedDesign
    result: pb.Result

    def best_first(self) -> list[pb.Remedy]:
        """Those that pass come first, and among those that fare alike, the nearest."""
        number, failed = self.parsed.number, self._failed
        duty = self._inputs_to_fit | pinned_readings(self.parsed)
        sisters, sizes = other_parts(self.evaluator, self.parsed, duty, failed)
        refitted = [number.row] if self._inputs_to_fit != self._inputs else []
        own = (node for node, given in self._inputs.items() if not given.supplied_by)
        numbers = [node for node in own if node.type.category == "number"]
        found = [
            *self._other_parts([*refitted, *sisters]),
            *self._other_choices(),
            *self._other_parts(sizes),
            *(r for each in failed for node in numbers for r in self._other_values(each, node)),
        ]
        unique = {remedy.text: remedy for remedy in found}.values()
        kept = (each for each in unique if not any(_outdoes(other, each) for other in unique))
        return sorted(kept, key=lambda each: (each.verdict < WARN, each.verdict == FAIL))

    @cached_property
    def _inputs(self) -> Inputs:
        given = self.parsed.scope.given
        nodes = (v for node in self.parsed.family.inputs.values() for v in node.variants.values())
        return {node: given[node] for node in nodes if node in given}

    @cached_property
    def _inputs_to_fit(self) -> Inputs:
        """Without a length of the part number that can be chosen again, to fit the span."""
        family, number, scope = self.parsed
        bare = {n: given for n, given in self._inputs.items() if n not in family.mounted_options}
        free = family.scope(number.row, bare, scope.strict)
        follows = all(type(free.value(node)) is float for node in family.mounted_options)
        is_in_number = all(each.name in number.options for each in family.mounted_options)
        return bare if follows and is_in_number else self._inputs

    def _numbered_alike(self, row: str, inputs: Inputs) -> str:
        """Another row's number, with the options that end this part's number where it has them."""
        family, number, _ = self.parsed
        own = orderable_number(family, number.row, self._inputs)
        if not number.options.keys() & family.inputs.keys() and own != number.row:
            return row
        other = orderable_number(family, row, inputs)
        ending = number.spelling.removeprefix(own) if number.spelling.startswith(own) else ""
        try:
            return family.part_numbers.read(other + ending).spelling
        except InputError:
            return other

    def _other_parts(self, rows: Iterable[str]) -> Iterator[pb.Remedy]:
        for row in rows:
            part = self._numbered_alike(row, self._inputs_to_fit)
            remedy = self._verified(replace(self.design, part=part))
            if remedy and remedy.verdict != FAIL:
                remedy.text, remedy.part = phrase("use {name}", name=part), part
                yield remedy

    def _other_choices(self) -> Iterator[pb.Remedy]:
        """For each, the first of its words that passes, or else the first that helps."""
        family, _, scope = self.parsed
        for node in (*family.choosing.options, *family.choosing.alternatives):
            present = scope.value(node)
            words = [
                w
                for w in words_to_try(node)
                if type(present) in (str, bool, float) and w != node.word_for(present)
            ]
            found = filter(None, (self._other_choice(node, word) for word in words))
            yield from sorted(found, key=lambda remedy: remedy.verdict < WARN)[:1]

    def _other_choice(self, node: Input, word: str) -> pb.Remedy | None:
        remedy = self._changed(node, as_selected(node, word), word)
        if remedy:
            choice = self.parsed.family.words.choice(node, word)
            remedy.text = choice + (f" ({remedy.part})" if remedy.part else "")
            remedy.chosen_inputs.add(input=node.name, value=word)
        return remedy

    def _other_values(self, decision: Decision, node: Input) -> Iterator[pb.Remedy]:
        family, _, scope = self.parsed
        rests_on = (decision.point.scope if decision.point else scope).mask(decision.rule)
        if node in family.choosing.judgements or not rests_on & node.bit:
            return
        void = family.readings_voided_by(scope, node)
        failed_check = decision.rule.checks.index(decision.check)

        @cache
        def decided(value: float) -> Decision | None:
            changed = family.varied(scope, node, value, void)
            # A machine that stands still, or carries nothing, is no longer the same machine.
            is_refused = not node.can_be(value) or (
                value == 0 and node.kind not in _MAY_BECOME_ZERO
            )
            try:
                if is_refused or contradicts_itself(family, scope, changed):
                    return None
                if self._is_impractical(changed) and not self._is_impractical(scope):
                    return None
                return self.evaluator.decide(family, changed, [decision.rule])[0]
            except (InputError, EngineError):
                return None

        def passes(value: float) -> bool:
            """A rule that is merely no longer known to fail is not mended, nor one with no load."""
            status = after.status if (after := decided(value)) else FAIL
            return status >= WARN and not (value == 0 and status == NOT_APPLICABLE)

        def leaves_it_to_the_maker(value: float) -> bool:
            after = decided(value)
            return bool(
                after and after.status == CONSULT and after.check_statuses[failed_check] == "pass"
            )

        typed = node.unit_typed(scope.given[node].typed)
        unit, present = typed or node.units[self.options.units], exact(scope.given[node].value)
        hints = [side for side in decision.measure[3:5] if type(side) is float]
        for serves in (passes, leaves_it_to_the_maker):
            bounds = (
                nearest_serving(serves, node, present, unit, hints, up) for up in (False, True)
            )
            remedies = (self._bounded(node, each, unit) for each in bounds if each is not None)
            if kept := [each for each in remedies if each and decision.rule.name in each.clears]:
                yield from kept
                return

    def _is_impractical(self, scope: Scope) -> bool:
        return any(each.run(scope) is True for each in self.parsed.family.choosing.impractical)

    def _bounded(self, node: Input, bound: float | Interval, unit: DisplayUnit) -> pb.Remedy | None:
        if isinstance(bound, Interval):
            value, words = (bound.high, AT_MOST) if math.isinf(bound.low) else (bound.low, AT_LEAST)
        else:
            value, words = bound, _EXACTLY
            # A whole number of millimetres would be lost if it were rounded in inches.
            if unit.text(value) != unit.text(value, digits=12):
                unit = node.units["si"]
        in_results = node.units[self.options.units]
        magnitude = in_results.magnitude(value)
        written = {"value": magnitude, "unit": in_results.name} if in_results.name else magnitude
        remedy = self._changed(node, Given(value, ""), written)
        if remedy:
            number = f" ({remedy.part})" if remedy.part else ""
            remedy.text = words.format(title=in_a_sentence(node.title), figure=unit.text(value))
            remedy.text += number
            remedy.input = node.asked_as
            messages.set_amount(remedy.bound, bound, in_results)
        return remedy

    def _changed(self, node: Input, value: Given, written: object) -> pb.Remedy | None:
        """The remedy of one input's change, which may show in the part number."""
        family, number, _ = self.parsed
        name, part = node.asked_as, ""
        # An option of the number whose default follows this input is worked out again.
        options = (family.inputs[n] for n in number.options if n in family.inputs)
        following = {each for each in options if node in family.uses.get(each.name, ())}
        if name in number.options or (following and node in family.choosing.options):
            kept = {n: given for n, given in self._inputs.items() if n not in following}
            part = self._numbered_alike(number.row, kept | {node: value})
        inputs = {**self.design.inputs, name: written}
        changed = replace(self.design, part=part or self.design.part, inputs=inputs)
        remedy = self._verified(changed, must_prove=True)
        if remedy:
            remedy.part = part
        return remedy

    @cached_property
    def _failed(self) -> list[Decision]:
        decisions = self.evaluator.decide(self.parsed.family, self.parsed.scope)
        return [each for each in decisions if each.status == FAIL]

    @cached_property
    def _limits_that_failed(self) -> set[str]:
        """Such as a weak brake. A part for which it is not checked has not mended it."""
        sides = (side.node for each in self._failed for side in each.check.sides)
        return {node.asked_as for node in sides if node in self._inputs}

    def _verified(self, design: Design, *, must_prove: bool = False) -> pb.Remedy | None:
        """Evaluate the changed design. A change that breaks another rule is no remedy."""
        try:
            design = with_readings_that_hold(
                self.evaluator.rulebook, self.parsed, design, self.options
            )
            after = self.evaluator.evaluate(design, replace(self.options, steps=False))
        except (InputError, EngineError):
            return None
        if self._limits_that_failed.intersection(after.unused_inputs):
            return None
        clears, is_proved = [], False
        for old, new in zip(self.result.findings, after.findings, strict=True):
            if old.status == FAIL != new.status:
                clears.append(old.rule)
                is_proved |= new.status != UNKNOWN
            elif new.status == FAIL != old.status:
                return None
        return (
            pb.Remedy(clears=clears, verdict=after.verdict) if is_proved or not must_prove else None
        )
