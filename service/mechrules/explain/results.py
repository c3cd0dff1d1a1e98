"""Writes the result of a design that has been decided, as much of it as was asked for.

What does not change from design to design is serialized once, as a template. A result is parsed
from its templates, and then has its figures and words set.
"""

from functools import reduce
from itertools import compress
from operator import attrgetter, or_
from typing import NamedTuple

from mechrules.engine.decisions import PASS, Decision
from mechrules.engine.design import Options, ParsedDesign
from mechrules.errors import InputError
from mechrules.explain import messages
from mechrules.explain.findings import Findings, Written
from mechrules.explain.steps import Steps
from mechrules.formulas.arithmetic import Unrated, Value, needs_of
from mechrules.formulas.expression import Expression
from mechrules.formulas.scope import Node, Scope, Way
from mechrules.memo import Memo
from mechrules.rulebook.family import Family
from mechrules.rulebook.inputs import Input
from mechrules.units.display import UnitSystem
from mechrules.v1 import result_pb2 as pb

_AS_WEIGHT = "A mass was taken as its weight under standard gravity, 9.80665 m/s²."
_TEMPLATE = attrgetter("template")
_DIGITS_AS_BYTES = bytes.maketrans(b"01", b"\0\1")


class _Outline(NamedTuple):
    """What all results have in common that rest on the same nodes and errata."""

    heading: bytes
    traced: list[int]
    assumable: list[int]
    presumed: bytes


class Results:
    """For one family, in one system of units. It is safe to share between threads."""

    def __init__(self, family: Family, system: UnitSystem, digest: str) -> None:
        self._family, self._system, self._digest = family, system, digest
        self._findings, self._steps = Findings(family, system), Steps(family, system)
        self._slots_by_bit = _slots_by_bit(family)
        self._assumable = sum(node.bit for node in family.inputs.values() if node.default)
        self._input_order = {node.slot: n for n, node in enumerate(family.inputs.values())}
        self._noted = family.marks_mask | sum(each.bit for each in family.presumptions.values())
        self._outlines = Memo(self._outline_for, 2048)
        self._notes = Memo(self._notes_for, 512)
        self._assumptions = Memo(self._assumption_for, 1024)
        self._key_figures = Memo(self._key_figure_for, 512)

    def write(
        self,
        result: pb.Result,
        parsed: ParsedDesign,
        decisions: list[Decision],
        options: Options,
        written: Written | None,
    ) -> None:
        scope, governing = parsed.scope, min(decisions)
        key_figures, mask = self._work_out_key_figures(scope)
        mask, ways = reduce(or_, scope.masks[self._family.rule_slots], mask), scope.ways
        heading, traced, assumable, presumed = self._outlines[mask]
        if written is None:
            if options.is_brief:
                decisions = [each for each in decisions if each.status < PASS or each is governing]
            forms = self._findings.forms(scope, decisions)
            findings = list(map(_TEMPLATE, forms))
        else:
            # Figures under a decision that another part made are not worked out yet.
            for slot in traced if options.steps else assumable:
                if scope.values[slot] is None:
                    scope.value(self._family.slots[slot])
            findings = self._findings.whole(scope, decisions, written)
        steps = self._steps.forms(scope, traced) if options.steps else []
        assumed = [ways[slot] for slot in assumable if type(ways[slot].choice) is Expression]
        templates = [heading, *findings, *map(_TEMPLATE, steps)]
        templates += map(self._assumptions.__getitem__, assumed)
        templates += map(self._key_figures.__getitem__, key_figures)
        result.MergeFromString(b"".join([*templates, presumed]))

        if written is None:
            only = governing if options.is_brief else None
            self._findings.fill_in(result, scope, decisions, forms, only)
        if steps:
            self._steps.fill_in(result, scope, steps)
        self._fill_in_assumptions(result, scope, assumed)
        self._fill_in_key_figures(result, scope, key_figures)
        result.part, result.verdict = parsed.number.spelling, messages.status(governing.status)
        result.governing_rule = governing.rule.name
        if governing.utilization is not None:
            result.utilization = governing.utilization
        _remark_on_inputs(result, parsed, mask, self._system)

    def _work_out_key_figures(self, scope: Scope) -> tuple[list[Node], int]:
        """Those that are shown, and the mask of what they rest on."""
        shown, mask = [], 0
        for node in self._family.always_worked_out:
            is_rated = type(scope.value(node)) is not Unrated
            if is_rated and node.type.form == "number":
                shown.append(node)
            if is_rated or self._family.header.format == 1:
                mask |= scope.masks[node.slot]
        if scope.violations:
            raise InputError(scope.violations)
        return shown, mask

    def _key_figure_for(self, node: Node) -> bytes:
        result = pb.Result()
        figure = result.key_figures.add(name=node.name, title=node.title)
        figure.amount.unit = node.units[self._system].name
        return result.SerializeToString()

    def _fill_in_key_figures(self, result: pb.Result, scope: Scope, nodes: list[Node]) -> None:
        for index, node in enumerate(nodes):
            figure, value = result.key_figures[index], scope.values[node.slot]
            if type(value) is float:
                figure.amount.value = node.shown[self._system][value][0]
                continue
            figure.needs.extend(sorted(needs_of(value)))
            if not messages.set_amount(figure.amount, value, node.units[self._system]):
                figure.ClearField("amount")

    def _outline_for(self, mask: int) -> _Outline:
        heading, presumed = self._notes[mask & self._noted]
        assumable = sorted(
            self._slots_in(mask & self._assumable), key=self._input_order.__getitem__
        )
        return _Outline(heading, self._slots_in(mask), assumable, presumed)

    def _slots_in(self, mask: int) -> list[int]:
        lowest_bit_first = f"{mask:b}".encode()[::-1].translate(_DIGITS_AS_BYTES)
        return [s for s in compress(self._slots_by_bit, lowest_bit_first) if s is not None]

    def _notes_for(self, mask: int) -> tuple[bytes, bytes]:
        """The heading with its errata, and the presumptions."""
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
        return heading.SerializeToString(), presumed.SerializeToString()

    def _assumption_for(self, way: Way) -> bytes:
        default: Expression = way.choice
        text = "" if default.nodes else way.node.text(default.run(Scope(0)), self._system)
        assumption = pb.Assumption(input=way.node.asked_as, text=text)
        return pb.Result(assumptions=[assumption]).SerializeToString()

    def _fill_in_assumptions(self, result: pb.Result, scope: Scope, assumed: list[Way]) -> None:
        for index, way in enumerate(assumed):
            if way.choice.nodes:
                value: Value = scope.values[way.node.slot]
                text = f"{way.node.text(value, self._system)} ({way.choice.in_names})"
                result.assumptions[index].text = text


def _slots_by_bit(family: Family) -> list[int | None]:
    slots = {node.bit.bit_length() - 1: node.slot for node in family.nodes.values()}
    return [slots.get(bit) for bit in range(max(slots) + 1)]


def _remark_on_inputs(
    result: pb.Result, parsed: ParsedDesign, mask: int, system: UnitSystem
) -> None:
    given = parsed.scope.given
    remarkable = [
        n for n, each in given.items() if each.is_weight or each.defaulted or not mask & n.bit
    ]
    for node in remarkable and sorted(remarkable, key=lambda node: node.bit):
        if not mask & node.bit:
            if node.asked_as and node.name not in parsed.number.options:
                result.unused_inputs.append(node.asked_as)
            continue
        if given[node].is_weight:
            result.assumptions.add(input=node.name, text=_AS_WEIGHT)
        if given[node].defaulted and isinstance(node, Input) and not parsed.scope.strict:
            result.assumptions.add(input=node.name, text=node.defaults_text(given[node], system))
