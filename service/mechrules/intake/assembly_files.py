"""Reads an assembly from the plain data of a YAML or JSON file."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any

from mechrules.assemblies.stated import MOST_ITEMS, Assembly, AssemblyItem, ListedPart
from mechrules.errors import InputError, Violation, quoted, shortened
from mechrules.intake.entries import section_of, text_field, unknown_keys
from mechrules.phrases import phrase

_KEYS = ("assembly", "revision", "project", "conditions", "items", "parts_list")
_TEXTS = ("part", "family", "element", "driven_by")
_ITEM_KEYS = (*_TEXTS, "types", "inputs", "readings", "quantity", "carried_by")
_ASSEMBLY_HAS = phrase("an assembly has {names}", names=", ".join(_KEYS))
_ITEM_HAS = phrase("an item has {names}", names=", ".join(_ITEM_KEYS))
_UNDER_INPUTS = phrase("an input goes under inputs")
_ROW = "{part: …, quantity: …}"

# Reads the bill of materials that an assembly names.
ListOpener = Callable[[str], list[ListedPart]]


def is_assembly(data: object) -> bool:
    return isinstance(data, dict) and "part" not in data and ("items" in data or "assembly" in data)


def assembly_of(data: dict[str, Any], open_list: ListOpener) -> Assembly | InputError:
    violations = getattr(data, "repeated", []) + unknown_keys(data, _KEYS, _ASSEMBLY_HAS)
    stated = section_of(data, "items")
    if not isinstance(stated, dict):
        problem = phrase("is a mapping of names to items; got {value}", value=quoted(stated))
        return InputError.at("items", problem)
    items: list[AssemblyItem] = []
    for key, raw in stated.items():
        name = str(key)
        # Past the limit only the names count, for the error.
        found = _item(name, raw) if len(items) < MOST_ITEMS else AssemblyItem(name)
        if isinstance(found, AssemblyItem):
            items.append(found)
        else:
            path = f"items.{shortened(name)}"
            violations += [Violation(f"{path}.{f}".rstrip("."), why) for f, why in found]
    try:
        rows = list(_listed_parts(data.get("parts_list"), open_list))
    except InputError as error:
        violations += [Violation("parts_list", str(each)) for each in error.violations]
    if violations:
        return InputError(violations[:20])
    id, revision, project = (text_field(data, key) for key in _KEYS[:3])
    return Assembly(items, section_of(data, "conditions"), id, revision, project, rows)


def _item(name: str, raw: object) -> AssemblyItem | list[Violation]:
    if not isinstance(raw, dict):
        problem = phrase("is a mapping with a part, a family or an element; got {value}")
        return [Violation("", problem.format(value=quoted(raw)))]
    inputs = section_of(raw, "inputs")
    # A platform's jacks may be written among its inputs too.
    if isinstance(inputs, dict) and "carried_by" in inputs and "carried_by" not in raw:
        raw = raw | {"carried_by": inputs["carried_by"]}
        inputs = {key: value for key, value in inputs.items() if key != "carried_by"}
    violations = [
        Violation(field, f"{why}; {_UNDER_INPUTS}" if "mean" not in why else why)
        for field, why in unknown_keys(raw, _ITEM_KEYS, _ITEM_HAS)
    ]
    part, family, element, driven_by = texts = [text_field(raw, key) for key in _TEXTS]
    for key, text in zip(_TEXTS, texts, strict=True):
        if not isinstance(text, str):
            problem = phrase("is one name or number; got {value}", value=quoted(text))
            violations.append(Violation(key, problem))
    types, carried_by = (_names(raw, key, violations) for key in ("types", "carried_by"))
    quantity = raw.get("quantity")
    if quantity is not None and type(quantity) is not int:
        problem = phrase("is a whole number; got {value}", value=quoted(quantity))
        violations.append(Violation("quantity", problem))
    readings = section_of(raw, "readings")
    return violations or AssemblyItem(
        name, part, family, types, element, inputs, readings, quantity, driven_by, carried_by
    )


def _names(raw: Mapping[str, Any], key: str, violations: list[Violation]) -> tuple[str, ...]:
    value = raw.get(key)
    names = [] if value is None else value if isinstance(value, list | tuple) else [value]
    if not all(type(name) in (str, int) for name in names):
        violations.append(Violation(key, phrase("is a list of names")))
    return tuple(map(str, names))


def _listed_parts(raw: object, open_list: ListOpener) -> Iterator[ListedPart]:
    if isinstance(raw, str):
        yield from open_list(raw)
    elif isinstance(raw, list) and raw:
        for index, row in enumerate(raw):
            is_row = isinstance(row, dict) and row.keys() <= {"part", "quantity"}
            part, quantity = (text_field(row, "part"), row.get("quantity", 1)) if is_row else (0, 0)
            if not (part and isinstance(part, str) and type(quantity) in (int, float)):
                problem = phrase("row {number} is not {typed}", number=index + 1, typed=_ROW)
                raise InputError.at("", problem)
            yield ListedPart(part, float(quantity))
    elif raw is not None:
        raise InputError.at("", phrase("is the name of a file, or a list of {typed}", typed=_ROW))
