"""Workbooks of Excel 97 to 2003, through xlrd."""

import io
from collections.abc import Iterator
from functools import partial
from typing import Any

import xlrd

from mechrules.intake.list_cells import ListCell, ListRow
from mechrules.intake.workbooks import styled_cells as styled
from mechrules.intake.workbooks.sheets import Worksheet
from mechrules.intake.workbooks.styled_cells import Font, Style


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
        )
        for sheet in book.sheets()
    ]


def _rows(sheet: Any, styles: list[Style], fonts: list[Font]) -> Iterator[ListRow]:
    for index in range(sheet.nrows):
        cells = []
        for column, cell in enumerate(sheet.row(index)):
            runs = [
                (at, fonts[id]) for at, id in sheet.rich_text_runlist_map.get((index, column), ())
            ]
            cells.append(_cell(cell, styles[cell.xf_index], runs))
        yield ListRow(index + 1, cells)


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
