"""Decides a design: measures its checks, has the matcher decide them, and writes the result."""

from typing import NamedTuple

from mechrules.engine import messages
from mechrules.engine.design import Design, Options, Reading, read_design
from mechrules.engine.findings import Decision, decide, finding_fragment
from mechrules.engine.matcher import Matcher, default_matcher
from mechrules.engine.steps import step_fragment
from mechrules.errors import InputError
from mechrules.rulebook.book import Rulebook
from mechrules.rulebook.expression import Expression
from mechrules.rulebook.family import Family
from mechrules.rulebook.inputs import Input
from mechrules.rulebook.rules import Rule
from mechrules.rulebook.scope import Figure, Scope
from mechrules.units.display import UnitSystem
from mechrules.v1 import result_pb2 as pb

DEFAULT_OPTIONS = Options()


class Decided(NamedTuple):
    rule: Rule
    figure: Figure
    decision: Decision


class Evaluator:
    """A rulebook with a matcher. It is safe to share between threads."""

    def __init__(self, rulebook: Rulebook, matcher: type[Matcher] | None = None) -> None:
        matcher = matcher or default_matcher()
        self.rulebook = rulebook
        self.matcher_name = matcher.name
        self._matchers = {
            family: matcher([check for rule in family.rules for check in rule.checks])
            for family in rulebook.families.values()
        }
        self._headings = {
            family: pb.Result(
                family=family.id,
                not_covered=family.header.not_covered,
                rulebook_digest=rulebook.digest,
            ).SerializeToString()
            for family in rulebook.families.values()
        }

    def evaluate(self, design: Design, options: Options = DEFAULT_OPTIONS) -> pb.Result:
        reading = read_design(self.rulebook, design, options)
        decided = self.decide(reading.family, reading.scope)
        return self.result(reading, decided, options, pb.Result(id=design.id))

    def decide(
        self, family: Family, scope: Scope, rules: list[Rule] | None = None
    ) -> list[Decided]:
        """The status of each rule. A figure that designs share is decided once."""
        name = self.matcher_name
        figures = [(rule, scope.figure(rule)) for rule in rules or family.rules]
        if scope.violations:
            raise InputError(scope.violations)
        pending = [(rule, figure) for rule, figure in figures if name not in figure.shown]
        if pending:
            outcomes = self._matchers[family].decide(
                [pair for r, f in pending for pair in zip(r.checks, f.value, strict=True)]
            )
            start = 0
            for rule, figure in pending:
                end = start + len(rule.checks)
                figure.shown[name] = decide(rule, figure.value, outcomes[start:end])
                start = end
        return [Decided(rule, figure, figure.shown[name]) for rule, figure in figures]

    def result(
        self, reading: Reading, decided: list[Decided], options: Options, result: pb.Result
    ) -> pb.Result:
        """Fill in an empty result."""
        family, number, scope = reading
        system = options.units
        key = f"{self.matcher_name} {system}"
        fragments = [self._headings[family]]
        mask = 0
        for _, figure, decision in decided:
            if key not in figure.shown:
                figure.shown[key] = finding_fragment(family, scope, figure, decision, system)
            fragments.append(figure.shown[key])
            mask |= figure.mask
        for node in family.always_worked_out:
            mask |= scope.figure(node).mask
        if scope.violations:
            raise InputError(scope.violations)
        if options.steps:
            used = [scope.figure(node) for node in family.nodes.values() if mask & node.bit]
            fragments += [step_fragment(figure, system) for figure in used]
        fragments += [
            _assumption(scope.figure(node), system) for node in family.assumable if mask & node.bit
        ]
        result.MergeFromString(b"".join(fragments))
        governing = governing_of(decided)
        result.part, result.verdict = number.spelling, governing.decision.status
        result.governing_rule = governing.rule.name
        if governing.decision.utilization is not None:
            result.utilization = governing.decision.utilization
        for node, given in sorted(scope.given.items(), key=lambda pair: pair[0].bit):
            if not mask & node.bit and isinstance(node, Input) and node.name not in number.options:
                result.unused_inputs.append(node.asked_as)
            elif given.is_weight:
                text = "A mass was taken as its weight under standard gravity, 9.80665 m/s²."
                result.assumptions.add(input=node.name, text=text)
        if mask & family.errata_mask:
            touched = (entry for entry in family.errata.values() if mask & entry.bit)
            result.errata.extend(map(messages.erratum, touched))
        return result


def governing_of(decided: list[Decided]) -> Decided:
    return min(decided, key=lambda each: each.decision[:3])


def _assumption(figure: Figure, system: UnitSystem) -> bytes:
    """A serialized Result with the assumption that an input's default makes, if it made one."""
    key = f"assumed {system}"
    fragment: bytes | None = figure.shown.get(key)
    if fragment is None:
        node, result = figure.node, pb.Result()
        assert isinstance(node, Input)
        if isinstance(figure.detail, Expression):
            text = node.text(figure.value, system)
            origin = f" ({figure.detail.in_names})" if figure.detail.nodes else ""
            result.assumptions.add(input=node.asked_as, text=text + origin)
        fragment = figure.shown[key] = result.SerializeToString()
    return fragment
