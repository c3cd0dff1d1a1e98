"""What a release stored must open for ever. Never change the files in data/format-1."""

import base64
import hashlib
import json
import shutil

import pytest
import zstandard

from mechrules.v1.audit_service_pb2 import Record
from support import DATA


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


def test_the_documented_layout_is_enough_to_check_a_trail(stored):
    digest = bytes(32)
    for line in map(json.loads, (stored / "export.jsonl").read_text(encoding="utf-8").splitlines()):
        body = base64.b64decode(line["body"])
        digest = hashlib.sha256(digest + line["sequence"].to_bytes(8, "big") + body).digest()
        assert Record.FromString(zstandard.decompress(body)).id == line["record"]["id"]
    assert digest.hex() == json.loads((stored / "checkpoints.jsonl").read_text())["hash"]
