"""What the user has said about a list's columns and sheets, by flags or in a site's file."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

from mechrules.decoding import DecodingError, decode
from mechrules.errors import MechrulesError, quoted
from mechrules.intake.column_words import PART
from mechrules.intake.list_cells import ListCell
from mechrules.phrases import phrase
from mechrules.rulebook.plain_words import key_of
from mechrules.safe_yaml import YamlError, YamlReader

CARRY = "carry"
_LARGEST_FILE = 2**20
# No column's name is longer, and most cells that are no header are ruled out by their digits.
_LONGEST_NAME = 100
_DIGIT = re.compile(r"\d")


@dataclass
class ColumnChoices:
    # By the key of a header: an input with or without a unit, `part`, `id` or `carry`.
    targets: dict[str, str] = field(default_factory=dict)
    skipped_sheets: set[str] = field(default_factory=set)
    # The headers that were named for this very run, by their keys. A site's file names many more.
    named: dict[str, str] = field(default_factory=dict)

    def add(self, header: str, target: str) -> None:
        if not key_of(header) or not target.strip():
            problem = phrase("{value} is not HEADER=input", value=quoted(f"{header}={target}"))
            raise MechrulesError(problem)
        self.targets[key_of(header)] = target.strip()

    def add_named(self, header: str, target: str) -> None:
        self.add(header, target)
        self.named[key_of(header)] = header

    def add_flags(
        self, columns: Iterable[str], carry: Iterable[str], sheets: Iterable[str]
    ) -> None:
        for text in columns:
            self.add_named(*text.rpartition("=")[::2])
        self.targets |= {key_of(header): CARRY for header in carry}
        self.skipped_sheets |= set(sheets)

    def add_file(self, path: Path) -> None:
        if path.stat().st_size > _LARGEST_FILE:
            raise MechrulesError(f"{path}: " + phrase("is over {number} MiB", number=1))
        try:
            (data,) = YamlReader().documents(decode(path.read_bytes())) or [{}]
        except YamlError as error:
            raise MechrulesError(f"{path}:{error.line}: {error.problem}") from None
        except (DecodingError, ValueError):
            data = None
        shapes = {"columns": dict, "carry": list, "skip_sheets": list}
        if not isinstance(data, dict) or any(
            not isinstance(v, shapes.get(k, ())) for k, v in data.items()
        ):
            problem = phrase(
                "expected `columns`, a mapping, and the lists `carry` and `skip_sheets`"
            )
            raise MechrulesError(f"{path}: {problem}")
        for header, target in data.get("columns", {}).items():
            self.add(str(header), str(target or ""))
        self.add_flags([], map(str, data.get("carry", [])), map(str, data.get("skip_sheets", [])))

    def names_the_part(self, cell: ListCell) -> bool:
        if type(cell) is not str or not 0 < len(cell) < _LONGEST_NAME or cell[0].isdigit():
            return False
        if not self.targets and _DIGIT.search(cell):
            return False
        key = key_of(cell)
        return self.targets[key] == "part" if key in self.targets else key in PART
