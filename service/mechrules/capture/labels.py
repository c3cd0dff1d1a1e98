"""Joins a page's glyphs into words, and reads those that are numbers."""

import re
import unicodedata
from typing import NamedTuple

from mechrules.capture.drawing import Box, Glyph

_NUMBER = re.compile(r"([-+]?)(\d[\d., ]*|[.,]\d+)(?:E([-+]?\d{1,2}))?([kKM]?)[°%]?")
_POWER_OF_TEN = re.compile(r"(?:(\d+(?:\.\d+)?)[×x])?10\^([-+]?\d{1,2})")
_GROUPED = re.compile(r"[1-9]\d{0,2}(?:[., ]\d{3})+")
_PREFIXES = {"": 1.0, "k": 1e3, "K": 1e3, "M": 1e6}
_SUPERSCRIPTS = re.compile("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+")


class Word(NamedTuple):
    # A raised part follows "^", as in "10^-2".
    text: str
    # Without its raised part.
    box: Box


def words_of(glyphs: list[Glyph]) -> list[Word]:
    """Glyphs are taken by position, since a PDF may draw them in any order, or twice."""
    words: list[list[Glyph]] = []
    for glyph in sorted(glyphs, key=lambda glyph: glyph.box.left):
        word = next((w for w in reversed(words[-80:]) if _continues(w, glyph)), None)
        if word is None:
            words.append([glyph])
        elif not any(_is_double(glyph, earlier) for earlier in word[-2:]):
            word.append(glyph)
    return [_word(word) for word in words]


def _is_double(glyph: Glyph, earlier: Glyph) -> bool:
    apart = glyph.box.left - earlier.box.left
    return glyph.text == earlier.text and apart < 0.4 * glyph.box.width


def _is_raised(glyph: Glyph, first: Glyph) -> bool:
    return 0.2 < (first.baseline - glyph.baseline) / (first.size or 1) < 0.8


def _continues(word: list[Glyph], glyph: Glyph) -> bool:
    first, last = word[0], word[-1]
    gap = (glyph.box.left - last.box.right) / (first.size or 1)
    if _is_raised(glyph, first):
        base = "".join(each.text for each in word if not _is_raised(each, first))
        is_exponent = base.endswith("10") and glyph.text in "-−–+0123456789"
        return is_exponent and gap < 0.6 and glyph.size < 1.05 * first.size
    # A thin space may part thousands, as in "1 000".
    is_group = glyph.text == "0" and last.text.isdigit()
    is_level = abs(glyph.baseline - first.baseline) < 0.2 * first.size
    return is_level and gap < (0.35 if is_group else 0.2)


def _word(glyphs: list[Glyph]) -> Word:
    level = [glyph for glyph in glyphs if not _is_raised(glyph, glyphs[0])]
    text, was_raised = "", False
    for glyph in glyphs:
        is_raised = _is_raised(glyph, glyphs[0])
        text += "^" * (is_raised and not was_raised) + glyph.text
        was_raised = is_raised
    digits = [glyph.box for glyph in level if glyph.text.isdigit()] or [g.box for g in level]
    top, bottom = min(box.top for box in digits), max(box.bottom for box in digits)
    return Word(text, Box(level[0].box.left, top, level[-1].box.right, bottom))


def values_of(word: Word) -> list[float]:
    """What a label may mean. `1,000` and `1.000` have two readings, the likelier first."""
    text = unicodedata.normalize("NFKC", _SUPERSCRIPTS.sub(r"^\g<0>", word.text))
    text = re.sub("[−–‐]", "-", text)
    if power := _POWER_OF_TEN.fullmatch(text):
        return [float(power[1] or 1) * 10.0 ** int(power[2])]
    number = _NUMBER.fullmatch(text.replace("e", "E"))
    if number is None or len(text) > 12:
        return []
    digits = [re.sub("[., ]", "", number[2])] if _GROUPED.fullmatch(number[2]) else []
    if len(re.findall("[.,]", number[2])) < 2:
        digits.append(number[2].replace(",", ".").replace(" ", ""))
    digits = digits[::-1] if number[2].count(".") == 1 else digits
    scale = _PREFIXES[number[4]] * 10.0 ** int(number[3] or 0)
    return [float(number[1] + each) * scale for each in digits]
