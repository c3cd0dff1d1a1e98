"""Translates the texts that the engine has written, and remembers them."""

import re
from collections.abc import Mapping
from functools import partial

from mechrules.languages import joints
from mechrules.languages.fitting import fitted
from mechrules.languages.messages import Messages
from mechrules.memo import Memo

_NOT_RATED = re.compile(r"not_rated\((.*)\)")
_LONGEST_REMEMBERED = 1000


class Sentences:
    """It is safe to share between threads."""

    def __init__(self, translations: Mapping[str, str]) -> None:
        self.translations, self._messages = translations, Messages(translations)
        self._known = Memo(partial(fitted, messages=self._messages), 16_384)

    def translated(self, text: str) -> str:
        """A single word counts only as a catalog has it: `speed` is a name, and `Speed` a title."""
        if " " not in text and not text.endswith("."):
            return self.translations.get(text, text)
        return fitted(text, self._messages) if text[_LONGEST_REMEMBERED:] else self._known[text]

    def title(self, text: str) -> str:
        """For a title that may have lost its capital."""
        tried = (self._known[each] for each in (text, text[:1].upper() + text[1:]))
        return next((each for each in tried if each.lower() != text.lower()), text)

    def formula(self, text: str) -> str:
        return self.not_rated(text) if _NOT_RATED.fullmatch(text) else self._messages.formula(text)

    def not_rated(self, formula: str) -> str:
        """The one formula that holds a sentence."""
        found = _NOT_RATED.fullmatch(formula)
        return self.translated(f"not rated ({found[1]})") if found else formula

    def separator(self, english: str) -> str:
        joint = next(each for each in joints.ALL if joints.between(each) == english)
        return self._messages.between(joint)
