"""Finds the messages that a finished English text was made from, and fills their translations.

"Needs speed. 30 N·m exceeds the limit of 26.5 N·m." is two sentences. The second fits the message
"{value} exceeds the limit of {limit}.", so that message's translation gets the same two figures.
What stands in a gap is translated too, unless it is in quotes or the gap's name says otherwise:

| Gap | Holds |
| --- | --- |
| `name`, `typed`, `…_name` | A name, a path or a user's text. It is never changed |
| `names`, `…_names` | Several of those. Only the commas, "and" and "or" between them change |
| `formula` | A formula |
| `figure`, `low`, `high`, `number` | It starts with a number, or the message does not fit |
| `key` | One whole message, or the message does not fit |

Of all the ways to read a text, the first that leaves no English word is taken, or else the one that
leaves the fewest. A text that fits no message stays English.
"""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from mechrules.languages import english, joints
from mechrules.languages.gaps import GAP, filled
from mechrules.languages.messages import Messages
from mechrules.languages.patterns import FIGURE_GAPS, Pattern
from mechrules.phrases import phrase
from mechrules.rulebook.plain_words import usual_title

# Any text may end in a full stop, or be followed by an aside.
_ENDINGS = phrase("{words}."), phrase("{words} ({aside})")
# Such as "series 16", which names a table's row or a chart's curve.
_KEYED = phrase("{key} {word}")
# Made of two other messages, whose translations would read "at most X or more".
_WITHIN_OPEN_LIMIT = phrase("{value} is within the limit of {figure} or more.")

# The most sentences or clauses that one message has, and its most characters.
_MOST_PIECES, _LONGEST_MESSAGE = 5, 2000
_MOST_TRIALS = 1500
_NO_SPACE = "\uffff"


class _Fit(NamedTuple):
    text: str
    english_words: int


def fitted(text: str, messages: Messages) -> str:
    if text in messages.translations or _NO_SPACE in text:
        return messages.translations.get(text, text)
    # Without its spaces, a user's text in quotes is never taken apart.
    closed = english.QUOTED.sub(lambda quote: quote[0].replace(" ", _NO_SPACE), text)
    return _Search(messages, _MOST_TRIALS + len(text)).best(closed).text.replace(_NO_SPACE, " ")


class _Search:
    """For one text. It remembers each piece that it has tried."""

    def __init__(self, messages: Messages, most_trials: int) -> None:
        self._messages, self._most_trials = messages, most_trials
        self._tried: dict[str, _Fit] = {}

    def best(self, text: str) -> _Fit:
        if text not in self._tried:
            best = self._tried[text] = _Fit(text, english.count_words(text))
            for fit in self._fits(text):
                if not fit.english_words:
                    best = fit
                    break
                best = min(best, fit, key=lambda each: each.english_words)
            self._tried[text] = best
        return self._tried[text]

    def _fits(self, text: str) -> Iterator[_Fit]:
        """The likeliest first."""
        if known := self._messages.look_up(text):
            yield _Fit(known, 0)
        if not english.QUOTED.sub("", text):
            return
        yield from self._in_pieces(english.sentences_of(text), joints.SENTENCES)
        yield from self._in_pieces(text.split("; "), joints.CLAUSES)
        if len(text) <= _LONGEST_MESSAGE:
            yield from self._by_patterns(text)
        subject, colon, remark = text.partition(": ")
        if colon and english.is_a_name(subject):
            # Such as an item that is named `motor`, which must not be taken for that title.
            rest = self.best(remark)
            yield _Fit(self._join((subject, rest.text), joints.REMARK), rest.english_words)
        else:
            yield from self._in_pieces(text.split(": "), joints.REMARK)
        # These also stand inside a sentence that has no translation, which must stay whole.
        for joint in joints.LISTS:
            listed = self._in_pieces(text.split(joints.between(joint)), joint)
            yield from (each for each in listed if not each.english_words)

    def _in_pieces(self, pieces: list[str], joint: str) -> Iterator[_Fit]:
        """A message may span several pieces, so each way to group neighbours is tried."""
        if len(pieces) < 2:
            return
        has_english = any(self.best(piece).english_words for piece in pieces)
        may_group = has_english and len(self._tried) < self._most_trials
        largest_group = min(len(pieces) - 1, _MOST_PIECES if may_group else 1)
        # At index n, for the first n pieces: the English words that are left, and the texts.
        best: list[tuple[int, tuple[str, ...]]] = [(0, ())]
        for end in range(1, len(pieces) + 1):
            ways = []
            for start in reversed(range(max(0, end - largest_group), end)):
                group = self.best(joints.between(joint).join(pieces[start:end]))
                english_words, texts = best[start]
                ways.append((english_words + group.english_words, (*texts, group.text)))
            best.append(min(ways, key=lambda way: way[0]))
        english_words, texts = best[-1]
        if not english_words or texts != tuple(pieces):
            yield _Fit(self._join(texts, joint), english_words)

    def _join(self, texts: tuple[str, ...], joint: str) -> str:
        """Two sentences that stay English keep what stood between them."""
        whole, is_prose = texts[0], joint in (joints.SENTENCES, joints.REMARK)
        for before, text in pairwise(texts):
            stays = is_prose and before.isascii() and text.isascii()
            whole += (joints.between(joint) if stays else self._messages.between(joint)) + text
        return whole

    def _by_patterns(self, text: str) -> Iterator[_Fit]:
        for pattern in self._messages.patterns:
            for gaps in pattern.fits(text) if pattern.longest_words in text else ():
                if len(self._tried) > self._most_trials:
                    return
                is_keyed = pattern.message == _KEYED
                if fit := self._keyed(**gaps) if is_keyed else self._filled(pattern, gaps):
                    yield fit

    def _filled(self, pattern: Pattern, gaps: dict[str, str]) -> _Fit | None:
        # In "speed: 5 is too low" the field is no part of the figure.
        first = next(iter(gaps.values()))
        has_a_field = ": " in english.QUOTED.sub("", first) + " "
        if pattern.starts_with_a_gap and has_a_field and not self._messages.look_up(first):
            return None
        texts, english_words = {}, 0
        for name, text in gaps.items():
            fit = self._in_gap(name, text, pattern.is_slight)
            if fit is None or (pattern.is_slight and fit.english_words):
                return None
            texts[name] = fit.text
            english_words += fit.english_words
        # A number in a gap has been formatted already.
        translation = GAP.sub(r"{\1}", self._messages.translations[pattern.message])
        return _Fit(filled(translation, texts), english_words)

    def _keyed(self, key: str, word: str) -> _Fit | None:
        """Both are names, so they are translated by the titles that names usually get."""
        translations = self._messages.translations
        title = translations.get(usual_title(key)) if key.islower() else None
        if not title or (" " in word and not english.is_a_figure(word)):
            return None
        spaced = word.replace("_", " ")
        value = self.best(spaced if self._messages.look_up(spaced) else word)
        if value.english_words:
            return None
        return _Fit(filled(translations[_KEYED], {"key": title, "word": value.text}), 0)

    def _in_gap(self, name: str, text: str, is_slight: bool) -> _Fit | None:
        """Nothing, if the text cannot have stood in a gap of this name."""
        kind, messages = name.rpartition("_")[2], self._messages
        if kind in ("name", "names", "typed", "formula"):
            change = {"names": messages.names, "formula": messages.formula}.get(kind, str)
            return _Fit(change(text), 0) if english.may_be_kept(kind, text, is_slight) else None
        if name == "aside" and english.is_a_name(text):
            return _Fit(messages.translations.get(text, text), 0)
        if (
            (name == "aside" and ")" in text.partition("(")[0])
            or (name in FIGURE_GAPS and not english.is_a_figure(text))
            or (name == "key" and not messages.look_up(text))
        ):
            return None
        fit = self.best(text)
        # It would take in the sentences that follow its own.
        return None if fit.english_words and english.sentences_of(text)[1:] else fit
