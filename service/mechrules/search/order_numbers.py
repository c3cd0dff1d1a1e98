"""Writes the numbers to order. What a design does not settle stays a gap, as in `[length]`."""

from contextlib import suppress
from typing import NamedTuple

from mechrules.errors import InputError
from mechrules.formulas.expression import Template
from mechrules.formulas.scope import Node, Scope
from mechrules.loading.family_builder import ORDERED_AS
from mechrules.rulebook.family import Family, owned_by_family
from mechrules.rulebook.part_numbers import PartNumber, option_code, packed, template_fields
from mechrules.units.display import display_unit

_ILLEGIBLE = "[?]"


class OrderNumber(NamedTuple):
    text: str
    # The figures that went into it, and those that should have.
    figures: list[Node]
    # Options of the typed number, by name, that have no place in it.
    left_out: tuple[str, ...] = ()


def own_number(family: Family, typed: PartNumber, scope: Scope) -> OrderNumber:
    """That of the part as it was checked. A number that is complete stays as it was typed."""
    template = _templates(family)[typed.row]
    names = template_fields(template)
    if typed.options.keys() >= set(names):
        return OrderNumber(typed.spelling, [])
    figures: list[Node] = [family.inputs[name] for name in names]
    text = template.format_map({node.name: _code(family, node, scope) for node in figures})
    specs = family.part_numbers.spec.options
    others = {n: option_code(specs[n], v) for n, v in typed.options.items() if n not in names}
    ending = "".join(sorted(others.values(), key=typed.spelling.rfind))
    if ending and not _is_a_suffix(family, typed, ending):
        return OrderNumber(text, figures, tuple(name for name, code in others.items() if code))
    with suppress(InputError):
        return OrderNumber(family.part_numbers.read(packed(text + ending)).spelling, figures)
    return OrderNumber(text + ending, figures)


def written_number(family: Family, template: Template, scope: Scope) -> OrderNumber:
    text = template.text
    for name, node in template.nodes.items():
        text = text.replace(f"{{{name}}}", _code(family, node, scope))
    return OrderNumber(text, list(template.nodes.values()))


def _code(family: Family, node: Node, scope: Scope) -> str:
    value, option = scope.value(node), family.part_numbers.spec.options.get(node.name)
    if option and type(value) is float:
        value = f"{display_unit(option.unit).magnitude(value):.9f}".rstrip("0").rstrip(".")
    if type(value) is not str:
        return f"[{node.asked_as}]" if node.asked_as else _ILLEGIBLE
    return option_code(option, value) if option else value


def _is_a_suffix(family: Family, typed: PartNumber, ending: str) -> bool:
    """Whether these letters just follow the number, as those of a make do."""
    rest = packed(typed.spelling).removesuffix(ending)
    with suppress(InputError):
        return rest != packed(typed.spelling) and family.part_numbers.read(rest).row == typed.row
    return False


@owned_by_family
def _templates(family: Family) -> dict[str, str]:
    rows = (row.texts for row in family.tables["parts"].sheet.rows)
    return {row["number"]: row.get(ORDERED_AS, row["number"]) for row in rows}
