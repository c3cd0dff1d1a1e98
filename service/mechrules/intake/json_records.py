"""The values of a JSON or JSON Lines file. One that is broken does not hide the others."""

import json
import re
from collections.abc import Iterator
from typing import Any, TextIO

from mechrules.errors import InputError, Violation, shortened
from mechrules.intake.entries import FileRecord
from mechrules.phrases import phrase

LONGEST_LINE = 2**20

_BLANK = re.compile(r"\s*")
_NEXT_OBJECT = re.compile(r"^\{", re.MULTILINE)


class _Repeating(dict[str, Any]):
    """A mapping in which, at some depth, a key appears twice."""

    repeated: list[Violation]


class _Decoder:
    def __init__(self) -> None:
        self._repeated: list[Violation] = []
        self._json = json.JSONDecoder(object_pairs_hook=self._mapping, parse_int=_whole_number)

    def _mapping(self, pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        mapping = dict(pairs)
        if len(mapping) < len(pairs):
            seen = set()
            for key, _ in pairs:
                if key in seen and len(self._repeated) < 10:
                    self._repeated.append(
                        Violation(shortened(key), phrase("this key appears twice"))
                    )
                seen.add(key)
        return mapping

    def value_at(self, text: str, start: int) -> tuple[Any, int]:
        self._repeated = []
        try:
            value, end = self._json.raw_decode(text, start)
        except RecursionError:
            raise json.JSONDecodeError(phrase("Nested too deeply"), text, start) from None
        if self._repeated and isinstance(value, dict):
            value = _Repeating(value)
            value.repeated = self._repeated
        return value, end


def _whole_number(digits: str) -> int | str:
    return int(digits) if len(digits) < 40 else digits


def _broken(error: json.JSONDecodeError, line: int, *, is_cut_short: bool) -> FileRecord:
    problem = phrase("broken JSON at column {number}", number=error.colno) + f": {error.msg}"
    if is_cut_short:
        problem += "; " + phrase("the rest is not read")
    return FileRecord(line, InputError.at("", problem))


def _after_blanks(text: str, start: int) -> int:
    blanks = _BLANK.match(text, start)
    return blanks.end() if blanks else start


def json_lines_records(stream: TextIO) -> Iterator[FileRecord]:
    number = 0
    while line := stream.readline(LONGEST_LINE):
        number += 1
        if len(line) == LONGEST_LINE and not line.endswith("\n"):
            while line and not line.endswith("\n"):
                line = stream.readline(LONGEST_LINE)
            problem = phrase("the line is over {number:,} characters", number=LONGEST_LINE)
            yield FileRecord(number, InputError.at("", problem))
        else:
            yield from (FileRecord(number, record.data) for record in json_records(line.strip()))


def json_records(text: str) -> Iterator[FileRecord]:
    """One value, several in a row, or the items of a list."""
    decoder = _Decoder()
    at, in_list = _after_blanks(text, 0), False
    line, counted = 1, 0
    while at < len(text) or in_list:
        line, counted = line + text.count("\n", counted, at), at
        if text.startswith("]" if in_list else "[", at):
            at, in_list = _after_blanks(text, at + 1), not in_list
            continue
        try:
            value, end = decoder.value_at(text, at)
            at = _after_blanks(text, end)
            if in_list and text.startswith(",", at):
                at = _after_blanks(text, at + 1)
            # What follows may be the rest of this design, cut off by a stray bracket.
            elif at < len(text) and text[at] not in ("]" if in_list else "{["):
                raise json.JSONDecodeError(phrase("Unexpected text after a value"), text, at)
        except json.JSONDecodeError as error:
            resume = None if in_list else _NEXT_OBJECT.search(text, counted + 1)
            yield _broken(error, error.lineno, is_cut_short=resume is None and in_list)
            if resume is None:
                return
            at = resume.start()
        else:
            yield FileRecord(line, value)
