"""Opens a design file or standard input, and finds its format and encoding."""

import io
import re
import shutil
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, TextIO

from mechrules.decoding import DecodingError, detect_encoding
from mechrules.errors import InputError, printable
from mechrules.files.entries import Entry, Record, design_entry
from mechrules.files.json_records import LONGEST_LINE, json_lines_records, json_records
from mechrules.files.yaml_records import yaml_records

# YAML and JSON are read whole. JSON Lines may be of any size.
LARGEST_DOCUMENT = 256 * 2**20

_STARTS_AS_JSON = re.compile(r'\s*(?:\[\s*)?(?:\{\s*["}]|\])')
_STARTS_AS_JSON_LINES = re.compile(r'\s*\{ *".*\} *\n\s*\{')


def display_name(path: str) -> str:
    return "standard input" if path == "-" else printable(path)


@contextmanager
def opened(path: str) -> Iterator[IO[bytes]]:
    """A file that can be read more than once. Its faults are raised as InputError."""
    try:
        with sys.stdin.buffer if path == "-" else Path(path).open("rb") as source:
            if source.seekable() and path != "-":
                yield source
            else:
                with tempfile.TemporaryFile() as copy:
                    shutil.copyfileobj(source, copy)
                    copy.seek(0)
                    yield copy
    except OSError as error:
        raise InputError.at("", f"cannot be read: {error.strerror or error}") from None
    except DecodingError as error:
        raise InputError.at("", str(error)) from None
    except UnicodeError:
        raise InputError.at("", "has bytes that are not text in its encoding") from None


def as_text(source: IO[bytes], encoding: str | None = None) -> TextIO:
    def chunks() -> Iterator[bytes]:
        source.seek(0)
        yield from iter(lambda: source.read(2**20), b"")

    encoding = encoding or detect_encoding(chunks)
    source.seek(0)
    return io.TextIOWrapper(source, "utf-8-sig" if encoding == "utf-8" else encoding)


def records_of(text: TextIO, suffix: str) -> Iterator[Record]:
    head = text.read(LONGEST_LINE)
    text.seek(0)
    if suffix in (".jsonl", ".ndjson") or _STARTS_AS_JSON_LINES.match(head):
        return json_lines_records(text)
    whole = text.read(LARGEST_DOCUMENT + 1)
    if len(whole) > LARGEST_DOCUMENT:
        raise InputError.at("", f"is over {LARGEST_DOCUMENT // 2**20} MiB; use JSON Lines")
    is_json = suffix == ".json" or (suffix not in (".yaml", ".yml") and _STARTS_AS_JSON.match(head))
    return json_records(whole) if is_json else yaml_records(whole)


def read_entries(path: str) -> Iterator[Entry]:
    """Every design of a file. A fault of the file itself is one more bad entry."""
    name, is_empty = display_name(path), True
    try:
        with opened(path) as source:
            for record in records_of(as_text(source), Path(path).suffix.lower()):
                is_empty = False
                yield design_entry(record, name)
        if is_empty:
            raise InputError.at("", "holds no design")
    except InputError as error:
        yield Entry(name, error)
