"""A bundle's families by their ids, each assembled when it is first asked for."""

import threading
from collections.abc import Iterator, Mapping

from mechrules.loading.family_builder import assemble
from mechrules.loading.family_files import RuleFile, family_folders
from mechrules.loading.folders import FAMILY_FILE, Bundle
from mechrules.loading.house_rules import house_headers
from mechrules.rulebook.family import Family


class Families(Mapping[str, Family]):
    def __init__(self, bundle: Bundle) -> None:
        self._bundle = bundle
        self.houses = house_headers(bundle)
        folders = (folder for folder in family_folders(bundle) if folder not in self.houses)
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
