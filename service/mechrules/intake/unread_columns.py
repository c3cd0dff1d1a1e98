"""Whether a cell that is not read may be a duty. If so, its row must not pass."""

import re
from functools import lru_cache

from mechrules.intake import column_words as words
from mechrules.intake.list_cells import ListCell, Number, Unreadable
from mechrules.intake.list_headers import ListColumn, Meaning
from mechrules.intake.stray_duties import FIGURE, SELDOM_A_UNIT, duty_in
from mechrules.intake.vocabulary import FamilyWords, stems_of
from mechrules.phrases import phrase
from mechrules.rulebook.inputs import FLAGS
from mechrules.rulebook.plain_words import key_of
from mechrules.units.kinds import KINDS, is_unit
from mechrules.units.numbers import LONGEST_TEXT, normalised, split_number
from mechrules.units.reader import read_quantity
from mechrules.units.registry import UnitError

_NUMBER = r"[-+±]?\s*\d[\d.,/' ]*"
_FIGURE = re.compile(
    rf"(?:[~≈<>≤≥=φΦ⌀Ø△▲(約约]|ca\.?|approx\.?|about|max\.?|min\.?|up to|bis|最大|\s)*"
    rf"{_NUMBER}(?:(?:\.\.\.|[~〜x×]|to|bis)?{_NUMBER}){{0,2}}(?P<unit>.*?)"
    r"(?:\s*(?:max\.?|min\.?|peak|以下|以上|\(.*\)|\)))?",
    re.IGNORECASE,
)
_MUCH_ALIKE = 0.92
_FEW_WORDS = 4
_UNNAMED = phrase("holds the quantity {value}")
_MISSPELT = phrase("looks like a misspelling of {name}")
_OF_GOODS = ("length", "distance", "mass", "duration")
_HEAVIEST_KG = 5000


def is_unnamed(doubt: str) -> bool:
    """Whether it is about a quantity with no input's name."""
    return doubt.startswith(_UNNAMED.removesuffix("{value}"))


def unit_of_figure(cell: ListCell) -> str | None:
    """What follows the figure that a cell starts with, or nothing if it holds no figure."""
    if isinstance(cell, Number):
        return cell.shown_unit
    text = str(cell)
    found = len(text) <= LONGEST_TEXT and _FIGURE.fullmatch(normalised(text))
    if found:
        return found["unit"].strip()
    # A formula or an error may stand for a figure.
    return (
        ""
        if text.startswith(("=", "#")) and (isinstance(cell, Unreadable) or text.isupper())
        else None
    )


def _may_be_own_mass(cell: ListCell, unit: str) -> bool:
    """Something far heavier than any part, or given as a force, is what the part must carry."""
    try:
        figure = (
            cell.value if isinstance(cell, Number) else split_number(normalised(str(cell)))[0][0]
        )
        return read_quantity(f"{figure} {unit or 'g'}", ("mass",)).base < _HEAVIEST_KG
    except UnitError:
        return not unit or KINDS["mass"].may_be(unit)


class UnreadColumn:
    def __init__(
        self,
        column: ListColumn,
        meaning: Meaning,
        family: FamilyWords,
        read: set[str],
        is_leading: bool,
    ) -> None:
        """`read` has the inputs of the other columns. In the leading one, rows are numbered."""
        title = stems_of(column.title)
        self._hints = [
            each for each in family.hints if each.name not in read and title & each.in_title
        ]
        self._family, self._column, name = family, column, meaning.name
        self._is_own_mass = words.is_own_mass(name)
        self._is_description = words.holds_word(name, words.DESCRIPTION)
        self._is_commercial = words.is_commercial(name)
        self._is_duty = words.holds_word(column.title, words.DUTY)
        self._is_untitled = not column.title
        self._is_leading = is_leading
        self._names_an_input = words.holds_word(column.title, family.keys)
        self._misspelt = family.misspelt(name, meaning.unit) if name else None
        self._unit = meaning.unit or (name if len(name) > 1 and is_unit(name) else "")
        if self._unit in SELDOM_A_UNIT and not column.title.endswith(("]", ")")):
            self._unit = ""
        self._has_duty_unit = self._is_duty_unit(self._unit)
        self.doubt = lru_cache(maxsize=256, typed=True)(self._doubt)

    @property
    def is_harmless(self) -> bool:
        return self._is_commercial or self._is_own_mass

    def _doubt(self, cell: ListCell) -> str:
        """Why this cell may be a duty, or nothing."""
        own_unit = unit_of_figure(cell)
        if own_unit is None:
            if stated := self._stated_in(str(cell)):
                if stated[0] == "'":
                    return _UNNAMED.format(value=stated)
                return phrase("gives {names}", names=stated)
            if FIGURE.search(str(cell)) and self._is_titled_like_a_duty:
                return phrase("has a figure under the title of a duty")
            for hints in self._hints if len(words.words_of(str(cell))) <= _FEW_WORDS else ():
                if hints.in_cell & stems_of(str(cell)):
                    return phrase("may say what {name} is", name=hints.name)
            return self._doubt_of_word(key_of(str(cell)))
        if own_unit and not is_unit(own_unit) and (stated := self._stated_in(str(cell))):
            return phrase("holds {typed}", typed=stated)
        if self._is_own_mass and _may_be_own_mass(cell, own_unit or self._unit):
            return ""
        if self._misspelt and not self._is_commercial:
            return _MISSPELT.format(name=self._misspelt[0].name)
        is_attached = own_unit in SELDOM_A_UNIT and f" {own_unit}" not in str(cell)
        if self._has_duty_unit or (own_unit and not is_attached and self._is_duty_unit(own_unit)):
            return phrase("has a unit that this part's inputs take")
        if self._is_commercial and not self._names_an_input:
            return ""
        if self._names_an_input or self._is_duty:
            return phrase("is named like a duty")
        if self._column.is_stacked:
            return phrase("stands under a header of two rows")
        is_row_number = self._is_leading and str(cell).isdigit() and type(cell) is not Unreadable
        return phrase("has no title") if self._is_untitled and not is_row_number else ""

    def _stated_in(self, text: str) -> str:
        is_description = self._is_description or self._is_commercial
        return duty_in(text, self._family, is_description=is_description)

    @property
    def _is_titled_like_a_duty(self) -> bool:
        is_named = self._names_an_input or (self._is_duty and not self._is_commercial)
        return not self._is_own_mass and (
            self._has_duty_unit or (is_named and not self._is_description)
        )

    def _doubt_of_word(self, key: str) -> str:
        choice = self._family.choices.get(key, "")
        if self._misspelt and (choice or key in FLAGS or self._misspelt[1] >= _MUCH_ALIKE):
            return _MISSPELT.format(name=self._misspelt[0].name)
        is_named = self._names_an_input or self._is_duty
        if (
            "_" in choice
            or any(field.kinds == ("flag",) for field in self._family.fields_named(key))
            or (is_named and key in FLAGS)
            or (choice and (is_named or self._column.is_stacked))
        ):
            return phrase("holds a word that one of this part's inputs takes")
        return ""

    def _is_duty_unit(self, unit: str) -> bool:
        # A code page writes ? for the dot of N·m.
        unit = unit.replace("?", "")
        kinds = [kind for kind in self._family.kinds if KINDS[kind].may_be(unit)]
        if self._is_commercial and not self._names_an_input:
            # Goods are counted by length and weight, and delivered in hours or weeks.
            return bool(kinds) and unit != "W" and not any(KINDS[k].may_be(unit) for k in _OF_GOODS)
        return bool(kinds) and unit not in ("d", "day", "days")
