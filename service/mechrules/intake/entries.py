"""What a design file yields: for each design its place, and the design or the reason it is bad."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any, NamedTuple

from mechrules.assemblies.stated import Assembly
from mechrules.engine.design import Design, Duty, Options, id_or_nothing, id_violations
from mechrules.errors import InputError, Violation, nearest, quoted, shortened
from mechrules.phrases import phrase
from mechrules.v1.assembly_pb2 import AssemblyResult
from mechrules.v1.result_pb2 import Result

_DESIGN_KEYS = ("id", "part", "inputs", "readings", "project", "revision")
_DUTY_KEYS = ("id", "family", "types", "length", "inputs")
_DESIGN_HAS = phrase("a design has {names}", names=", ".join(_DESIGN_KEYS))
_DUTY_HAS = phrase("a duty has {names}", names=", ".join(_DUTY_KEYS))


class FileRecord(NamedTuple):
    """One value of a YAML or JSON file, or the error that stands in its place."""

    line: int
    data: Any


@dataclass(frozen=True, slots=True)
class Entry:
    place: str
    design: Design | Assembly | InputError
    id: str = ""
    part: str = ""
    # Columns of a parts list that are no inputs.
    carried: Mapping[str, str] = field(default_factory=dict)
    decimal_mark: str = ""
    # In a bill of materials, with the levels above it multiplied in. NaN if it cannot be read.
    quantity: float = 1.0
    # Like the id, these are known even of a bad design.
    project: str = ""
    revision: str = ""
    # What another column says against the quantity, with the way out.
    quantity_doubt: str = ""


def options_for_entry(entry: Entry, options: Options) -> Options:
    """The decimal mark that its list shows takes the place of the one that was asked for."""
    return _with_mark(options, entry.decimal_mark) if entry.decimal_mark else options


@cache
def _with_mark(options: Options, mark: str) -> Options:
    return replace(options, decimal_mark=mark)


class Checked(NamedTuple):
    entry: Entry
    outcome: Result | AssemblyResult | InputError


def unknown_keys(data: Mapping[str, Any], known: tuple[str, ...], hint: str) -> list[Violation]:
    """The hint is for a key that is like none of the known ones."""
    unknown = [key for key in data if key not in known][:10]
    return [
        Violation(shortened(key), phrase("no such field") + (nearest(key, known) or f"; {hint}"))
        for key in unknown
    ]


def text_field(data: Mapping[str, Any], key: str) -> Any:
    """A field that is text even when it looks like a number."""
    value = data.get(key)
    if value is None:
        return ""
    written = getattr(data, "written", {}).get(key)
    return written or (str(value) if type(value) is int else value)


def design_entry(record: FileRecord, name: str) -> Entry:
    place, data = f"{name}:{record.line}", record.data
    if isinstance(data, InputError):
        return Entry(place, data)
    if not isinstance(data, dict):
        problem = phrase(
            "expected a design, a mapping with part and inputs; got {value}", value=quoted(data)
        )
        return Entry(place, InputError.at("", problem))
    if "family" in data and "part" not in data:
        problem = phrase(
            "is a duty, with a family and no part; `mechrules select` finds parts for it"
        )
        return Entry(place, InputError.at("", problem))
    id, part, project, revision = (text_field(data, k) for k in ("id", "part", *_DESIGN_KEYS[-2:]))
    inputs, readings = (section_of(data, key) for key in ("inputs", "readings"))
    entry = Entry(
        place,
        Design(part, inputs, readings, id, project, revision=revision),
        id_or_nothing(id),
        shortened(part) if isinstance(part, str) else "",
    )
    violations = getattr(data, "repeated", []) + unknown_keys(data, _DESIGN_KEYS, _DESIGN_HAS)
    return replace(entry, design=InputError(violations)) if violations else entry


def with_project(entry: Entry, data: Any) -> Entry:
    if not isinstance(data, dict):
        return entry
    texts = (text_field(data, key) for key in ("project", "revision"))
    project, revision = (id_or_nothing(text) for text in texts)
    return replace(entry, project=project, revision=revision)


def duty_of(data: Any) -> Duty | InputError:
    if isinstance(data, InputError):
        return data
    if not isinstance(data, dict):
        problem = phrase(
            "expected a duty, a mapping with family and inputs; got {value}", value=quoted(data)
        )
        return InputError.at("", problem)
    id, family, inputs = text_field(data, "id"), data.get("family"), section_of(data, "inputs")
    types = [data["types"]] if isinstance(data.get("types"), str) else data.get("types") or []
    violations = getattr(data, "repeated", []) + unknown_keys(data, _DUTY_KEYS, _DUTY_HAS)
    violations += id_violations(id)
    if not isinstance(family, str):
        violations.append(
            Violation("family", phrase("is required; `mechrules describe` lists them"))
        )
    if not isinstance(types, list) or not all(isinstance(name, str) for name in types):
        violations.append(Violation("types", phrase("is a list of types")))
    if data.get("length") is not None and isinstance(inputs, dict):
        if "length" in inputs:
            violations.append(Violation("length", phrase("is also given under inputs")))
        inputs = inputs | {"length": data["length"]}
    return InputError(violations) if violations else Duty(str(family), inputs, types, id)


def section_of(data: Mapping[str, Any], key: str) -> Any:
    return {} if data.get(key) is None else data[key]
