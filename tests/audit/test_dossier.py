"""One archive that verifies and replays with no server."""

import json
import zipfile

import pytest

from mechrules.audit.checkpoints import create_key
from support import DUTY
from support.office import LETTER, REJECT, Office
from support.workbooks import zipped


@pytest.fixture
def dossier(serve, trail, tmp_path, cli):
    office = Office(serve, tmp_path, "--audit", trail.url)
    office.withdraw(
        "cy", office.attest("cy", office.decide(reference="old"), REJECT, reason="N").id
    )
    office.decide(DUTY, "another's")
    office.attest("bob", office.decide())
    create_key(tmp_path / "key")
    flags = ["--audit", trail.url, "--key", tmp_path / "key", "--output", tmp_path / "d.zip"]
    assert cli("audit", "dossier", "roll 3", *flags).out.startswith("RELEASED")
    assert cli("audit", "dossier", "roll 3", *flags).code == 2
    return tmp_path / "d.zip"


def test_it_holds_the_papers_and_no_change_goes_unseen(dossier, cli, write, tmp_path):
    with zipfile.ZipFile(dossier) as archive:
        files = {name: archive.read(name) for name in archive.namelist()}
    assert LETTER.encode() in files["sheet.html"] and "rulebook/rules/ntn-tbj/life.yaml" in files
    lines = files["records.jsonl"].splitlines(keepends=True)
    assert [json.loads(line)["sequence"] for line in lines] == [1, 2, 3, 5, 6]
    key = ["--public-key", tmp_path / "key.pub"]
    assert cli("audit", "verify", dossier, *key).out.endswith("5 records. Your key signed it.\n")
    assert cli("audit", "replay", dossier).out == "2 decided again; 0 differ\n"

    other = create_key(tmp_path / "other")
    assert cli("audit", "verify", dossier, "--public-key", other).code == 1
    for changed in (
        {"records.jsonl": b"".join(lines[:1] + lines[3:])},
        {"sheet.html": b"Released"},
        {"extra.txt": b""},
        {"SHA256SUMS": files["SHA256SUMS"] + b"\n"},
    ):
        forged = write("forged.zip", zipped(files | changed))
        assert cli("audit", "verify", forged, *key).code == 1
        assert cli("audit", "replay", forged).code == 2
    assert "damaged" in cli("audit", "verify", write("cut.zip", dossier.read_bytes()[:999])).err
