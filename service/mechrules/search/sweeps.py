"""How a finding's limit changes with speed, angle or length, for plotting."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from mechrules.engine.decisions import Decision
from mechrules.engine.design import ParsedDesign
from mechrules.explain.evaluator import Evaluator
from mechrules.formulas.arithmetic import Interval, Unknown, Unrated, Value, bounds, exact
from mechrules.formulas.expression import Expression
from mechrules.formulas.scope import FORMULA_FAULTS
from mechrules.phrases import phrase
from mechrules.rulebook.charts import Chart, LookUp
from mechrules.rulebook.inputs import Input
from mechrules.rulebook.site_figures import CapturedCurve
from mechrules.units.display import DisplayUnit, UnitSystem, display_unit
from mechrules.v1 import result_pb2 as pb

_SWEPT_KINDS = ("rotational_speed", "velocity", "angle", "length")
_SAMPLES_TO_DUTY = 60
_REACH = 2
_SAMPLES = 80


class Sample(NamedTuple):
    """The limit at one x: proved up to `low`, and certainly broken above `high`."""

    x: float
    low: float
    high: float


class Sweep(NamedTuple):
    """All figures are in the units given."""

    family: str
    title: str
    x_title: str
    x_unit: DisplayUnit
    y_unit: DisplayUnit
    samples: list[Sample]
    duty: Sample
    reading: float | None
    # For a site's own curve, in place of a limit: where it came from.
    citation: str = ""


def design_sweeps(
    evaluator: Evaluator, parsed: ParsedDesign, system: UnitSystem
) -> Iterator[Sweep]:
    for decision in evaluator.decide(parsed.family, parsed.scope):
        value = decision.measure.value
        is_demanded = isinstance(value, float | Interval) and bounds(value)[0] > 0
        if (
            decision.status != pb.STATUS_NOT_APPLICABLE
            and decision.check.op == "<="
            and is_demanded
        ):
            there = parsed._replace(scope=decision.point.scope) if decision.point else parsed
            for node in _swept_inputs(there, decision.check.sides[1]):
                sweep = _sweep(there, decision, node, system)
                # A level line says no more than the finding does, nor does a chart that is missing.
                if len({sample[1:] for sample in sweep.samples}) > 1:
                    yield sweep
    for chart in parsed.family.charts.values():
        if parsed.scope.values[chart.slot] is not None:
            yield from _captured_curves(chart, parsed, system)


def _captured_curves(chart: Chart, parsed: ParsedDesign, system: UnitSystem) -> Iterator[Sweep]:
    """Each capture that settled a figure, with the design's own place on it."""
    family, _, scope = parsed
    found: LookUp | None = scope.detail(chart)
    if not (found and found.plot.axis and (convert := found.plot.conversion(scope))):
        return
    if type(here := found.at[-1]) is not float:
        return
    x_unit, y_unit = (display_unit(node.unit, system) for node in (found.plot.axis, chart))
    for evidence in found.evidence:
        if evidence.settles and isinstance(curve := evidence.source, CapturedCurve):
            first, last = curve.ends
            # Over all its decades, a log chart would be a spike on these linear axes.
            if curve.curve.log_x:
                first, last = max(first, here / 3), min(last, here * 3)
            samples = []
            for x in (*(first + (last - first) * n / _SAMPLES for n in range(_SAMPLES + 1)), here):
                ends = curve.evidence(x, found.plot.directions[-1] == "rises", convert)[:2]
                samples.append(Sample(x_unit.magnitude(x), *map(y_unit.magnitude, ends)))
            name = found.plot.curve_name(found.at, system)
            title = phrase("{key}, from {curve}", key=chart.title, curve=name)
            axis, duty = found.plot.axis.title, samples.pop()
            yield Sweep(family.id, title, axis, x_unit, y_unit, samples, duty, None, curve.citation)


def _swept_inputs(parsed: ParsedDesign, limit: Expression) -> list[Input]:
    family, _, scope = parsed
    mask = 0
    for node in limit.nodes.values():
        mask |= 0 if isinstance(node, Input) else scope.mask(node)
    given = ((n, scope.given[n].value) for n in family.inputs.values() if n in scope.given)
    above_zero = (node for node, value in given if type(value) is float and value > 0)
    return [node for node in above_zero if node.kind in _SWEPT_KINDS and mask & node.bit]


def _sweep(parsed: ParsedDesign, decision: Decision, node: Input, system: UnitSystem) -> Sweep:
    family, _, scope = parsed
    check, measure = decision.check, decision.measure
    x_unit, y_unit = display_unit(node.unit, system), display_unit(check.unit, system)
    present, void = exact(scope.given[node].value), family.readings_voided_by(scope, node)

    def sample(x: float, value: Value | None) -> Sample:
        ends = (0.0, 0.0 if type(value) is Unrated else math.inf)
        low, high = bounds(value) if isinstance(value, float | Interval) else ends
        return Sample(x_unit.magnitude(x), y_unit.magnitude(low), y_unit.magnitude(high))

    def limit_at(x: float) -> Value:
        try:
            return check.sides[1].run(family.varied(scope, node, x, void))
        except FORMULA_FAULTS:
            return Unknown()

    xs = (present * step / _SAMPLES_TO_DUTY for step in range(1, _REACH * _SAMPLES_TO_DUTY + 1))
    samples = [sample(x, limit_at(x)) for x in xs]
    is_read = type(measure.limit) is float and any(
        scope.mask(decision.rule) & each.bit for each in void
    )
    is_read = is_read and sample(present, measure.limit) != samples[_SAMPLES_TO_DUTY - 1]
    read = y_unit.magnitude(exact(measure.limit)) if is_read else None
    duty = sample(present, measure.value)
    return Sweep(family.id, decision.rule.title, node.title, x_unit, y_unit, samples, duty, read)
