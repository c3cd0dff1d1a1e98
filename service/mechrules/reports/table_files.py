"""Writes rows as CSV or xlsx. Text never becomes a formula."""

import csv
import io
import re
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import IO, Any

from mechrules.errors import printable
from mechrules.languages.speaking import _
from mechrules.reports.headings import Heading

_WIDTHS = {"part": 26, "type": 34, "message": 60, "remedies": 40, "assumptions": 40, "open": 30}
_ROWS_PER_SHEET = 2**20 - 1
# A spreadsheet set to another separator starts a new cell after a semicolon or a tab, too.
_FORMULA_START = re.compile(r"""(^|[;\t\r\n])(?=[\s"]*[-+=@＝＋－＠])""")
_SIGN = re.compile("[-+=@＝＋－＠]")
_PLAIN_NUMBER = re.compile(r"[-+]?\d+(?:[.,]\d+)?")
_NOT_IN_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_FILLS = {"FAIL": "F8CBCB", "ERROR": "F8CBCB", "PASS": "CDEBD3", "WARN": "FCEBB6"}

OutputRow = list[str | float]


def write_csv(rows: Iterable[OutputRow], binary: IO[bytes], *, is_file: bool) -> None:
    # Excel takes a CSV file for UTF-8 only if it starts with a byte-order mark.
    encoding = "utf-8-sig" if is_file else "utf-8"
    stream = io.TextIOWrapper(binary, encoding, "backslashreplace", "", binary.isatty())
    try:
        csv.writer(stream).writerows([cell and _defused(cell) for cell in row] for row in rows)
    finally:
        stream.detach()


def _defused(cell: str | float) -> str | float:
    if (
        not isinstance(cell, str)
        or not _SIGN.search(cell)
        or not _FORMULA_START.search(cell)
        or _PLAIN_NUMBER.fullmatch(cell)
    ):
        return cell
    return _FORMULA_START.sub(r"\1'", cell)


def write_workbook(rows: Iterator[OutputRow], stream: IO[bytes]) -> None:
    """The first row is the header."""
    # Importing openpyxl would slow the start of every other check.
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font, PatternFill
    from openpyxl.utils import get_column_letter

    book = Workbook(write_only=True)
    header, bold = next(rows), Font(bold=True)
    fills = {verdict: PatternFill("solid", fgColor=colour) for verdict, colour in _FILLS.items()}

    def cell(sheet: Any, name: str | float, value: str | float) -> Any:
        if value == "":
            return None
        if isinstance(value, str):
            value = value.for_people if isinstance(value, Heading) else value
            value = _NOT_IN_XML.sub(lambda found: printable(found[0]), value)
            if value[0] not in "=#" and name not in ("verdict", ""):
                return value
        written = WriteOnlyCell(sheet, value)
        if isinstance(value, str):
            written.data_type = "s"
        elif name == "utilization":
            written.number_format = "0%"
        if name == "":
            written.font = bold
        elif name == "verdict" and value in fills:
            written.fill = fills[str(value)]
        return written

    for first in rows:
        sheet = book.create_sheet(_("Results"))
        sheet.freeze_panes = "D2"
        for index, title in enumerate(header, 1):
            sheet.column_dimensions[get_column_letter(index)].width = _WIDTHS.get(str(title), 18)
        sheet.append([cell(sheet, "", title) for title in header])
        for row in chain([first], islice(rows, _ROWS_PER_SHEET - 1)):
            sheet.append([cell(sheet, *pair) for pair in zip(header, row, strict=True)])
    if not book.worksheets:
        sheet = book.create_sheet(_("Results"))
        sheet.append([cell(sheet, "", title) for title in header])
    book.save(stream)
