"""Checks the types of the library's arguments. What a design holds is checked as it is read."""

from collections.abc import Iterable, Mapping, Sequence
from contextlib import AbstractContextManager, nullcontext
from functools import cache
from typing import Any, NoReturn

from mechrules.assemblies.stated import Assembly
from mechrules.engine.design import Duty
from mechrules.errors import InputError, require_argument
from mechrules.explain.evaluator import Evaluator
from mechrules.intake.assembly_files import assembly_of
from mechrules.languages.language import Languages
from mechrules.languages.speaking import speaking
from mechrules.loading.book import Rulebook, load_rulebook


@cache
def _built_in() -> Rulebook:
    return load_rulebook()


def rulebook_or_built_in(rulebook: Rulebook | None) -> Rulebook:
    if rulebook is None:
        return _built_in()
    require_argument("rulebook", rulebook, Rulebook, "what load_rulebook(rules, charts) returns")
    return rulebook


def evaluator_of(rulebook: Rulebook | None) -> Evaluator:
    """It is kept in its rulebook, so that the two go together."""
    return rulebook_or_built_in(rulebook).derived.of(Evaluator)


def words_in(language: str, rulebook: Rulebook | None) -> AbstractContextManager[None]:
    """Within it, reports and errors are in this language."""
    if language == "":
        return nullcontext()
    require_argument("language", language, str, "a code such as 'ja'")
    return speaking(rulebook_or_built_in(rulebook).derived.of(_languages).get(language))


def _languages(rulebook: Rulebook) -> Languages:
    return Languages(rulebook.bundle)


def texts(name: str, value: str | Iterable[str]) -> list[str]:
    """One text stands for a list of one."""
    if isinstance(value, str):
        return [value] if value else []
    require_argument(name, value, Iterable, "a list of texts")
    listed = list(value)
    for each in listed:
        require_argument(f"each of {name}", each, str, "text")
    return listed


def assembly(data: Mapping[str, Any]) -> Assembly:
    require_argument("assembly", data, Mapping, "a mapping with the fields of an assembly file")
    found = assembly_of(dict(data), _no_file)
    if isinstance(found, InputError):
        raise found
    return found


def _no_file(name: str) -> NoReturn:
    raise InputError.at("", "names a file; give its rows, or use check_file")


def duty(family: str, inputs: Mapping[str, Any] | None, types: Sequence[str], id: str) -> Duty:
    require_argument("family", family, str, "a family's id, as list_families() gives it")
    return Duty(family, inputs or {}, texts("types", types), id)
