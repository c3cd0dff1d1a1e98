"""An assembly goes wherever a design does: files, tables, sheets, a server and its trail."""

import csv
import io
import json

import jsonschema
import pytest
import yaml

import mechrules
from support import DUTY, EXAMPLES
from support.machines import TABLE, table

BAD = table(left_shaft={"part": "TBJ17BP600"})
OILY = table({"conditions": TABLE["conditions"] | {"atmosphere": "oil"}})


def test_a_file_may_mix_designs_and_assemblies(cli, write, server):
    design = {"id": "one", "part": "TBJ16SB", "inputs": DUTY}
    path = write(
        "all.jsonl", "\n".join(map(json.dumps, [design, TABLE, design, BAD, {"items": 3}]))
    )
    for flags in ([], ["--server", server.address]):
        run = cli("check", path, "--format", "jsonl", *flags)
        verdicts = [line.get("verdict", "ERROR").removeprefix("STATUS_") for line in run.lines]
        assert (run.code, verdicts) == (2, ["PASS", "PASS", "PASS", "UNKNOWN", "ERROR"])
        assert [each["id"] for each in run.lines[1]["items"]] == list(TABLE["items"])


def test_each_report_shows_the_train_and_keeps_names_as_text(cli, write):
    path = write("t.json", json.dumps(table({"assembly": "=<b>LT"})).replace("bevel", "<i>"))
    assert "1000 rpm  6.823 N·m  19.96 to 39.92 N·m  PASS" in cli("check", path).out
    assert "How the drive gives left_shaft its duty" in cli("check", path, "--explain").out
    rows = list(csv.DictReader(io.StringIO(cli("check", path, "--format", "csv").out)))
    assert [row["id"] for row in rows[:3]] == ["'=<b>LT", "'=<b>LT/motor", "'=<b>LT/left_shaft"]
    sheet = cli("check", path, "--format", "html", "--explain").out
    assert "1000 rpm, 6.823 N·m" in sheet and "<i>" not in sheet and "<b>" not in sheet


def test_the_library_reports_an_assembly():
    (whole,) = mechrules.check_file(EXAMPLES / "lift-table.yaml")
    assert mechrules.passes(whole)
    assert mechrules.report(whole).startswith("PASS  lift-table, revision A")
    assert "What the motor must give" in mechrules.sheet(whole)
    assert "peak_factor" in [each.name for each in mechrules.describe_family("motor").inputs]


def test_the_blank_assembly_is_sound_once_it_has_a_part(cli, write):
    text = cli("new", "assembly").out.replace("    part:  #", "    part: TBJ16SB  #")
    (whole,) = cli("check", write("new.yaml", text), "--format", "jsonl").lines
    assert (whole["verdict"], whole["errors"]) == ("STATUS_UNKNOWN", [])


def test_the_schema_knows_assemblies(cli):
    schema = jsonschema.Draft7Validator(json.loads(cli("schema").out))
    conveyor = yaml.safe_load((EXAMPLES / "select" / "conveyor.yaml").read_text(encoding="utf-8"))
    shared = table(left_shaft={"inputs": {"peak_share": 0.5}})
    misspelt = [table(**{name: {"inputs": {"spead": 1}}}) for name in ("motor", "left_jack")]
    assert list(map(schema.is_valid, [conveyor, shared, *misspelt])) == [True, True, False, False]


def test_json_takes_the_fields_of_a_file(server):
    answer = server.http(
        "/mechrules.v1.RulesService/EvaluateAssembly", json.dumps({"assembly": TABLE})
    )
    assert json.loads(answer[1])["result"]["verdict"] == "STATUS_PASS"


def test_one_record_holds_the_machine_and_replays(cli, serve, trail, tmp_path):
    flags = ["--audit", trail.url]
    with mechrules.connect(serve(*flags).address) as client:
        first, again = (client.evaluate_assembly(TABLE, request_id="1") for _ in range(2))
        assert first == again
        with pytest.raises(mechrules.InputError, match="different request"):
            client.evaluate_assembly(OILY, request_id="1")
    # The second record is the refusal.
    assert cli("audit", "verify", *flags).out.startswith("Intact: 2 records")
    assert cli("audit", "replay", *flags).out == "1 decided again; 0 differ\n"
    assert "left_jack" in cli("audit", "show", 1, "--format", "html", *flags).out
    house = tmp_path / "ours"
    house.mkdir()
    (house / "family.yaml").write_text(
        "document: Ours\nfamily: {format: 3, id: ours, title: Ours, extends: screw-jack}\n"
        'rules: [{id: ours.load, title: L, source: "1", require: load <= 9 kN, otherwise: fail}]\n'
    )
    assert "left_jack: ours.load" in cli("audit", "replay", *flags, "--rules", house).out
