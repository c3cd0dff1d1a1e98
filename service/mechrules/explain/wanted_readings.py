"""For a finding that waits for a chart: where to read it, and the figure that would pass."""

import math
from typing import NamedTuple

from mechrules.explain.messages import set_amount
from mechrules.explain.solver import boundary, rounded_safely
from mechrules.formulas.arithmetic import TOLERANCE, Interval, gap
from mechrules.formulas.scope import FORMULA_FAULTS, Scope
from mechrules.phrases import phrase
from mechrules.rulebook.charts import Chart
from mechrules.rulebook.family import Family
from mechrules.rulebook.rules import APPLIES, MAY_APPLY, Check, Measure
from mechrules.units.display import UnitSystem, display_unit, rounded_towards
from mechrules.v1.result_pb2 import Finding

# Stand-ins for the open ends of a chart, in base units.
_TINY, _HUGE = 1e-9, 1e12


class Wanted(NamedTuple):
    chart: Chart
    instruction: str
    passes: Interval | None
    place: str
    curve: str

    def text(self, system: UnitSystem) -> str:
        if self.passes is None:
            return self.instruction
        if self.passes.high == math.inf:
            low = self.chart.text(self.passes.low, system)
            passes = phrase("passes at {figure} or more", figure=low)
        else:
            high = self.chart.text(self.passes.high, system)
            passes = phrase("passes at {figure} or less", figure=high)
        return f"{self.instruction}; {passes}"

    def add_to(self, finding: Finding, system: UnitSystem) -> None:
        wanted = finding.wanted_readings.add()
        wanted.name, wanted.instruction = self.chart.name, self.instruction
        wanted.place, wanted.curve = self.place, self.curve
        set_amount(wanted.passes, self.passes, self.chart.units[system])


def wanted_reading(
    family: Family, scope: Scope, chart: Chart, check: Check, measure: Measure, system: UnitSystem
) -> Wanted:
    found = scope.detail(chart)
    plot = found.plot
    what_to_do = phrase("read {place}") if plot.axis else phrase("look up {place}")
    note = f" ({plot.spec.note})" if plot.spec.note else ""
    place = chart.place(found, "si")
    shown = place if system == "si" else chart.place(found, system)
    instruction = what_to_do.format(place=shown) + note
    passes = _passing_figures(family, scope, chart, check, measure, system)
    has_curve = plot.axis and not gap(*plot.key_of(found.at))
    curve = f"{chart.name}/{plot.file_stem(found.at)}" if has_curve else ""
    return Wanted(chart, instruction, passes, place, curve)


def _passing_figures(
    family: Family, scope: Scope, chart: Chart, check: Check, measure: Measure, system: UnitSystem
) -> Interval | None:
    known, unit = scope.value(chart), display_unit(chart.unit, system)
    if type(known) is not Interval:
        return None
    is_limit = measure.limit is known
    other = measure.value if is_limit else measure.limit
    is_a_side = (is_limit or measure.value is known) and check.op != "=="
    if is_a_side and type(other) is float and measure.needs == {chart.name}:
        up = is_limit == (check.op == "<=")
        return _from(unit.to_base(rounded_towards(unit.magnitude(other), up=up)), up)

    def measured(reading: float) -> Measure:
        try:
            return check.measure(family.varied(scope, chart.reading, reading))
        # The trial figure is at fault, not the design.
        except FORMULA_FAULTS:
            return Measure(MAY_APPLY)

    def passes(reading: float) -> bool:
        return _holds(measured(reading))

    low, high = max(known.low, _TINY), min(known.high, _HUGE)
    at_high = measured(high)
    up = _holds(at_high)
    if up and check.op == "<=" and type(at_high.value) is type(at_high.limit) is float:
        # Most limits are in proportion to their chart, and two trials then spare the search.
        share = at_high.value / at_high.limit if at_high.limit else 0.0
        guess = unit.to_base(rounded_towards(unit.magnitude(high * share), up=True))
        if low < high * share and passes(guess) and not passes(high * share * (1 - 1e-6)):
            return _from(guess, up)
    if up == passes(low):
        return None
    edge = boundary(passes, high, low) if up else boundary(passes, low, high)
    rounded = rounded_safely(passes, edge, unit, up=up)
    return None if rounded is None else _from(rounded, up)


def _holds(measure: Measure) -> bool:
    return measure.gate == APPLIES and measure.worst <= TOLERANCE


def _from(edge: float, up: bool) -> Interval:
    return Interval(edge, math.inf) if up else Interval(-math.inf, edge)
