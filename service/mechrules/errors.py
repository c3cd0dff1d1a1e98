"""The errors that callers can expect, and helpers that keep their messages readable."""

import difflib
import json
from collections.abc import Iterable
from typing import NamedTuple

_LONGEST_QUOTE = 60


class MechrulesError(Exception):
    """An error with a message that is meant for the user."""


class Violation(NamedTuple):
    field: str
    description: str

    def __str__(self) -> str:
        return f"{self.field}: {self.description}" if self.field else self.description


class InputError(MechrulesError):
    """A design or request is bad; `violations` holds every bad field."""

    def __init__(self, violations: Iterable[Violation]) -> None:
        self.violations = tuple(violations)
        super().__init__("; ".join(map(str, self.violations)))

    def __reduce__(self) -> tuple[type["InputError"], tuple[Iterable[Violation]]]:
        return InputError, (self.violations,)

    @classmethod
    def at(cls, field: str, description: str) -> "InputError":
        return cls([Violation(field, description)])


class RulebookError(MechrulesError):
    """Rule or chart files cannot be loaded; the message starts with the file and line."""


class EngineError(MechrulesError):
    """The engine could not decide. This is never turned into a verdict."""


def printable(text: str) -> str:
    """Escape line breaks and terminal controls, so that a user's text stays one line of text."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() else json.dumps(c)[1:-1] for c in text)


def has_half_a_pair(text: str) -> bool:
    """Half of a surrogate pair is no character, and cannot be sent or stored."""
    return any("\ud800" <= c <= "\udfff" for c in text)


def shortened(text: str) -> str:
    return printable(text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + "…")


def quoted(value: object) -> str:
    if isinstance(value, list | dict):
        return "a list" if isinstance(value, list) else "a mapping"
    return f"'{shortened(str(value))}'"


def nearest(word: str, known: Iterable[str]) -> str:
    """A clause to append to a message: the known words most like `word`, if any are."""
    close = difflib.get_close_matches(word[:_LONGEST_QUOTE], list(known), n=3, cutoff=0.6)
    return f"; did you mean {' or '.join(close)}?" if close else ""


def as_input_error(error: InputError | EngineError) -> InputError:
    """Among many designs, an engine fault is that one design's error, and the rest go on."""
    return error if isinstance(error, InputError) else InputError.at("", f"engine fault: {error}")
