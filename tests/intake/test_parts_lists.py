import csv
import io
import json
import os
import pty
import subprocess
from datetime import date

import openpyxl
import pytest

from support import DUTY, EXAMPLES
from support.servers import MECHRULES

HEADER = "id,part,power [kW],speed [rpm],angle [deg],temperature [degC]"
ROW = "a,TBJ16SB,3.7,1800,5,40"
CELLS = ["a", "TBJ16SB", 3.7, 1800, 5, 40]


@pytest.fixture
def check(cli, write):
    def run(content, *flags, name="list.csv", encoding="utf-8"):
        return cli(
            "check", write(name, content, encoding), "--format", "jsonl", "--no-steps", *flags
        )

    return run


def torque(line):
    """3.7 kW at 1,800 rpm and 5° is an equivalent torque of 20.66 N·m."""
    life = next(finding for finding in line["findings"] if finding["rule"] == "tbj.life")
    return round(life["value"]["value"], 2)


def workbook(*rows, edit=None):
    book, content = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    if edit:
        edit(book)
    book.save(content)
    return content.getvalue()


@pytest.mark.parametrize(
    "text",
    [
        f"{HEADER}\r\n{ROW}\r\n",
        f"{HEADER}\r{ROW}\r",
        f"{HEADER}\n{ROW}".replace(",", "\t"),
        f"{HEADER}\n{ROW}".replace(",", " | "),
        f"{HEADER}\n{ROW}".replace(",", ";").replace("3.7", "3,7"),
        f"sep=;\n{HEADER}\n{ROW}".replace(",", ";"),
        f'Parts list, rev. "B"\nPart:,Gearbox\n\n{HEADER}\n,,,,,\n{ROW}\n\n{HEADER}\nEnd of list\n',
        f"{HEADER}\n{ROW},\n",
        f"{HEADER}\n{ROW}\nTotal,,3.7,,,\n",
        f'{HEADER},offset,note\n---,---,---\n{ROW},NULL,"two\nlines, one cell"\n',
        f"{HEADER},,\n{ROW},,\n",
        f'{HEADER},peak_torque,driver\n="a",tbj 16 sb,"3,7","1 800",5°,104 °F,-,',
        "ID,Part No.,POWER (KW),Speed (RPM),Running angle（°）,temperature_C\n" + ROW,
        'Ref,Part number,"Power\nkW",speed / 1/min,angle in deg,inputs.temperature [°C]\n' + ROW,
        "id,part,power,speed,angle,temperature\n,,[kW],rpm,(deg),°C\n" + ROW,
        "id,part,power,speed,angle,temperature\na,TBJ16SB,3700 W,30 Hz,5 deg,40 ℃",
        "id;part;power [kW];speed [rpm];angle [°];temperature [°C]\na;TBJ16SB;3,7;1.800;5;40",
    ],
)
@pytest.mark.parametrize("name", ["list.csv", "export.txt"])
def test_ways_of_saving_a_list(check, text, name):
    (line,) = check(text, name=name).lines
    assert (line["id"], line["verdict"], torque(line)) == ("a", "STATUS_PASS", 20.66)


@pytest.mark.parametrize(
    ("encoding", "note"),
    [
        ("utf-8-sig", "Größe"),
        ("utf-16", "ロール"),
        ("utf-16-le", "ü"),
        ("cp932", "搬送ロール"),
        ("cp1252", "Größe"),
    ],
)
def test_encodings(check, encoding, note):
    run = check(f"{HEADER.replace('deg', '°')},Note\n{ROW},{note}\n", encoding=encoding)
    assert (torque(run.lines[0]), run.lines[0]["carried"]) == (20.66, {"Note": note})
    assert "carried through: 'Note'" in run.err


def test_a_second_header_starts_a_new_list(check):
    units_beneath = "part,temperature,angle,speed,power\n,K,deg,Hz,W\nTBJ16SB,300,5,30,3700\n"
    other_units = units_beneath.replace(",W", ",kW").replace("3700", "3.7")
    run = check(f"{HEADER}\n{ROW}\n\n{units_beneath}{other_units}{HEADER},note\n{ROW},x\n")
    assert [torque(line) for line in run.lines] == [20.66] * 4


def test_mixed_families(cli):
    lines = cli("check", EXAMPLES / "parts-list.csv", "--format", "jsonl").lines
    assert [line["verdict"][7:] for line in lines] == ["PASS", "FAIL", "UNKNOWN", "WARN"]


def test_readings_percentages_and_lists(check):
    joint, spline = check(
        f"{HEADER},boot_speed_limit [rpm],peak factor [%],load_steps\n"
        f"{ROW.replace('16', '25')},2000,200\n"
        'b,SLF025,,,,,,,"[{distance: 1 m, radial_load: 2 kN}]"\n'
    ).lines
    assert joint["verdict"] == "STATUS_PASS"
    findings = {each["rule"]: each for line in (joint, spline) for each in line["findings"]}
    assert findings["tbj.peak_torque"]["value"]["value"] == pytest.approx(39.26, abs=0.01)
    assert findings["spline.static_load"]["value"]["value"] == 2000


@pytest.mark.parametrize(
    ("title", "cause"),
    [
        ("peak_torqe", "misspelling of peak_torque"),
        ("Temprature [°C]", "misspelling of temperature"),
        ("torque peak", "misspelling of peak_torque"),
        ("Peak (N·m)", "misspelling of peak_torque"),
        ("offset [kg]", "not a unit that offset takes"),
        ("Speed (Hz)", "gives the same as the column 'speed [rpm]'"),
    ],
)
def test_a_doubtful_column_is_an_error_unless_it_is_carried(check, title, cause):
    text = f"{HEADER},{title}\n{ROW},500\n"
    run = check(text)
    assert run.code == 2 and cause in run.lines[0]["error"]["message"]
    assert check(text, "--carry", title).lines[0]["carried"] == {title: "500"}


def test_the_usual_columns_of_a_bill_of_materials_are_carried(check):
    titles = (
        "Item,Pos,Qty,Quantity,Unit,Description,Material,Supplier,Price (EUR),Weight [kg],Mass (kg)"
    )
    titles += ",Level,Lead time,Notes,Remarks,Drawing,Revision,Status,Location,Name,Type,Order,Date"
    (line,) = check(f"{HEADER},{titles}\n{ROW}\n").lines
    assert list(line["carried"]) == titles.split(",")


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("b,TBJ16SB,fast,1800,5,40", "inputs.power"),
        ("b,TBJ16SB,3,7,1800,5,40", "more cells than the header"),
        ("b,TBJ16SB,3,7,1800,5,", "more cells than the header"),
        ('"b,TBJ16SB,3.7,1800,5,40', "a quote is not closed"),
        ("b,,3.7,1800,5,40", "part: is required"),
        ("b,TBJ16SB,3.7,1.800,5,40", "ambiguous"),
        ("b,TBJ16SB," + "9" * 10**6, "the row is over"),
    ],
    ids=lambda text: text[:30],
)
def test_a_bad_row_has_its_own_error_and_its_number(check, row, cause):
    first, bad, last = check(f"Title\n{HEADER}\n{ROW}\n\n{row}\n{ROW}\n").lines
    assert torque(first) == torque(last) == 20.66
    assert bad["error"]["place"].endswith("list.csv:5") and cause in bad["error"]["message"]


def test_a_point_before_three_digits_in_a_semicolon_list(check):
    text = "part;load [N]\nJTB010;12.500\n"
    assert "ambiguous" in check(text).lines[0]["error"]["message"]
    for run in (check(text, "--decimal-mark", ","), check(text + "JTB010;0,5\n")):
        assert run.lines[0]["findings"][0]["value"]["value"] == 12500


@pytest.mark.parametrize("rest", ["\t\t1.234,50", "\t4,5\nJTB010\t1\t4.5"])
def test_a_point_before_three_digits_where_other_cells_have_decimal_commas(check, rest):
    run = check(f"part\tload [N]\tstroke [mm]\tprice\nJTB010\t1.200{rest}\n")
    assert "ambiguous" in run.lines[0]["error"]["message"]


def test_two_ditto_marks_do_not_splice_their_rows(check):
    run = check('part,note,power [kW]\nTBJ16SB,",37\nTBJ16SB,",3.7\n')
    assert ["quote is not closed" in line["error"]["message"] for line in run.lines] == [True, True]


@pytest.mark.parametrize(
    ("merged", "number_format", "cause"),
    [
        ("F2:G2", "General", "merged with the cell to its left"),
        ("F1:G1", "General", "header is merged over two filled columns"),
        ("H1:I1", '[<1]0" W";0.0" kW"', "scales it or varies its unit"),
        ("H1:I1", '0.0,"kW"', "scales it or varies its unit"),
        ("H1:I1", '0" Nm"', "not a unit of a power"),
    ],
)
def test_a_workbook_cell_that_looks_like_something_else(check, merged, number_format, cause):
    def edit(book):
        book.active.merge_cells(merged)
        book.active["C2"].number_format = number_format

    content = workbook([*HEADER.split(","), "offset [mm]"], [*CELLS, 1], edit=edit)
    assert cause in check(content, name="list.xlsx").lines[0]["error"]["message"]


def test_a_workbook_is_read_as_it_looks(check):
    def edit(book):
        sheet = book.active
        sheet["C4"].number_format, sheet["G3"].number_format = '0 "W"', "0%"
        sheet.merge_cells("D3:D4")
        sheet["A5"] = "Spare parts"
        sheet.merge_cells("A5:G5")
        book.create_sheet("Old").sheet_state = "hidden"
        book.create_sheet("Notes").append(["no list here"])

    header = [*HEADER.split(","), "peak factor [%]"]
    rows = [[*CELLS, 2], [1001, "TBJ16SB", 3700, None, "5°", 40, 200]]
    run = check(workbook(["Parts list"], header, *rows, edit=edit), name="list.xlsx")
    assert [(line["id"], torque(line)) for line in run.lines] == [("a", 20.66), ("1001", 20.66)]
    assert run.lines[0]["findings"] == run.lines[1]["findings"]
    assert all(f"{name} not checked" in run.err for name in ("[Notes] is", "are"))


@pytest.mark.parametrize(
    ("cell", "cause"), [("=2*250", "never calculated"), (date(2026, 7, 3), "as a date")]
)
def test_a_workbook_cell_that_hides_its_value(check, cell, cause):
    run = check(
        workbook([*HEADER.split(","), "peak_torque [N*m]"], [*CELLS, cell]), name="list.xlsx"
    )
    assert cause in run.lines[0]["error"]["message"]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"PK\x03\x04 cut short", "is damaged"),
        (b"\xd0\xcf\x11\xe0", "damaged or encrypted"),
        (b"<html><table><tr><td>part", "is a web page"),
        (b'<?xml version="1.0"?><Workbook>', "is an XML spreadsheet"),
        (b"a,b\n1,2", "no header"),
    ],
)
def test_files_that_hold_no_list(check, content, cause):
    assert cause in check(content, name="list.xlsx").lines[0]["error"]["message"]


def test_users_text_never_becomes_a_formula(cli, write, tmp_path):
    texts = ["=1+1", "+A1", "-A1", "@SUM(A1)", "x;=1+1", "#N/A", "-20"]
    rows = "".join(f"{text},TBJ16SB,{text}\n" for text in texts)
    source = write("list.csv", f"id,part,=note\n{rows}")
    for name in ("out.csv", "out.xlsx"):
        assert cli("check", source, "--output", tmp_path / name).code == 3
    with (tmp_path / "out.csv").open(encoding="utf-8-sig") as file:
        written = list(csv.DictReader(file))
    safe = ["'=1+1", "'+A1", "'-A1", "'@SUM(A1)", "x;'=1+1", "#N/A", "-20"]
    assert [row["id"] for row in written] == [row["'=note"] for row in written] == safe
    cells = list(openpyxl.load_workbook(tmp_path / "out.xlsx").active.iter_rows())
    assert [row[0].value for row in cells[1:]] == [row[-1].value for row in cells[1:]] == texts
    assert {cell.data_type for row in cells for cell in row if cell.value} == {"s"}


def test_results_as_a_table(cli):
    run = cli("check", EXAMPLES / "parts-list.csv", "--format", "csv", "--remedies")
    rows = list(csv.DictReader(io.StringIO(run.out)))
    assert (rows[1]["verdict"], rows[1]["failed"], rows[1]["description"]) == (
        "FAIL",
        "tbj.life",
        "Bridle roll",
    )
    assert float(rows[1]["utilization"]) == pytest.approx(20.66 / 11.1, abs=1e-3)
    assert "use TBJ16SB" in rows[1]["remedies"] and rows[2]["needs"] == "boot_speed_limit"


def test_the_input_is_never_overwritten(cli, write):
    source = write("list.csv", f"{HEADER}\n{ROW}\n")
    run = cli("check", source, "--output", source)
    assert (run.code, "is an input" in run.err) == (2, True)
    assert source.read_text() == f"{HEADER}\n{ROW}\n"


def test_progress_shows_on_a_terminal(write):
    source = write("list.csv", HEADER + f"\n{ROW}" * 500)
    ours, theirs = pty.openpty()
    command = [*MECHRULES, "check", source, "--format", "jsonl"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=theirs) as process:
        # Output streams, and reading it slowly makes the run a long one.
        process.stdout.readline()
        with pytest.raises(subprocess.TimeoutExpired):
            process.wait(0.6)
        process.communicate()
    os.close(theirs)
    assert b"designs checked" in os.read(ours, 4096)
    os.close(ours)


def verdicts(run):
    return [line.get("verdict", "STATUS_ERROR")[7:] for line in run.lines]


@pytest.mark.parametrize("layout", ["{note}\n{rows}", "{rows}{note}\n"])
@pytest.mark.parametrize(
    "note",
    [
        "Ambient temperature: 150 °C",
        "Ambient temperature: 150",
        "Note: all at 150 °C",
        "Note: all run at 9000 r/min",
        "Temp. 120-150℃",
        "Ambient 150 deg C",
    ],
)
def test_a_condition_outside_the_rows_holds_them_all(check, layout, note):
    run = check(layout.format(note=note, rows=f"{HEADER}\n{ROW}\n{ROW}\n"))
    assert verdicts(run) == ["ERROR"] * 3
    assert "may hold for it" in run.lines[1]["error"]["message"]


def test_a_sites_file_may_name_columns_that_a_list_lacks(check, write):
    site = write("site.yaml", "columns: {Drive temp: temperature}")
    assert verdicts(check(f"{HEADER},Drive type\n{ROW},belt\n", "--columns", site)) == ["PASS"]


def test_a_choice_for_a_column_that_is_not_there_is_not_ignored(check):
    text = f"{HEADER},Kf\n{ROW},9\n"
    assert verdicts(check(text, "--column", "Kf=peak_factor")) == ["FAIL"]
    misspelt = check(text, "--column", "Kff=peak_factor")
    assert verdicts(misspelt) == ["ERROR"]
    assert "did you mean 'Kf'" in misspelt.lines[0]["error"]["message"]
    assert verdicts(check(text, "--column", "Kg=peak_factor")) == ["ERROR"]
    declared = check(text, "--column", "Kff=peak_factor", "--carry", "Kf")
    assert verdicts(declared) == ["PASS"]
    assert "no column has these headers: 'Kff'" in declared.err


def test_an_unread_duty_is_settled_by_a_flag_or_a_sites_file(check, write):
    text = f"{HEADER},Stoßwert [Nm],Tq\n{ROW},500,\n{ROW},,\n"
    run = check(text)
    assert verdicts(run) == ["ERROR", "PASS"]
    assert "--column 'Stoßwert [Nm]=INPUT'" in run.lines[0]["error"]["message"]
    assert verdicts(check(text, "--column", "Stoßwert [Nm]=peak_torque")) == ["FAIL", "PASS"]
    assert verdicts(check(text, "--carry", "Stoßwert")) == ["PASS", "PASS"]
    site = write(
        "site.yaml", "columns: {Thing: part, Tq: 'peak_torque [kgf·m]'}\ncarry: [Stoßwert]"
    )
    text = f"{HEADER.replace('part', 'Thing')},Stoßwert [Nm],Tq\n{ROW},500,12\n{ROW},,14\n"
    assert verdicts(check(text, "--columns", site, name="list.txt")) == ["PASS", "FAIL"]
    assert "did you mean peak_torque" in check(text, "--column", "Tq=peak_tork").err


def test_a_name_of_two_inputs_is_asked_about_unless_its_unit_tells(check):
    run = check(f"{HEADER},伸縮量 [mm]\n{ROW},2\n")
    assert "may be extension or compression" in run.lines[0]["error"]["message"]
    jack = "型式,荷重 [kN],減速比,荷重方向,速度 [{}]\nJTB050,20,H,引張,900\n"
    assert verdicts(check(jack.format("rpm"))) == ["WARN"]


def test_a_column_of_units_gives_each_row_its_own(check):
    header = "part,load,unit,Qty,UoM,ratio,input speed [rpm],load direction"
    run = check(f"{header}\nJTB050,20,kN,1,kg,H,900,tension\nJTB050,20,t,1,pcs,H,900,tension\n")
    assert verdicts(run) == ["WARN", "FAIL"]


def test_two_header_rows_may_make_one_name(check):
    beneath = f"{HEADER},Peak\n,,,,,,torque [Nm]\n{ROW},500\n"
    above = f",,,,,,Peak\n{HEADER},torque [Nm]\n{ROW},500\n"
    assert verdicts(check(beneath)) == verdicts(check(above)) == ["FAIL"]


def test_a_subheading_under_the_header_is_no_title(check):
    assert verdicts(check(f"{HEADER},note\n,,,,,,Entry section\n{ROW},1\n")) == ["PASS"]


def test_a_hidden_sheet_is_checked_unless_it_is_left_out(check):
    def edit(book):
        old = book.create_sheet("Old")
        old.sheet_state = "hidden"
        for row in (HEADER.split(","), ["b", "TBJ12SB", *CELLS[2:]]):
            old.append(row)

    content = workbook(HEADER.split(","), CELLS, edit=edit)
    assert verdicts(check(content, name="list.xlsx")) == ["PASS", "FAIL"]
    assert verdicts(check(content, "--skip-sheet", "Old", name="list.xlsx")) == ["PASS"]


@pytest.mark.parametrize(
    ("strokes", "load"),
    [(["300"] * 2, None), (["300.5", "300"], None), (["300.5"] * 2, 2.5), (["300,5"] * 2, 2500)],
)
def test_it_takes_two_cells_to_prove_a_decimal_mark(check, strokes, load):
    rows = "".join(f"JTB010\t2.500\t{stroke}\n" for stroke in strokes)
    first = check(f"part\tload [N]\tstroke [mm]\n{rows}").lines[0]
    assert first["findings"][0]["value"]["value"] == load if load else "ambiguous" in str(first)


@pytest.mark.parametrize(
    ("encoding", "note"),
    [("big5", "輸送機"), ("gbk", "输送机"), ("cp949", "컨베이어"), ("cp1251", "Привод")],
)
def test_an_encoding_can_be_stated_and_a_guess_is_named(check, encoding, note):
    text = f"{HEADER},Note\n{ROW},{note}\n"
    stated, guessed = (
        check(text, "--encoding", encoding, encoding=encoding),
        check(text, encoding=encoding),
    )
    assert stated.lines[0]["carried"] == {"Note": note} and "--encoding" not in stated.err
    assert "--encoding" in guessed.err + guessed.out


def test_many_designs_get_a_line_each_and_a_count(cli, write):
    source = write(
        "list.csv", "\n".join([HEADER, *[ROW] * 4, ROW.replace("16", "12"), "x,TBJ16SB,?"])
    )
    lines = [line for line in cli("check", source).out.splitlines() if line]
    assert [line.split()[0] for line in lines[1:-1]] == ["PASS"] * 4 + ["FAIL", "ERROR"]
    assert "20.66 N·m exceeds" in lines[5] and "list.csv:7" in lines[6]
    assert lines[-1] == "6 designs: 1 ERROR, 1 FAIL, 4 PASS"
    assert cli("check", source, "--details").out.count("Governing") == 5


@pytest.mark.parametrize(
    ("name", "text", "is_read"),
    [
        ("power", "1/2 hp", True),
        ("extension", "1/16 in", True),
        ("power", "3/4 kW", False),
        ("angle", "¾°", False),
        ("min_temperature", "30- °C", False),
        ("speed", "1\n800 rpm", False),
        ("peak_torque", "250.000 N·m", True),
    ],
)
def test_doubtful_figures_on_every_front(cli, name, text, is_read):
    design = json.dumps({"part": "TBJ16SB", "inputs": DUTY | {name: text}})
    assert (cli("check", stdin=design).code != 2) == is_read


@pytest.mark.parametrize(
    ("title", "cell", "verdict"),
    [("Weight [kg]", 24, "WARN"), ("Total weight [t]", 90, "ERROR"), ("Weight [kN]", 9, "ERROR")],
)
def test_a_load_is_not_taken_for_a_parts_own_mass(check, title, cell, verdict):
    header = "part,load [kN],ratio,input speed [rpm],load direction"
    assert verdicts(check(f"{header},{title}\nJTB050,5,H,500,tension,{cell}\n")) == [verdict]


def test_a_figure_on_a_row_without_a_part_is_not_dropped(check):
    assert verdicts(check(f"{HEADER},Shock [Nm]\n{ROW},\n,,,,,,900\n")) == ["PASS", "ERROR"]


def test_the_makers_number_is_found_beside_a_sites_own(check):
    assert verdicts(check(f"Sachnummer,{HEADER.replace('part', 'Kaufteil')}\n4711,{ROW}\n")) == [
        "PASS"
    ]


@pytest.mark.parametrize(
    ("titles", "cells", "verdict"),
    [
        ("Machine", "Jaw crusher", None),
        ("Shock", "severe", None),
        ("Machine", "Line 4", "STATUS_PASS"),
        ("Machine,driven_machine", "pump,smooth", "STATUS_PASS"),
    ],
)
def test_a_word_that_speaks_against_a_default_holds_its_row(cli, write, titles, cells, verdict):
    header = f"part,power [kW],speed [rpm],angle [deg],temperature [°C],{titles}\n"
    path = write("list.csv", f"{header}TBJ16SB,3.7,1800,5,40,{cells}\n")
    assert cli("check", path, "--format", "jsonl").lines[0].get("verdict") == verdict
