"""A bundle's families and roles by their ids, each built when it is first asked for."""

import re
import threading
from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property

from mechrules.loading.family_builder import assemble
from mechrules.loading.family_files import RuleFile, family_folders
from mechrules.loading.folders import FAMILY_FILE, Bundle
from mechrules.loading.house_rules import house_headers
from mechrules.rulebook.family import Family
from mechrules.rulebook.schema import HeaderSpec, RoleSpec

_ROLE = re.compile(rb"(?m)^\W{0,3}role\W?\s*:")


class Families(Mapping[str, Family]):
    def __init__(
        self, bundle: Bundle, folders: Iterable[str], houses: dict[str, HeaderSpec]
    ) -> None:
        self._bundle, self.houses = bundle, houses
        self._folders = {folder.removeprefix("rules/"): folder for folder in folders}
        self._assembled: dict[str, Family] = {}
        self._lock = threading.Lock()

    def __getitem__(self, id: str) -> Family:
        with self._lock:
            if id not in self._assembled:
                houses = [folder for folder, header in self.houses.items() if id in header.extends]
                self._assembled[id] = assemble(self._bundle, self._folders[id], houses)
            return self._assembled[id]

    def __contains__(self, id: object) -> bool:
        return id in self._folders

    def __iter__(self) -> Iterator[str]:
        return iter(self._folders)

    def __len__(self) -> int:
        return len(self._folders)

    def with_prefix_of(self, number: str) -> Iterator[Family]:
        """It assembles none whose numbers start otherwise."""
        for id, folder in self._folders.items():
            if id in self._assembled:
                spec = self._assembled[id].part_numbers.spec
            else:
                stated = RuleFile(self._bundle, f"{folder}/{FAMILY_FILE}").spec.part_numbers
                spec = stated or self[id].part_numbers.spec
            if number.startswith(tuple(spec.prefixes)):
                yield self[id]


class Roles(Families):
    """They are looked up by what they are for, which their headers say."""

    @cached_property
    def specs(self) -> dict[str, RoleSpec]:
        files = {
            id: RuleFile(self._bundle, f"{f}/{FAMILY_FILE}") for id, f in self._folders.items()
        }
        return {id: file.spec.role for id, file in files.items() if file.spec.role}

    @cached_property
    def elements(self) -> dict[str, str]:
        """Their ids, by the word for each."""
        return {spec.element: id for id, spec in self.specs.items() if spec.element}

    @cached_property
    def of_families(self) -> dict[str, str]:
        """Their ids, by the id of each family that has one."""
        return {family: id for id, spec in self.specs.items() for family in spec.of}


def families_and_roles(bundle: Bundle) -> tuple[Families, Roles]:
    houses = house_headers(bundle)
    folders = [folder for folder in family_folders(bundle) if folder not in houses]
    roles = [folder for folder in folders if _is_role(bundle, f"{folder}/{FAMILY_FILE}")]
    families = (folder for folder in folders if folder not in roles)
    return Families(bundle, families, houses), Roles(bundle, roles, houses)


def _is_role(bundle: Bundle, name: str) -> bool:
    """The search spares each start from parsing every header. NULs are those of UTF-16."""
    return bool(_ROLE.search(bundle.files[name].replace(b"\0", b"")))
