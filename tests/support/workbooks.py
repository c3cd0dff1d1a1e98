"""Writes the same rows as a workbook of each format."""

import io
import struct
import zipfile
from typing import NamedTuple
from xml.sax.saxutils import escape

import openpyxl
import xlwt
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Font


class Labelled(NamedTuple):
    """A number whose format shows a text after it."""

    value: float
    label: str


class Corrected(NamedTuple):
    """An old figure, struck through, and perhaps the new one."""

    old: str
    new: str = ""


class Error:
    """A cell that shows #DIV/0!."""


def _saved(book):
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def zipped(parts):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return file.getvalue()


def xlsx(sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for number, row in enumerate(rows, 1):
            for column, value in enumerate(row, 1):
                cell = sheet.cell(number, column)
                if isinstance(value, Labelled):
                    cell.value, cell.number_format = value.value, f'0.0" {value.label}"'
                elif isinstance(value, Corrected) and value.new:
                    struck = TextBlock(InlineFont(strike=True), value.old)
                    cell.value = CellRichText(struck, value.new)
                elif isinstance(value, Corrected):
                    cell.value, cell.font = value.old, Font(strike=True)
                else:
                    cell.value = "#DIV/0!" if value is Error else value
    return _saved(book)


def xls(sheets):
    book, struck = xlwt.Workbook(), xlwt.easyfont("struck_out on")
    for name, rows in sheets.items():
        sheet = book.add_sheet(name)
        for number, row in enumerate(rows):
            for column, value in enumerate(row):
                if isinstance(value, Labelled):
                    style = xlwt.easyxf(num_format_str=f'0.0" {value.label}"')
                    sheet.write(number, column, value.value, style)
                elif isinstance(value, Corrected):
                    runs = [(value.old, struck), (value.new, xlwt.Font())]
                    sheet.write_rich_text(number, column, runs[: 1 + bool(value.new)])
                elif value is Error:
                    sheet.row(number).set_cell_error(column, "#DIV/0!")
                else:
                    sheet.write(number, column, value)
    return _saved(book)


def _ods_cell(value):
    facts, text = 'office:value-type="string"', "#DIV/0!" if value is Error else value
    if isinstance(value, Corrected):
        text = f'<text:span text:style-name="struck">{value.old}</text:span>{value.new}'
    elif isinstance(value, Labelled | int | float):
        number, label = value if isinstance(value, Labelled) else (value, "")
        facts, text = f'office:value-type="float" office:value="{number}"', f"{number} {label}"
    else:
        text = escape(text).replace("\n", "</text:p><text:p>")
    return f"<table:table-cell {facts}><text:p>{text}</text:p></table:table-cell>"


def _ods_row(row, is_grouped):
    text = f"<table:table-row>{''.join(map(_ods_cell, row))}</table:table-row>"
    return f"<table:table-row-group>{text}</table:table-row-group>" if is_grouped else text


def ods(sheets, grouped=()):
    names = ("office", "table", "text", "style")
    spaces = " ".join(f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for n in names)
    tables = "".join(
        f'<table:table table:name="{name}">'
        + "".join(_ods_row(row, row in grouped) for row in rows)
        + '<table:table-row table:number-rows-repeated="1000000"><table:table-cell '
        'table:number-columns-repeated="1024"/></table:table-row></table:table>'
        for name, rows in sheets.items()
    )
    content = (
        f"<office:document-content {spaces}><office:automatic-styles>"
        '<style:style style:name="struck">'
        '<style:text-properties style:text-line-through-type="single"/></style:style>'
        f"</office:automatic-styles><office:body><office:spreadsheet>{tables}"
        "</office:spreadsheet></office:body></office:document-content>"
    )
    kind = "application/vnd.oasis.opendocument.spreadsheet"
    return zipped({"mimetype": kind, "content.xml": content, "META-INF/manifest.xml": "<a/>"})


def _record(kind, data=b""):
    def number(value):
        return bytes([value] if value < 128 else [value & 127 | 128, value >> 7])

    return number(kind) + number(len(data)) + data


def _wide(text):
    return struct.pack("<I", len(text)) + text.encode("utf-16-le")


def xlsb(sheets):
    labels, strings, parts = [], [], {}

    def cell(column, value):
        if isinstance(value, Labelled):
            labels.append(value.label)
            return _record(5, struct.pack("<IId", column, len(labels), value.value))
        start = struct.pack("<II", column, 0)
        if isinstance(value, int):
            return _record(2, start + struct.pack("<i", value << 2 | 2))
        if isinstance(value, float):
            return _record(5, start + struct.pack("<d", value))
        if value is Error:
            return _record(3, start + b"\x07")
        if isinstance(value, Corrected):
            runs = struct.pack("<I4H", 2, 0, 1, len(value.old), 0)
            strings.append(b"\1" + _wide(value.old + value.new) + runs)
        else:
            strings.append(b"\0" + _wide(value))
        return _record(7, start + struct.pack("<I", len(strings) - 1))

    for index, rows in enumerate(sheets.values()):
        body = b"".join(
            _record(0, struct.pack("<I", number) + bytes(21))
            + b"".join(cell(*c) for c in enumerate(row))
            for number, row in enumerate(rows)
        )
        size = _record(148, struct.pack("<4I", 0, len(rows), 0, 30))
        parts[f"xl/worksheets/{index}.bin"] = (
            _record(129) + size + _record(145) + body + _record(146)
        )
    formats = [
        _record(44, struct.pack("<H", 165 + n) + _wide(f'0.0" {t}"')) for n, t in enumerate(labels)
    ]
    fonts = [_record(43, struct.pack("<HH", 220, flags) + bytes(21)) for flags in (0, 8)]
    ids = [0, *range(165, 165 + len(labels))]
    styles = [_record(47, struct.pack("<3H", 0, id, 0) + bytes(10)) for id in ids]
    listed = (
        _record(156, struct.pack("<II", 0, n + 1) + _wide(f"r{n}") + _wide(s))
        for n, s in enumerate(sheets)
    )
    kind = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
    relations = (
        f'<Relationship Id="r{n}" Type="{kind}/worksheet" Target="worksheets/{n}.bin"/>'
        for n in range(len(sheets))
    )
    root = f'<Relationship Id="r" Type="{kind}/officeDocument" Target="xl/workbook.bin"/>'
    return zipped(
        parts
        | {
            "_rels/.rels": f"<Relationships>{root}</Relationships>",
            "xl/_rels/workbook.bin.rels": f"<Relationships>{''.join(relations)}</Relationships>",
            "xl/workbook.bin": b"".join(
                [_record(131), *listed, _record(144), _record(157), _record(132)]
            ),
            "xl/styles.bin": b"".join(
                [
                    _record(615, struct.pack("<I", len(formats))),
                    *formats,
                    *fonts,
                    _record(617, struct.pack("<I", len(styles))),
                    *styles,
                ]
            ),
            "xl/sharedStrings.bin": _record(159, struct.pack("<II", len(strings), len(strings)))
            + b"".join(_record(19, each) for each in strings),
        }
    )


FORMATS = {"xlsx": xlsx, "xls": xls, "ods": ods, "xlsb": xlsb}
