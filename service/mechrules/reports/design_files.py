"""Helps to write a design file: a commented one to fill in, and a JSON Schema for editors."""

import json
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from mechrules.languages.speaking import _, joined, spoken
from mechrules.reports.knowledge_text import input_default
from mechrules.reports.text_style import wrapped
from mechrules.reports.wording import titled, with_aside
from mechrules.v1 import knowledge_pb2 as pb

Schema = dict[str, Any]

_WIDTH = 100
_QUANTITY: Schema = {
    "anyOf": [
        {"type": "string"},
        {"type": "object", "required": ["value", "unit"]},
        {"type": "object", "required": ["value", "unece"]},
    ]
}
_PLAIN: dict[str, Schema] = {
    "number": {"type": ["number", "string"]},
    "count": {"type": ["integer", "string"]},
    "flag": {"anyOf": [{"type": "boolean"}, {"enum": ["yes", "no"]}]},
}


def blank_design(family: pb.FamilyDescription, part: str) -> str:
    """Required inputs stand empty, which is the same as absent. The others are comments."""
    summary, inputs = family.summary, {each.name: each for each in family.inputs}
    example = remark(_("such as {part}", part=summary.example_part))
    lines = [
        *comment(_("{family}: a design for `mechrules check`.", family=summary.title)),
        *comment(
            _("For `mechrules select`, put `family: {id}` in place of `part`.", id=summary.id)
        ),
        "id:  # " + remark(_("your own reference")),
        f"part: {part}" if part else f"part:  # {example}",
        "inputs:",
    ]
    for group in family.groups:
        lines += ["", f"  # --- {remark(group.title)} ---"]
        lines += (line for name in group.inputs for line in input_lines(inputs[name]))
    return "\n".join(lines) + "\n"


def comment(text: str, indent: str = "") -> list[str]:
    return wrapped(remark(text), _WIDTH, f"{indent}# ", f"{indent}# ")


def remark(text: str) -> str:
    """On one line, so that no translation can reach out of a comment."""
    return " ".join(text.split())


def input_lines(input: pb.InputDescription) -> Iterator[str]:
    default = _("Default: {value}.", value=input_default(input)) if input.default_value else ""
    yield from comment(joined(" ", (_("{title}.", title=input.title), input.help, default)), "  ")
    start = "  " if input.input_class == pb.INPUT_CLASS_REQUIRED else "  #"
    if input.fields:
        yield f"{start}{input.name}:"
        for index, field in enumerate(input.fields):
            yield f"  #  {' ' if index else '-'} {field.name}:  # {_takes(field, is_titled=True)}"
    else:
        yield f"{start}{input.name}:  # {_takes(input)}"


def _takes(input: pb.InputDescription, *, is_titled: bool = False) -> str:
    """Names and choices are English words, so another language also gives their titles."""
    is_english = spoken().is_english
    takes = (
        _("a number and {units}", units=" | ".join(input.units[:4]))
        if input.units
        else _("a number")
    )
    if input.titled_choices:
        takes = " | ".join(
            each.word if is_english else _choice(each) for each in input.titled_choices
        )
    return remark(titled(input.title, takes) if is_titled and not is_english else takes)


def _choice(choice: pb.Choice) -> str:
    is_in_title = choice.title.startswith(choice.word)
    return choice.title if is_in_title else with_aside(choice.word, choice.title)


def by_family_schema(
    families: Iterable[tuple[pb.FamilyDescription, list[str]]],
    more_inputs: Mapping[str, list[pb.InputDescription]],
) -> list[Schema]:
    """Tells a part's inputs by its family or its number. Each family comes with its prefixes."""
    by_family = []
    for family, prefixes in families:
        either_case = (
            "".join(f"[{c}{c.lower()}]" if c.isalnum() else "." for c in p) for p in prefixes
        )
        of_part = {"part": {"pattern": f"^\\s*({'|'.join(either_case)})"}}
        of_duty = {"family": {"const": family.summary.id}}
        readings = {each.name: {"title": each.title} for each in family.charts}
        own = {
            "inputs": inputs_schema([*family.inputs, *more_inputs.get(family.summary.id, ())]),
            "readings": mapping_schema(readings),
            "types": {"items": {"enum": list(family.types)}},
        }
        is_own = [{"properties": each, "required": list(each)} for each in (of_part, of_duty)]
        by_family.append({"if": {"anyOf": is_own}, "then": {"properties": own}})
    return by_family


def json_schema(families: list[tuple[pb.FamilyDescription, list[str]]], assembly: Schema) -> str:
    """For a file of designs, duties or assemblies."""
    by_family = by_family_schema(families, {})
    one = mapping_schema(
        {
            "id": {"description": "Your own reference."},
            "project": {"description": "For the calculation sheet."},
            "revision": {"description": "For the calculation sheet and the release."},
            "part": {"type": "string", "examples": [f.summary.example_part for f, _ in families]},
            "family": {"enum": [family.summary.id for family, _ in families]},
            "types": {"description": "The types that a selection may consider."},
            "length": _QUANTITY,
            "inputs": {"description": "The duty."},
            "readings": {"description": "Figures read off the catalog's charts."},
        }
    ) | {"allOf": by_family, "oneOf": [{"required": ["part"]}, {"required": ["family"]}]}
    reference = {"$ref": "#/definitions/one"}
    schema = {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "mechrules designs, duties or assemblies",
        "if": {"type": "array"},
        "then": {"items": reference},
        "else": {"allOf": [reference], "type": "object"},
        "definitions": {"one": {"if": {"required": ["items"]}, "then": assembly, "else": one}},
    }
    return json.dumps(schema, indent=1, ensure_ascii=False) + "\n"


def inputs_schema(inputs: Iterable[pb.InputDescription]) -> Schema:
    return mapping_schema({each.name: _input(each) for each in inputs})


def mapping_schema(properties: Schema) -> Schema:
    return {"type": ["object", "null"], "properties": properties, "additionalProperties": False}


def _input(input: pb.InputDescription) -> Schema:
    if input.fields:
        takes: Schema = {
            "type": "array",
            "items": mapping_schema({f.name: _input(f) for f in input.fields}),
        }
    else:
        takes = (
            {"enum": list(input.choices)}
            if input.choices
            else _PLAIN.get(input.kinds[0], _QUANTITY)
        )
    description = (
        joined(" ", (input.help, _("Takes {what}.", what=_takes(input))))
        if input.units
        else input.help
    )
    return {
        "title": input.title,
        "description": description.strip(),
        "anyOf": [takes, {"type": "null"}],
    }
