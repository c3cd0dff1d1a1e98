"""Translates a finished English text, by finding the messages that it was made from.

"Needs speed. 30 N·m exceeds the limit of 26.5 N·m." is two sentences. The second fits the message
"{value} exceeds the limit of {limit}.", so that message's translation gets the same two figures.
What stands in a gap is translated too, unless it is in quotes or the gap's name says otherwise:

| Gap | Holds |
| --- | --- |
| `name`, `typed`, `…_name` | A name, a path or a user's text. It is never changed |
| `names`, `…_names` | Several of those. Only the commas, "and" and "or" between them change |
| `formula` | A formula. Only the intervals and unknowns in it change |
| `figure`, `low`, `high`, `number` | It starts with a number, or the message does not fit |
| `key` | One whole message, or the message does not fit |

A text that fits no message stays English.
"""

import re
from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import NamedTuple

from mechrules.languages.gaps import GAP, filled
from mechrules.languages.templates import FIGURE_GAPS, Pattern
from mechrules.memo import Memo
from mechrules.phrases import phrase
from mechrules.rulebook.plain_words import PROSE, usual_title

_SENTENCES = phrase("{sentence} {next_sentence}")
_CLAUSES = phrase("{clause}; {next_clause}")
_REMARK = phrase("{subject}: {remark}")
_ITEMS = phrase("{item}, {next_item}")
_EITHER = phrase("{item} or {next_item}")
_BOTH = phrase("{item} and {next_item}")
_JOINTS = (_SENTENCES, _CLAUSES, _REMARK, _ITEMS, _EITHER, _BOTH)
# Any text may end in a full stop, or be followed by an aside.
_ENDINGS = phrase("{words}."), phrase("{words} ({aside})")
# Such as "series 16", which names a table's row or a chart's curve.
_KEYED = phrase("{key} {word}")
_OPERATORS = phrase("and"), phrase("or"), phrase("not")

_END_OF_SENTENCE = re.compile(r"(?<=[.?])(?<!\bFig\.)(?<!\bFigs\.)(?<!\bNo\.) ")
_FIGURE = re.compile(r"[-−±(\[]*\.?\d(?:[^,;:]|,\d)*")
_INTERVAL = re.compile(r"(?<=\[)[-\d][^\[\]]*(?=\])")
_IN_A_FORMULA = re.compile(
    rf"{_INTERVAL.pattern}|\b(?:unknown|not rated|yes|no|\d+ items?|{'|'.join(_OPERATORS)})\b"
)
_BETWEEN = re.compile(r"\bbetween\(([^(),]+), ([^(),]+)\)")
_NOT_RATED = re.compile(r"\bnot_rated\((.*)\)")
_PLAIN_WORD = r"(?!(?:and|or|not|in|for|if)\b)[A-Za-z]{3,}\b"
_TWO_WORDS = re.compile(rf"\b{_PLAIN_WORD} {_PLAIN_WORD}")
_ARITHMETIC = re.compile(r" [×/+−*] |\w\(")
# Neither a unit after its number, nor part of a name or a path.
_ENGLISH_WORD = re.compile(r"(?<![\w./·-])(?<!\d )(?!Hz)[A-Za-z][a-z]+(?![\w/·]|\.\w)")
_QUOTED = re.compile(r"(?<!\w)'.*?'(?!\w)")
_NO_SPACE = "\uffff"

# The most sentences or clauses of one message, and the longest text that is not taken apart.
_MOST_PIECES, _LONGEST_MESSAGE = 5, 2000
_MOST_TRIALS = 1500


class _Reading(NamedTuple):
    text: str
    english_words: int


class Sentences:
    """It is safe to share between threads."""

    def __init__(self, translations: Mapping[str, str]) -> None:
        self.translations = translations
        with_gaps = (Pattern(each) for each in translations if GAP.search(each))
        self.templates = sorted(
            (each for each in with_gaps if each.message not in _JOINTS),
            key=lambda each: each.rank,
        )
        # Inside a sentence, a title loses its capital and a sentence its full stop.
        self.in_a_sentence = {
            english.lower().removesuffix("."): translation.rstrip(".。")
            for english, translation in translations.items()
        }
        self._known: Memo[str, str] = Memo(self._read, 16_384)

    def _read(self, text: str) -> str:
        """Without its spaces, a user's text in quotes is never taken apart."""
        if text in self.translations or _NO_SPACE in text:
            return self.translations.get(text, text)
        closed = _QUOTED.sub(lambda quote: quote[0].replace(" ", _NO_SPACE), text)
        return _Search(self, closed).read(closed).text.replace(_NO_SPACE, " ")

    def translated(self, text: str) -> str:
        """A single word counts only as a catalog has it: `speed` is a name, and `Speed` a title."""
        is_one_word = " " not in text and not text.endswith(".")
        return self.translations.get(text, text) if is_one_word else self._known[text]

    def title(self, text: str) -> str:
        """For a title that may have lost its capital."""
        readings = (self._known[each] for each in (text, text[:1].upper() + text[1:]))
        return next((each for each in readings if each.lower() != text.lower()), text)

    def formula(self, text: str) -> str:
        if _NOT_RATED.fullmatch(text):
            return self.not_rated(text)
        if interval := self.translations.get(phrase("{low} to {high}")):
            text = _BETWEEN.sub(
                lambda ends: filled(interval, {"low": ends[1], "high": ends[2]}), text
            )
        return _IN_A_FORMULA.sub(lambda found: self.translated(found[0]), text)

    def not_rated(self, formula: str) -> str:
        """The one formula that holds a sentence."""
        found = _NOT_RATED.fullmatch(formula)
        return self.translated(f"not rated ({found[1]})") if found else formula

    def names(self, text: str) -> str:
        for joint in (_ITEMS, _EITHER, _BOTH):
            text = text.replace(GAP.sub("", joint), self.joint(joint))
        return text

    def separator(self, english: str) -> str:
        return next(self.joint(each) for each in _JOINTS if GAP.sub("", each) == english)

    def joint(self, message: str) -> str:
        """What stands between the two gaps of its translation."""
        return GAP.sub("", self.translations.get(message, message))


class _Search:
    """For one text: the reading that leaves the fewest English words."""

    def __init__(self, sentences: Sentences, whole: str) -> None:
        self._sentences, self._most_trials = sentences, _MOST_TRIALS + len(whole)
        self._read: dict[str, _Reading] = {}

    def read(self, text: str) -> _Reading:
        if text not in self._read:
            best = self._read[text] = _as_it_is(text)
            is_better = False
            for each in self._readings(text):
                if each.english_words < best.english_words or not (is_better or each.english_words):
                    best, is_better = each, True
                if is_better and not best.english_words:
                    break
            self._read[text] = best
        return self._read[text]

    def _readings(self, text: str) -> Iterator[_Reading]:
        """The likeliest first."""
        sentences = self._sentences
        if known := sentences.translations.get(text) or sentences.in_a_sentence.get(text.lower()):
            yield _Reading(known, 0)
        if not _QUOTED.sub("", text):
            return
        yield from self._joined(_END_OF_SENTENCE.split(text), _SENTENCES)
        yield from self._joined(text.split("; "), _CLAUSES)
        if len(text) <= _LONGEST_MESSAGE:
            yield from self._from_templates(text)
        yield from self._joined(text.split(": "), _REMARK)
        # These also stand inside a sentence that has no translation, which must stay whole.
        for joint in (_ITEMS, _EITHER, _BOTH):
            listed = self._joined(text.split(GAP.sub("", joint)), joint)
            yield from (each for each in listed if not each.english_words)

    def _joined(self, pieces: list[str], joint: str) -> Iterator[_Reading]:
        """A message may span several pieces, so each way to group neighbours is tried."""
        if len(pieces) < 2:
            return
        between = GAP.sub("", joint)
        if joint == _REMARK and _is_a_name(pieces[0]):
            # Such as an item that is named `motor`, which must not be taken for that title.
            rest = self.read(between.join(pieces[1:]))
            yield _Reading(self._join((pieces[0], rest.text), joint), rest.english_words)
            return
        singly = list(map(self.read, pieces))
        may_group = (
            any(each.english_words for each in singly) and len(self._read) < self._most_trials
        )
        # For the first so many pieces: the English words that are left, and the groups' texts.
        best: list[tuple[int, tuple[str, ...]]] = [(0, ())]
        for end in range(1, len(pieces) + 1):
            sizes = range(1, min(end, len(pieces) - 1, _MOST_PIECES if may_group else 1) + 1)
            groups = ((n, self.read(between.join(pieces[end - n : end]))) for n in sizes)
            ways = (
                (best[end - n][0] + group.english_words, (*best[end - n][1], group.text))
                for n, group in groups
            )
            best.append(min(ways, key=lambda way: way[0]))
        english_words, texts = best[-1]
        if between.join(texts) != between.join(pieces) or not english_words:
            yield _Reading(self._join(texts, joint), english_words)

    def _join(self, texts: tuple[str, ...], joint: str) -> str:
        """Two texts that stay English keep what stood between them."""
        own, english = self._sentences.joint(joint), GAP.sub("", joint)
        whole = texts[0]
        for before, text in pairwise(texts):
            stays = joint in (_SENTENCES, _REMARK) and before.isascii() and text.isascii()
            whole += (english if stays else own) + text
        return whole

    def _from_templates(self, text: str) -> Iterator[_Reading]:
        for template in self._sentences.templates:
            if template.longest_words not in text:
                continue
            for gaps in template.fits(text):
                if len(self._read) > self._most_trials:
                    return
                if reading := self._filled(template, gaps):
                    yield reading

    def _filled(self, template: Pattern, gaps: dict[str, str]) -> _Reading | None:
        texts, english_words, first = {}, 0, next(iter(gaps.values()))
        if template.message == _KEYED:
            return self._keyed(gaps["key"], gaps["word"])
        # In "speed: 5 is too low" the field is no part of the figure.
        has_a_field = ": " in _QUOTED.sub("", first) + " "
        if template.starts_with_a_gap and has_a_field and not self._knows(first):
            return None
        for name, text in gaps.items():
            reading = self._in_gap(name, text, template.is_slight)
            if reading is None or (template.is_slight and reading.english_words):
                return None
            texts[name] = reading.text
            english_words += reading.english_words
        translation = self._sentences.translations[template.message]
        # A number in a gap has been formatted already.
        return _Reading(filled(GAP.sub(r"{\1}", translation), texts), english_words)

    def _keyed(self, key: str, word: str) -> _Reading | None:
        """Both are names, so they are translated by the titles that names usually get."""
        title = self._sentences.translations.get(usual_title(key)) if key.islower() else None
        if not title:
            return None
        spaced = word.replace("_", " ")
        value = self.read(spaced if self._knows(spaced) else word)
        if value.english_words or not (_FIGURE.fullmatch(word) or " " not in word):
            return None
        gaps = {"key": title, "word": value.text}
        return _Reading(filled(self._sentences.translations[_KEYED], gaps), 0)

    def _in_gap(self, name: str, text: str, is_slight: bool) -> _Reading | None:
        """Nothing, if the text cannot have stood in a gap of this name."""
        kind, sentences = name.rpartition("_")[2], self._sentences
        if kind in ("name", "names", "typed", "formula"):
            change = {"names": sentences.names, "formula": sentences.formula}.get(kind, str)
            return _Reading(change(text), 0) if _may_be_kept(kind, text, is_slight) else None
        if name == "aside" and _is_a_name(text):
            return _Reading(sentences.translated(text), 0)
        if (
            (name == "aside" and ")" in text.partition("(")[0])
            or (name in FIGURE_GAPS and not _FIGURE.fullmatch(text))
            or (name == "key" and not self._knows(text))
        ):
            return None
        reading = self.read(text)
        # It would take in the sentences that follow its own.
        return None if reading.english_words and _END_OF_SENTENCE.search(text) else reading

    def _knows(self, text: str) -> bool:
        return text.lower() in self._sentences.in_a_sentence


def _may_be_kept(kind: str, text: str, is_slight: bool) -> bool:
    """A gap that is not translated must not take in the English around it."""
    bare = _INTERVAL.sub("", _QUOTED.sub("", text))
    if "; " in bare or (kind != "typed" and _END_OF_SENTENCE.search(bare)):
        return False
    if kind == "formula" and _TWO_WORDS.search(bare):
        return False
    return not (is_slight and (PROSE.search(bare) or ": " in bare))


def _is_a_name(text: str) -> bool:
    return " " not in text and text[:1].islower()


def _as_it_is(text: str) -> _Reading:
    """Neither a name nor a formula is English."""
    if _is_a_name(text) or (_ARITHMETIC.search(text) and not PROSE.search(text)):
        return _Reading(text, 0)
    return _Reading(text, len(_ENGLISH_WORD.findall(_QUOTED.sub("", text))))
