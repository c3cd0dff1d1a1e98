"""The rows of an xlsx workbook, as the person who saved it saw them."""

import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, time
from functools import lru_cache, partial
from itertools import repeat
from typing import IO, Any

import openpyxl
from openpyxl.utils.cell import range_boundaries

from mechrules.errors import InputError, printable
from mechrules.intake.list_cells import COVERED, Cell, Number, Row, Table, Unreadable

LARGEST_UNPACKED = 2**30
_LAST_ROW = 2**20

_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_MERGED = re.compile(rb'<(?:\w+:)?mergeCell ref="([A-Z]+\d+:[A-Z]+\d+)"')
_NEVER_CALCULATED = re.compile(rb'fullCalcOnLoad="(?:1|true)"')
_LITERAL = re.compile(r'"([^"]*)"|\\(.)|(%)|\[[^\]]*\]|[_*].|([^\x00-\x7f])')
_SCALED_OR_CONDITIONAL = re.compile(r"[0#?],(?![0#?])|\[[<>=]")
_NO_VALUE = "is a formula that was never calculated; open the workbook and save it again"

# A cell's row and column, both from 1.
Spot = tuple[int, int]


@contextmanager
def _blaming_the_file() -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    # openpyxl lets through whatever its ZIP and XML readers raise.
    except Exception:
        problem = "is damaged, or is not an xlsx workbook; save it as xlsx or as CSV"
        raise InputError.at("", problem) from None


def worksheets(source: IO[bytes], name: str) -> list[Table]:
    warnings.filterwarnings("ignore", module="openpyxl")
    with _blaming_the_file():
        archive = zipfile.ZipFile(source)
        if sum(member.file_size for member in archive.infolist()) > LARGEST_UNPACKED:
            raise InputError.at("", f"unpacks to over {LARGEST_UNPACKED // 2**20:,} MiB; use CSV")
        book = openpyxl.load_workbook(source, read_only=True, data_only=True, keep_links=False)
        parts = (n for n in archive.namelist() if n.endswith("workbook.xml"))
        is_stale = any(_NEVER_CALCULATED.search(archive.read(part)) for part in parts)
        sheets: list[Any] = list(book.worksheets)
        tables = []
        for sheet in sheets:
            has_formulas, merged = _survey(archive, sheet._worksheet_path)
            formulas = (
                openpyxl.load_workbook(source, read_only=True)[sheet.title]
                if has_formulas
                else None
            )
            place = f"{name}[{printable(sheet.title)}]" if sheets[1:] else name
            rows = partial(_rows, sheet, formulas, merged, is_stale)
            tables.append(Table(place, rows, is_hidden=sheet.sheet_state != "visible"))
    return tables


def _survey(archive: zipfile.ZipFile, path: str) -> tuple[bool, dict[Spot, Spot]]:
    """What openpyxl's streaming reader hides: formulas, and the far corner of each merged cell."""
    has_formulas, merged, tail = False, {}, b""
    with archive.open(path) as xml:
        while chunk := xml.read(2**20):
            text, tail = tail + chunk, chunk[-100:]
            has_formulas = has_formulas or bool(_FORMULA.search(text))
            for area in _MERGED.findall(text) if b"mergeCell" in text else ():
                left, top, right, bottom = (n or 0 for n in range_boundaries(area.decode()))
                merged[top, left] = (bottom, right)
    return has_formulas, merged


def _rows(sheet: Any, formulas: Any, merged: dict[Spot, Spot], is_stale: bool) -> Iterator[Row]:
    # Many writers state a sheet's size wrongly, and openpyxl would stop there.
    for each in filter(None, (sheet, formulas)):
        each.reset_dimensions()
    written = formulas.iter_rows() if formulas else repeat(())
    held: dict[int, tuple[int, Cell]] = {}
    with _blaming_the_file():
        for number, (row, sources) in enumerate(zip(sheet.iter_rows(), written, strict=False), 1):
            if number > _LAST_ROW:
                raise ValueError
            cells = [_cell(cell) for cell in row]
            for index, source in enumerate(sources):
                is_blank = row[index].value is None and row[index].data_type != "str"
                if source.data_type == "f" and (is_stale or is_blank):
                    cells[index] = Unreadable(str(source.value), _NO_VALUE)
            if merged:
                _fill_merged(number, cells, merged, held)
            yield Row(number, cells)


def _fill_merged(
    number: int, cells: list[Cell], merged: dict[Spot, Spot], held: dict[int, tuple[int, Cell]]
) -> None:
    """A cell that is merged down holds for each of its rows, but only for its first column."""
    for left, cell in enumerate(cells):
        if cell and (number, left + 1) in merged:
            bottom, right = merged[number, left + 1]
            held |= dict.fromkeys(range(left + 1, right), (bottom, COVERED)) | {
                left: (bottom, cell)
            }
    if any(cells):
        for index, (bottom, cell) in held.items():
            if number <= bottom:
                cells += [""] * (index + 1 - len(cells))
                cells[index] = cell


def _cell(cell: Any) -> Cell:
    value = cell.value
    if value is None or isinstance(value, str):
        return (value or "").strip()
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        unit = _shown_unit(cell.number_format)
        if unit is None:
            return Unreadable(str(value), "has a number format that scales it or varies its unit")
        return Number(
            float(f"{value * 100:.15g}") if unit == "%" else float(value), unit.strip('"')
        )
    is_date = isinstance(value, datetime) and value.time() == time()
    return Unreadable(str(value.date() if is_date else value), "was saved as a date or a time")


@lru_cache(maxsize=256)
def _shown_unit(number_format: str) -> str | None:
    """The text of a format such as 0.0 "kW". A quoted % is only a label, and scales nothing."""
    pieces = _LITERAL.findall(number_format.split(";")[0])
    if any(piece[2] for piece in pieces):
        return "%"
    label = "".join("".join(piece) for piece in pieces).strip()
    if label and _SCALED_OR_CONDITIONAL.search(re.sub(r'"[^"]*"', "", number_format)):
        return None
    return '"%"' if label == "%" else label
