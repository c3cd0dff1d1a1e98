"""What the families call their inputs and their parts, as far as reading a list needs it."""

import difflib
import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from mechrules.intake.column_words import words_of
from mechrules.rulebook.part_spellings import accessory_remover, likeness_to
from mechrules.rulebook.plain_words import key_of
from mechrules.units.kinds import KINDS
from mechrules.units.numbers import normalised, without_invisibles
from mechrules.units.reader import unit_spelled
from mechrules.units.registry import UnitError
from mechrules.v1.knowledge_pb2 import FamilyDescription, InputDescription

NO_UNIT = ("", "-", "1")
_STEM = re.compile(r"([A-Z]+)0*(\d*)")
_LIKENESS = 0.8


def is_unit_of(unit: str, kinds: tuple[str, ...]) -> bool:
    if kinds[0] not in KINDS:
        return unit in NO_UNIT or (unit == "%" and kinds == ("number",))
    try:
        unit_spelled(normalised(unit), kinds)
    except UnitError:
        return False
    return True


class Field(NamedTuple):
    """An input or a reading."""

    section: str
    name: str
    kinds: tuple[str, ...]
    choices: tuple[str, ...] = ()
    own_units: tuple[str, ...] = ()

    @property
    def is_numeric(self) -> bool:
        return self.kinds[0] not in ("flag", "choice", "list")

    def is_titled(self, name: str) -> bool:
        """A reading goes by its exact name alone, since "Rated torque" may well be a motor's."""
        return self.section == "inputs" or name.strip().lower().endswith(self.name)

    def takes(self, unit: str) -> bool:
        return is_unit_of(unit, self.kinds) or key_of(unit) in map(key_of, self.own_units)


class Hints(NamedTuple):
    """The words by which a column may speak against a choice's default."""

    name: str
    in_title: frozenset[str]
    in_cell: frozenset[str]


def stems_of(text: str) -> frozenset[str]:
    words = (word for word in words_of(text) if len(word) > 3 and word not in ("also", "with"))
    return frozenset(word.removesuffix("s") for word in words)


def _hints(input: InputDescription) -> Hints:
    others = [each for each in input.titled_choices if each.word != input.default_value]
    own = stems_of(f"{input.name} {input.default_value}")
    # An example's first sentence says what belongs to the choice.
    said = stems_of(" ".join(f"{each.word} {each.example.partition('.')[0]}" for each in others))
    return Hints(input.name, stems_of(" ".join([input.name, *input.choices])), said - own)


class FamilyWords:
    def __init__(self, family: FamilyDescription) -> None:
        self.id = family.summary.id
        inputs = [
            Field(
                "inputs", each.name, tuple(each.kinds), tuple(each.choices), tuple(each.other_units)
            )
            for each in family.inputs
        ]
        readings = [Field("readings", chart.name, (chart.kind,)) for chart in family.charts]
        # An input takes the bare name from a reading, which is then `readings.name`.
        self.by_name = {
            key_of(prefix + each.name): each
            for each in readings + inputs
            for prefix in ("", each.section)
        }
        self._by_other_name: dict[str, list[Field]] = defaultdict(list)
        for described, field in zip(family.inputs, inputs, strict=True):
            for key in {key_of(name) for name in (described.title, *described.other_names)}:
                self._by_other_name[key].append(field)
        self.keys = frozenset((*self.by_name, *self._by_other_name))
        worded = (key for key in self.keys if not all(f.is_numeric for f in self.fields_named(key)))
        self._endings = {key[-2:] for key in worded}
        self.kinds = tuple({kind for field in inputs for kind in field.kinds if kind in KINDS})
        self.choices = {key_of(word): word for field in inputs for word in field.choices}
        self.hints = [_hints(each) for each in family.inputs if each.choices and each.default_value]
        self.phrases = {
            word.replace("_", " "): each.name
            for each in family.inputs
            for word in ([each.name] if list(each.kinds) == ["flag"] else each.choices)
            if "_" in word and each.default_value not in ("", word, "yes", "true")
        }

    def fields_named(self, name: str) -> list[Field]:
        key = key_of(name)
        return [self.by_name[key]] if key in self.by_name else self._by_other_name.get(key, [])

    def may_end_a_name(self, word: str) -> bool:
        """A quick test, for the names of the inputs that take a word."""
        return not word.isascii() or word.casefold()[-2:] in self._endings

    def misspelt(self, name: str, unit: str) -> tuple[Field, float] | None:
        """The field that this is nearly the name of, and how nearly."""
        key, words = key_of(name), sorted(words_of(name))
        for known, field in self.by_name.items():
            is_cut_short = len(key) > 3 and known.startswith(key) and unit and field.takes(unit)
            is_first_word = (
                len(key) > 5 and not field.is_numeric and field.name.startswith(f"{key}_")
            )
            if (
                is_cut_short
                or is_first_word
                or (words[1:] and words == sorted(field.name.split("_")))
            ):
                return field, 1.0
        for known in difflib.get_close_matches(key, self.by_name, 1, _LIKENESS):
            field = self.by_name[known]
            # "Mass" is no slip for "masses", which is a list.
            if field.kinds != ("list",) and (not unit or field.takes(unit)):
                return field, difflib.SequenceMatcher(None, key, known).ratio()
        return None


class Vocabulary:
    def __init__(self, families: Iterable[FamilyDescription]) -> None:
        described = list(families)
        self.families = [FamilyWords(family) for family in described]
        self._stems = re.compile("|".join(f"({_stems_pattern(each.parts)})" for each in described))
        # Most texts lack even the letters, which is far quicker to see.
        self._letters = re.compile("|".join({re.escape(p[:2]) for d in described for p in d.parts}))
        parts = [part for each in described for part in each.parts]
        self.may_hold_a_part = likeness_to(parts)
        self._without_accessories = accessory_remover(parts)

    def family_in(self, text: str) -> FamilyWords | None:
        """The family of which a text holds a part number, however it is written."""
        if not text.isascii():
            text = unicodedata.normalize("NFKC", without_invisibles(text))
        text = self._without_accessories(text.upper())
        found = self._stems.search(text) if self._letters.search(text) else None
        return self.families[found.lastindex - 1] if found and found.lastindex else None

    def field_named(self, name: str) -> Field | None:
        """By its own name, in any family."""
        return next(
            (f.by_name[key_of(name)] for f in self.families if key_of(name) in f.by_name), None
        )


def _stems_pattern(parts: Iterable[str]) -> str:
    """A part's first letters with one of the sizes in which it is made."""
    sizes: dict[str, set[str]] = defaultdict(set)
    for part in parts:
        stem = _STEM.match(part)
        sizes[stem[1] if stem else re.escape(part)].add(stem[2] if stem else "")
    return "|".join(
        rf"(?<![A-Z]){letters}[\W_ー]{{0,3}}0*(?:{'|'.join(sorted(own))})(?!\d)"
        for letters, own in sizes.items()
    )
