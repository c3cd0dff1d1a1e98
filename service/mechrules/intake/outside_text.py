"""Finds duties that a file states outside its lists: in titles, notes, boxes and other sheets."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from mechrules.intake.list_cells import ListRow
from mechrules.intake.list_headers import splits
from mechrules.intake.stray_duties import FIGURE, duty_in
from mechrules.intake.vocabulary import FamilyWords, Vocabulary
from mechrules.phrases import phrase
from mechrules.units.kinds import is_unit

# The header by which `--carry` passes all such text.
OUTSIDE = "outside the list"
WAY_OUT = phrase(
    "give it a column of the list, or pass all such text with --carry '{name}'", name=OUTSIDE
)
WAY_OUT_OF_A_SHEET = phrase(
    "give it a column of the list, or pass all such text with --carry '{name}', "
    "or use --skip-sheet",
    name=OUTSIDE,
)


class StrayDuty(NamedTuple):
    place: str
    # What it states, for each family that it may concern.
    stated: dict[FamilyWords, str]

    @property
    def what(self) -> str:
        return next(iter(self.stated.values()))


def stray_duty(place: str, texts: Iterable[str], vocabulary: Vocabulary) -> StrayDuty | None:
    """A title describes, so a length in it counts only if it is named."""
    stated: dict[FamilyWords, str] = {}
    for text in texts:
        for family in vocabulary.families:
            if family not in stated and (what := duty_in(text, family, is_description=True)):
                stated[family] = what
    return StrayDuty(place, stated) if stated else None


def labelled(title: str, value: str) -> str:
    """A value with the unit of its title after it: "Peak [Nm]" over 900 is "Peak 900 Nm"."""
    ways = list(splits(title))
    name, unit = ("", title) if is_unit(title) else ways[min(1, len(ways) - 1)]
    return f"{name} {value} {unit}".strip()


class Block:
    """Reads rows that are no list. A value's title may stand to its left, or above it."""

    def __init__(self) -> None:
        # By column: the last text with no figure, and the one above that.
        self._titles: dict[int, tuple[str, str]] = {}

    def statements(self, row: ListRow) -> Iterator[str]:
        cells = {n: str(cell) for n, cell in enumerate(row.cells) if cell}
        yield " ".join(cells.values())
        left = ""
        for column, text in cells.items():
            upper, above = self._titles.get(column, ("", ""))
            if left:
                yield labelled(left, text)
            if above:
                yield labelled(f"{upper} [{above}]" if is_unit(above) else above, text)
            if not FIGURE.match(text.lstrip("-+−")):
                left = text
                # "tbd" under "Jam [Nm]" is no new title.
                if _has_unit(text) or not _has_unit(above):
                    self._titles[column] = (above, text)


def _has_unit(title: str) -> bool:
    return is_unit(title) or any(is_unit(unit) for _, unit in splits(title) if unit)
