"""Helps to write an assembly file: a commented one to fill in, and its part of the JSON Schema."""

import json
from collections.abc import Iterator, Mapping

from mechrules.languages.speaking import _
from mechrules.reports.design_files import (
    Schema,
    comment,
    input_lines,
    inputs_schema,
    mapping_schema,
    remark,
)
from mechrules.v1 import knowledge_pb2 as pb


def _head() -> list[str]:
    purpose = _(
        "An assembly for `mechrules check`. `mechrules select` chooses a part for each item that "
        "has a `family` in place of a `part`. `mechrules new FAMILY` lists a part's inputs."
    )
    shared = _(
        "inputs for every item that takes them, such as {example}", example="{temperature: 30 °C}"
    )
    return [
        *comment(purpose),
        "assembly:  # " + remark(_("your own reference")),
        "revision:",
        "project:",
        f"conditions: {{}}  # {remark(shared)}",
    ]


def _part_in_a_drive(driver: str) -> list[str]:
    return [
        *comment(_("A part in the drive. Its speed and its torques follow from the others."), "  "),
        "  shaft:",
        "    part:  # " + remark(_("or, in its place, a family that `mechrules describe` lists")),
        f"    driven_by: {driver}",
        "    inputs: {}",
        "",
    ]


def blank_assembly(elements: Mapping[str, pb.FamilyDescription], places: Mapping[str, str]) -> str:
    """A train of one of each element, from its source down. A carrier is left as a comment."""
    order = sorted(elements, key=lambda word: ("source", "driven", "carrier").index(places[word]))
    last_driven = [word for word in order if places[word] == "driven"][-1:]
    lines, driver = [*_head(), "items:"], ""
    for word in order:
        if [word] == last_driven:
            lines += _part_in_a_drive(driver)
            driver = "shaft"
        own = list(_element_lines(word, elements[word], places[word], driver))
        lines += [f"  #{line[2:]}" for line in own] if places[word] == "carrier" else own
        lines.append("")
        driver = word
    return "\n".join(lines)


def _element_lines(
    word: str, element: pb.FamilyDescription, place: str, driver: str
) -> Iterator[str]:
    yield from (f"  {word}:", f"    element: {word}")
    if place == "driven":
        yield f"    driven_by: {driver}"
    if place == "carrier":
        yield "    carried_by: []  # " + remark(_("the names of its jacks"))
    yield "    inputs:"
    inputs = {each.name: each for each in element.inputs}
    for name in (name for group in element.groups for name in group.inputs):
        yield from (f"    {line}" for line in input_lines(inputs[name]))


def assembly_from_list(
    list_name: str, parts: Mapping[str, tuple[int, pb.FamilyDescription]]
) -> str:
    """An item for each covered part, with its quantity and the inputs that it cannot do without."""
    lines = [
        *_head(),
        f"parts_list: {json.dumps(list_name, ensure_ascii=False)}",
        "items:",
        *comment(
            _("For a part in a drive, give `driven_by`, and leave out its speed and its torque."),
            "  ",
        ),
        "  #motor: {element: motor, inputs: {power: , speed: , peak_factor: }}",
    ]
    for part, (quantity, family) in parts.items():
        name = json.dumps(part.replace("/", "-"))
        lines += ["", f"  {name}:", f"    part: {json.dumps(part)}", f"    quantity: {quantity}"]
        lines += ["    #driven_by: motor", "    inputs:"]
        required = (i for i in family.inputs if i.input_class == pb.INPUT_CLASS_REQUIRED)
        lines += (f"    {line}" for each in required for line in input_lines(each))
    return "\n".join(lines) + "\n"


def assembly_schema(
    elements: Mapping[str, pb.FamilyDescription], by_family: list[Schema], families: list[str]
) -> Schema:
    """`by_family` has the conditions that tell a part's inputs by its number or its family."""
    by_element = [
        {
            "if": {"properties": {"element": {"const": word}}, "required": ["element"]},
            "then": {"properties": {"inputs": inputs_schema(element.inputs)}},
        }
        for word, element in elements.items()
    ]
    item = mapping_schema(
        {
            "part": {"type": ["string", "null"]},
            "family": {"enum": families, "description": "For `mechrules select` to choose from."},
            "types": {"description": "The types that a selection may consider."},
            "element": {"enum": list(elements)},
            "inputs": {"description": "What the drive does not supply."},
            "readings": {"description": "Figures read off the catalog's charts."},
            "quantity": {"type": "integer", "minimum": 1},
            "driven_by": {"description": "The name of the item that drives it."},
            "carried_by": {"description": "For a platform, the names of its jacks."},
        }
    ) | {"allOf": [*by_family, *by_element]}
    return mapping_schema(
        {
            "assembly": {"description": "Your own reference."},
            "revision": {},
            "project": {"description": "For the calculation sheet."},
            "conditions": {
                "type": ["object", "null"],
                "description": "For every item that takes them.",
            },
            "items": {"type": "object", "additionalProperties": item},
            "parts_list": {"type": ["string", "array"], "description": "Its bill of materials."},
        }
    )
