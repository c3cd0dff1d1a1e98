"""Turns the definition of a restatement into its formulas."""

from collections.abc import Callable

from mechrules.formulas.dimensions import require_type
from mechrules.formulas.expression import Expression
from mechrules.loading.family_files import Location
from mechrules.rulebook.inputs import Input
from mechrules.rulebook.restatements import Restatement
from mechrules.rulebook.schema import RestatementSpec


def build_restatement(
    spec: RestatementSpec,
    when: Expression | None,
    place: Location,
    input_named: Callable[[str, Location], Input],
    expression: Callable[[str, Location], Expression],
) -> Restatement:
    def typed(node: Input, text: str, at: Location) -> Expression:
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
