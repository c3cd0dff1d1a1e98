"""A duty that has several operating points, such as positions or the two ends of a speed range.

Each point is the whole design again with some inputs replaced, and every rule must hold at each.
"""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from mechrules.formulas.arithmetic import gap
from mechrules.formulas.expression import Expression
from mechrules.formulas.scope import GIVEN_FIELDS, Given, Scope
from mechrules.phrases import phrase
from mechrules.rulebook.inputs import Input

Inputs = dict[Input, Given]


class OperatingPoint(NamedTuple):
    # Such as "position 2". It is empty for the duty as it was stated.
    title: str
    scope: Scope
    # By the name of each input that an item of the list replaces, the path of that item's field.
    paths: Mapping[str, str] = {}


class FurtherPoint(NamedTuple):
    """One that follows from a stated point."""

    title: str
    when: Expression
    give: dict[Input, Expression]


@dataclass(eq=False)
class OperatingPoints:
    # The list whose items are the points, and the input that each of its fields replaces.
    listed: Input | None
    replaced: dict[str, Input]
    further: list[FurtherPoint]
    # The inputs that count by making points, whether or not a rule reads them.
    own_inputs: list[Input]

    def with_shared_inputs(self, given: Inputs) -> Inputs:
        """Fills each item's empty fields from the design, for the formulas over the list."""
        if self.listed is None or self.listed not in given:
            return given
        listed = given[self.listed]
        assert type(listed.value) is list
        shared = {name: given[node].value for name, node in self.replaced.items() if node in given}
        items = [
            item | {name: shared[name] for name in shared.keys() - item[GIVEN_FIELDS].keys()}
            for item in listed.value
        ]
        return given | {self.listed: listed._replace(value=items)}

    def of(self, scope: Scope, scope_with: Callable[[Inputs], Scope]) -> list[OperatingPoint]:
        """None at all for a duty that has only the point that it states."""
        if self.listed in scope.given:
            stated = list(self._listed(scope, scope_with))
        elif any(scope.untracked(each.when.run) is not False for each in self.further):
            # A scope of its own, since a selection leaves the design's only partly worked out.
            stated = [OperatingPoint("", scope_with(overlaid(scope.given, {})))]
        else:
            return []
        return stated + [each for point in stated for each in self._further(point, scope_with)]

    def _listed(
        self, scope: Scope, scope_with: Callable[[Inputs], Scope]
    ) -> Iterator[OperatingPoint]:
        assert self.listed
        items, name = scope.given[self.listed].value, self.listed.asked_as
        assert type(items) is list
        for index, item in enumerate(items):
            own = {self.replaced[field]: given for field, given in item[GIVEN_FIELDS].items()}
            paths = {
                self.replaced[field].asked_as: f"inputs.{name}[{index}].{field}"
                for field in item[GIVEN_FIELDS]
            }
            title = f"{self.listed.spec.each} {index + 1}"
            yield OperatingPoint(title, scope_with(overlaid(scope.given, own)), paths)

    def _further(
        self, point: OperatingPoint, scope_with: Callable[[Inputs], Scope]
    ) -> Iterator[OperatingPoint]:
        scope = point.scope
        for title, when, give in self.further:
            if scope.untracked(when.run) is not False:
                values = {node: scope.untracked(formula.run) for node, formula in give.items()}
                # An input that the design leaves out stays out, unless it can be worked out.
                kept = (node for node in give if node in scope.given or not gap(values[node]))
                own = {node: Given(values[node], give[node].symbolic) for node in kept}
                whole = (
                    phrase("{key} of {point}", key=title, point=point.title)
                    if point.title
                    else title
                )
                yield OperatingPoint(whole, scope_with(overlaid(scope.given, own)), point.paths)


def overlaid(base: Mapping[Any, Given], own: Inputs) -> Inputs:
    """A point's torque also takes the place of the design's power, which excludes a torque."""
    names = {node.asked_as for node in own}
    excluded = {name for node in own for name in node.excludes}
    kept = {
        node: given
        for node, given in base.items()
        if isinstance(node, Input)
        and node.asked_as not in excluded
        and names.isdisjoint(node.excludes)
    }
    return kept | own
