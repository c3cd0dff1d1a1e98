"""Decides a design: measures its checks, has the matcher decide them, and writes the result."""

from functools import lru_cache
from typing import NamedTuple

from mechrules.engine import messages
from mechrules.engine.decisions import Decision, decide
from mechrules.engine.design import Design, Options, Reading, read_design
from mechrules.engine.findings import finding_fragment
from mechrules.engine.fragments import Field
from mechrules.engine.matcher import Matcher, default_matcher
from mechrules.engine.steps import step_fragment
from mechrules.errors import InputError
from mechrules.rulebook.arithmetic import Unrated
from mechrules.rulebook.book import Rulebook
from mechrules.rulebook.expression import Expression
from mechrules.rulebook.family import Family
from mechrules.rulebook.inputs import Input
from mechrules.rulebook.rules import Rule
from mechrules.rulebook.scope import Figure, Node, Scope
from mechrules.units.display import UnitSystem
from mechrules.v1 import result_pb2 as pb

DEFAULT_OPTIONS = Options()

_ASSUMPTIONS = Field(pb.Result.ASSUMPTIONS_FIELD_NUMBER)
_AS_WEIGHT = "A mass was taken as its weight under standard gravity, 9.80665 m/s²."


class Evaluator:
    """A rulebook with a matcher. It is safe to share between threads.

    What is made of a figure is kept in its `shown`, so one that designs share is decided and
    written once.
    """

    def __init__(self, rulebook: Rulebook, matcher: type[Matcher] | None = None) -> None:
        matcher = matcher or default_matcher()
        self.rulebook = rulebook
        self.matcher_name = matcher.name
        self._matchers = {
            family: matcher([check for rule in family.rules for check in rule.checks])
            for family in rulebook.families.values()
        }
        self._finding_keys = {system: f"{matcher.name} {system}" for system in ("si", "us", "kgf")}
        self._outline = lru_cache(maxsize=2048)(self._outline_for)

    def evaluate(self, design: Design, options: Options = DEFAULT_OPTIONS) -> pb.Result:
        reading = read_design(self.rulebook, design, options)
        decisions = self.decide(reading.family, reading.scope)
        return self.result(reading, decisions, options, pb.Result(id=design.id))

    def decide(
        self, family: Family, scope: Scope, rules: list[Rule] | None = None
    ) -> list[Decision]:
        name, rules = self.matcher_name, rules or family.rules
        figures = list(map(scope.figure, rules))
        if scope.violations:
            raise InputError(scope.violations)
        pending = [pair for pair in zip(rules, figures, strict=True) if name not in pair[1].shown]
        if pending:
            checks = [check for rule, _ in pending for check in rule.checks]
            measures = [measure for _, figure in pending for measure in figure.value]
            outcomes, start = self._matchers[family].decide(checks, measures), 0
            for rule, figure in pending:
                end = start + len(rule.checks)
                figure.shown[name] = decide(rule, figure, outcomes[start:end])
                start = end
        return [figure.shown[name] for figure in figures]

    def result(
        self, reading: Reading, decisions: list[Decision], options: Options, result: pb.Result
    ) -> pb.Result:
        """Fill in an empty result."""
        family, number, scope = reading
        system, key = options.units, self._finding_keys[options.units]
        fragments, mask = [], 0
        for decision in decisions:
            figure = scope.figures[decision.rule]
            if key not in figure.shown:
                figure.shown[key] = finding_fragment(family, scope, figure, decision, system)
            fragments.append(figure.shown[key])
            mask |= figure.mask
        for figure in map(scope.figure, family.always_worked_out):
            is_rated = type(figure.value) is not Unrated
            if is_rated and figure.node.type.form == "number":
                result.key_figures.append(messages.key_figure(figure, system))
            if is_rated or family.header.format == 1:
                mask |= figure.mask
        if scope.violations:
            raise InputError(scope.violations)
        heading, traced, assumable, presumed = self._outline(family, mask)
        if options.steps:
            figures = list(map(scope.figure, traced))
            if family.header.format > 1:
                # A formula may peek at a given input that comes later in the family's order.
                figures.sort(key=lambda each: bool(each.uses))
            fragments += [each.shown.get(system) or step_fragment(each, system) for each in figures]
        key = f"assumed {system}"
        for figure in map(scope.figure, assumable):
            if key not in figure.shown:
                figure.shown[key] = _assumption(figure, system)
            fragments.append(figure.shown[key])
        result.MergeFromString(heading + b"".join(fragments) + presumed)
        governing = min(decisions)
        result.part, result.verdict = number.spelling, governing.status
        result.governing_rule = governing.rule.name
        if governing.utilization is not None:
            result.utilization = governing.utilization
        remarkable = [n for n, given in scope.given.items() if given.is_weight or not mask & n.bit]
        for node in sorted(remarkable, key=lambda node: node.bit):
            if mask & node.bit:
                result.assumptions.add(input=node.name, text=_AS_WEIGHT)
            elif isinstance(node, Input) and node.name not in number.options:
                result.unused_inputs.append(node.asked_as)
        return result

    def _outline_for(self, family: Family, mask: int) -> "_Outline":
        heading = pb.Result(
            family=family.id,
            errata=[
                messages.erratum(entry) for entry in family.errata.values() if mask & entry.bit
            ],
            not_covered=family.header.not_covered,
            rulebook_digest=self.rulebook.digest,
        )
        presumed = pb.Result()
        for each in family.presumptions.values():
            if mask & each.bit:
                presumed.assumptions.add(input=each.about, text=each.sentence)
        return _Outline(
            heading.SerializeToString(),
            [node for node in family.nodes.values() if mask & node.bit],
            [node for node in family.inputs.values() if node.default and mask & node.bit],
            presumed.SerializeToString(),
        )


class _Outline(NamedTuple):
    """What all results have in common that rest on the same nodes and errata."""

    heading: bytes
    traced: list[Node]
    assumable: list[Input]
    presumed: bytes


def _assumption(figure: Figure, system: UnitSystem) -> bytes:
    """A serialized Result with the assumption that an input's default makes, if it made one."""
    node, default = figure.node, figure.detail
    if not (isinstance(default, Expression) and isinstance(node, Input)):
        return b""
    text = node.text(figure.value, system) + (f" ({default.in_names})" if default.nodes else "")
    return _ASSUMPTIONS.of(pb.Assumption(input=node.asked_as, text=text).SerializeToString())
