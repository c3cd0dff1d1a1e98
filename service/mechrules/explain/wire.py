"""Designs, options and errors as protobuf messages, and back."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from google.protobuf import struct_pb2

from mechrules.engine.design import (
    MOST_FIELDS,
    NO_FIELDS,
    Design,
    Duty,
    Options,
    id_violations,
    label_violations,
    part_text,
)
from mechrules.errors import InputError, Violation, has_half_a_pair, quoted, shortened
from mechrules.phrases import phrase
from mechrules.rulebook.inputs import LONGEST_LIST
from mechrules.units.display import UnitSystem
from mechrules.units.numbers import LONGEST_TEXT, too_long
from mechrules.units.reader import as_plain_data
from mechrules.units.registry import UnitError
from mechrules.v1 import design_pb2 as pb
from mechrules.v1.rules_service_pb2 import SelectRequest

# The deepest that an input goes: a list of mappings of {value, unit}.
DEEPEST_VALUE = 3

_SYSTEMS: dict[int, UnitSystem] = {
    pb.UNIT_SYSTEM_UNSPECIFIED: "si",
    pb.UNIT_SYSTEM_SI: "si",
    pb.UNIT_SYSTEM_US: "us",
    pb.UNIT_SYSTEM_KGF: "kgf",
}


def design_from(message: pb.Design) -> Design:
    readings = values_from(message.readings, "readings") if message.readings else {}
    inputs = values_from(message.inputs, "inputs")
    id, project, revision = message.id, message.project, message.revision
    return Design(message.part, inputs, readings, id, project, revision=revision)


def values_from(fields: Mapping[str, struct_pb2.Value], section: str) -> dict[str, Any]:
    """By name, since a protobuf map has no order and a result must not depend on one."""
    _require_few(fields, section)
    return {
        name: (value := fields[name]).string_value or _plain(value, f"{section}.{name}", 0)
        for name in sorted(fields)
    }


def duty_from(request: SelectRequest) -> tuple[Duty, Options]:
    inputs = values_from(request.inputs, "inputs")
    options = replace(options_from(request.options), steps=request.with_steps)
    return Duty(request.family, inputs, list(request.types), request.id, request.limit), options


def select_request(duty: Duty, options: Options) -> SelectRequest:
    if violations := id_violations(duty.id):
        raise InputError(violations)
    request = SelectRequest(
        id=duty.id,
        family=sendable(duty.family, "family"),
        types=[sendable(name, "types") for name in duty.types],
        options=options_message(options),
        with_steps=bool(options.steps),
        limit=duty.limit,
    )
    fill_values(request.inputs, duty.inputs, "inputs")
    return request


def _plain(value: struct_pb2.Value, path: str, depth: int) -> Any:
    kind = value.WhichOneof("kind")
    if kind == "struct_value":
        fields = value.struct_value.fields
        _require_small(len(fields), depth, path)
        return {name: _plain(fields[name], path, depth + 1) for name in sorted(fields)}
    if kind == "list_value":
        _require_small(len(value.list_value.values), depth, path)
        return [_plain(item, path, depth + 1) for item in value.list_value.values]
    return None if kind in (None, "null_value") else getattr(value, kind or "")


def _require_few(fields: object, section: str) -> None:
    if not isinstance(fields, Mapping) or len(fields) > MOST_FIELDS:
        raise InputError.at(section, NO_FIELDS)


def _require_small(size: int, depth: int, path: str) -> None:
    if depth >= DEEPEST_VALUE:
        problem = phrase("is nested more than {number} levels deep", number=DEEPEST_VALUE)
        raise InputError.at(shortened(path), problem)
    if size > LONGEST_LIST:
        problem = phrase("has more than {number:,} items", number=LONGEST_LIST)
        raise InputError.at(shortened(path), problem)


def design_message(design: Design) -> pb.Design:
    """Raises an InputError for what a message cannot carry."""
    if violations := label_violations(design):
        raise InputError(violations)
    part = sendable(part_text(design.part), "part")
    message = pb.Design(id=design.id, part=part, project=design.project, revision=design.revision)
    fill_values(message.inputs, design.inputs, "inputs")
    fill_values(message.readings, design.readings, "readings")
    return message


def fill_values(fields: Any, values: Mapping[str, Any], section: str) -> None:
    _require_few(values, section)
    for name, raw in values.items():
        path = f"{section}.{str(name)[:LONGEST_TEXT]}"
        _fill(fields[sendable(str(name), path)], raw, path, 0)


def _fill(value: struct_pb2.Value, raw: Any, path: str, depth: int) -> None:
    try:
        raw = as_plain_data(raw)
    except UnitError as error:
        raise InputError.at(shortened(path), str(error)) from None
    if isinstance(raw, str):
        value.string_value = sendable(raw, path)
    elif isinstance(raw, bool):
        value.bool_value = raw
    elif isinstance(raw, float):
        value.number_value = raw
    elif isinstance(raw, Mapping):
        _require_small(len(raw), depth, path)
        value.struct_value.SetInParent()
        for name, item in raw.items():
            _fill(value.struct_value.fields[sendable(str(name), path)], item, path, depth + 1)
    elif isinstance(raw, list | tuple):
        _require_small(len(raw), depth, path)
        value.list_value.SetInParent()
        for item in raw:
            _fill(value.list_value.values.add(), item, path, depth + 1)
    elif raw is None:
        value.null_value = struct_pb2.NULL_VALUE
    else:
        # Sent as null, it would count as not given, and a default would take its place.
        problem = phrase("{value} is no quantity, number, word or list", value=quoted(raw))
        raise InputError.at(shortened(path), problem)


def sendable(text: str, path: str) -> str:
    if len(text) > LONGEST_TEXT:
        raise InputError.at(shortened(path), too_long(text))
    if not text.isascii() and has_half_a_pair(text):
        problem = phrase("{value} is not valid Unicode", value=quoted(text))
        raise InputError.at(shortened(path), problem)
    return text


def options_from(message: pb.Options) -> Options:
    units, steps = system_from(message.units, "options.units"), not message.omit_steps
    advice = message.remedies, message.test_assumptions
    return Options(message.strict, steps, units, message.decimal_mark, *advice, trial=message.trial)


def system_from(units: int, field: str) -> UnitSystem:
    if units not in _SYSTEMS:
        raise InputError.at(field, phrase("there is no unit system {number}", number=units))
    return _SYSTEMS[units]


def system_message(system: UnitSystem) -> "pb.UnitSystem.ValueType":
    return pb.UnitSystem.Value(f"UNIT_SYSTEM_{system.upper()}")


def options_message(options: Options) -> pb.Options:
    return pb.Options(
        strict=bool(options.strict),
        omit_steps=not options.steps,
        units=system_message(options.units),
        remedies=bool(options.remedies),
        test_assumptions=bool(options.test_assumptions),
        decimal_mark=options.decimal_mark,
        trial=bool(options.trial),
        language=sendable(str(options.language), "options.language"),
    )


def error_message(error: InputError) -> pb.DesignError:
    return pb.DesignError(
        message=str(error), violations=[pb.Violation(**v._asdict()) for v in error.violations]
    )


def error_from(message: pb.DesignError) -> InputError:
    return InputError(Violation(each.field, each.description) for each in message.violations)
