"""Writes the result of a design that has been decided, as much of it as was asked for."""

from functools import lru_cache
from typing import NamedTuple

from mechrules.engine.decisions import PASS, Decision
from mechrules.engine.design import Options, Reading
from mechrules.errors import InputError
from mechrules.explain import messages
from mechrules.explain.findings import Findings, Written
from mechrules.explain.steps import Steps
from mechrules.formulas.arithmetic import Unrated, Value
from mechrules.formulas.expression import Expression
from mechrules.formulas.scope import Node, Scope
from mechrules.rulebook.family import Family
from mechrules.rulebook.inputs import Input
from mechrules.units.display import UnitSystem
from mechrules.v1 import result_pb2 as pb

_AS_WEIGHT = "A mass was taken as its weight under standard gravity, 9.80665 m/s²."


class _Outline(NamedTuple):
    """What all results have in common that rest on the same nodes and errata."""

    heading: bytes
    traced: list[Node]
    assumable: list[Input]
    presumed: bytes


class Results:
    """For one family, in one system of units. It is safe to share between threads."""

    def __init__(self, family: Family, system: UnitSystem, digest: str) -> None:
        self._family, self._system, self._digest = family, system, digest
        self._findings, self._steps = Findings(family, system), Steps(family, system)
        self._outline = lru_cache(maxsize=2048)(self._outline_for)
        self._assumption = lru_cache(maxsize=512)(self._assumption_for)

    def write(
        self,
        result: pb.Result,
        reading: Reading,
        decisions: list[Decision],
        options: Options,
        written: Written | None,
    ) -> None:
        scope, governing = reading.scope, min(decisions)
        values, masks, ways = scope.values, scope.masks, scope.ways
        mask = self._write_key_figures(result, scope)
        for decision in decisions:
            mask |= masks[decision.rule.slot]
        if options.is_brief:
            decisions = [each for each in decisions if each.status < PASS or each is governing]
        heading, traced, assumable, presumed = self._outline(mask)
        # In a selection, figures under a decision that another part made are not worked out yet.
        for node in () if written is None else traced if options.steps else assumable:
            scope.value(node)
        steps, unfinished = self._steps.templates(scope, traced) if options.steps else ([], [])
        assumptions = [
            self._assumption(node, default, values[node.slot])
            for node in assumable
            if type(default := ways[node.slot][1]) is Expression
        ]
        if written is None:
            findings = self._findings.templates(scope, decisions)
        else:
            findings = self._findings.whole(scope, decisions, written)
        result.MergeFromString(b"".join([heading, *findings, *steps, *assumptions, presumed]))
        if written is None:
            only = [(decisions.index(governing), governing)] if options.is_brief else None
            self._findings.complete(result, scope, only or enumerate(decisions))
        self._steps.complete(result, scope, unfinished)
        result.part, result.verdict = reading.number.spelling, messages.status(governing.status)
        result.governing_rule = governing.rule.name
        if governing.utilization is not None:
            result.utilization = governing.utilization
        _remark_on_inputs(result, reading, mask)

    def _write_key_figures(self, result: pb.Result, scope: Scope) -> int:
        """Returns the mask of what they rest on."""
        mask = 0
        for node in self._family.always_worked_out:
            value = scope.value(node)
            is_rated = type(value) is not Unrated
            if is_rated and node.type.form == "number":
                messages.add_key_figure(result, node, value, self._system)
            if is_rated or self._family.header.format == 1:
                mask |= scope.masks[node.slot]
        if scope.violations:
            raise InputError(scope.violations)
        return mask

    def _outline_for(self, mask: int) -> _Outline:
        family = self._family
        errata = [messages.erratum(entry) for entry in family.errata.values() if mask & entry.bit]
        heading = pb.Result(
            family=family.id,
            errata=errata,
            not_covered=family.header.not_covered,
            rulebook_digest=self._digest,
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

    def _assumption_for(self, node: Input, default: Expression, value: Value) -> bytes:
        text = node.text(value, self._system) + (f" ({default.in_names})" if default.nodes else "")
        assumption = pb.Assumption(input=node.asked_as, text=text)
        return pb.Result(assumptions=[assumption]).SerializeToString()


def _remark_on_inputs(result: pb.Result, reading: Reading, mask: int) -> None:
    given = reading.scope.given
    remarkable = [node for node in given if given[node].is_weight or not mask & node.bit]
    for node in sorted(remarkable, key=lambda node: node.bit):
        if mask & node.bit:
            result.assumptions.add(input=node.name, text=_AS_WEIGHT)
        elif node.asked_as and node.name not in reading.number.options:
            result.unused_inputs.append(node.asked_as)
