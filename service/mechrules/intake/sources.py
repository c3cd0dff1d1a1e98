"""Opens a design file or standard input, and finds its format and encoding."""

import codecs
import io
import re
import shutil
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from itertools import islice
from pathlib import Path
from typing import IO, TextIO

from mechrules.assemblies.parts_lists import MOST_ROWS
from mechrules.assemblies.stated import ListedPart
from mechrules.decoding import GUESSED, DecodingError, detect_encoding
from mechrules.engine.design import Duty, id_or_nothing
from mechrules.errors import InputError, MechrulesError, printable, quoted
from mechrules.intake.assembly_files import ListOpener, assembly_of, is_assembly
from mechrules.intake.bills import bill_of
from mechrules.intake.entries import (
    Entry,
    FileRecord,
    design_entry,
    duty_of,
    text_field,
    with_project,
)
from mechrules.intake.json_records import LONGEST_LINE, json_lines_records, json_records
from mechrules.intake.list_cells import ListTable
from mechrules.intake.parts_list import ListReader
from mechrules.intake.text_rows import separator_of, text_table
from mechrules.intake.yaml_records import yaml_records
from mechrules.phrases import phrase

# YAML and JSON are read whole. JSON Lines may be of any size.
LARGEST_DOCUMENT = 256 * 2**20

_STANDARD_INPUT = phrase("standard input")
# A line or a sheet follows it as it would follow a file's name.
_PLACES_IN_IT = phrase("standard input:{number}"), phrase("standard input[{typed}")
_ZIP_MAGIC, _OLE_MAGIC = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_DOCUMENT_SUFFIXES = (".yaml", ".yml", ".json", ".jsonl", ".ndjson")
_LIST_SUFFIXES = (".csv", ".tsv", ".tab", ".xls", ".xlsx", ".xlsb", ".ods")
_MARKUP = re.compile(
    r"\s*(?:<(\?xml|!doctype|!--|html|head|meta|body|table|style|div)|MIME-Version:)", re.I
)
_STARTS_AS_JSON = re.compile(r'\s*(?:\[\s*)?(?:\{\s*["}]|\])')
_STARTS_AS_JSON_LINES = re.compile(r'\s*\{ *".*\} *\n\s*\{')


def display_name(path: str) -> str:
    return _STANDARD_INPUT if path == "-" else printable(path)


@contextmanager
def opened(path: str) -> Iterator[IO[bytes]]:
    """A file that can be read more than once. Its faults are raised as InputError."""
    with _as_input_errors(), sys.stdin.buffer if path == "-" else Path(path).open("rb") as source:
        if source.seekable() and path != "-":
            yield source
        else:
            with tempfile.TemporaryFile() as copy:
                shutil.copyfileobj(source, copy)
                copy.seek(0)
                yield copy


@contextmanager
def _as_input_errors() -> Iterator[None]:
    try:
        yield
    except OSError as error:
        problem = phrase("cannot be read: {reason}", reason=error.strerror or error)
        raise InputError.at("", problem) from None
    except DecodingError as error:
        problem = phrase("{advice}, or state --encoding", advice=error)
        raise InputError.at("", problem) from None
    except UnicodeError:
        problem = phrase("has bytes that are not text in its encoding; state --encoding")
        raise InputError.at("", problem) from None


def text_encoding(name: str, field: str = "--encoding") -> str:
    try:
        "a".encode(name)
    except (LookupError, ValueError):
        problem = phrase("there is no text encoding {value}", value=quoted(name))
        raise MechrulesError(f"{field}: {problem}") from None
    # Windows writes these supersets under the standards' names.
    supersets = {"big5": "cp950", "gb2312": "gbk", "euc_kr": "cp949", "shift_jis": "cp932"}
    return supersets.get(codecs.lookup(name).name, codecs.lookup(name).name)


def as_text(source: IO[bytes], encoding: str | None = None) -> TextIO:
    def chunks() -> Iterator[bytes]:
        source.seek(0)
        yield from iter(lambda: source.read(2**20), b"")

    encoding = encoding or detect_encoding(chunks)
    source.seek(0)
    return io.TextIOWrapper(source, "utf-8-sig" if encoding == "utf-8" else encoding)


def records_of(text: TextIO, suffix: str) -> Iterator[FileRecord]:
    head = text.read(LONGEST_LINE)
    text.seek(0)
    is_named_lines = suffix in (".jsonl", ".ndjson")
    if (is_named_lines and not head.lstrip().startswith("[")) or _STARTS_AS_JSON_LINES.match(head):
        return json_lines_records(text)
    whole = text.read(LARGEST_DOCUMENT + 1)
    if len(whole) > LARGEST_DOCUMENT:
        problem = phrase("is over {number} MiB", number=LARGEST_DOCUMENT // 2**20)
        raise InputError.at("", f"{problem}; " + phrase("use JSON Lines"))
    is_yaml = suffix in (".yaml", ".yml")
    is_json = is_named_lines or suffix == ".json" or (not is_yaml and _STARTS_AS_JSON.match(head))
    return json_records(whole) if is_json else yaml_records(whole)


def read_entries(path: str, lists: ListReader) -> Iterator[Entry]:
    """Every design of a file. A fault of the file itself is one more bad entry."""
    name, open_list = display_name(path), partial(_named_list, Path(path).parent, lists)
    try:
        with opened(path) as source:
            yield from entries_in(source, name, Path(path).suffix.lower(), lists, open_list)
    except InputError as error:
        yield Entry(name, error)


def entries_in(
    source: IO[bytes], name: str, suffix: str, lists: ListReader, open_list: ListOpener
) -> Iterator[Entry]:
    is_empty = True
    try:
        with _as_input_errors():
            for entry in _entries(source, name, suffix, lists, open_list):
                is_empty = False
                yield entry
        if is_empty:
            raise InputError.at("", phrase("holds no design"))
    except InputError as error:
        yield Entry(name, error)


def sole_duty(source: IO[bytes], suffix: str) -> Duty | None:
    """The duty of a file that holds one, and nothing else."""
    if suffix not in _DOCUMENT_SUFFIXES:
        return None
    with _as_input_errors():
        records = list(islice(records_of(as_text(source), suffix), 2))
    duty = duty_of(records[0].data) if len(records) == 1 else None
    return duty if isinstance(duty, Duty) else None


def _entries(
    source: IO[bytes], name: str, suffix: str, lists: ListReader, open_list: ListOpener
) -> Iterator[Entry]:
    found = _tables_or_text(source, name, suffix, lists)
    if isinstance(found, list):
        yield from lists.entries(found)
        return
    for record in records_of(found, suffix):
        if is_assembly(record.data):
            assembly = assembly_of(record.data, open_list)
            id = text_field(record.data, "assembly")
            entry = Entry(f"{name}:{record.line}", assembly, id_or_nothing(id))
        else:
            entry = design_entry(record, name)
        yield with_project(entry, record.data) if isinstance(entry.design, InputError) else entry


def _tables_or_text(
    source: IO[bytes], name: str, suffix: str, lists: ListReader
) -> list[ListTable] | TextIO:
    """The content decides before the name: ERP systems save tab-separated text as .xls."""
    magic = source.read(4)
    if magic in (_ZIP_MAGIC, _OLE_MAGIC):
        from mechrules.intake.workbooks.opening import worksheets

        return worksheets(source, name, is_zip=magic == _ZIP_MAGIC)
    text = as_text(source, lists.encoding)
    if text.encoding in GUESSED and not lists.encoding:
        guess = phrase("its encoding is taken to be {name}; if not, state --encoding")
        lists.notice(f"{name}: {guess.format(name=text.encoding)}")
    if markup := _MARKUP.match(text.read(1000)):
        is_xml = markup[1] == "?xml"
        kind = phrase("is an XML spreadsheet") if is_xml else phrase("is a web page (HTML)")
        advice = phrase("open it in a spreadsheet, and save it as xlsx or CSV")
        raise InputError.at("", f"{kind}; {advice}")
    text.seek(0)
    separator = (
        "" if suffix in _DOCUMENT_SUFFIXES else separator_of(text, lists.choices.names_the_part)
    )
    is_list = separator or suffix in _LIST_SUFFIXES
    return [text_table(text, name, separator or ",")] if is_list else text


def _named_list(folder: Path, lists: ListReader, name: str) -> list[ListedPart]:
    if "\0" in name or not (folder / name).is_file():
        problem = phrase("there is no file {value} beside the assembly", value=quoted(name))
        raise InputError.at("", problem)
    with opened(str(folder / name)) as source:
        return listed_parts(source, printable(name), lists)


def listed_parts(source: IO[bytes], name: str, lists: ListReader) -> list[ListedPart]:
    """The rows of a bill of materials. The assembly states their duties, so it may hold none."""
    with _as_input_errors():
        tables = _tables_or_text(source, name, Path(name).suffix.lower(), lists)
        if not isinstance(tables, list):
            raise InputError.at(name, phrase("is no parts list with a column named part"))
        rows = list(islice(lists.rows(tables), MOST_ROWS + 1))
    return bill_of(rows, name, lists)


def read_text(path: str) -> str:
    with opened(path) as source:
        return as_text(source).read(LARGEST_DOCUMENT + 1)


def read_duties(path: str, text: str | None = None) -> list[tuple[str, Duty | InputError]]:
    """Each duty of a file, with its place. Standard input can be read only once, as `text`."""
    name = display_name(path)
    try:
        whole = io.StringIO(read_text(path) if text is None else text)
        records = records_of(whole, Path(path).suffix.lower())
        duties = [(f"{name}:{record.line}", duty_of(record.data)) for record in records]
    except InputError as error:
        return [(name, error)]
    return duties or [(name, InputError.at("", phrase("holds no duty")))]
