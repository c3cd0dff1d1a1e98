"""The commands that help to write a design, and the table of candidates."""

import csv
import io
import json
import re

import jsonschema
import pytest
import yaml
from python_calamine import CalamineWorkbook

from support import DUTY, EXAMPLES

DUTY_FILE = EXAMPLES / "select" / "tbj-duty.yaml"


def test_a_new_design_is_filled_in_and_checked(cli):
    blank = cli("new", "tbj 16 sb").out
    assert cli("check", stdin=blank).out.startswith("UNKNOWN  TBJ16SB")
    filled = re.sub(r"^  (\w+):", lambda m: f"{m[0]} {DUTY.get(m[1], '')}", blank, flags=re.M)
    assert cli("check", stdin=filled).code == 0
    shaken = filled.replace("#driven_machine:", "driven_machine: severe_shock")
    assert cli("check", stdin=shaken).code == 1
    assert "did you mean ntn-tbj" in cli("new", "ntn-tjb").err


def test_a_new_design_names_every_input_of_its_family(cli, evaluator):
    for id, family in evaluator.rulebook.families.items():
        text = re.sub(r"^  #(?=\w)", "  ", cli("new", id).out, flags=re.M)
        assert yaml.safe_load(text)["inputs"].keys() == family.inputs.keys()


def test_the_schema_takes_the_examples_and_refuses_slips(cli):
    schema = json.loads(cli("schema").out)
    for path in [*EXAMPLES.glob("*.yaml"), DUTY_FILE]:
        jsonschema.validate(yaml.safe_load(path.read_text(encoding="utf-8")), schema)
    for inputs in ({"sped": "1 rpm"}, {"speed": 5}, {"driver": "horse"}, {"load": "1 kN"}):
        with pytest.raises(jsonschema.ValidationError):
            jsonschema.validate([{"part": "tbj16sb", "inputs": inputs}], schema)


def test_check_points_a_duty_to_select(cli):
    run = cli("check", DUTY_FILE)
    assert (run.code, "`mechrules select`" in run.out) == (2, True)


def test_assumptions_on_request(cli):
    text = cli("check", EXAMPLES / "tbj-selection.yaml", "--assumptions").out
    assert "driven_machine: passes for a smooth machine; fails with minor vibration" in text


def test_candidates_as_csv_and_xlsx(cli, tmp_path):
    best, *others = csv.DictReader(io.StringIO(cli("select", DUTY_FILE, "--format", "csv").out))
    assert (best["part"], best["type"], best["bore [mm]"]) == (
        "TBJ16SB",
        "Single joint with bosses",
        "16.0",
    )
    assert cli("select", DUTY_FILE, "--output", tmp_path / "parts.xlsx").code == 0
    header, *rows = (
        CalamineWorkbook.from_path(tmp_path / "parts.xlsx").get_sheet_by_index(0).to_python()
    )
    assert (len(rows), rows[0][header.index("diameter [mm]")]) == (len(others) + 1, 45)
