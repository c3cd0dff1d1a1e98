"""Finds and reads gettext catalogs: `locale/<language>/LC_MESSAGES/<domain>.po`."""

import io
import logging
import os
import re
from collections.abc import Mapping
from functools import cached_property, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from mechrules.decoding import DecodingError, decode
from mechrules.errors import RulebookError
from mechrules.languages.gaps import GAP, gaps_of
from mechrules.loading.families import families_and_roles
from mechrules.loading.family_files import RuleFile
from mechrules.loading.folders import FAMILY_FILE, LARGEST_FILE, Bundle, built_in_rules

if TYPE_CHECKING:
    from babel.messages import Catalog

# What the engine writes; what reports and commands add; the page's words; a rule folder's words.
Domain = Literal["engine", "reports", "page", "rules"]
_LINE = re.compile(r'(?:#.*|(?:msg\w+(?:\[\d+\])?\s*)?"(?:[^"\\]|\\.)*")?')
UNTRANSLATED = "has no translation"
LOCALE = "locale"
PROGRAM_LOCALE = Path(__file__).parent.parent / LOCALE


def catalog_path(locale: Path, language: str, domain: Domain) -> Path:
    return locale / language / "LC_MESSAGES" / f"{domain}.po"


class Locales:
    """The folders that hold catalogs. Those are no part of a bundle, nor of its digest."""

    def __init__(self, bundle: Bundle) -> None:
        self._bundle = bundle

    def for_family(self, id: str = "") -> list[Path]:
        """Where two translate one text, the later wins: the family's own, and then the site's."""
        own = (self.of_rules[name] for name in self._folders_of(id) if name in self.of_rules)
        # The built-in ones count in any case, for records of other rulebooks.
        built_in = sorted(built_in_rules().glob(f"*/{LOCALE}"))
        return [PROGRAM_LOCALE, *built_in, *self.of_rules.values(), *own, *_of_the_site()]

    def languages(self) -> set[str]:
        paths = (path for each in self.for_family() for path in each.glob("*/LC_MESSAGES/*.po"))
        return {path.parent.parent.name for path in paths}

    @cached_property
    def of_rules(self) -> dict[str, Path]:
        found = {}
        for name, origin in self._bundle.origins.items():
            if name.startswith("rules/"):
                _, folder, *inside = name.split("/")
                found[folder] = Path(origin).parents[len(inside) - 1] / LOCALE
        return found

    def _folders_of(self, id: str) -> list[str]:
        """An element is also known by its word."""
        if id and id not in self.of_rules:
            id = families_and_roles(self._bundle)[1].elements.get(id, id)
        name = f"rules/{id}/{FAMILY_FILE}"
        header = RuleFile(self._bundle, name).spec.family if name in self._bundle.files else None
        return [*(each.split("/")[0] for each in (header.include if header else ())), id]


def _of_the_site() -> list[Path]:
    folder = os.environ.get("MECHRULES_LOCALE")
    if folder and not Path(folder).is_dir():
        raise RulebookError(f"MECHRULES_LOCALE: there is no folder {folder}")
    return [Path(folder)] if folder else []


def read_catalog(path: Path) -> "Catalog":
    # English never gets here, and is spared the import.
    from babel.messages.pofile import PoFileError, read_po

    try:
        if path.stat().st_size > LARGEST_FILE:
            raise RulebookError(f"{path}:1: is larger than {LARGEST_FILE // 2**20} MiB")
        text = decode(path.read_bytes())
        # Babel would drop the last character of a text whose closing quote is missing.
        for number, line in enumerate(io.StringIO(text, newline=None), 1):
            if not _LINE.fullmatch(line.strip()):
                raise RulebookError(
                    f"{path}:{number}: is not a line of a .po file; check its quotes"
                )
        return read_po(io.StringIO(text, newline=None), abort_invalid=True)
    except OSError as error:
        raise RulebookError(f"{path}:1: cannot be read: {error.strerror}") from None
    except PoFileError as error:
        raise RulebookError(f"{path}:{error.lineno + 1}: is not a line of a .po file") from None
    except (DecodingError, ValueError, LookupError) as error:
        raise RulebookError(f"{path}:1: is not a .po file: {error}") from None


def fault_of(english: str, translation: str, is_fuzzy: bool) -> str:
    """Why a translation is not used, if it is not."""
    if not translation.strip():
        return UNTRANSLATED
    if is_fuzzy:
        return "is marked fuzzy"
    has_stray_brace = "{" in GAP.sub("", translation) and "{" not in GAP.sub("", english)
    is_sound = gaps_of(translation) == gaps_of(english) and not has_stray_brace
    return "" if is_sound else "has other gaps than its original"


def translations_in(path: Path) -> Mapping[str, str]:
    """What is missing or unsound is left out, and so stays English."""
    if not path.is_file():
        return {}
    found = path.stat()
    return _translations(path, (found.st_mtime_ns, found.st_size))


# The workbench loads the rules again for each chart that is saved.
@lru_cache(maxsize=128)
def _translations(path: Path, version: tuple[int, int]) -> Mapping[str, str]:
    try:
        catalog = read_catalog(path)
    except RulebookError as error:
        # No fault of a translation may stand in the way of a verdict.
        logging.getLogger("mechrules").warning("mechrules: %s. Its texts stay English.", error)
        return {}
    return {
        each.id: each.string
        for each in catalog
        if each.id
        and isinstance(each.id, str)
        and isinstance(each.string, str)
        and not fault_of(each.id, each.string, each.fuzzy)
    }
