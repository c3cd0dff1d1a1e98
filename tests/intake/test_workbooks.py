import io
import re
import zipfile

import pytest
from python_calamine import CalamineWorkbook

from mechrules.intake.list_cells import Number, Unreadable
from mechrules.intake.workbooks.opening import worksheets
from mechrules.intake.workbooks.styled_cells import Font, Style, number_cell, rich_text, text_cell
from support.workbooks import FORMATS, Corrected, Error, Labelled, xlsx, zipped

ROWS = [["part", "軸\nA & B"], ["TBJ16SB", 3.7, 1800, -40]]


def rows_of(content):
    tables = worksheets(io.BytesIO(content), "list", is_zip=content.startswith(b"PK"))
    return {table.sheet_name: [row.cells for row in table.rows() if row.cells] for table in tables}


@pytest.mark.parametrize("format", FORMATS)
def test_values_agree_with_an_independent_reader(format):
    content = FORMATS[format]({"First": ROWS, "第二": [["x", 0.1]]})
    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    theirs = {
        name: [
            [cell for cell in row if cell != ""] for row in book.get_sheet_by_name(name).to_python()
        ]
        for name in book.sheet_names
    }
    ours = {
        name: [[cell.value if isinstance(cell, Number) else cell for cell in row] for row in rows]
        for name, rows in rows_of(content).items()
    }
    assert ours == theirs == {"First": ROWS, "第二": [["x", 0.1]]}


@pytest.mark.parametrize("format", FORMATS)
def test_what_a_cell_looks_like_is_kept(format):
    row = [Labelled(20, "トン"), Corrected("80", "40"), Corrected("80"), Error]
    ((labelled, corrected, struck, error),) = rows_of(FORMATS[format]({"S": [row]}))["S"]
    assert labelled == Number(20, "トン") and str(error).startswith("#")
    assert all("struck through" in cell.problem for cell in (corrected, struck))


def edited(change):
    archive = zipfile.ZipFile(io.BytesIO(xlsx({"S": ROWS})))
    parts = (change(name, archive.read(name).decode()) for name in archive.namelist())
    return zipped({name: text for name, text in parts if name})


STRICT = "http://purl.oclc.org/ooxml/spreadsheetml/main"


@pytest.mark.parametrize(
    "change",
    [
        lambda name, text: (name, re.sub(r"http://[^\"]*spreadsheetml/2006/main", STRICT, text)),
        lambda name, text: (name.replace("shared", "Shared").replace("/", "\\"), text),
        lambda name, text: ("" if "styles" in name or name.startswith("_") else name, text),
        lambda name, text: (name, re.sub("<fill>.*?</fill>", "<fill/>", text)),
        lambda name, text: (name, re.sub(r' r="\w+"', "", text)),
        lambda name, text: (name, text.replace("A &amp;", "A_x0020_&amp;")),
        lambda name, text: (name, text.replace("B</t>", "B</t><rPh><t>ジク</t></rPh>")),
    ],
    ids=["strict", "names", "minimal", "empty fill", "no addresses", "escapes", "reading aid"],
)
def test_workbooks_that_excel_opens(change):
    assert rows_of(edited(change))["S"] == [ROWS[0], ["TBJ16SB", *map(Number, ROWS[1][1:])]]


@pytest.mark.parametrize(
    ("number_format", "value", "shown"),
    [
        ("General", 20.0, Number(20)),
        ("#,##0.0_);[Red]\\(#,##0.0\\)", -20.0, Number(-20)),
        ("[$-407]0.00E+00", 20.0, Number(20)),
        ("0.0 [$MW]", 20.0, Number(20, "MW")),
        (r"0\ \k\N", 20.0, Number(20, "kN")),
        ("0 mm", 20.0, Number(20, "mm")),
        ('General" t"', 20.0, Number(20, "t")),
        ('0" °C";-0" °F"', -20.0, Number(-20, "°F")),
        ('"-"0', 20.0, Number(20, "-")),
        ("0%", 2.0, Number(200, "%")),
        ("# ?/?", 0.75, "3/4"),
        ("m/d", 46085.0, Unreadable("2026-03-04", "was saved as a date or a time")),
    ],
)
def test_number_formats(number_format, value, shown):
    assert number_cell(value, Style(number_format)) == shown


@pytest.mark.parametrize("number_format", ["#,##0,", '0.0,,"MN"', '[<1]0" W";0.0" kW"'])
def test_a_format_that_scales_is_unreadable(number_format):
    assert "scales it" in number_cell(2e4, Style(number_format)).problem


def test_raised_digits_and_text_formats():
    assert rich_text([("2×10", Font()), ("3", Font(is_raised=True))]) == "2×10³"
    assert text_cell("20", Style('@" t"')) == "20 t"
