"""The example module in a real Tryton, against a real server."""

import json
import os
import subprocess

import pytest
from grpc import StatusCode

from mechrules.server.tokens import add_token
from support import EXAMPLES, ROOT, require
from support.machines import TABLE
from support.office import REJECT, Office
from support.servers import code_of

PYTHON = EXAMPLES / "tryton" / ".venv" / "bin" / "python"
TIGHT = 'rules: [{id: ours.load, title: L, source: "1", require: load <= 99 kN, otherwise: fail}]\n'


@pytest.fixture
def house(write):
    header = "document: Ours\nfamily: {format: 3, id: ours, title: Ours, extends: screw-jack}\n"
    return write("ours/family.yaml", header + TIGHT)


@pytest.fixture
def office(serve, tmp_path, house):
    require(PYTHON.exists(), "Tryton; run examples/tryton/install")
    office = Office(serve, tmp_path, "--rules", house.parent)
    office.tokens["admin"] = add_token(tmp_path / "tokens", "admin", ["approve"])
    office.server.reload()
    return office


@pytest.fixture
def tryton(office, tmp_path):
    settings = {
        "TRYTOND_MECHRULES__ADDRESS": office.server.address,
        "TRYTOND_MECHRULES__HTTP": office.server.page_address.rstrip("/"),
        "TRYTOND_MECHRULES__TOKEN": office.tokens["erp"],
        "PATH": os.environ["PATH"],
    }
    # -P keeps the tests' own helpers, and so this project's package, out of Tryton's path.
    command = [PYTHON, "-P", ROOT / "tests" / "support" / "tryton_user.py"]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with subprocess.Popen(command, env=settings, cwd=tmp_path, **pipes) as process:

        def act(action, **arguments):
            print(json.dumps([action, arguments]), file=process.stdin, flush=True)
            return json.loads(process.stdout.readline())

        yield act


def test_a_production_starts_only_while_its_very_bill_is_released(tryton, office, house):
    jacks = {
        name: {"part": "JTB050", "inputs": TABLE["items"][name]["inputs"], "driven_by": "bevel"}
        for name in ("left_jack", "right_jack")
    }
    items = {name: TABLE["items"][name] for name in ("motor", "bevel")} | jacks
    tryton("edit", assembly=json.dumps(TABLE | {"items": items}), JTB050=2, M8x25=16)
    assert "has not been checked" in tryton("produce")
    passed = tryton("check")
    assert (passed["verdict"], passed["release"]) == ("PASS", "Released")
    assert "Calculation sheet" in passed["sheet"] and "admin (through erp)" in passed["sheet"]
    assert tryton("produce") == "running"
    assert "inputs are not those of its bill" in tryton("produce", spare=1)

    tryton("edit", JTB050=4)
    assert "has not been checked" in tryton("produce")
    assert tryton("check")["verdict"] == "FAIL" and "it fails" in tryton("produce")
    tryton("edit", JTB050=2)
    assert tryton("produce") == "running"
    tryton("edit", assembly=json.dumps(TABLE | {"items": items}).replace("20 kN", "21 kN"))
    assert "not the design that was submitted" in tryton("produce")

    # The shafts pass by a chart reading, which someone else must accept.
    tryton("edit", assembly=json.dumps(TABLE), TBJ16BP600=2)
    id = tryton("check")["record"]
    assert "nobody has accepted" in tryton("produce")
    assert code_of(lambda: office.attest("admin", id)) == StatusCode.PERMISSION_DENIED
    office.attest("bob", id)
    assert tryton("produce") == "running"

    rejection = office.attest("cy", id, REJECT, reason="The load is out of date")
    tryton("check")
    assert "cy has rejected it" in tryton("produce")
    office.withdraw("cy", rejection.id)
    assert tryton("produce") == "running"

    house.write_text(house.read_text().replace("99 kN", "15 kN"))
    office.server.reload()
    assert "fails under the rules in service" in tryton("produce")
    office.server.kill()
    assert "UNAVAILABLE" in tryton("produce")
