"""The one rule for text that is not read: does it state a duty that a family takes?

It does if it holds a quantity of one of the family's kinds ("900 Nm when jammed"), or an input's
name with a value ("peak factor: 9", "atmosphere solvent"), or a value that needs no name
("diesel engine").
"""

import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache

from mechrules.intake import column_words as words
from mechrules.intake.vocabulary import FamilyWords, Field, stems_of
from mechrules.rulebook.inputs import FLAGS
from mechrules.rulebook.plain_words import key_of
from mechrules.units.kinds import KINDS

_DATE_OR_TIME = re.compile(r"\d{1,4}([-/.])\d{1,2}\1\d{2,4}|\d{1,2}:\d\d(?::\d\d)?(?: ?h\b)?")
# Digits within a code, such as M8x25 or ASM-2001, are no figure.
FIGURE = re.compile(r"(?<![A-Za-z\d.,#])(?<![A-Za-z\d][-_/])\d+(?:[.,' ]\d{3}(?!\d))*(?:[.,]\d+)?")
_AFTER_A_RANGE = re.compile(r"(?<=\d)[-/x×~〜](?=\d)")
_WORD = re.compile(r"[^\W\d_]+")
_GAP = re.compile(r"[\s\[(]*")
_UNIT_END = re.compile(r"(?![A-Za-z\d])")
_LONGEST_UNIT, _LONGEST_NAME, _MOST_WORDS_BETWEEN = 18, 48, 3
# Floors, revisions, plurals and "made in" look like units.
SELDOM_A_UNIT = ("C", "F", "K", "G", "in", "d", "day", "days", "'", '"')
_NO_UNIT_IN_PROSE = (*SELDOM_A_UNIT, "s", "g", "min", "R", "a", "year", "years", "week", "weeks")
# A lone C counts where it could be a heat that matters, and a multiple beside a word for a load.
_HEAT = re.compile(r"(?<![A-Za-z\d.,#/-])(?:[5-9]\d|[1-4]\d\d|[-−][2-9]\d) ?C(?![A-Za-z\d/-])")
_A_LOAD = r"(?:\b(?:peak|shock|overload|jam\w*|torque)\b|起動|ピーク|衝撃|過負荷|トルク)"
_TIMES = r"(?<![\d.])(?:[1-9]\d\d ?%|[1-9](?:\.\d)? ?(?:[x×倍]|times)(?! ?\d))"
_OVERLOAD = re.compile(rf"{_A_LOAD}[^\d;]{{0,16}}{_TIMES}|{_TIMES} ?{_A_LOAD}", re.IGNORECASE)
_LENGTHS = ("length", "distance")


def duty_in(text: str, family: FamilyWords, *, is_description: bool = False) -> str:
    """What it states, in words, or nothing. In a description, a length counts only if named."""
    text = without_dates(unicodedata.normalize("NFKC", text.replace("⁻¹", "-1")))
    text = _AFTER_A_RANGE.sub(" ", text)
    found = ""
    for figure in FIGURE.finditer(text):
        before = text[max(0, figure.start() - _LONGEST_NAME) : figure.start()]
        unit = _unit_at(text[figure.end() : figure.end() + _LONGEST_UNIT])
        if field := _figure_named(before, unit, family):
            return field.name
        if unit and not found and _is_duty(unit, before, family, is_description):
            found = f"'{figure[0]} {unit}'"
    if not found and (loose := _HEAT.search(text) or _OVERLOAD.search(text)):
        kind = "temperature" if loose.re is _HEAT else "torque"
        found = f"'{loose[0]}'" if kind in family.kinds else ""
    return found or _word_named(text, family) or _phrase_in(text, family)


def without_dates(text: str) -> str:
    return _DATE_OR_TIME.sub(" ", text)


@lru_cache(maxsize=1024)
def _unit_at(text: str) -> str:
    """The longest unit that a text starts with."""
    start = gap.end() if (gap := _GAP.match(text)) else 0
    for end in range(len(text), start, -1):
        unit = text[start:end]
        is_whole = not unit[-1].isspace() and _UNIT_END.match(text, end)
        if is_whole and unit not in _NO_UNIT_IN_PROSE and _kinds_of(unit):
            return unit
    return ""


@lru_cache(maxsize=4096)
def _kinds_of(unit: str) -> tuple[str, ...]:
    if words.DEGREES.fullmatch(unit):
        return ("temperature", "angle")
    return tuple(name for name, kind in KINDS.items() if kind.may_be(unit))


def _is_duty(unit: str, before: str, family: FamilyWords, is_description: bool) -> bool:
    kinds = set(_kinds_of(unit))
    last_word = "".join(_WORD.findall(before)[-1:])
    if "mass" in kinds and words.is_own_mass(last_word):
        return False
    if "duration" in kinds and words.is_commercial(before):
        return False
    return not kinds.difference(_LENGTHS if is_description else ()).isdisjoint(family.kinds)


def _figure_named(before: str, unit: str, family: FamilyWords) -> Field | None:
    """The input whose name ends a few words before a figure."""
    clause = re.split(r"\d|[;\n]", before)[-1]
    ends = [word.end() for word in _WORD.finditer(clause)][-_MOST_WORDS_BETWEEN - 1 :]
    for end in reversed(ends):
        between = _WORD.findall(clause[end:])
        # With no unit to go by, only words such as "is about" may stand between.
        is_near = all(word.casefold() in words.FILLERS or _kinds_of(word) for word in between)
        for field in _fields_ending(clause[:end], family):
            if field.is_numeric and (field.takes(unit) if unit else is_near):
                return field
    return None


def _fields_ending(text: str, family: FamilyWords) -> Iterator[Field]:
    """Japanese and Chinese have no spaces, so there a name may start and end anywhere."""
    starts = [word.start() for word in _WORD.finditer(text)]
    ends = [len(text)]
    if not text.isascii():
        starts += [n for n, letter in enumerate(text) if letter >= "\u3000"]
        ends += [n for n in range(len(text) - 3, len(text)) if n > 0 and text[n] >= "\u3000"]
    for start in sorted(starts):
        for end in ends:
            yield from (f for f in family.fields_named(text[start:end]) if f.section == "inputs")


def _word_named(text: str, family: FamilyWords) -> str:
    found = list(_WORD.finditer(text))
    for index, word in enumerate(found[:-1]):
        if not family.may_end_a_name(word[0]):
            continue
        after = [each[0] for each in found[index + 1 : index + 6]]
        after = after[1:] if after[0].casefold() in words.FILLERS else after
        values = {key_of("".join(after[:count])) for count in range(1, len(after) + 1)}
        name = text[max(0, word.end() - _LONGEST_NAME) : word.end()]
        for field in _fields_ending(name, family):
            taken = FLAGS if field.kinds == ("flag",) else map(key_of, field.choices)
            hinted = (each.in_cell for each in family.hints if each.name == field.name)
            if not values.isdisjoint(taken) or stems_of(" ".join(after[:2])) & next(hinted, set()):
                return field.name
    return ""


def _phrase_in(text: str, family: FamilyWords) -> str:
    """Words such as "diesel engine" or "frequent starts" say what they are without a name."""
    plain = " ".join(_WORD.findall(text.casefold()))
    return next((name for phrase, name in family.phrases.items() if phrase in plain), "")
