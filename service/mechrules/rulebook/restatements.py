"""Two ways to state one machine, such as by its masses and by the loads that follow from them."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from mechrules.rulebook.arithmetic import Interval, is_exact
from mechrules.rulebook.checking import require_type
from mechrules.rulebook.expression import Expression
from mechrules.rulebook.family_files import Place
from mechrules.rulebook.inputs import Input
from mechrules.rulebook.schema import RestatementSpec
from mechrules.rulebook.scope import Scope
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
            magnitude = {"value": display_unit(node.unit).magnitude(value)} if node.unit else {}
            written[node.name] = magnitude | {"unit": node.unit} if magnitude else value
    return written


def build_restatement(
    spec: RestatementSpec,
    when: Expression | None,
    place: Place,
    input_named: Callable[[str, Place], Input],
    expression: Callable[[str, Place], Expression],
) -> Restatement:
    def typed(node: Input, text: str, at: Place) -> Expression:
        formula = expression(text, at)
        with at.blamed():
            require_type(formula.type, node.type)
        return formula

    for name in (*spec.instead_of, *spec.implied):
        input_named(name, place)
    restatement = Restatement(spec, when, {}, {})
    for name, given in spec.give.items():
        at = place / "give" / name
        node = input_named(name, at)
        if isinstance(given, str):
            restatement.single[node] = typed(node, given, at)
        elif any(item.keys() - node.fields.keys() for item in given):
            raise at.error(f"an item has the fields {', '.join(node.fields) or 'of a list input'}")
        else:
            restatement.lists[node] = [
                {node.fields[n]: typed(node.fields[n], text, at) for n, text in item.items()}
                for item in given
            ]
    return restatement
