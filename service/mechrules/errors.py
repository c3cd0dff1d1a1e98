"""The errors that callers can expect, and helpers that keep their messages readable."""

import difflib
import json
from collections.abc import Iterable
from typing import NamedTuple

from mechrules.phrases import either, phrase

_LONGEST_QUOTE = 60


class MechrulesError(Exception):
    """An error with a message that is meant for the user."""


class Violation(NamedTuple):
    field: str
    description: str

    def __str__(self) -> str:
        return f"{self.field}: {self.description}" if self.field else self.description


class InputError(MechrulesError):
    """A design or request is bad; `violations` holds every bad field.

    For a design from `check_file`, `place` is its file and line.
    """

    def __init__(self, violations: Iterable[Violation], place: str = "") -> None:
        self.violations, self.place = tuple(violations), place
        problems = "; ".join(map(str, self.violations))
        super().__init__(f"{place}: {problems}" if place else problems)

    def __reduce__(self) -> tuple[type["InputError"], tuple[Iterable[Violation], str]]:
        return InputError, (self.violations, self.place)

    @classmethod
    def at(cls, field: str, description: str) -> "InputError":
        return cls([Violation(field, description)])


class RulebookError(MechrulesError):
    """Rule or chart files cannot be loaded; the message starts with the file and line."""


class EngineError(MechrulesError):
    """The engine could not decide. This is never turned into a verdict."""


class ServerError(MechrulesError):
    """A call to a server failed. `code` is the name of gRPC's status, such as "UNAVAILABLE".

    The server may have recorded a decision all the same. The same call with this `request_id`
    gets that record, and makes no second one.
    """

    def __init__(self, message: str, code: str = "", request_id: str = "") -> None:
        super().__init__(message)
        self.code, self.request_id = code, request_id


def bad_argument(name: str, value: object, expected: str) -> TypeError:
    got = repr(value) if isinstance(value, str | int | float | None) else type(value).__name__
    return TypeError(f"{name} is {expected}, not {shortened(got)}")


def require_argument(
    name: str, value: object, types: type | tuple[type, ...], expected: str
) -> None:
    if not isinstance(value, types):
        raise bad_argument(name, value, expected)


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
        return phrase("a list") if isinstance(value, list) else phrase("a mapping")
    return f"'{shortened(str(value))}'"


def nearest(word: str, known: Iterable[str]) -> str:
    """A clause to append to a message: the known words most like `word`, if any are."""
    close = difflib.get_close_matches(word[:_LONGEST_QUOTE], list(known), n=3, cutoff=0.6)
    return did_you_mean(close) if close else ""


def did_you_mean(names: Iterable[str]) -> str:
    return "; " + phrase("did you mean {names}?", names=either(names))


def as_input_error(error: InputError | EngineError) -> InputError:
    """Among many designs, an engine fault is that one design's error, and the rest go on."""
    if isinstance(error, InputError):
        return error
    return InputError.at("", phrase("engine fault: {typed}", typed=error))


def require_flags(**flags: object) -> None:
    """Text such as "no" would otherwise count as true."""
    for name, value in flags.items():
        if value not in (True, False, None):
            raise bad_argument(name, value, "True or False")
