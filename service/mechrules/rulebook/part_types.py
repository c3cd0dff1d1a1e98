"""The types of a family's parts, and the choices that are worth trying with each."""

import itertools
from collections.abc import Iterator

from mechrules.formulas.arithmetic import Value
from mechrules.formulas.scope import Given
from mechrules.phrases import phrase
from mechrules.rulebook.family import Family, owned_by_family
from mechrules.rulebook.inputs import Input

_AS_SELECTED = phrase("{typed}, as selected")


def trials(family: Family, given: dict[Input, Given]) -> Iterator[dict[Input, Given]]:
    """Each way to choose the absent inputs that the family says are worth trying."""
    absent = [family.inputs[n] for n in family.selection.tries if family.inputs[n] not in given]
    for words in itertools.product(*(node.spec.choices for node in absent)):
        yield {node: as_selected(node, word) for node, word in zip(absent, words, strict=True)}


def as_selected(node: Input, word: str) -> Given:
    value = word == "true" if node.kind == "flag" else float(word) if node.kind == "count" else word
    return Given(value, _AS_SELECTED.format(typed=word))


def words_to_try(node: Input) -> list[str]:
    """A choice's or a flag's words. Of a count, its default and one more."""
    default = node.spec.default or ""
    return (
        [default, str(int(default) + 1)]
        if node.kind == "count" and default.isdigit()
        else node.words
    )


def alike_rows(family: Family, row: str) -> list[str]:
    """The parts of the same type as this one."""
    traits = _traits(family)
    return [other for other in traits if traits[other] == traits[row]]


@owned_by_family
def _traits(family: Family) -> dict[str, list[Value]]:
    nodes = [family.nodes[n] for n in family.selection.alike or family.selection.types[:1]]
    return {row: list(map(family.scope(row, {}).value, nodes)) for row in family.part_numbers.rows}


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
