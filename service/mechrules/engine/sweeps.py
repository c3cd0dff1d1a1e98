"""How a finding's limit changes with speed, angle or length, for plotting."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from mechrules.engine.design import Reading
from mechrules.engine.evaluator import Decided
from mechrules.rulebook.arithmetic import Interval, Unrated, bounds
from mechrules.rulebook.family import readings_voided_by, varied
from mechrules.rulebook.inputs import Input
from mechrules.units.display import DisplayUnit, UnitSystem, display_unit
from mechrules.v1 import result_pb2 as pb

_SWEPT_KINDS = ("rotational_speed", "velocity", "angle", "length")
_SAMPLES_TO_DUTY = 60
_REACH = 2


class Sample(NamedTuple):
    """The limit at one x: proved up to `low`, and certainly broken above `high`."""

    x: float
    low: float
    high: float


class Sweep(NamedTuple):
    """All figures are in the units given."""

    title: str
    x_title: str
    x_unit: DisplayUnit
    y_unit: DisplayUnit
    samples: list[Sample]
    duty: Sample
    reading: float | None


def sweeps(reading: Reading, decided: Decided, system: UnitSystem) -> Iterator[Sweep]:
    family, _, scope = reading
    check, measure = decided.decision.check, decided.decision.measure
    is_measured = type(measure.value) in (float, Interval) and bounds(measure.value)[0] > 0
    if decided.decision.status == pb.STATUS_NOT_APPLICABLE or check.op != "<=" or not is_measured:
        return
    limit, y_unit = check.sides[1], display_unit(check.unit, system)
    mask = 0
    for node in limit.nodes.values():
        mask |= 0 if isinstance(node, Input) else scope.figure(node).mask
    for node, given in scope.given.items():
        if (
            isinstance(node, Input)
            and node.kind in _SWEPT_KINDS
            and mask & node.bit
            and given.value
        ):
            if node.name not in family.inputs:
                continue
            void, x_unit = readings_voided_by(family, scope, node), display_unit(node.unit, system)
            samples = []
            for step in range(1, _REACH * _SAMPLES_TO_DUTY + 1):
                x = given.value * step / _SAMPLES_TO_DUTY
                value = limit.run(varied(scope, node, x, void))
                ends = (0.0, 0.0 if type(value) is Unrated else math.inf)
                low, high = bounds(value) if type(value) in (float, Interval) else ends
                samples.append(Sample(x_unit.magnitude(x), *map(y_unit.magnitude, (low, high))))
            duty = Sample(
                x_unit.magnitude(given.value), *map(y_unit.magnitude, bounds(measure.value))
            )
            is_read = any(mask & each.bit for each in void) and type(measure.limit) is float
            read = y_unit.magnitude(measure.limit) if is_read else None
            yield Sweep(decided.rule.title, node.title, x_unit, y_unit, samples, duty, read)
