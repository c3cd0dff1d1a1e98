"""Excel's binary workbooks. Records and their fields are as Microsoft's [MS-XLSB] gives them."""

import io
import struct
from collections.abc import Iterator
from functools import partial

from mechrules.intake.list_cells import ListCell, ListRow, Remark
from mechrules.intake.workbooks import styled_cells as styled
from mechrules.intake.workbooks.package import LONG_TEXT, LONGEST_TEXT_BYTES, Package, too_large
from mechrules.intake.workbooks.sheets import Spot, Worksheet, put
from mechrules.intake.workbooks.styled_cells import Font, Style
from mechrules.intake.workbooks.xlsx import drawn_remarks

_ROW, _SHARED_STRING, _FONT, _FORMAT, _STYLE, _RICH_CELL = 0, 19, 43, 44, 47, 62
_SHEET, _MERGED, _CELL_STYLES_BEGIN = 156, 176, 617
_NOTE_BEGIN, _NOTE_TEXT = 635, 637
# Cells, then formulas with their values.
_CELLS = {1: "blank", 2: "short", 3: "error", 4: "flag", 5: "real", 6: "text", 7: "shared"}
_CELLS |= {8: "text", 9: "real", 10: "flag", 11: "error", _RICH_CELL: "rich"}
# These repeat the first seven without a column: each is for the next one.
_NEXT_CELLS = range(12, 19)
_STRUCK_BIT = 0x08


def _records(package: Package, part: str) -> Iterator[tuple[int, bytes]]:
    with io.BufferedReader(package.open(part)) as file:  # type: ignore[type-var]

        def number() -> int:
            value = 0
            for shift in (0, 7, 14, 21):
                byte = file.read(1)[0]
                value |= (byte & 0x7F) << shift
                if byte < 0x80:
                    break
            return value

        while file.peek(1):
            kind, size = number(), number()
            if size > LONGEST_TEXT_BYTES:
                raise too_large(LONG_TEXT)
            yield kind, file.read(size)


def _whole(data: bytes, at: int, size: int = 4) -> int:
    return int.from_bytes(data[at : at + size], "little")


def _string(data: bytes, at: int) -> tuple[str, int]:
    """The text, and where the next field starts."""
    end = at + 4 + 2 * _whole(data, at)
    return data[at + 4 : end].decode("utf-16-le", "replace"), end


def _short_number(bits: int) -> float:
    """Thirty bits of a whole number or of a double, perhaps in hundredths."""
    if bits & 2:
        value = float((bits - (bits >> 31 << 32)) >> 2)
    else:
        (value,) = struct.unpack("<d", ((bits & ~3) << 32).to_bytes(8, "little"))
    return value / 100 if bits & 1 else value


def sheets(package: Package) -> list[Worksheet]:
    book, relations, found = _Book(package), package.relations(package.workbook), []
    for kind, data in _records(package, package.workbook):
        if kind == _SHEET:
            id, end = _string(data, 8)
            if relations[id].kind == "worksheet":
                part, name = relations[id].part, _string(data, end)[0]
                rows = partial(book.rows, part)
                merged, remarks = _merged(package, part), partial(_remarks, package, part)
                found.append(Worksheet(name, _whole(data, 0) != 0, rows, merged, remarks))
    return found


def _remarks(package: Package, part: str) -> list[Remark]:
    found, spot = drawn_remarks(package, part), (0, 0)
    for relation, other in package.relations(part).values():
        for kind, data in _records(package, other) if relation == "comments" else ():
            if kind == _NOTE_BEGIN:
                spot = _whole(data, 4) + 1, _whole(data, 12)
            elif kind == _NOTE_TEXT:
                found.append(Remark(_string(data, 1)[0], *spot))
    return found


def _merged(package: Package, part: str) -> dict[Spot, Spot]:
    areas = (
        struct.unpack("<4I", data) for kind, data in _records(package, part) if kind == _MERGED
    )
    return {(top + 1, left): (bottom + 1, right) for top, bottom, left, right in areas}


class _Book:
    def __init__(self, package: Package) -> None:
        self._package = package
        self._fonts: dict[int, Font] = {}
        self._styles: dict[int, Style] = {}
        if part := package.beside_workbook("styles"):
            self._read_styles(part)
        part = package.beside_workbook("sharedStrings")
        records = _records(package, part) if part else ()
        self._strings = [self._rich(data) for kind, data in records if kind == _SHARED_STRING]

    def _read_styles(self, part: str) -> None:
        formats, are_for_cells = {}, False
        for kind, data in _records(self._package, part):
            if kind == _FORMAT:
                formats[_whole(data, 0, 2)] = _string(data, 2)[0]
            elif kind == _FONT:
                self._fonts[len(self._fonts)] = Font(bool(data[2] & _STRUCK_BIT), data[6] == 1)
            elif kind == _CELL_STYLES_BEGIN:
                are_for_cells = True
            elif kind == _STYLE and are_for_cells:
                number_format = styled.format_numbered(_whole(data, 2, 2), formats)
                font = self._fonts.get(_whole(data, 4, 2), Font())
                self._styles[len(self._styles)] = Style(number_format, font)

    def _rich(self, data: bytes) -> ListCell:
        text, end = _string(data, 1)
        runs = struct.iter_unpack("<2H", data[end + 4 :][: 4 * _whole(data, end) * (data[0] & 1)])
        return styled.text_in_fonts(text, [(at, self._fonts.get(id, Font())) for at, id in runs])

    def rows(self, part: str) -> Iterator[ListRow]:
        row, column = ListRow(0, []), -1
        for kind, data in _records(self._package, part):
            if kind == _ROW:
                yield row
                row, column = ListRow(_whole(data, 0) + 1, [], group=_whole(data, 11, 1) & 7), -1
            elif kind in _CELLS or kind in _NEXT_CELLS:
                is_next = kind in _NEXT_CELLS
                column, data = (column + 1, data) if is_next else (_whole(data, 0), data[4:])
                style = self._styles.get(_whole(data, 0, 3), Style())
                if cell := self._cell(_CELLS[kind - 11 * is_next], data[4:], style):
                    put(row.cells, column, cell)
        yield row

    def _cell(self, kind: str, value: bytes, style: Style) -> ListCell:
        match kind:
            case "short":
                return styled.number_cell(_short_number(_whole(value, 0)), style)
            case "real":
                return styled.number_cell(struct.unpack_from("<d", value)[0], style)
            case "error":
                return styled.error_cell("#ERROR")
            case "flag":
                return styled.text_cell("true" if value[0] else "false", style)
            case "text":
                return styled.text_cell(_string(value, 0)[0].rstrip(), style)
            case "shared":
                return styled.text_cell(self._strings[_whole(value, 0)], style)
            case "rich":
                return styled.text_cell(self._rich(value), style)
        return ""
