"""One design from start to end: read it, decide it, explain it."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache

from mechrules.engine.decisions import Decider, Decision, severity
from mechrules.engine.design import Design, Options, ParsedDesign, read_design
from mechrules.engine.matcher import Matcher
from mechrules.engine.matchers import default_matcher
from mechrules.explain.findings import SharedFindings
from mechrules.explain.results import Results
from mechrules.explain.several_points import merged_result
from mechrules.formulas.scope import Node, Scope
from mechrules.loading.book import Rulebook
from mechrules.rulebook.family import Family
from mechrules.rulebook.operating_points import OperatingPoint
from mechrules.rulebook.rules import Rule
from mechrules.v1 import result_pb2 as pb

DEFAULT_OPTIONS = Options()


class Evaluator:
    """A rulebook with a matcher. It is safe to share between threads."""

    def __init__(self, rulebook: Rulebook, matcher: type[Matcher] | None = None) -> None:
        chosen = self._matcher = matcher or default_matcher()
        self.rulebook, self.matcher_name = rulebook, chosen.name
        self._decider = cache(lambda family: Decider(family, chosen))
        self._results = cache(lambda family, system: Results(family, system, rulebook.digest))

    def __reduce__(self) -> tuple[type["Evaluator"], tuple[Rulebook, type[Matcher]]]:
        return Evaluator, (self.rulebook, self._matcher)

    def evaluate(self, design: Design, options: Options = DEFAULT_OPTIONS) -> pb.Result:
        return self.evaluate_parsed(read_design(self.rulebook, design, options), options, design.id)

    def evaluate_parsed(self, parsed: ParsedDesign, options: Options, id: str) -> pb.Result:
        decisions = self.decide(parsed.family, parsed.scope)
        return self.result(parsed, decisions, options, pb.Result(id=id))

    def decide(self, family: Family, scope: Scope, rules: Sequence[Rule] = ()) -> list[Decision]:
        """At each of the design's operating points, of which the worst counts for each rule."""
        decider = self._decider(family)
        if not (points := family.points_of(scope)):
            return decider.decide(scope, rules)
        at_each = (
            [decision._replace(point=point) for decision in decider.decide(point.scope, rules)]
            for point in points
        )
        return [min(decisions, key=severity) for decisions in zip(*at_each, strict=True)]

    def result(
        self,
        parsed: ParsedDesign,
        decisions: list[Decision],
        options: Options,
        result: pb.Result,
        shared: SharedFindings | None = None,
        also: Sequence[Node] = (),
    ) -> pb.Result:
        """Fill in an empty result. The results of one selection share `shared`."""
        if decisions and decisions[0].point:
            result.MergeFrom(self._over_points(parsed, options))
        else:
            writer = self._results(parsed.family, options.units)
            writer.write(result, parsed, decisions, options, shared, also)
        return result

    def at_each_point(
        self, parsed: ParsedDesign, options: Options
    ) -> list[tuple[OperatingPoint, pb.Result]]:
        """None at all for a design that has only the operating point that it states."""
        decide = self._decider(parsed.family).decide
        return [
            (
                at,
                self.result(
                    parsed._replace(scope=at.scope), decide(at.scope), options, pb.Result()
                ),
            )
            for at in parsed.family.points_of(parsed.scope)
        ]

    def _over_points(self, parsed: ParsedDesign, options: Options) -> pb.Result:
        points = parsed.family.points_of(parsed.scope)
        decisions = [self._decider(parsed.family).decide(point.scope) for point in points]
        in_full = replace(options, is_brief=False)

        def result_at(index: int) -> pb.Result:
            at_point = parsed._replace(scope=points[index].scope)
            return self.result(at_point, decisions[index], in_full, pb.Result())

        return merged_result(points, decisions, result_at)
