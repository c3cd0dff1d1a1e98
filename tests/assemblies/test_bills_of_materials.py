"""An assembly against the bill of materials that a CAD or ERP system exports."""

import io
import json

import openpyxl
import pytest
from openpyxl.styles import Alignment

from support.machines import table
from support.workbooks import ods

HEADER = "Item,Part Number,Description,Qty\n"
ROWS = "1,TBJ16BP600,Shaft 600 mm,2\n2,JTB050,Jack,2\n"
ROWS += "3,ISO 4762 M8x25,Screw,16\n4,DRN100,Motor 2.2 kW,1\n"


@pytest.fixture
def against(cli, write):
    def run(content, *flags):
        write("bom.csv", content)
        path = write("table.json", json.dumps(table({"parts_list": "bom.csv"})))
        return cli("check", path, "--format", "jsonl", "--no-steps", *flags)

    return run


@pytest.mark.parametrize(
    "content",
    [
        HEADER + ROWS,
        f"Lift table, rev. B, 2026-03-01\n\n{HEADER}{ROWS}\nTotal,,,21\nPage 1 of 1\n",
        HEADER + "1,SUB-1,Side,2\n1.1,TBJ16BP600,,1\n1.2,JTB050,,1\n2,FRAME-7,,1\n2.1,M8x25,,16\n",
        "Level;Component;Comp. Qty\n0;LT-2;\n.1;SUB-1;2,000\n"
        "..2;JTB 50;1,000\n.1;TBJ16BP600;2,000\n",
        "Level,part,Total qty\n1,SUB-1,2\n2,JTB050,2\n2,TBJ16BP600,2\n",
        "part,Description,Req\n100-1,Joint shaft NTN TBJ16BP600,2\n100-2,Screw jack JTB050,2\n"
        "100-3,Bracket for JTB050,4\n",
        "Item,part,Qty\n1.0,SUB-1,2\n1.1,JTB050,1\n1.2,TBJ16BP600,1\n",
        "part,Qty\nSUB-1,2\n..JTB050,1\nTBJ16BP600,2\n",
        HEADER + ROWS + "5,100-9,JTB050 mounting plate,4\n",
        "Level,part,Qty\n1.0,SUB-1,2.0\n2.0,JTB050,1.0\n2.0,TBJ16BP600,1.0\n",
        "Depth,part,Qty\n1,SUB-1,2\n2,JTB050,1\n2,TBJ16BP600,1\n",
        "Parent,part,Qty\nSUB-1,JTB050,1\nTOP,SUB-1,2\nTOP,TBJ16BP600,2\n",
        "part,Qty\nSUB-1,2\n    JTB050,1\nTBJ16BP600,2\n",
        "Item,part,Qty\n1,SUB-1,2\n2,SUB-2,1\n1.1,JTB050,1\n2.1,TBJ16BP600,2\n",
        "part,name\nJTB050,a\nJTB050,b\nTBJ16BP600,c\nNTN TBJ-16BP L=600,d\n",
        "Structure level,part,Qty\n1,SUB-1,2\n2,JTB050,1\n2,TBJ16BP600,1\n",
        "Stock level,part,Qty\n1,JTB050,2\n2,TBJ16BP600,2\n",
        "Quality level,part,Qty\n1,SUB-1,2\n1,  JTB050,1\n1,TBJ16BP600,2\n",
        "Level,part,Qty\nL1,SUB-1,2\nL2,JTB050,1\nL2,TBJ16BP600,1\n",
        "照合番号,型式,数量\n1,SUB-1,2\n1.1,JTB050,1\n1.2,TBJ16BP600,1\n",
        "Drawing no,part,Qty\n7.1,SUB-1,2\n7.2,  JTB050,1\n7.3,TBJ16BP600,2\n",
        "親品番,子品番,員数\nLT-2,SUB-1,2\nSUB-1,JTB050,1\nSUB-1,TBJ16BP600,1\n",
        "Unit,part,Qty\nGearbox,JTB050,2\nPacking,TBJ16BP600,2\n",
        "Unit,part,Qty\nGear box,JTB050,2\nJack set,TBJ16BP600,2\n",
        "Change level,part,Qty\n1,JTB050,2\n2,TBJ16BP600,2\n",
        "#,part,Qty\n1,FRAME-7,2\n2,JTB050,2\n3,TBJ16BP600,2\n",
        "part,Qty,Unit price,Total\nJTB050,2,300,600\nTBJ16BP600,2,120,240\n,4,,Total\n",
        HEADER + "1,TBJ16BP600,,2\n2,JTB050,,2\n3,,Grease,1\n",
        "型式,数量\nJTB050,1\n〃,1\nTBJ16BP600,x2\n",
        "part,Qty,Total qty\nJTB050,1,2\nJTB050,1,2\nTBJ16BP600,2,2\n",
        "part,Qty,Price\nJTB050,2,900\nTBJ16BP600,2,70\n18-10#TBJ20,4,9\n50-201#BJ75,1,5\n",
    ],
)
def test_a_list_that_agrees_passes(against, content):
    run = against(content)
    assert (run.code, run.lines[0].get("verdict")) == (0, "STATUS_PASS"), run.out[:300]


@pytest.mark.parametrize(
    ("content", "part"),
    [
        (HEADER + ROWS.replace("Jack,2", "Jack,4"), "JTB050"),
        (HEADER + ROWS + "5,SLF025,Guide,1\n", "SLF025"),
        ("型式,数量\nJTB050,2\n同上,2\nTBJ16BP600,2\n", "JTB050"),
        ("構成レベル,型式,数量\n1,SUB-1,2\n2,JTB050,2\n1,TBJ16BP600,2\n", "JTB050"),
        (HEADER + ROWS + "5,100-234,JTB025 screw jack,4\n", "JTB025"),
        (HEADER + ROWS.replace("BP600,", "BP700,"), "TBJ16BP700"),
        (HEADER + ROWS.replace("JTB050", "XJ-50"), "JTB050"),
        (HEADER + "1,SUB-1,Side,2\n1.1,TBJ16BP600,,2\n2,JTB050,,2\n", "TBJ16BP600"),
    ],
)
def test_a_part_with_no_item_or_another_quantity_fails(against, content, part):
    run = against(content)
    failed = [f["item"] for f in run.lines[0]["findings"] if f["status"] == "STATUS_FAIL"]
    assert run.code == 1 and part in failed


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (HEADER + ROWS + "5,TBJ17SB,Joint,1\n", "TBJ17SB"),
        ("part,Qty,Remarks\nTBJ16BP600,2,\nJTB050,2,\nK-5,4,TBJ16DB\n", "may be its part"),
        ("Level,part,Qty\nn/a,SUB-1,2\n2,JTB050,2\n2,TBJ16BP600,2\n", "is not a count"),
        ("part,Qty,Un\nJTB050,2,EA\nTBJ16BP600,2,PR\n", "--carry 'Un'"),
        ("part,Qty,Unit\nJTB050,2,EA\nTBJ16BP600,2,2-pack\n", "--carry 'Unit'"),
        ("part,Qty,Total\nJTB050,2,4\nTBJ16BP600,2,4\n", "--carry 'Total'"),
        ("part,Where,Qty\nTBJ16BP600,,2\nJTB050,Front,2\n,Rear,2\n", "repeat the part above"),
        ("part,Qty,UoM\nSUB-1,1,PR\n  JTB050,2,EA\nTBJ16BP600,2,EA\n", "quantity of 'JTB050'"),
        ("part,Qty,Total qty\nJTB050,2,4\nTBJ16BP600,2,4\n", "differs from its quantity"),
        (HEADER + ROWS + "5,10-1#JTB050,Jack,2\n", "10-1#JTB050"),
        ("part,Needed\nTBJ16BP600,2\nJTB050,2\n", "may be its quantity"),
        ("Parent,part,Qty\nA-1,JTB050,2\nA-1,A-2,1\nA-2,A-1,1\n", "is not a count"),
        (HEADER + ROWS.replace("Jack,2", "Jack,some"), "quantity of 'JTB050'"),
        (f"Ambient temperature: 150 °C\n{HEADER}{ROWS}", "outside the list"),
        ("part,qty,load [kN]\nJTB050,2,90\nTBJ16BP600,2,\n", "gives load"),
    ],
)
def test_a_list_in_doubt_is_an_error(against, content, said):
    run = against(content)
    assert run.code == 2 and said in run.out


@pytest.mark.parametrize(
    ("title", "cells"),
    [
        ("Drawing No.", ("4711", "4711-1", "4711-2")),
        ("Ref", ("1", "1.1", "1.2")),
        ("Item", ("1", "1a", "1b")),
        ("Inspection level", ("1", "2", "2")),
        ("Tree", ("0", "1", "1")),
        ("Indenture", ("A", "B", "B")),
        ("Goes into", ("LT-2", "SUB-1", "SUB-1")),
    ],
)
def test_a_column_that_may_hold_levels_is_neither_guessed_nor_ignored(against, title, cells):
    bill = "{},part,Qty\n{},SUB-1,{count}\n{},JTB050,2\n{},TBJ16BP600,2\n"
    run = against(bill.format(title, *cells, count=2))
    assert run.code == 2 and f"--carry '{title}'" in run.out
    assert against(bill.format(title, *cells, count=2), "--carry", title).code == 0
    assert against(bill.format(title, *cells, count=1)).code == 0


def test_a_quantity_that_cannot_be_read_is_not_called_zero(against):
    (whole,) = against(HEADER + ROWS.replace("Jack,2", "Jack,2 pairs")).lines
    assert whole["errors"] and "JTB050" not in [each["item"] for each in whole["findings"]]


def test_an_assembly_is_started_from_a_list(cli, write, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    write("bom.csv", HEADER + ROWS)
    text = cli("new", "assembly", "--from", "bom.csv").out
    (whole,) = cli("check", write("new.yaml", text), "--format", "jsonl").lines
    assert [(each["item"], each["quantity"]) for each in whole["links"]] == [
        ("TBJ16BP600", 2),
        ("JTB050", 2),
    ]
    assert {each["status"] for each in whole["findings"]} == {"STATUS_PASS"}
    assert (whole["verdict"], whole["uncovered_rows"]) == ("STATUS_UNKNOWN", 2)


@pytest.mark.parametrize(
    "indent",
    [
        lambda sheet: setattr(sheet["A3"], "value", "  JTB050"),
        lambda sheet: setattr(sheet["A3"], "alignment", Alignment(indent=1)),
    ],
)
def test_a_workbook_may_show_its_levels_by_indenting_but_a_group_is_in_doubt(against, indent):
    book, content = openpyxl.Workbook(), io.BytesIO()
    for row in (["part", "Qty"], ["SUB-1", 2], ["JTB050", 1], ["TBJ16BP600", 2]):
        book.active.append(row)
    book.active.row_dimensions[3].outlineLevel = 1
    book.save(content)
    assert "column of levels" in against(content.getvalue()).out
    indent(book.active)
    book.save(content := io.BytesIO())
    assert against(content.getvalue()).code == 0


def test_a_group_of_an_ods_file_is_in_doubt_too(against):
    rows = [["part", "Qty"], ["SUB-1", 2], ["JTB050", 2], ["TBJ16BP600", 2]]
    assert against(ods({"Bill": rows})).code == 0
    assert "column of levels" in against(ods({"Bill": rows}, grouped=[rows[2]])).out
