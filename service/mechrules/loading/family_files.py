"""Reads a family's YAML files, validates them, and says where each definition stands."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from pydantic import ValidationError

from mechrules.decoding import DecodingError, decode
from mechrules.errors import InputError, RulebookError, printable
from mechrules.formulas.syntax import FormulaError
from mechrules.loading.folders import FAMILY_FILE, Bundle
from mechrules.loading.schema_errors import problems
from mechrules.rulebook.schema import FORMAT_VERSION, FileSpec
from mechrules.safe_yaml import YamlError, YamlReader, line_of
from mechrules.units.registry import UnitError


@dataclass(frozen=True)
class Location:
    """A spot in a YAML file."""

    file: "RuleFile"
    path: tuple[Any, ...] = ()

    def __truediv__(self, key: Any) -> "Location":
        return Location(self.file, (*self.path, key))

    @property
    def file_and_line(self) -> str:
        """Without the folder that the rules came from, which is no business of a caller."""
        return f"{self.file.name.removeprefix('rules/')}:{line_of(self.file.data, self.path)}"

    def error(self, problem: object) -> RulebookError:
        line = line_of(self.file.data, self.path)
        where = ".".join(map(str, self.path))
        return RulebookError(printable(f"{self.file.origin}:{line}: {where}: {problem}"))

    @contextmanager
    def blamed(self) -> Iterator[None]:
        try:
            yield
        except (FormulaError, UnitError, InputError) as error:
            raise self.error(error) from None


class RuleFile:
    def __init__(self, bundle: Bundle, name: str) -> None:
        self.name = name
        self.folder = "/".join(name.split("/")[:2])
        self.origin = bundle.origin(name)
        try:
            documents = _documents(file_text(bundle, name))
        except YamlError as error:
            needs_quotes = "expected ','" in error.problem or "mapping values" in error.problem
            hint = (
                "; put a text or formula in quotes if it holds [ ], { } or a colon" * needs_quotes
            )
            raise RulebookError(f"{self.origin}:{error.line}: {error.problem}{hint}") from None
        if len(documents) != 1 or not isinstance(documents[0], dict):
            raise RulebookError(f"{self.origin}:1: expected one YAML mapping")
        self.data = documents[0]
        self.spec = self._validated()

    def _validated(self) -> FileSpec:
        header = self.data.get("family")
        version = header.get("format") if isinstance(header, dict) else None
        if isinstance(version, int) and version > FORMAT_VERSION:
            problem = (
                f"this mechrules reads formats 1 to {FORMAT_VERSION}; upgrade it for {version}"
            )
            raise Location(self, ("family", "format")).error(problem)
        try:
            return FileSpec.model_validate(self.data)
        except ValidationError as error:
            found = (str(Location(self, path).error(text)) for path, text in problems(error))
            raise RulebookError("\n".join(found)) from None


# The workbench loads the rules again for each chart that is saved. Nothing changes these.
@lru_cache(maxsize=128)
def _documents(text: str) -> list[Any]:
    return YamlReader().documents(text)


def file_text(bundle: Bundle, name: str) -> str:
    try:
        return decode(bundle.files[name])
    except DecodingError as error:
        raise RulebookError(f"{bundle.origin(name)}:1: {error}") from None


def family_folders(bundle: Bundle) -> list[str]:
    suffix = f"/{FAMILY_FILE}"
    names = (name for name in sorted(bundle.files) if name.count("/") == 2)
    return [n.removesuffix(suffix) for n in names if n.startswith("rules/") and n.endswith(suffix)]


def is_shared(bundle: Bundle, name: str) -> bool:
    return not name.lower().endswith(".csv") and RuleFile(bundle, name).spec.shared


def read_family_files(bundle: Bundle, folder: str) -> list[RuleFile]:
    """The family's own file, then those it includes, then the rest of its folder."""
    main = RuleFile(bundle, f"{folder}/{FAMILY_FILE}")
    if main.spec.family is None or main.spec.document is None:
        raise Location(main, ("family",)).error(f"{FAMILY_FILE} needs `document` and `family`")
    if f"rules/{main.spec.family.id}" != folder:
        raise Location(main, ("family", "id")).error("a family's id is the name of its folder")
    files = [main]
    for index, included in enumerate(main.spec.family.include):
        if f"rules/{included}" not in bundle.files:
            raise Location(main, ("family", "include", index)).error(f"there is no {included}")
        files.append(RuleFile(bundle, f"rules/{included}"))
    own = (
        n for n in sorted(bundle.files) if n.startswith(f"{folder}/") and n[-4:].lower() != ".csv"
    )
    read = {f"{folder}/{FAMILY_FILE}", *(f"rules/{name}" for name in main.spec.family.include)}
    files += [RuleFile(bundle, name) for name in own if name not in read]
    for file in (each for each in files if each.spec.only_for and not main.spec.family.extends):
        raise Location(file, ("only_for",)).error("is for house rules, which have `extends`")
    return files
