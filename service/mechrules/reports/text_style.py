"""Laying text out for a terminal, where a Japanese character is two columns wide."""

import re
import textwrap
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from mechrules.errors import printable
from mechrules.languages.speaking import joined

_COLOURS = {"FAIL": 31, "ERROR": 31, "CONSULT": 35, "UNKNOWN": 36, "WARN": 33, "PASS": 32}
_WIDE = "\u2e80-\u9fff\uff01-\uff60"
# Without spaces, a line may break after any character, but not between it and its punctuation.
_UNBREAKABLE = re.compile(
    rf"[（「]*(?:[^\s{_WIDE}]+(?: [^\s{_WIDE}]+(?<!\d))?|\S)[、。）」：；？ー]* *"
)


@dataclass(frozen=True)
class TextStyle:
    width: int = 100
    colour: bool = False

    def label(self, word: str, width: int = 0) -> str:
        padding = " " * (width - width_of(word))
        if self.colour and word in _COLOURS:
            return f"\x1b[1;{_COLOURS[word]}m{word}\x1b[0m{padding}"
        return word + padding

    def wrapped(self, text: str, indent: int, first: str = "") -> list[str]:
        return wrapped(printable(text), self.width, first.rjust(indent), " " * indent)

    def flowed(self, items: Iterable[str]) -> list[str]:
        """Items side by side, broken between items only."""
        lines: list[str] = []
        for item in items:
            if lines and width_of(lines[-1] + item) + 3 <= self.width:
                lines[-1] = joined("; ", (lines[-1], item))
            else:
                lines.append(f"  {item}")
        return lines

    def section(self, title: str, items: Iterable[str]) -> list[str]:
        lines = [line for item in items for line in self.wrapped(item, 4, "- ")]
        return ["", title, *lines] if lines else []


def width_of(text: str) -> int:
    if text.isascii():
        return len(text)
    return len(text) + sum(unicodedata.east_asian_width(c) in "WF" for c in text)


def padded(text: str, width: int) -> str:
    return text + " " * (width - width_of(text))


def wrapped(text: str, width: int, first_margin: str, margin: str) -> list[str]:
    if width_of(text) == len(text):
        return textwrap.wrap(
            text,
            width,
            initial_indent=first_margin,
            subsequent_indent=margin,
            break_long_words=False,
            break_on_hyphens=False,
        )
    first, *rest = _UNBREAKABLE.findall(text)
    lines = [first_margin + first]
    for piece in rest:
        if width_of(lines[-1] + piece.rstrip()) > width:
            lines.append(margin)
        lines[-1] += piece
    return [line.rstrip() for line in lines]


def aligned(rows: Sequence[Sequence[str]], indent: str = "  ") -> list[str]:
    widths = [max(map(width_of, column)) for column in zip(*rows, strict=True)]
    return [(indent + "  ".join(map(padded, row, widths))).rstrip() for row in rows]
