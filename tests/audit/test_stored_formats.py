"""What a release stored must open for ever. Never change the files in data/format-*."""

import base64
import hashlib
import json
import shutil

import pytest
import zstandard

from mechrules import Status, evaluate, load_rulebook
from mechrules.v1.audit_service_pb2 import Record
from support import DATA, DUTY, finding


@pytest.fixture
def stored(tmp_path):
    return shutil.copytree(DATA / "format-1", tmp_path / "stored")


def signed(stored):
    return ["--checkpoint", stored / "checkpoints.jsonl", "--public-key", stored / "key.pub"]


def test_the_trail_opens_verifies_replays_and_grows(cli, serve, stored):
    audit = ["--audit", f"sqlite:///{stored}/audit.db"]
    assert "through record 4" in cli("audit", "verify", *audit, *signed(stored)).out
    assert cli("audit", "replay", *audit)[:2] == (0, "4 decided again; 0 differ\n")
    assert "20.66 N·m" in cli("audit", "show", 1, "--format", "html", *audit).out
    serve(*audit).evaluate()
    assert cli("audit", "verify", *audit, *signed(stored)).out.startswith("Intact: 5 records")


def test_the_export_verifies(cli, stored):
    assert (
        "through record 4" in cli("audit", "verify", stored / "export.jsonl", *signed(stored)).out
    )


def test_designs_rules_and_charts_open(cli, stored):
    folders = ["--rules", stored / "rules", "--charts", stored / "charts"]
    lines = cli("check", stored / "designs.yaml", *folders, "--format", "jsonl").lines
    assert [line["verdict"] for line in lines] == ["STATUS_PASS", "STATUS_FAIL", "STATUS_PASS"]


@pytest.mark.parametrize(
    ("folder", "id"), [("format-2", "acme-winch"), ("format-3", "acme-roller")]
)
def test_rules_of_later_formats_open(cli, folder, id):
    sample = DATA / folder
    assert cli("rules", "test", id, "--rules", sample / "rules").code == 0
    run = cli("check", sample / "designs.yaml", "--rules", sample / "rules", "--format", "jsonl")
    assert [line.get("verdict", "ERROR").removeprefix("STATUS_") for line in run.lines] == [
        line["id"].partition("-")[0] for line in run.lines
    ]


def test_captures_tables_and_points_open_and_replay(cli, serve, tmp_path):
    charts = shutil.copytree(DATA / "format-2" / "charts", tmp_path / "charts")
    rulebook = load_rulebook(charts=charts)
    jack = {"load": "9 kN", "ratio": "H", "input_speed": "1200 rpm"}
    joint = DUTY | {"hours_per_day": "8 h", "extension": "1 mm"}
    # The invented figures: 2,851 rpm less the reading error, half of 25 kN, and 6 mm.
    for part, inputs, rule, limit in (
        ("TBJ25SB", DUTY, "tbj.boot_speed", pytest.approx(2840, abs=10)),
        ("JTA025", jack, "jack.load_at_speed", pytest.approx(12_500, rel=0.02)),
        ("BJ125DB500", joint, "cvj.extension", 6),
    ):
        assert finding(evaluate(part, inputs, rulebook=rulebook), rule).limit.value == limit
    audit = ["--audit", f"sqlite:///{tmp_path}/audit.db"]
    assert serve(*audit, "--charts", charts).evaluate("TBJ25SB").verdict == Status.STATUS_PASS
    shutil.rmtree(charts)
    assert cli("audit", "replay", *audit)[:2] == (0, "1 decided again; 0 differ\n")


def test_captures_and_tables_of_format_2_open_with_their_reviews(cli, tmp_path):
    charts = DATA / "format-3" / "charts"
    rulebook = load_rulebook(charts=charts, require_reviewed_charts=True)
    jack = {"load": "9 kN", "ratio": "H", "input_speed": "1200 rpm"}
    for part, inputs, rule, limit in (
        ("TBJ25SB", DUTY, "tbj.boot_speed", pytest.approx(2840, abs=10)),
        ("JTA025", jack, "jack.load_at_speed", pytest.approx(12_500, rel=0.02)),
    ):
        assert finding(evaluate(part, inputs, rulebook=rulebook), rule).limit.value == limit
    run = cli("charts", "review", charts, "--output", tmp_path / "review.html")
    assert "2 of 2 files are reviewed" in run.out
    assert "data:image/png" in (tmp_path / "review.html").read_text(encoding="utf-8")


def test_a_family_of_format_1_may_still_include_the_joint_duty(stored):
    """It defines an input that the shipped joints share, and passes what they would ask about."""
    main = stored / "rules" / "acme-jaw" / "family.yaml"
    main.write_text("""
document: Invented
family: {format: 1, id: acme-jaw, title: Jaws, include: common/joint-duty.yaml}
part_numbers: {prefixes: [AJ], example: AJ20, patterns: [{match: '(?P<row>AJ..)', row: "{row}"}]}
tables: {parts: {title: Ratings, source: Table 1}}
inputs: {gd2: {title: GD2, kind: flywheel_effect, class: optional}}
rules: [{id: acme.t, title: T, source: "1", require: working_torque <= 9 N*m, otherwise: fail}]
""")
    inputs = {"torque": "9 N*m", "min_torque": "1 N*m", "cylinders": 2, "gd2": "1 kg*m^2"}
    result = evaluate("AJ20", inputs, rulebook=load_rulebook(stored / "rules"))
    assert (result.verdict, len(result.findings)) == (Status.STATUS_PASS, 1)


def test_the_documented_layout_is_enough_to_check_a_trail(stored):
    digest = bytes(32)
    for line in map(json.loads, (stored / "export.jsonl").read_text(encoding="utf-8").splitlines()):
        body = base64.b64decode(line["body"])
        digest = hashlib.sha256(digest + line["sequence"].to_bytes(8, "big") + body).digest()
        assert Record.FromString(zstandard.decompress(body)).id == line["record"]["id"]
    assert digest.hex() == json.loads((stored / "checkpoints.jsonl").read_text())["hash"]


def test_a_trail_with_events_and_house_rules_opens(cli, tmp_path):
    sample = shutil.copytree(DATA / "format-2" / "signed-off", tmp_path / "sample")
    audit = ["--audit", f"sqlite:///{sample}/audit.db"]
    for source in (audit, [sample / "export.jsonl"]):
        found = cli("audit", "verify", *source, *signed(sample)).out
        assert "through record 7" in found and "acknowledged: see record 2" in found
    assert cli("audit", "replay", *audit)[:2] == (0, "2 decided again; 0 differ\n")
    assert cli("audit", "release", "roll 3", *audit).out.startswith("RELEASED  TBJ16SB, CONSULT")
    assert cli("rules", "test", "ws-7", "--rules", sample / "rules").code == 0
