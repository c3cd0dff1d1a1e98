"""A duty that is stated anywhere in a file is read, carried on purpose, or holds its rows."""

import io
import zipfile

import openpyxl
import pytest
from openpyxl.comments import Comment

from support.workbooks import FORMATS, ods, xlsx, zipped

HEADER = ["part", "power [kW]", "speed [rpm]", "angle [deg]", "temperature [degC]"]
JOINT = ["TBJ16SB", 3.7, 1800, 5, 40]
DUTIES = [
    "900 Nm when jammed",
    "peak torque about 900",
    "Peak factor: 9",
    "37 kW, 4-pole",
    "runs at 3000-3600 rpm",
    "Atmosphere: solvent",
    "frequent starts = yes",
    "misaligned by 25°",
    "offset 30 mm",
    "up to 150 deg C",
    "oven side 150C",
    "peak 800% on jam",
    "freezer -40C",
    "shock load 8x",
    "起動時 800%",
    "diesel engine",
    "Driven machine: crusher",
    "最大トルク900N・m",
    "周囲温度は150度",
]
HARMLESS = [
    "Line 4, 2nd floor",
    "ISO 4762 M8x25",
    "Printed 2026-03-01 10:30 h",
    "Order 4500 in 3 weeks",
    "Weight 12 kg",
    "Steel S45C, 100% inspected",
    "Drawing A-3001 N",
    "Scale 1:10, sheet 2/3",
]


@pytest.fixture
def outcomes(cli, write):
    def run(content, *flags):
        found = cli("check", write("list.xlsx", content), "--format", "jsonl", "--no-steps", *flags)
        return [line.get("verdict", "ERROR").removeprefix("STATUS_") for line in found.lines]

    return run


def edited(content, part, edit):
    archive = zipfile.ZipFile(io.BytesIO(content))
    parts = {name: archive.read(name).decode() for name in archive.namelist()}
    return zipped(parts | {part: edit(parts.get(part, ""))})


def with_openpyxl(edit):
    book, content = openpyxl.load_workbook(io.BytesIO(xlsx({"BOM": [HEADER, JOINT]}))), io.BytesIO()
    edit(book.active)
    book.save(content)
    return content.getvalue()


def in_a_box(text):
    link = (
        '<Relationships><Relationship Id="1" Type="x/drawing" Target="../d.xml"/></Relationships>'
    )
    book = edited(
        xlsx({"BOM": [HEADER, JOINT]}), "xl/worksheets/_rels/sheet1.xml.rels", lambda _: link
    )
    return edited(
        book, "xl/d.xml", lambda _: f"<a><txBody><p><r><t>{text}</t></r></p></txBody></a>"
    )


def in_an_ods_note(text):
    note = f"<office:annotation><text:p>{text}</text:p></office:annotation><text:p>TBJ"
    book = ods({"BOM": [HEADER, JOINT]})
    return edited(book, "content.xml", lambda xml: xml.replace("<text:p>TBJ", note))


PLACES = {
    "title": lambda text: xlsx({"BOM": [[text], [], HEADER, JOINT]}),
    "footnote": lambda text: xlsx({"BOM": [HEADER, JOINT, ["", text]]}),
    "other sheet": lambda text: xlsx({"BOM": [HEADER, JOINT], "Site": [[text]]}),
    "remark": lambda text: xlsx({"BOM": [[*HEADER, "Remarks"], [*JOINT, text]]}),
    "description": lambda text: xlsx({"BOM": [[*HEADER, "Description"], [*JOINT, text]]}),
    "note": lambda text: with_openpyxl(lambda s: setattr(s["A2"], "comment", Comment(text, "x"))),
    "page header": lambda text: with_openpyxl(lambda s: setattr(s.oddHeader.center, "text", text)),
    "page footer": lambda text: with_openpyxl(lambda s: setattr(s.oddFooter.left, "text", text)),
    "subheading": lambda text: xlsx({"BOM": [["id", *HEADER], [text], ["a", *JOINT]]}),
    "box": in_a_box,
    "ods note": in_an_ods_note,
}


@pytest.mark.parametrize("place", PLACES)
def test_one_rule_holds_in_every_place(cli, write, place):
    paths = [write(f"{n}.xlsx", PLACES[place](text)) for n, text in enumerate(DUTIES + HARMLESS)]
    rows = cli("check", *paths, "--format", "csv").out.splitlines()
    passed = [
        text
        for n, text in enumerate(DUTIES + HARMLESS)
        if any(f"/{n}.xlsx" in r and ",PASS," in r for r in rows)
    ]
    assert passed == HARMLESS


@pytest.mark.parametrize("format", FORMATS)
@pytest.mark.parametrize(
    "block",
    [
        [["Project", "Ambient temperature [°C]"], ["Line 4", 150]],
        [["id", "Stall torque"], ["", "Nm"], ["a", 900]],
        [["Jam torque [Nm]", 900]],
        [["Case", "Jam [Nm]"], ["a", "tbd"], ["b", 900]],
    ],
)
def test_a_value_is_read_with_the_title_above_or_beside_it(outcomes, format, block):
    assert "PASS" not in outcomes(FORMATS[format]({"BOM": [HEADER, JOINT], "Site": block}))


def test_a_sheets_name_is_text_too(outcomes):
    assert "PASS" not in outcomes(xlsx({"Oven_150C": [HEADER, JOINT]}))


def test_it_holds_only_the_rows_that_it_may_concern(outcomes):
    header = [*HEADER, "load [kN]", "ratio", "input speed [rpm]", "load direction"]
    jack = ["JTB050", "", "", "", "", 10, "H", 1000, "tension"]
    assert outcomes(xlsx({"BOM": [["Site: 150 °C"], header, JOINT, jack]})) == [
        "ERROR",
        "ERROR",
        "WARN",
    ]
    assert outcomes(xlsx({"BOM": [["Site: 150 °C"], header, jack]})) == ["WARN"]

    def noted(sheet):
        sheet.append(JOINT)
        sheet["B2"].comment = Comment("est. 9 when cold", "x")

    assert outcomes(with_openpyxl(noted)) == ["ERROR", "PASS"]


def test_such_text_can_be_carried_on_purpose(outcomes):
    assert outcomes(in_a_box(DUTIES[0]), "--carry", "outside the list") == ["PASS"]


@pytest.mark.parametrize(
    ("title", "cell", "outcome"),
    [
        ("Stall torque [Nm]", "est. 900", "ERROR"),
        ("Driveline misalignment [°]", 25, "ERROR"),
        ("Line torque", 900, "ERROR"),
        ("Remarks", "shifts by 20 mm", "ERROR"),
        ("Description", "Joint, 80 mm long", "PASS"),
        ("Description", "Joint for 3.7 kW", "PASS"),
        ("Order line", 20, "PASS"),
    ],
)
def test_a_cell_beside_the_duty(outcomes, title, cell, outcome):
    assert outcomes(xlsx({"BOM": [[*HEADER, title], [*JOINT, cell]]})) == [outcome]


def test_a_column_is_a_reading_only_under_the_charts_exact_name(cli, write):
    rows = "part,torque [Nm],speed [rpm],{} [Nm]\nBJ75DB500,200,1000,340\n"
    held, read = (
        cli("check", write("a.csv", rows.format(t))) for t in ("Rated torque", "rated_torque")
    )
    assert held.code == 2 and "column 'Rated torque [Nm]'" in held.out
    assert "taken for a reading of the chart rated_torque" in read.err


def test_rows_of_other_parts_are_counted_in_one_notice(cli, write):
    header = ",".join(["Qty", "Description", *HEADER, "length [mm]"])
    others = "8,Screw,ISO 4762 M8x25,,,,,25\n1,Motor 37 kW,DRN225,,,,,\n"
    rows = f"{header}\n{others}1,Joint,TBJ16SB,3.7,1800,5,40,\n"
    run = cli("check", write("a.csv", rows), "--format", "jsonl")
    assert (run.code, len(run.lines), run.err.count("2 rows are not covered")) == (0, 1, 1)
    for row in (
        "1,,TBJ17SB,,,,,",
        "1,,TJB16SB,,,,,",
        "1,,XY-9,3.7,1800,,,",
        "1,TBJ16SB,10023,,,,,",
    ):
        assert cli("check", write("a.csv", f"{rows}{row}\n")).code == 2, row


@pytest.mark.parametrize(
    ("inside", "said"),
    [
        ("<is><t>" + "x" * 2**21 + "</t></is>", "over 1 MiB"),
        ("<a>" * 1000 + "</a>" * 1000, "nested over 64"),
        ("<is>" + "<r/>" * 400_000 + "</is>", "over 300,000 elements"),
    ],
    ids=["long", "deep", "wide"],
)
def test_a_workbook_past_the_limits_is_refused(cli, write, inside, said):
    row = f"<row><c>{inside}</c></row></sheetData>"
    book = xlsx({"BOM": [HEADER, JOINT]})
    book = edited(book, "xl/worksheets/sheet1.xml", lambda xml: xml.replace("</sheetData>", row))
    run = cli("check", write("a.xlsx", book))
    assert run.code == 2 and said in " ".join(run.out.split())


def test_a_header_of_endless_titles_is_refused(cli, write):
    wide = [*HEADER, *(f"note {n}" for n in range(1000))]
    assert "over 1,000 titles" in cli("check", write("wide.xlsx", xlsx({"BOM": [wide, JOINT]}))).out
