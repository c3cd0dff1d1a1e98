"""Says what is wrong with a rule file's shape in its author's terms."""

import re
from collections.abc import Iterator
from typing import Any, get_args

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from mechrules.errors import nearest, quoted
from mechrules.rulebook.schema import FileSpec

Path = tuple[Any, ...]

_MOST_PROBLEMS = 10
_COMMA = "a comma ends an entry inside { }; put the whole text or formula in quotes"
_EXPECTED = {
    "string_type": "text; put it in quotes if it holds a colon, or starts with { or [",
    "list_type": "a list, in [ ] or with a dash before each item",
    "dict_type": "names with a colon after each",
    "model_type": "fields with a colon after each",
    "bool_type": "true or false",
    "bool_parsing": "true or false",
}


def problems(error: ValidationError) -> Iterator[tuple[Path, str]]:
    for each in error.errors()[:_MOST_PROBLEMS]:
        path = tuple(key for key in each["loc"] if key != "[key]")
        yield path, _problem(each, path)


def _problem(error: ErrorDetails, path: Path) -> str:
    kind, given, limits = error["type"], error["input"], error.get("ctx", {})
    if kind == "missing":
        return "is required"
    if kind in ("extra_forbidden", "invalid_key"):
        fields = _fields_at(path[:-1])
        hint = nearest(str(path[-1]).lower(), fields)
        if given is None and not hint:
            return _COMMA
        return f"there is no such field{hint or '; there are ' + ', '.join(fields)}"
    if kind == "string_pattern_mismatch":
        return _spelling(str(given), limits["pattern"])
    if kind == "literal_error":
        return f"is {limits['expected']}, not {quoted(given)}"
    if given is None or kind in ("string_too_short", "too_short"):
        return "is empty"
    if kind in ("string_too_long", "too_long"):
        return f"is too long; the most is {limits['max_length']}"
    return f"expected {_EXPECTED.get(kind, 'something else')}; got {quoted(given)}"


def _spelling(given: str, pattern: str) -> str:
    joiner = "_" if "_" in pattern else "-"
    parted = re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", joiner, given)
    mended = re.sub(r"[^a-z0-9.]+", joiner, parted.lower()).strip(joiner)
    if r"\." in pattern:
        example = mended if re.fullmatch(pattern, mended) else "maker.subject"
        return f"a rule's id is two words in small letters with a point between; write `{example}`"
    advice = (
        f"; write `{mended}`" if re.fullmatch(pattern, mended) else ", and starts with a letter"
    )
    symbol = ". Capitals belong in its `symbol`" * (joiner == "_" and given != given.lower())
    return f"a name has small letters, digits and {joiner}{advice}{symbol}"


def _fields_at(path: Path) -> list[str]:
    """The fields of the section that a path leads to. Its other keys are names and indexes."""
    model: type[BaseModel] = FileSpec
    for key in path:
        if key in model.model_fields:
            model = next(_models_in(model.model_fields[key].annotation), model)
    return [field.alias or name for name, field in model.model_fields.items()]


def _models_in(annotation: Any) -> Iterator[type[BaseModel]]:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for inner in get_args(annotation):
        yield from _models_in(inner)
