"""The engine's and the rules' messages in one language, ready to be looked up."""

import re
from collections.abc import Mapping

from mechrules.languages import english, joints
from mechrules.languages.gaps import GAP, filled
from mechrules.languages.patterns import Pattern
from mechrules.phrases import phrase

_INTERVAL = phrase("{low} to {high}")
_OPERATORS = phrase("and"), phrase("or"), phrase("not")
_WORD_OF_A_FORMULA = re.compile(rf"\b(?:unknown|not rated|yes|no|{'|'.join(_OPERATORS)})\b")
_BETWEEN = re.compile(r"\bbetween\(([^(),]+), ([^(),]+)\)")


class Messages:
    def __init__(self, translations: Mapping[str, str]) -> None:
        self.translations = translations
        with_gaps = (each for each in translations if GAP.search(each) and each not in joints.ALL)
        self.patterns = sorted(map(Pattern, with_gaps), key=lambda each: each.rank)
        # Inside a sentence, a title loses its capital and a sentence its full stop.
        self._in_a_sentence = {
            original.lower().removesuffix("."): translation.rstrip(".。")
            for original, translation in translations.items()
        }

    def look_up(self, text: str) -> str | None:
        return self.translations.get(text) or self._in_a_sentence.get(text.lower())

    def between(self, joint: str) -> str:
        return joints.between(self.translations.get(joint, joint))

    def names(self, text: str) -> str:
        """Only what stands between them changes."""
        for joint in joints.LISTS:
            text = text.replace(joints.between(joint), self.between(joint))
        return text

    def formula(self, text: str) -> str:
        """Only its intervals, its operators and words such as "unknown" change."""
        text = _BETWEEN.sub(lambda ends: self._interval(ends[1], ends[2]) or ends[0], text)
        text = english.INTERVAL.sub(lambda found: self._in_brackets(found[0]), text)
        return _WORD_OF_A_FORMULA.sub(lambda word: self.translations.get(word[0], word[0]), text)

    def _in_brackets(self, text: str) -> str:
        low, to, high = text.partition(" to ")
        if to:
            return self._interval(low, high) or text
        or_more = self.translations.get(phrase("{figure} or more"))
        figure = text.removesuffix(" or more")
        return filled(or_more, {"figure": figure}) if or_more and figure != text else text

    def _interval(self, low: str, high: str) -> str:
        return filled(self.translations.get(_INTERVAL, ""), {"low": low, "high": high})
