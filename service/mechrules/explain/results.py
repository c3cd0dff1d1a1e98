"""Writes the Result of a design that has been decided.

A result has over a thousand fields, and setting each from Python is slow. But most of them, such as
a rule's title and source, are the same from design to design. So each finding, step, assumption and
key figure has a *template*: a Result that holds only that one item, without its figures, serialized
once. protobuf appends repeated fields when messages are concatenated, so a result is made in three
steps:

1. choose the templates;
2. join them, and parse the whole in one call;
3. fill in the figures and words that they leave out.
"""

from collections.abc import Iterable
from functools import reduce
from operator import or_

from mechrules.engine.decisions import PASS, Decision
from mechrules.engine.design import Options, ParsedDesign
from mechrules.explain import messages
from mechrules.explain.assumed_inputs import Defaults, remark_on_given
from mechrules.explain.findings import Findings, SharedFindings
from mechrules.explain.key_figures import KeyFigures
from mechrules.explain.outlines import Outline, Outlines
from mechrules.explain.steps import Steps
from mechrules.formulas.scope import Node, Scope
from mechrules.rulebook.family import Family
from mechrules.units.display import UnitSystem
from mechrules.v1 import result_pb2 as pb


class Results:
    """For one family, in one system of units. It is safe to share between threads."""

    def __init__(self, family: Family, system: UnitSystem, digest: str) -> None:
        self._family, self._system = family, system
        self._outlines = Outlines(family, digest)
        self._findings = Findings(family, system)
        self._steps = Steps(family, system)
        self._defaults = Defaults(system)
        self._key_figures = KeyFigures(family, system)

    def write(
        self,
        result: pb.Result,
        parsed: ParsedDesign,
        decisions: list[Decision],
        options: Options,
        shared: SharedFindings | None,
        also: Iterable[Node] = (),
    ) -> None:
        """Fill in an empty result. In a selection, `shared` holds the findings written so far.

        `also` are figures to trace although no rule may read them.
        """
        # Decisions sort worst first. Only a role may have none.
        scope, governing = parsed.scope, min(decisions, default=None)
        if shared is None:
            self._write_findings(result, scope, decisions, governing if options.is_brief else None)
        else:
            result.MergeFromString(b"".join(self._findings.whole(scope, decisions, shared)))
        key_figures, mask = self._key_figures.work_out(scope)
        mask = reduce(or_, scope.masks[self._family.rule_slots], mask)
        mask = reduce(or_, map(scope.mask, also), mask)
        for node in self._family.points.own_inputs if self._family.points else ():
            if scope.values[node.slot] is not None and (node in scope.given or node.may_be_assumed):
                mask |= scope.masks[node.slot]
        outline = self._outlines.by_mask[mask]
        if shared is not None:
            self._work_out_skipped(scope, outline, options)

        steps = self._steps.forms(scope, outline.traced) if options.steps else []
        defaults = self._defaults.taken(scope, outline.defaultable)
        templates = [
            outline.heading,
            *[step.template for step in steps],
            *[self._defaults.templates[way] for way in defaults],
            *[self._key_figures.templates[node] for node in key_figures],
            outline.presumptions,
        ]
        result.MergeFromString(b"".join(templates))
        self._steps.fill_in(result, scope, steps)
        self._defaults.fill_in(result, scope, defaults)
        self._key_figures.fill_in(result, scope, key_figures)

        result.part, result.verdict = parsed.number.spelling, pb.STATUS_NOT_APPLICABLE
        if governing:
            result.verdict = messages.status(governing.status)
            result.governing_rule = governing.rule.name
            if governing.utilization is not None:
                result.utilization = governing.utilization
        remark_on_given(result, parsed, mask, self._system)

    def _write_findings(
        self, result: pb.Result, scope: Scope, decisions: list[Decision], only: Decision | None
    ) -> None:
        """With `only`, passed rules are left out, and only that finding gets figures and text."""
        if only:
            decisions = [each for each in decisions if each.status < PASS or each is only]
        forms = self._findings.forms(scope, decisions)
        result.MergeFromString(b"".join([form.template for form in forms]))
        self._findings.fill_in(result, scope, decisions, forms, only)

    def _work_out_skipped(self, scope: Scope, outline: Outline, options: Options) -> None:
        """A part that took over another's decision has not worked out the figures under it."""
        for slot in outline.traced if options.steps else outline.defaultable:
            if scope.values[slot] is None:
                scope.value(self._family.slots[slot])
