"""The values of a YAML file. One that is broken does not hide the others."""

import re
from collections.abc import Iterator
from typing import Any

from mechrules.errors import InputError
from mechrules.intake.entries import FileRecord
from mechrules.safe_yaml import LinedList, YamlError, YamlReader

_DOCUMENT_START = re.compile(r"^---(?=\s|$)", re.MULTILINE)
_FIRST_CONTENT = re.compile(r"^(?!---|%)( *)([^\s#].?)", re.MULTILINE)


def yaml_records(text: str) -> Iterator[FileRecord]:
    """Each document, or each item of a document that is a list."""
    try:
        yield from _records(YamlReader().documents(text), 1)
    except YamlError:
        reader, line = YamlReader(), 1
        for piece in _pieces(text):
            try:
                yield from _records(reader.documents(piece, line), line)
            except YamlError as error:
                yield FileRecord(error.line, InputError.at("", error.problem))
            line += piece.count("\n")


def _records(documents: list[Any], line: int) -> Iterator[FileRecord]:
    for document in documents:
        if isinstance(document, LinedList):
            yield from (FileRecord(document.lines[n], item) for n, item in enumerate(document))
        elif document is not None:
            yield FileRecord(getattr(document, "line", line), document)


def _pieces(text: str) -> Iterator[str]:
    """The text cut before each document and each top-level list item, to be read one by one."""
    for document in _cut(text, _DOCUMENT_START):
        first = _FIRST_CONTENT.search(document)
        if first and first[2].rstrip() == "-":
            yield from _cut(document, re.compile(rf"^{first[1]}-(?=\s)", re.MULTILINE))
        else:
            yield document


def _cut(text: str, before: re.Pattern[str]) -> Iterator[str]:
    start = 0
    for match in before.finditer(text):
        yield text[start : match.start()]
        start = match.start()
    yield text[start:]
