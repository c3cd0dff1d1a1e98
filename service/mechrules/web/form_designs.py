"""Designs and duties, written so that the page's form can hold them."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from mechrules.engine.design import Design, Duty, Options, read_design
from mechrules.errors import InputError, shortened
from mechrules.formulas.arithmetic import Unrated, exact
from mechrules.loading.book import Rulebook
from mechrules.phrases import phrase
from mechrules.rulebook.family import Family
from mechrules.rulebook.inputs import Input
from mechrules.units.display import display_unit


def form_design(rulebook: Rulebook, asked: Design | Duty, options: Options) -> dict[str, Any]:
    """A bad value is kept, to be mended in the form. A name that the form lacks is an error."""
    if isinstance(asked, Duty):
        family = rulebook.family(asked.family)
        own: dict[str, Any] = {"part": "", "types": list(asked.types), "readings": {}}
    else:
        family, _ = rulebook.find_part(str(asked.part))
        own = {"part": asked.part, "project": asked.project, "revision": asked.revision}
        # With a part, these were chosen for it, and the next search is free to choose again.
        chosen = (*family.selection.tries, *(node.name for node in family.choosing.options))
        own["chosen"] = [
            n for n in chosen if isinstance(asked.inputs, Mapping) and n in asked.inputs
        ]
        own["readings"] = _readings(rulebook, family, asked, options)
    if not isinstance(asked.inputs, Mapping):
        raise InputError.at("inputs", phrase("is a mapping of names"))
    inputs = {}
    for name, raw in asked.inputs.items():
        if name not in family.inputs:
            problem = phrase("{name} has no such input", name=family.id)
            raise InputError.at(f"inputs.{shortened(name)}", problem)
        inputs[name] = form_value(family.inputs[name], raw, options.decimal_mark)
    return own | {"id": asked.id, "family": family.id, "inputs": inputs}


def _readings(
    rulebook: Rulebook, family: Family, design: Design, options: Options
) -> dict[str, Any]:
    """Each with the place at which it was made, which only a sound design has."""
    if not design.readings:
        return {}
    scope, readings = read_design(rulebook, design, options).scope, {}
    for name, raw in design.readings.items():
        chart = family.charts[name]
        if raw is not None and (found := scope.detail(chart)):
            place = scope.given[chart.reading].read_at or chart.place(found, "si")
            value = form_value(chart.reading, raw, options.decimal_mark)
            readings[name] = {"value": value, "read_at": place}
    return readings


def form_value(node: Input, raw: Any, decimal_mark: str) -> Any:
    if node.fields and isinstance(raw, list) and all(_has_fields_of(node, each) for each in raw):
        return [
            {n: form_value(node.fields[n], v, decimal_mark) for n, v in each.items()}
            for each in raw
        ]
    if raw is None:
        return None
    if isinstance(raw, str) and not (node.words or node.fields):
        with suppress(InputError):
            return _read_and_written(node, raw, decimal_mark) if decimal_mark else raw
        return raw
    return _read_and_written(node, raw, decimal_mark)


def _has_fields_of(node: Input, item: object) -> bool:
    return isinstance(item, Mapping) and item.keys() <= node.fields.keys()


def _read_and_written(node: Input, raw: Any, decimal_mark: str) -> str:
    """As text that needs no decimal mark to be understood."""
    variant, given = node.read(raw, f"inputs.{node.asked_as}", decimal_mark)
    if isinstance(given.value, bool | str):
        return node.word_for(given.value)
    if type(given.value) is Unrated:
        return "dashed"
    unit = display_unit(variant.unit)
    number = f"{unit.magnitude(exact(given.value)):.12g}"
    # A fourth decimal shows that the point of 1.250 is no thousands mark.
    number += "0" * (len(number.partition(".")[2]) == 3 and "e" not in number)
    return f"{number} {unit.suffix.strip()}".strip()
