"""Finds the assumptions that carry a verdict, by trying each of them otherwise."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, cached_property
from typing import NamedTuple

from mechrules.engine.decisions import CONSULT, FAIL, PASS, UNKNOWN, WARN, Decision
from mechrules.engine.design import ParsedDesign
from mechrules.errors import EngineError, InputError
from mechrules.explain import messages
from mechrules.explain.evaluator import Evaluator
from mechrules.formulas.arithmetic import Interval, Value, exact
from mechrules.formulas.scope import Given, Presumption, Scope
from mechrules.phrases import phrase
from mechrules.rulebook.inputs import Input
from mechrules.rulebook.part_types import as_selected
from mechrules.rulebook.plain_words import in_a_sentence
from mechrules.search.nearest_values import nearest_serving
from mechrules.search.variations import contradicts_itself
from mechrules.units.display import UnitSystem
from mechrules.v1 import result_pb2 as pb

_PRECISION, _HAIR = 0.01, 1e-4
# Translators: a condition is such as "with minor vibration" or "above 30 °C".
_PASSES, _MAY_PASS = phrase("passes {condition}"), phrase("may pass {condition}")
_OUTCOMES = {
    FAIL: phrase("fails {condition}"),
    CONSULT: phrase("needs the maker's approval {condition}"),
    UNKNOWN: phrase("is open {condition}"),
    WARN: _PASSES,
    PASS: _PASSES,
}

# How remote an alternative is. Up to 1 it is plausible, and beyond that far-fetched.
_UNRATED, _PRESUMPTION, _FAR_FETCHED = 0.8, 0.9, 2.0


class _Otherwise(NamedTuple):
    verdict: int
    # The words for the assumption, and for its alternative.
    assumed: str
    instead: str
    remoteness: float


@dataclass
class AssumptionTest:
    evaluator: Evaluator
    parsed: ParsedDesign
    system: UnitSystem

    def mark(self, result: pb.Result) -> None:
        """Say what would follow, on each of the result's assumptions that carries its verdict."""
        family, _, scope = self.parsed
        presumed = {each.sentence: each for each in family.presumptions.values()}
        for assumption in result.assumptions:
            node = family.inputs.get(assumption.input)
            if assumption.text in presumed:
                found = self._without(presumed[assumption.text])
            elif node and not any(each in scope.given for each in node.variants.values()):
                found = self._other_words(node) if node.words else self._other_numbers(node)
            else:
                continue
            if telling := min(found, key=self._most_telling_first, default=None):
                verdict, assumed, otherwise, remoteness = telling
                # What would only raise a question weighs less than what would change the answer.
                assumption.remoteness = (remoteness + 1) / 2 if verdict == UNKNOWN else remoteness
                assumption.verdict_otherwise = messages.status(verdict)
                now = _MAY_PASS if FAIL < self._verdict < WARN else _OUTCOMES[self._verdict]
                would = _OUTCOMES[verdict].format(condition=otherwise)
                assumption.consequence = f"{now.format(condition=assumed)}; {would}"

    @cached_property
    def _decisions(self) -> list[Decision]:
        return self.evaluator.decide(self.parsed.family, self.parsed.scope)

    @cached_property
    def _verdict(self) -> int:
        return min(self._decisions).status

    def _most_telling_first(self, each: _Otherwise) -> tuple[bool, int, float]:
        return each.remoteness > 1, -abs(each.verdict - self._verdict), each.remoteness

    def _remoteness(self, node: Input, present: Value, other: Value) -> float:
        """Of a word, by its place among the plausible ones. Of a figure, by the way to that one."""
        plausible = self.parsed.family.choosing.plausible
        if node not in plausible:
            return _UNRATED
        usual = plausible[node]
        if node.words:
            return (usual.index(other) + 1) / (len(usual) + 1) if other in usual else _FAR_FETCHED
        step = exact(other) - exact(present)
        ways = (exact(each) - exact(present) for each in usual)
        return min([_FAR_FETCHED, *(step / way for way in ways if way and step / way >= 0)])

    def _matters(self, verdict: int | None) -> bool:
        """Whether it is a pass in place of a failure, or worse than the verdict and no pass."""
        if verdict is None:
            return False
        return verdict >= WARN if self._verdict == FAIL else verdict < min(self._verdict, WARN)

    def _decided(self, changed: Scope) -> list[Decision]:
        family, _, scope = self.parsed
        try:
            return (
                []
                if contradicts_itself(family, scope, changed)
                else self.evaluator.decide(family, changed)
            )
        except (InputError, EngineError):
            return []

    def _verdict_with(self, node: Input, value: Value) -> int | None:
        family, _, scope = self.parsed
        changed = family.varied(scope, node, value, family.readings_voided_by(scope, node))
        return min((each.status for each in self._decided(changed)), default=None)

    def _other_words(self, node: Input) -> Iterator[_Otherwise]:
        family, _, scope = self.parsed
        present = node.word_for(scope.value(node))
        for word in node.words:
            other = as_selected(node, word).value
            verdict = self._verdict_with(node, other) if word != present else None
            if verdict and self._matters(verdict):
                assumed, instead = (family.words.condition(node, each) for each in (present, word))
                yield _Otherwise(verdict, assumed, instead, self._remoteness(node, present, other))

    def _other_numbers(self, node: Input) -> Iterator[_Otherwise]:
        present, unit = self.parsed.scope.value(node), node.units[self.system]
        if type(present) is not float:
            return
        title = in_a_sentence(node.title)

        @cache
        def verdict_at(value: float) -> int | None:
            return self._verdict_with(node, value) if node.can_be(value) else None

        def matters(value: float) -> bool:
            return self._matters(verdict_at(value))

        limits = [d.measure.limit for d in self._decisions if type(d.measure.limit) is float]
        for up in (False, True):
            edge = nearest_serving(matters, node, present, unit, [], up)
            value = (edge.low if up else edge.high) if isinstance(edge, Interval) else edge
            if value is None or not (verdict := verdict_at(value)):
                continue
            # The search stops a little past the edge, which is often a figure that is known.
            reach = _PRECISION * max(abs(value), unit.factor)
            last = next((e for e in (present, *limits) if abs(value - e) <= reach), None)
            beyond = (last or 0) + (_HAIR if up else -_HAIR) * reach
            if last is None or last == value or matters(last) or not matters(beyond):
                words = phrase("at {figure} or more") if up else phrase("at {figure} or less")
                otherwise = words.format(figure=unit.text(value))
            else:
                words = phrase("above {figure}") if up else phrase("below {figure}")
                otherwise = words.format(figure=unit.text(last))
            assumed = phrase("with {title} at {figure}", title=title, figure=unit.text(present))
            yield _Otherwise(verdict, assumed, otherwise, self._remoteness(node, present, value))

    def _without(self, presumption: Presumption) -> Iterator[_Otherwise]:
        family, number, scope = self.parsed
        defaults = {
            node: Given(scope.value(node), "", is_in_part_number=True)
            for node in family.inputs.values()
            if node not in scope.given and type(scope.values[node.slot]) in (float, str, bool)
        }
        strict = family.scope(number.row, {}, strict=True).with_given(scope.given | defaults)
        pairs = zip(self._decisions, self._decided(strict), strict=False)
        statuses = (new if scope.mask(old.rule) & presumption.bit else old for old, new in pairs)
        verdict = min((each.status for each in statuses), default=None)
        if verdict and self._matters(verdict):
            instead = phrase(
                "without this: {presumption}", presumption=presumption.text.rstrip(".")
            )
            yield _Otherwise(verdict, phrase("as presumed"), instead, _PRESUMPTION)
