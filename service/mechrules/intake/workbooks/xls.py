"""Workbooks of Excel 97 to 2003, through xlrd."""

import io
import struct
from collections.abc import Iterator
from functools import partial
from typing import Any

import xlrd
from xlrd import compdoc

from mechrules.intake.list_cells import ListCell, ListRow, Remark
from mechrules.intake.workbooks import styled_cells as styled
from mechrules.intake.workbooks.sheets import Worksheet
from mechrules.intake.workbooks.styled_cells import Font, Style

_TEXT_OBJECT, _CONTINUED = 0x01B6, 0x003C


def sheets(content: bytes) -> list[Worksheet]:
    # xlrd would write its warnings among the results.
    book = xlrd.open_workbook(
        file_contents=content, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
    )
    fonts = [Font(bool(font.struck_out), font.escapement == 1) for font in book.font_list]
    formats = {id: each.format_str for id, each in book.format_map.items()}
    styles = [
        Style(styled.format_numbered(xf.format_key, formats), fonts[xf.font_index])
        for xf in book.xf_list
    ]
    return [
        Worksheet(
            sheet.name,
            sheet.visibility != 0,
            partial(_rows, sheet, styles, fonts),
            {(top + 1, left): (end, right - 1) for top, end, left, right in sheet.merged_cells},
            partial(_remarks, sheet, content),
        )
        for sheet in book.sheets()
    ]


def _remarks(sheet: Any, content: bytes) -> list[Remark]:
    notes = [Remark(n.text, row + 1, column) for (row, column), n in sheet.cell_note_map.items()]
    # xlrd drops the text boxes. They are not told apart by sheet, so the first has them all.
    known = {n.text for each in sheet.book.sheets() for n in each.cell_note_map.values()}
    boxes = _text_objects(content) if sheet.number == 0 else ()
    return notes + [Remark(text) for text in boxes if text not in known]


def _text_objects(content: bytes) -> Iterator[str]:
    """Each has its length in its own record, and its text in those that continue it ([MS-XLS])."""
    stream = compdoc.CompDoc(content, logfile=io.StringIO()).get_named_stream("Workbook") or b""
    at, left, text = 0, 0, ""
    while at + 4 <= len(stream):
        kind, size = struct.unpack_from("<2H", stream, at)
        data, at = stream[at + 4 : at + 4 + size], at + 4 + size
        if kind == _TEXT_OBJECT:
            left, text = int.from_bytes(data[10:12], "little"), ""
        elif kind == _CONTINUED and left > 0 and data:
            piece = data[1:].decode("utf-16-le" if data[0] & 1 else "latin-1", "replace")
            left, text = left - len(piece), text + piece
            if left <= 0:
                yield text


def _rows(sheet: Any, styles: list[Style], fonts: list[Font]) -> Iterator[ListRow]:
    for index in range(sheet.nrows):
        cells = []
        for column, cell in enumerate(sheet.row(index)):
            runs = [
                (at, fonts[id]) for at, id in sheet.rich_text_runlist_map.get((index, column), ())
            ]
            cells.append(_cell(cell, styles[cell.xf_index], runs))
        outline = sheet.rowinfo_map.get(index)
        yield ListRow(index + 1, cells, group=outline.outline_level if outline else 0)


def _cell(cell: Any, style: Style, runs: list[tuple[int, Font]]) -> ListCell:
    match cell.ctype:
        case xlrd.XL_CELL_TEXT:
            return styled.text_cell(styled.text_in_fonts(cell.value, runs), style)
        case xlrd.XL_CELL_NUMBER | xlrd.XL_CELL_DATE:
            return styled.number_cell(cell.value, style)
        case xlrd.XL_CELL_BOOLEAN:
            return styled.text_cell("true" if cell.value else "false", style)
        case xlrd.XL_CELL_ERROR:
            return styled.error_cell(xlrd.error_text_from_code[cell.value])
    return ""
