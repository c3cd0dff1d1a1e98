"""A reading belongs to its curve: it goes with a change only to the same place on that curve."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from mechrules.engine.design import Design, Options, ParsedDesign, read_design
from mechrules.formulas.scope import Given, Scope
from mechrules.loading.book import Rulebook
from mechrules.rulebook.charts import Chart
from mechrules.rulebook.inputs import Input


def pinned_readings(parsed: ParsedDesign) -> dict[Input, Given]:
    """The design's readings, each marked with its place, so that it counts nowhere else."""
    family, _, scope = parsed
    read = (chart for chart in family.charts.values() if chart.reading in scope.given)
    return {
        chart.reading: given._replace(read_at=given.read_at or _place(chart, _scopes(parsed)[0]))
        for chart in read
        if (given := scope.given[chart.reading])
    }


def with_readings_that_hold(
    rulebook: Rulebook, before: ParsedDesign, changed: Design, options: Options
) -> Design:
    """`changed` still has all the readings of the design that it was made from."""
    family = before.family
    listed = family.points.listed if family.points else None
    items = changed.inputs.get(listed.asked_as) if listed else None

    def keeping(names: list[set[str]], own: set[str]) -> Design:
        readings = {name: raw for name, raw in changed.readings.items() if name in own}
        if not (listed and items):
            return replace(changed, readings=readings)
        kept = [
            _without(item, family.charts.keys() - each)
            for item, each in zip(items, names, strict=False)
        ]
        return replace(changed, inputs={**changed.inputs, listed.asked_as: kept}, readings=readings)

    if not (changed.readings or items):
        return changed
    after = read_design(rulebook, keeping([set()] * len(items or ()), set()), options)
    unmoved = [
        {name for name, chart in family.charts.items() if _place(chart, old) == _place(chart, new)}
        for old, new in zip(_scopes(before), _scopes(after), strict=False)
    ]
    return keeping(unmoved, set.intersection(*unmoved))


def _without(item: Mapping[str, Any], names: set[str]) -> dict[str, Any]:
    return {name: raw for name, raw in item.items() if name not in names}


def _scopes(parsed: ParsedDesign) -> list[Scope]:
    return [point.scope for point in parsed.family.points_of(parsed.scope)] or [parsed.scope]


def _place(chart: Chart, scope: Scope) -> str:
    found = scope.detail(chart)
    return chart.place(found, "si") if found else "nowhere"
