"""The types of a family's parts, and the choices that are worth trying with each."""

import itertools
from collections.abc import Iterator

from mechrules.formulas.scope import Given
from mechrules.rulebook.family import Family, owned_by_family
from mechrules.rulebook.inputs import Input


def trials(family: Family, given: dict[Input, Given]) -> Iterator[dict[Input, Given]]:
    """Each way to choose the absent inputs that the family says are worth trying."""
    absent = [family.inputs[n] for n in family.selection.tries if family.inputs[n] not in given]
    for words in itertools.product(*(node.spec.choices for node in absent)):
        yield {n: Given(w, f"{w}, as selected") for n, w in zip(absent, words, strict=True)}


@owned_by_family
def types_of(family: Family) -> dict[str, list[str]]:
    """The rows of each type."""
    types: dict[str, list[str]] = {}
    for name in family.selection.types:
        for row in family.part_numbers.rows:
            value = family.scope(row, {}).value(family.nodes[name])
            if type(value) is str:
                types.setdefault(value, []).append(row)
    return types
