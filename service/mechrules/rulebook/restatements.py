"""Two ways to state one machine, such as by its masses and by the loads that follow from them."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from mechrules.formulas.arithmetic import Interval, exact, is_exact
from mechrules.formulas.expression import Expression
from mechrules.formulas.scope import Scope
from mechrules.rulebook.inputs import Input
from mechrules.rulebook.schema import RestatementSpec
from mechrules.units.display import display_unit

Fields = dict[Input, Expression]


@dataclass(frozen=True)
class Restatement:
    spec: RestatementSpec
    when: Expression | None
    single: Fields
    lists: dict[Input, list[Fields]]

    def restated(self, inputs: Mapping[str, Any], scope: Scope) -> dict[str, Any] | None:
        """The design's inputs in the other form, if it has the first form and all of it."""
        first = self.spec.instead_of[0]
        if inputs.get(first) is None or (self.when and self.when.run(scope) is not True):
            return None
        every = [self.single, *(item for items in self.lists.values() for item in items)]
        if any(type(f.run(scope)) is Interval for fields in every for f in fields.values()):
            return None
        other = {name: raw for name, raw in inputs.items() if name not in self.spec.instead_of}
        lists = {
            n.name: [_written(each, scope) for each in items] for n, items in self.lists.items()
        }
        return other | _written(self.single, scope) | lists


def _written(fields: Fields, scope: Scope) -> dict[str, Any]:
    written = {}
    for node, formula in fields.items():
        if is_exact(value := formula.run(scope)):
            magnitude = (
                {"value": display_unit(node.unit).magnitude(exact(value))} if node.unit else {}
            )
            written[node.name] = magnitude | {"unit": node.unit} if magnitude else value
    return written
