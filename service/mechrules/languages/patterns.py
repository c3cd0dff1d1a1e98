"""A message with gaps, and the ways in which a finished text may have been made from it."""

import re
from collections.abc import Iterator
from itertools import islice

from mechrules.languages.gaps import GAP

FIGURE_GAPS = ("figure", "low", "high", "number")
_MOST_FITS = 24
_WORD = re.compile(r"[A-Za-z]{2,}")


class Pattern:
    def __init__(self, message: str) -> None:
        parts = GAP.split(message)
        self.message, self._words, self._gaps = message, parts[::3], parts[1::3]
        self.longest_words = max(self._words, key=len)
        self.starts_with_a_gap = not self._words[0]
        self._length = sum(map(len, self._words))
        # One such as "{low} to {high}" also fits sentences that were not made from it.
        self.is_slight = len(_WORD.findall(" ".join(self._words))) < 3

    @property
    def rank(self) -> tuple[bool, bool, bool, bool, int]:
        """Those that fewer texts fit by chance come first."""
        takes_anything = self.is_slight and not set(FIGURE_GAPS).intersection(self._gaps)
        # Or a last gap would take the full stop, or the aside, that follows its message.
        is_a_clause, ends_with_a_gap = not self.message.endswith("."), not self._words[-1]
        return is_a_clause, ends_with_a_gap, self.starts_with_a_gap, takes_anything, -self._length

    def fits(self, text: str) -> Iterator[dict[str, str]]:
        """What would have stood in each gap, with the shortest first gap first."""
        first, last = self._words[0], self._words[-1]
        if text.startswith(first) and text.endswith(last):
            inner = text[len(first) : len(text) - len(last)]
            for pieces in islice(_cut(inner, self._words[1:-1]), _MOST_FITS):
                gaps = dict(zip(self._gaps, pieces, strict=True))
                # A gap that stands twice holds the same both times.
                if [gaps[name] for name in self._gaps] == pieces:
                    yield gaps


def _cut(text: str, between: list[str]) -> Iterator[list[str]]:
    if not between:
        yield [text]
        return
    at = text.find(between[0])
    while at >= 0 and all(words in text[at:] for words in between):
        for rest in _cut(text[at + len(between[0]) :], between[1:]):
            yield [text[:at], *rest]
        at = text.find(between[0], at + 1)
