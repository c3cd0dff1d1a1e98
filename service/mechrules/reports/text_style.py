"""Laying text out for a terminal."""

import textwrap
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from mechrules.errors import printable

_COLOURS = {"FAIL": 31, "ERROR": 31, "CONSULT": 35, "UNKNOWN": 36, "WARN": 33, "PASS": 32}


@dataclass(frozen=True)
class TextStyle:
    width: int = 100
    colour: bool = False

    def label(self, word: str, width: int = 0) -> str:
        padding = " " * (width - len(word))
        if self.colour and word in _COLOURS:
            return f"\x1b[1;{_COLOURS[word]}m{word}\x1b[0m{padding}"
        return word + padding

    def wrapped(self, text: str, indent: int, first: str = "") -> list[str]:
        margin = " " * indent
        return textwrap.wrap(
            printable(text),
            self.width,
            initial_indent=first.rjust(indent),
            subsequent_indent=margin,
            break_long_words=False,
            break_on_hyphens=False,
        )

    def flowed(self, items: Iterable[str]) -> list[str]:
        """Items side by side, broken between items only."""
        lines: list[str] = []
        for item in items:
            if lines and len(lines[-1]) + len(item) + 3 <= self.width:
                lines[-1] += f"; {item}"
            else:
                lines.append(f"  {item}")
        return lines

    def section(self, title: str, items: Iterable[str]) -> list[str]:
        lines = [line for item in items for line in self.wrapped(item, 4, "- ")]
        return ["", title, *lines] if lines else []


def aligned(rows: Sequence[Sequence[str]], indent: str = "  ") -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return [(indent + "  ".join(map(str.ljust, row, widths))).rstrip() for row in rows]
