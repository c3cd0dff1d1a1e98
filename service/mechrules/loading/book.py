"""The rulebook: every family, identified by the digest of its files."""

import os
import warnings
from collections.abc import Callable, Iterable
from functools import cached_property, lru_cache
from pathlib import Path

from mechrules.errors import (
    InputError,
    RulebookError,
    did_you_mean,
    quoted,
    require_argument,
    require_flags,
)
from mechrules.loading.families import families_and_roles
from mechrules.loading.family_files import family_folders, is_shared
from mechrules.loading.folders import FAMILY_FILE, Bundle, gather
from mechrules.loading.site_charts import SiteCharts
from mechrules.memo import Derived
from mechrules.phrases import phrase
from mechrules.rulebook.family import Family
from mechrules.rulebook.part_numbers import NO_SUCH_PART, NoSuchPart, PartNumber, packed
from mechrules.rulebook.part_spellings import (
    likeness_to,
    numbers_inside,
    read_loosely,
    similar_numbers,
)


class Rulebook:
    """Loaded and checked rules. It is safe to share between threads."""

    def __init__(self, bundle: Bundle, *, is_known_sound: bool = False) -> None:
        """Files that are known to be sound, as the shipped ones are, are read only when needed."""
        self.bundle = bundle
        self.families, self.roles = families_and_roles(bundle)
        self.warnings: list[str] = []
        if not is_known_sound:
            self._check_folders(family_folders(bundle))
            self._check_distinct()
            self._check_roles()
            self.warnings = list(
                {text: None for f in self.families_and_roles() for text in f.warnings}
            )
        self.site = SiteCharts(bundle, self.families)
        # Only now, since the charts that may not count have been taken out of the bundle.
        self.digest = bundle.digest
        self.derived = Derived(self)
        self.find_part = lru_cache(maxsize=4096)(self._find_part)

    def __reduce__(self) -> tuple[type["Rulebook"], tuple[Bundle]]:
        """It goes to another process as its files, and is compiled again there."""
        return Rulebook, (self.bundle,)

    @property
    def notices(self) -> list[str]:
        """Warnings about rules and charts, and why any file is not used."""
        unused = self.bundle.unused | self.site.unused
        reasons = (
            phrase("{name} is not used: {reason}", name=origin, reason=why)
            for origin, why in sorted(unused.items())
        )
        return [*self.warnings, *self.site.warnings, *reasons]

    def families_and_roles(self) -> list[Family]:
        return [*self.families.values(), *self.roles.values()]

    def family(self, id: str) -> Family:
        if id not in self.families:
            known = ", ".join(self.families)
            problem = phrase(
                "there is no family {value}; there are {names}", value=quoted(id), names=known
            )
            raise InputError.at("family", problem)
        return self.families[id]

    @cached_property
    def may_hold_a_part(self) -> Callable[[str], bool]:
        return likeness_to(row for each in self.families.values() for row in each.part_numbers.rows)

    def _find_part(self, text: str) -> tuple[Family, PartNumber]:
        number = packed(text)
        errors = []
        for family in self.families.with_prefix_of(number):
            try:
                return family, family.part_numbers.read(number)
            except InputError as error:
                errors.append(error)
        for family in self.families.values():
            if found := read_loosely(family.part_numbers, text):
                return family, found
        if errors and not isinstance(errors[0], NoSuchPart):
            raise errors[0]
        raise InputError.at(
            "part", NO_SUCH_PART.format(value=quoted(text)) + self._suggestion(text)
        )

    def _suggestion(self, text: str) -> str:
        every = [family.part_numbers for family in self.families.values()]
        inside = [number.spelling for number in numbers_inside(every, text)]
        if meant := inside[:3] or similar_numbers(every, text):
            return did_you_mean(meant)
        own = (numbers for numbers in every if packed(text).startswith(numbers.prefixes))
        examples = (phrase("a number looks like {name}", name=each.spec.example) for each in own)
        return next((f"; {example}" for example in examples), "")

    def _check_folders(self, folders: list[str]) -> None:
        """Rules in a folder that no family reads would be skipped in silence."""
        headers = [
            *(each.header for each in self.families_and_roles()),
            *self.families.houses.values(),
        ]
        included = {f"rules/{name.split('/')[0]}" for each in headers for name in each.include}
        for name in self.bundle.files:
            folder = "/".join(name.split("/")[:2])
            is_stray = name.startswith("rules/") and folder not in (*folders, *included)
            if is_stray and not is_shared(self.bundle, name):
                problem = f"its folder has no {FAMILY_FILE}, and no family includes it"
                raise RulebookError(f"{self.bundle.origin(name)}:1: {problem}")

    def _check_roles(self) -> None:
        owners: dict[str, str] = {}
        for id, spec in self.roles.specs.items():
            for name in filter(None, (spec.element, spec.checks, *spec.of)):
                if owners.setdefault(name, id) != id:
                    origin = self.bundle.origin(f"rules/{id}/{FAMILY_FILE}")
                    raise RulebookError(f"{origin}:1: {name} has the role {owners[name]} already")

    def _check_distinct(self) -> None:
        owners: dict[str, str] = {}
        for family in self.families_and_roles():
            names = dict.fromkeys(family.part_numbers.rows, family.id)
            names |= {r.name: (r.house or family.header).id for r in family.written_rules}
            for name, owner in names.items():
                if owners.setdefault(name, owner) != owner:
                    origin = self.bundle.origin(f"rules/{owner}/{FAMILY_FILE}")
                    raise RulebookError(f"{origin}:1: {name} is also in the family {owners[name]}")


def load_rulebook(
    rules: Iterable[Path | str] | Path | str = (),
    charts: Iterable[Path | str] | Path | str = (),
    *,
    require_reviewed_charts: bool = False,
) -> Rulebook:
    """The built-in families, with your own folders of rules and of site charts.

    Load it once, and pass it as `rulebook=`. Whatever is not used is told in a warning.

    Args:
        rules: A folder with your own families or house rules, or several.
        charts: A folder with your site's charts, or several.
        require_reviewed_charts: Leave out chart files that no second person has reviewed.

    Raises:
        RulebookError: A file is bad; the message starts with its name and line.
    """
    require_flags(require_reviewed_charts=require_reviewed_charts)
    folders = _folders("rules", rules), _folders("charts", charts)
    rulebook = Rulebook(gather(*folders, require_reviewed=require_reviewed_charts))
    for text in rulebook.notices:
        warnings.warn(text, stacklevel=2)
    return rulebook


def _folders(name: str, folders: Iterable[Path | str] | Path | str) -> list[Path | str]:
    listed: list[Path | str] = (
        [folders] if isinstance(folders, str) or not isinstance(folders, Iterable) else [*folders]
    )
    for each in listed:
        require_argument(name, each, (str, os.PathLike), "a folder's path, or a list of them")
    return listed
