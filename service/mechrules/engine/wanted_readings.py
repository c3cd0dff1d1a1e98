"""For a finding that waits for a chart: where to read it, and the figure that would pass."""

import math
from typing import NamedTuple

from mechrules.engine.solver import boundary, rounded_safely
from mechrules.rulebook.arithmetic import TOLERANCE, Interval
from mechrules.rulebook.charts import Chart
from mechrules.rulebook.family import varied
from mechrules.rulebook.rules import APPLIES, Check, Measure
from mechrules.rulebook.scope import Given, Scope
from mechrules.units.display import UnitSystem, display_unit, rounded_towards

# Stand-ins for the open ends of a chart, in base units.
_TINY, _HUGE = 1e-9, 1e12


class Wanted(NamedTuple):
    chart: Chart
    instruction: str
    passes: Interval | None

    def text(self, system: UnitSystem) -> str:
        if self.passes is None:
            return self.instruction
        if self.passes.high == math.inf:
            figure = f"{self.chart.text(self.passes.low, system)} or more"
        else:
            figure = f"{self.chart.text(self.passes.high, system)} or less"
        return f"{self.instruction}; passes at {figure}"


def wanted_reading(
    scope: Scope, chart: Chart, check: Check, measure: Measure, system: UnitSystem
) -> Wanted:
    found = scope.figure(chart).detail
    plot = found.plot
    verb = "read" if plot.axis else "look up"
    note = f" ({plot.spec.note})" if plot.spec.note else ""
    instruction = f"{verb} {chart.place(found, system)}{note}"
    edge = _settling_figure(scope, chart, check, measure, system)
    if edge is None:
        return Wanted(chart, instruction, None)
    is_high = chart.spec.favourable == "high"
    return Wanted(
        chart, instruction, Interval(edge, math.inf) if is_high else Interval(-math.inf, edge)
    )


def _settling_figure(
    scope: Scope, chart: Chart, check: Check, measure: Measure, system: UnitSystem
) -> float | None:
    known = scope.figure(chart).value
    unit, is_high = display_unit(chart.unit, system), chart.spec.favourable == "high"
    other = measure.value if measure.limit is known else measure.limit
    is_a_side = measure.limit is known or measure.value is known
    if is_a_side and type(other) is float and measure.needs == {chart.name} and check.op != "==":
        return rounded_towards(unit.magnitude(other), up=is_high) * unit.factor + unit.offset

    def passes(reading: float) -> bool:
        tried = check.measure(varied(scope, chart.reading, Given(reading, "")))
        return tried.gate == APPLIES and tried.worst <= TOLERANCE

    ends = max(known.low, _TINY), min(known.high, _HUGE)
    good, bad = ends[::-1] if is_high else ends
    if not passes(good) or passes(bad):
        return None
    return rounded_safely(passes, boundary(passes, good, bad), unit, up=is_high)
