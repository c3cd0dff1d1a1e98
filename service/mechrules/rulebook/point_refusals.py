"""What makes a duty with several operating points bad input."""

from collections.abc import Callable, Iterable, Iterator

from mechrules.errors import Violation
from mechrules.formulas.scope import Scope
from mechrules.rulebook.charts import Chart
from mechrules.rulebook.inputs import Input
from mechrules.rulebook.operating_points import OperatingPoint
from mechrules.rulebook.rules import Rule


def contradictions(
    points: list[OperatingPoint], refusals_of: Callable[[Scope], list[Violation]]
) -> Iterator[Violation]:
    """Those of the first point that has any."""
    for title, scope, paths in points:
        found = [*refusals_of(scope), *_excluding_each_other(scope)]
        for field, description in found:
            path = paths.get(field.removeprefix("inputs."))
            where = f" (at {title})" if title and not path else ""
            yield Violation(path or field, description + where)
        if found:
            return


def _excluding_each_other(scope: Scope) -> Iterator[Violation]:
    names = {node.asked_as for node in scope.given}
    for node in scope.given:
        for other in names.intersection(node.excludes) if isinstance(node, Input) else ():
            yield Violation(f"inputs.{other}", f"give either {node.asked_as} or {other}, not both")


def replaced_everywhere(scope: Scope, points: list[OperatingPoint]) -> Iterator[Violation]:
    """Such an input would count for nothing, although it may be the worst figure of all."""
    for node, given in scope.given.items():
        if node.asked_as and all(point.scope.given.get(node) is not given for point in points):
            path = node.asked_as if "." in node.asked_as else f"inputs.{node.asked_as}"
            yield Violation(path, "holds nowhere, since each item of the list gives its own")


def readings_without_a_place(
    scope: Scope, points: list[OperatingPoint], charts: Iterable[Chart], rules: list[Rule]
) -> Iterator[Violation]:
    """One reading cannot serve points that lie at different places of its chart."""
    for chart in charts:
        given = scope.given.get(chart.reading)
        if given is None or given.read_at:
            continue
        sharing = (each.scope for each in points if each.scope.given.get(chart.reading) is given)
        reading = (each for each in sharing if any(each.mask(rule) & chart.bit for rule in rules))
        places = {chart.place(found, "si") for each in reading if (found := each.detail(chart))}
        if len(places) > 1:
            problem = f"one figure cannot be for both {' and '.join(sorted(places)[:2])}"
            advice = "list the operating points, and give each its own reading"
            yield Violation(chart.reading.name, f"{problem}; {advice}")
