"""What makes a duty with several operating points bad input."""

from collections.abc import Callable, Iterable, Iterator

from mechrules.errors import Violation
from mechrules.formulas.scope import Node, Scope
from mechrules.phrases import phrase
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
            if title and not path:
                description = phrase("{problem} (at {point})", problem=description, point=title)
            yield Violation(path or field, description)
        if found:
            return


def _excluding_each_other(scope: Scope) -> Iterator[Violation]:
    names = {node.asked_as for node in scope.given}
    for node in scope.given:
        for other in names.intersection(node.excludes) if isinstance(node, Input) else ():
            yield given_with(node, other)


def given_with(node: Node, other: str) -> Violation:
    """For an input that is given together with one that it excludes."""
    problem = phrase("give either {name} or {other_name}, not both")
    return Violation(f"inputs.{other}", problem.format(name=node.asked_as, other_name=other))


def replaced_everywhere(scope: Scope, points: list[OperatingPoint]) -> Iterator[Violation]:
    """Such an input would count for nothing, although it may be the worst figure of all."""
    for node, given in scope.given.items():
        if node.asked_as and all(point.scope.given.get(node) is not given for point in points):
            path = node.asked_as if "." in node.asked_as else f"inputs.{node.asked_as}"
            yield Violation(
                path, phrase("holds nowhere, since each item of the list gives its own")
            )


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
            one, other = sorted(places)[:2]
            problem = phrase(
                "one figure cannot be for both {place} and {other_place}",
                place=one,
                other_place=other,
            )
            advice = phrase("list the operating points, and give each its own reading")
            yield Violation(chart.reading.name, f"{problem}; {advice}")
