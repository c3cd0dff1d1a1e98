"""Finds a figure's page by its caption, in English or Japanese."""

import re
import unicodedata
from typing import NamedTuple

from mechrules.capture.drawing import Box, Glyph

_NUMBERED = re.compile(r"Fig\. ?(\d+(?:\.\d+)*)")
# How many characters after its number a caption's words may stand.
_CAPTION_LENGTH = 90


def _plain(text: str) -> str:
    return unicodedata.normalize("NFKC", text).casefold()


def _packed(text: str) -> str:
    """PDFs put spaces where they like, above all in Japanese."""
    return "".join(_plain(text).split())


class Caption(NamedTuple):
    # Such as "Fig. 8 (A), disc type".
    section: str
    words: tuple[str, ...]

    def _labels(self, text: str) -> list[re.Match[str]]:
        numbered = _NUMBERED.match(self.section)
        if numbered is None:
            return []
        number = r"\s*[.\-]\s*".join(numbered[1].split("."))
        return list(re.finditer(rf"(?:fig(?:ure)?\s*\.?|図)\s*{number}(?!\d|[.\-]\d)", text))

    def _words_in(self, text: str) -> int:
        packed = _packed(text)
        return sum(_packed(word) in packed for word in self.words)

    def _words_after(self, label: re.Match[str]) -> int:
        return self._words_in(label.string[label.end() : label.end() + _CAPTION_LENGTH])

    def score(self, page_text: str) -> int:
        """A caption starts its line and has its words beside it; a mention does neither."""
        text = _plain(page_text)
        labels = (
            2
            + 4 * (text[: label.start()].rstrip(" ")[-1:] in "\r\n")
            + 3 * self._words_after(label)
            for label in self._labels(text)
        )
        return max(labels, default=0) + self._words_in(text)

    def box_among(self, glyphs: list[Glyph]) -> Box | None:
        owners = [glyph for glyph in glyphs for _ in _packed(glyph.text)]
        text = "".join(_packed(glyph.text) for glyph in glyphs)
        labels = self._labels(text) or [
            found for word in self.words for found in re.finditer(re.escape(_packed(word)), text)
        ]
        if not labels:
            return None
        best = max(labels, key=self._words_after)
        return owners[best.start()].box.joined(owners[best.end() - 1].box)
