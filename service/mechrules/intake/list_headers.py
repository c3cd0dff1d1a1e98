"""A list's header: each column's title and unit, from one row or several."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from difflib import get_close_matches
from itertools import zip_longest
from typing import NamedTuple

from mechrules.errors import InputError, MechrulesError, nearest, quoted
from mechrules.intake import column_words as words
from mechrules.intake.column_choices import CARRY, ColumnChoices
from mechrules.intake.list_cells import COVERED, ListCell, ListRow
from mechrules.intake.stray_duties import duty_in
from mechrules.intake.vocabulary import NO_UNIT, FamilyWords, Field, Vocabulary
from mechrules.phrases import phrase
from mechrules.rulebook.plain_words import key_of
from mechrules.units.kinds import is_unit
from mechrules.units.numbers import LONGEST_TEXT

MOST_TITLES = 1000

_BRACKETS = "[]()（）［］ "
_BRACKETED = re.compile(r"(.*?)\s*[\[(〔【]\s*([^\[(〔【]*?)\s*[\])〕】]\s*\*?")
_BEFORE_UNIT = re.compile(r"(?:[\s_]+in)?[\s_,/:]+|(?<=[^\x00-\x7f])(?=[A-Za-z°%])|(?=[°%]$)")
_STARTS_WITH_A_FIGURE = re.compile(r"[-+]?\d(?!/m|/s|/h)")


class ListColumn(NamedTuple):
    title: str
    # "part", "id", "carry", or the input that the user said it is.
    target: str = ""
    # From a row of units, or from the user.
    unit: str = ""
    # Whether a second header row speaks of it too, in words that may change its meaning.
    is_stacked: bool = False
    # The column whose header is merged over this one too.
    under: int | None = None


class Meaning(NamedTuple):
    """What a column is to one family. With several fields, the user must say which."""

    fields: list[Field]
    name: str
    unit: str


def splits(title: str) -> Iterator[tuple[str, str]]:
    """Each way to read a title as a name and a unit."""
    title = " ".join(
        unicodedata.normalize("NFKC", title[:LONGEST_TEXT].replace("⁻¹", "-1")).split()
    )
    if bracketed := _BRACKETED.fullmatch(title):
        yield bracketed[1], bracketed[2]
    else:
        yield title, ""
        for gap in _BEFORE_UNIT.finditer(title):
            if is_unit(title[gap.end() :]):
                yield title[: gap.start()], title[gap.end() :]


def meaning_of(column: ListColumn, family: FamilyWords, vocabulary: Vocabulary) -> Meaning:
    ways = list(splits(column.title))
    if column.target:
        field = family.by_name.get(key_of(column.target)) or vocabulary.field_named(column.target)
        assert field
        units = (unit for _, unit in ways if unit and (is_unit(unit) or field.takes(unit)))
        return Meaning([field], field.name, column.unit or next(units, ""))
    for name, unit in ways:
        # Another family's input is kept as such, so that its figure is not ignored.
        foreign = vocabulary.field_named(name)
        named = family.fields_named(name) or ([foreign] if foreign else [])
        if fields := [each for each in named if each.is_titled(name)]:
            unit = column.unit or ("" if unit in NO_UNIT else unit)
            return Meaning([f for f in fields if unit and f.takes(unit)] or fields, name, unit)
    name, unit = ways[min(1, len(ways) - 1)]
    return Meaning([], name, column.unit or unit)


class HeaderReader:
    def __init__(self, vocabulary: Vocabulary, choices: ColumnChoices) -> None:
        self.vocabulary, self.choices = vocabulary, choices
        # The keys of the choices that some column has had.
        self.matched: set[str] = set()
        known = {field.name for family in vocabulary.families for field in family.by_name.values()}
        for target in choices.targets.values():
            name = next(splits(target))[0]
            if name not in ("part", "id", CARRY) and not vocabulary.field_named(name):
                problem = phrase("no input is named {value}", value=quoted(name))
                raise MechrulesError(problem + nearest(name, known))

    def names_an_input(self, title: str) -> bool:
        if self.choices.targets.get(key_of(title), CARRY) not in ("part", "id", CARRY):
            return True
        families = self.vocabulary.families
        return any(key_of(name) in f.keys for name, _ in splits(title) for f in families)

    def is_header(self, row: ListRow) -> bool:
        """A row of a list may say "Part" and "Angle" too, but it also has figures."""
        if not any(self.choices.names_the_part(cell) for cell in row.cells if cell):
            return False
        inputs = sum(self.names_an_input(cell) for cell in row.cells if type(cell) is str)
        return inputs > sum(str(cell).replace(".", "").isdigit() for cell in row.cells)

    def continues_a_header(self, row: ListRow, header: ListRow) -> bool:
        """A row of units or of further titles has no figure, and nothing under "part"."""
        pairs = zip_longest(header.cells, row.cells, fillvalue="")
        new = [(top, cell) for top, cell in pairs if cell != top and cell not in NO_UNIT]
        if not new or any(
            type(cell) is not str
            or _STARTS_WITH_A_FIGURE.match(cell)
            or self.choices.names_the_part(top)
            or self.vocabulary.family_in(cell)
            or words.TOTAL.fullmatch(cell)
            or any(duty_in(cell, each, is_description=True) for each in self.vocabulary.families)
            for top, cell in new
        ):
            return False
        # One text under a title is a subheading, unless it speaks of a quantity.
        top, text = map(str, new[0])
        is_quantity = is_unit(text.strip(_BRACKETS)) or self._speaks_of_a_duty(text)
        return bool(new[1:] or not top or is_quantity or next(splits(text))[1])

    def _speaks_of_a_duty(self, text: str) -> bool:
        keys = (words.DUTY, *(family.keys for family in self.vocabulary.families))
        return any(words.holds_word(text, each) for each in keys)

    def columns(
        self, header: ListRow, above: ListRow | None, beneath: list[ListRow], sample: list[ListRow]
    ) -> list[ListColumn]:
        """`sample` holds some of the rows, which tell the part's number from its name."""
        if any(sum(map(bool, row.cells)) > MOST_TITLES for row in (header, *beneath)):
            problem = phrase("its header has over {number:,} titles", number=MOST_TITLES)
            raise InputError.at("", problem)
        titles = _titles(header.cells)
        columns = [ListColumn(title) for title in titles]
        for index, cell in enumerate(header.cells):
            if cell is COVERED:
                columns[index] = ListColumn("", under=columns[index - 1].under or index - 1)
        if above and not any(type(cell) is not str and cell is not COVERED for cell in above.cells):
            columns = self._under_groups(columns, _titles(above.cells))
        for row in beneath:
            columns = self._with_row(columns, _titles(row.cells))
        columns = [self.as_chosen(index, column) for index, column in enumerate(columns)]
        part = self._part_column(columns, sample)
        columns = [c._replace(target="") if c.target == "part" else c for c in columns]
        columns[part] = columns[part]._replace(target="part")
        keys = ["" if column.target else key_of(column.title) for column in columns]
        if all(c.target != "id" for c in columns) and (
            id := [k for k in words.REFERENCE if k in keys]
        ):
            columns[keys.index(id[0])] = ListColumn(columns[keys.index(id[0])].title, "id")
        return columns

    def as_chosen(self, index: int, column: ListColumn) -> ListColumn:
        keys = (
            key_of(column.title or f"column {index + 1}"),
            key_of(next(splits(column.title))[0]),
        )
        self.matched.update(self.choices.targets.keys() & keys)
        chosen = next(
            (self.choices.targets[key] for key in keys if key in self.choices.targets), ""
        )
        if not chosen:
            return column
        name, unit = next(splits(chosen))
        return ListColumn(column.title, name, unit or column.unit)

    def misspelt_choice(self, titles: Iterable[str]) -> tuple[str, str] | None:
        """An input that was chosen for a column which is not there, and the title meant."""
        unread = {key_of(next(splits(title))[0]): title for title in titles}
        unread |= {key_of(title): title for title in unread.values()}
        declared = {unread[key] for key in unread.keys() & self.choices.targets.keys()}
        keys = [key for key, title in unread.items() if title not in declared]
        for key, target in self.choices.targets.items():
            is_unused = key not in self.matched and target not in ("part", "id", CARRY)
            # A site's file names many columns that one list lacks, so it must be closer.
            cutoff = 0.5 if key in self.choices.named else 0.85
            if is_unused and (close := get_close_matches(key, keys, n=1, cutoff=cutoff)):
                return target, unread[close[0]]
        return None

    def _part_column(self, columns: list[ListColumn], sample: list[ListRow]) -> int:
        def parts_in(index: int) -> int:
            cells = (str(row.cells[index]) for row in sample if index < len(row.cells))
            return sum(self.vocabulary.family_in(cell) is not None for cell in cells)

        def preference(index: int) -> tuple[int, int]:
            return -parts_in(index), words.PART.index(key_of(columns[index].title))

        targets = [column.target for column in columns]
        if "part" in targets:
            return targets.index("part")
        free = [n for n, target in enumerate(targets) if not target]
        named = [n for n in free if key_of(columns[n].title) in words.PART]
        if not named:
            raise InputError.at("", phrase("its header has no column for the part"))
        best, fullest = min(named, key=preference), max(free, key=parts_in)
        # If it holds a site's own numbers, the makers' stand elsewhere.
        is_the_sites = not parts_in(best) and any(any(row.cells[best : best + 1]) for row in sample)
        return fullest if is_the_sites and 2 * parts_in(fullest) > len(sample) else best

    def _joined(self, first: str, second: str) -> str:
        """The name of an input that two titles make together, if they do."""
        (name, unit), (other, other_unit) = next(splits(first)), next(splits(second))
        suffix = f" [{unit or other_unit}]" if unit or other_unit else ""
        joined = (f"{name} {other}{suffix}", f"{other} {name}{suffix}")
        return next(filter(self.names_an_input, joined), "") if name and second else ""

    def _under_groups(self, columns: list[ListColumn], groups: list[str]) -> list[ListColumn]:
        """The row above a header may name groups of columns, such as "Peak"."""
        changed, group = [], ""
        is_title = not any(groups[1:]) and not self._speaks_of_a_duty("".join(groups[:1]))
        for index, column in enumerate(columns):
            own = groups[index] if index < len(groups) else ""
            # A title in the first column may be the list's own, so it reaches no further.
            group = own or (group if index > 1 else "")
            if joined := self._joined(own, column.title):
                column = column._replace(title=joined)
            elif group and not is_title and not self.names_an_input(column.title):
                column = column._replace(is_stacked=True)
            changed.append(column)
        return changed

    def _with_row(self, columns: list[ListColumn], titles: list[str]) -> list[ListColumn]:
        changed: list[ListColumn] = []
        group = ""
        for column, lower in zip_longest(columns, titles):
            column, lower = column or ListColumn(""), lower or ""
            group, unit = column.title or group, lower.strip(_BRACKETS)
            if lower == column.title or unit in NO_UNIT:
                changed.append(column)
            elif is_unit(unit) or any(key_of(unit) == key_of(own) for own in self._own_units()):
                changed.append(_with_unit(column, unit))
            elif joined := self._joined(group, lower):
                changed.append(ListColumn(joined))
            elif self._says_the_same(column.title, lower):
                changed.append(_with_unit(column, next(splits(lower))[1]))
            else:
                changed.append(ListColumn(f"{group} {lower}".strip(), is_stacked=True))
        return changed

    def _own_units(self) -> Iterator[str]:
        families = self.vocabulary.families
        return (unit for f in families for field in f.by_name.values() for unit in field.own_units)

    def _says_the_same(self, upper: str, lower: str) -> bool:
        """As a header in two languages does."""
        names = [next(splits(title))[0] for title in (upper, lower)]
        fields = (
            [family.fields_named(name) for name in names] for family in self.vocabulary.families
        )
        is_reference = all(key_of(name) in words.REFERENCE for name in names)
        return is_reference or any(first and first == second for first, second in fields)


def _with_unit(column: ListColumn, unit: str) -> ListColumn:
    stated = next(splits(column.title))[1]
    if unit and stated and key_of(stated) != key_of(unit):
        return ListColumn(f"{column.title} [{unit}]", is_stacked=True)
    return column._replace(unit=unit or column.unit)


def _titles(cells: list[ListCell]) -> list[str]:
    return [" ".join(str(cell).split()) for cell in cells]
