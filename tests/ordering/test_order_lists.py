"""One list for whole machines and parts lists: the command, its tables, and the sheet."""

import csv
import io
import re

import openpyxl
import pytest
import yaml

from mechrules import RulebookError
from mechrules.engine.design import Design, Options
from mechrules.loading.family_builder import assemble
from mechrules.loading.folders import gather
from mechrules.reports import order_table
from mechrules.reports.markup import html, tag
from mechrules.reports.order_sheet import ordering_sections
from support import DUTY, EXAMPLES, ROOT

HOUSE = "document: Ours\nfamily: {{format: {}, id: ours, title: Ours, extends: ntn-tbj}}\n"
RULE = "rules: [{id: ours.a, title: A, source: '1', require: series >= 1, otherwise: fail}]\n"


@pytest.fixture
def table(cli):
    def table(*arguments, stdin=""):
        run = cli("order", *arguments, "--format", "csv", stdin=stdin)
        return run.code, list(csv.DictReader(io.StringIO(run.out)))

    return table


def lift_table(**items):
    machine = yaml.safe_load((EXAMPLES / "lift-table.yaml").read_text(encoding="utf-8"))
    for name, changes in items.items():
        item = machine["items"].get(name, {}) | changes
        machine["items"][name] = {key: each for key, each in item.items() if each is not None}
    return machine


def of_kind(rows, *kinds):
    return {row["part"]: row["quantity"] for row in rows if row["kind"] in kinds}


def test_a_machines_list_is_a_bill_that_its_check_accepts(table, cli):
    """The jacks take their quantity from the shafts, and the shafts their length as an input."""
    shafts = {"part": "TBJ16FP", "inputs": {"angle": "3°", "length": "600 mm"}}
    machine = lift_table(shafts=shafts, jacks={"quantity": None})
    code, rows = table(stdin=yaml.safe_dump(machine))
    assert (code, of_kind(rows, "part")) == (0, {"TBJ16FP600": "2", "JTB050": "2"})
    assert of_kind(rows, "accessory").items() >= {("18-10#TBJ16", "4"), ("19-1#TBJ16", "12")}
    assert {r["description"] for r in rows if r["kind"] == "not_listed"} >= {"Motor", "Gearbox"}
    bill = [{"part": part, "quantity": int(n)} for part, n in of_kind(rows, "part").items()]
    assert cli("check", stdin=yaml.safe_dump(machine | {"parts_list": bill})).code == 0


@pytest.mark.parametrize(
    ("joints", "count", "is_short"),
    [
        ({"a": {"driven_by": "motor"}}, "1", True),
        ({"a": {"driven_by": "motor", "quantity": 2}}, "2", False),
        ({"a": {"driven_by": "motor"}, "b": {"driven_by": "a"}}, "2", False),
        ({"a": {}}, "1", True),
        ({"a": {}, "b": {}}, "2", False),
    ],
)
def test_half_a_pair_is_not_ordered_in_silence(table, joints, count, is_short):
    motor = {"element": "motor", "inputs": {"power": "1 kW", "speed": "1500 rpm", "peak_factor": 2}}
    items = {name: {"part": "TBJ16SB"} | item for name, item in joints.items()}
    _, rows = table(stdin=yaml.safe_dump({"assembly": "m", "items": {"motor": motor} | items}))
    assert (rows[0]["quantity"], "one of 2" in rows[0]["to_state"]) == (count, is_short)


def test_a_failing_machine_shows_on_the_parts_that_pass(table):
    motor = {"inputs": {"power": "0.4 kW", "speed": "1500 rpm", "peak_factor": 2}}
    code, rows = table(stdin=yaml.safe_dump(lift_table(motor=motor)))
    assert code == 1
    assert {row["verdict"] for row in rows if row["part"]} == {"FAIL"}
    assert any("but its assembly is FAIL" in row["notes"] for row in rows)


def test_a_bad_item_is_listed_and_the_others_stay(table):
    machine = lift_table(guide={"part": "SLF099"}) | {"parts_list": [{"part": "TBJ99SB"}]}
    code, rows = table(stdin=yaml.safe_dump(machine))
    errors = [row["for"] for row in rows if row["verdict"] == "ERROR"]
    assert (code, errors) == (2, ["lift-table/guide", "lift-table/parts_list"])
    assert of_kind(rows, "part").keys() == {"TBJ16BP600", "JTB050"}


def test_equal_numbers_share_a_line_with_the_worst_verdict(table, write):
    duty = "1800,5,40"
    path = write(
        "list.csv",
        "id,part,Qty,power [kW],speed [rpm],angle [°],temperature [°C]\n"
        f"a,TBJ16SB,4,3.7,{duty}\nb,tbj 16 sb,2,37,{duty}\nc,TBJ20SB,3,3.7,{duty}\n"
        f"d,TBJ16BP,1,1,{duty}\ne,TBJ16BP,1,1,{duty}\nf,TBJ25SB,some,1,{duty}\n",
    )
    code, rows = table(path)
    parts = [(r["part"], r["quantity"], r["for"]) for r in rows if r["kind"] == "part"]
    assert parts == [
        ("TBJ16SB", "6", "a (4, PASS), b (2, FAIL)"),
        ("TBJ20SB", "3", "c"),
        ("TBJ16BP[length]", "1", "d"),
        ("TBJ16BP[length]", "1", "e"),
        ("TBJ25SB", "", "f"),
    ]
    assert (code, rows[0]["verdict"]) == (1, "FAIL")
    assert "one of 2" in rows[1]["to_state"]
    assert rows[4]["to_state"] == "Quantity"


@pytest.mark.parametrize("name", ["tbj-selection.yaml", "cvj-example-1.yaml", "parts-list.csv"])
def test_it_exits_as_check_does(cli, name):
    assert cli("order", EXAMPLES / name).code == cli("check", EXAMPLES / name).code


def test_a_workbook_keeps_text_as_text_and_names_no_folder(cli, write, tmp_path):
    designs = [{"id": "=1+1", "part": "TBJ16SB", "inputs": DUTY}, {"part": "JTB050"}]
    path, book = write("secret/d.yaml", yaml.safe_dump_all(designs)), tmp_path / "order.xlsx"
    assert cli("order", path, tmp_path / "secret" / "gone.yaml", "--output", book).code == 2
    cells = [cell for row in openpyxl.load_workbook(book).active.iter_rows() for cell in row]
    values = [cell.value for cell in cells]
    assert {"=1+1", 2, "gone.yaml"} <= set(values)
    assert all(cell.data_type != "f" for cell in cells)
    assert "secret" not in str(values)
    assert "text, csv or xlsx" in cli("order", path, "--output", tmp_path / "order.html").err


def test_the_sheet_and_the_rows_of_one_design(evaluator):
    design = Design("SLF025", {"stroke": "500 mm"}, id="<b>")
    sheet = html(tag("div", ordering_sections(evaluator, design, Options())))
    assert all(text in sheet for text in ("SLF025T4NNS-[length]-[preload]", "42 mm H7", "UNKNOWN"))
    assert "cycle_rate" not in sheet
    assert "no part" in html(tag("div", ordering_sections(evaluator, Design("X"), Options())))
    header, row = order_table.rows(evaluator, design, Options())
    assert dict(zip(header, row, strict=True))["for"] == "<b>"


def test_the_example_of_the_docs(cli, write):
    page = (ROOT / "docs" / "ordering.md").read_text(encoding="utf-8")
    design, shown = re.findall(r"```(?:yaml|console\n.*?)\n(.*?)```", page, re.DOTALL)
    pattern = r"(?:.*\n)+".join(map(re.escape, shown.split("…\n")))
    assert re.fullmatch(pattern, cli("order", write("pump.yaml", design)).out)


def test_the_example_of_the_format_and_a_family_without_it(table, write, invented_family):
    design = "{part: AJ20, inputs: {power: 1 kW, speed: 1000 rpm, angle: 1 deg}}"
    assert of_kind(table("--rules", invented_family, stdin=design)[1], "part") == {"AJ20": "1"}
    page = (ROOT / "docs" / "writing-a-family.md").read_text(encoding="utf-8")
    write("my-rules/acme-jaw/order.yaml", re.findall(r"(?s)```yaml\n(ordering:.*?)```", page)[0])
    write("my-rules/acme-jaw/tables/spiders.csv", "size [1],number\n20,SP20\n")
    _, rows = table("--rules", invented_family, stdin=design)
    assert of_kind(rows, "part", "accessory", "spare") == {"AJ20": "1", "AJ20-HUB": "2", "SP20": ""}


def test_house_rules_add_lines_and_may_use_the_same_names(cli, write):
    own = """
values: {flanges: {title: Ours, source: "1", formula: 3}}
ordering:
  values: {joints_to_order: {title: Guards, source: "1", formula: flanges}}
  lines: [{kind: accessory, title: Guard, source: "2", number: G-1, quantity: joints_to_order}]
fitting: [{title: Marking, source: "3", text: "Paint {flanges} marks."}]
"""
    path = write("ours/family.yaml", HOUSE.format(3) + RULE + own)
    out = cli("order", "--rules", path.parent, stdin="part: TBJ16DF").out
    assert all(text in out for text in ("3 × G-1", "2 × 18-10#TBJ16", "Paint 3 marks. [Ours, 3]"))


@pytest.mark.parametrize(
    ("format", "section", "problem"),
    [
        (2, "fitting: [{title: A, source: '1', text: B}]", "needs `format: 3`"),
        (3, "fitting: [{title: A, source: '1', text: '{nothing}'}]", "nothing is named"),
        (3, "ordering: {pieces: 2}", "the catalog says this"),
        (3, "ordering: {number_says: {odd: '('}}", "not a regular expression"),
        (3, "ordering: {lines: [{kind: part, title: A, source: '1'}]}", "not the part"),
        (3, "ordering: {lines: [{kind: spare, title: A, source: '1'}]}", "needs a `number`"),
        (3, "ordering: {lines: [{kind: accessory, title: A, source: '1', number: B}]}", "quantity"),
        (3, "ordering: {lines: [{kind: spare, title: A, source: '1', number: '{bore}'}]}", "word"),
    ],
)
def test_a_faulty_section_is_refused_with_its_line(write, format, section, problem):
    path = write("ours/family.yaml", HOUSE.format(format) + RULE + section)
    with pytest.raises(RulebookError, match=rf"family.yaml:4: .*{problem}"):
        assemble(gather([path.parent], []), "rules/ntn-tbj", ["rules/ours"])


@pytest.mark.parametrize(
    ("title", "cell", "quantity"),
    [
        ("Qty", "4 pcs", "4"),
        ("Qty", "4.000", "4"),
        ("本数", "4", "4"),
        ("Qty", "2 pairs", ""),
        ("Qty", "2組", ""),
        ("Qty", "12,000", ""),
        ("Qty", "1.5", ""),
        ("How many", "7", ""),
        ("How many", "1 pair", ""),
        ("Qty", "2prs", ""),
        ("Qty", "2+1", ""),
        ("Qty", "2k", ""),
        ("Qty [pairs]", "2", ""),
        ("Qty,Unit", '2","SET', ""),
        ("Qty,Unit", '2","EA', "2"),
        ("Qty,Total qty", '2","10', ""),
        ("Qty,Stock UOM", '2","PR', ""),
        ("手配数,発注単位", '2","組', ""),
        ("手配数,単位", '3","ＰＣＳ', "3"),
        ("数量", "3基", "3"),
        ("Quantity required", "×3", "3"),
        ("Price", "70", "2"),
    ],
)
def test_a_quantity_in_doubt_is_left_open(title, cell, quantity, cli, write):
    path = write("list.csv", f'part,{title},speed [rpm]\nTBJ16SB,"{cell}",100\n')
    first = next(csv.DictReader(io.StringIO(cli("order", path, "--format", "csv").out)))
    assert (first["quantity"], "Quantity" in first["to_state"]) == (quantity, not quantity)
