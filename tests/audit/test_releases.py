"""A release goes by the design. These are the cases that the random histories do not reach."""

import json
import shutil
from contextlib import ExitStack

import pytest
from google.protobuf.json_format import ParseDict
from grpc import StatusCode

import mechrules
from mechrules.v1.rules_service_pb2 import EvaluateAssemblyRequest
from support import DATA, DUTY
from support.machines import TABLE, table
from support.office import HEAVY, LIGHT, REJECT, Office, accepted, tighter_rules
from support.servers import Server, code_of, eventually, stream_request

TYPED = {"part": "TBJ25SB", "readings": {"boot_speed_limit": "2500 rpm"}}


@pytest.fixture
def office(serve, tmp_path):
    return Office(serve, tmp_path)


@pytest.fixture(scope="module")
def module_office(tmp_path_factory):
    with ExitStack() as servers:
        folder = tmp_path_factory.mktemp("office")
        yield Office(lambda *flags: servers.enter_context(Server(*flags)), folder)


def submit(office, machine):
    request = ParseDict({"assembly": machine}, EvaluateAssemblyRequest())
    return office.server.rules.EvaluateAssembly(request, **office.by("ann")).result.record_id


def test_a_revision_stands_by_itself_and_figures_keep_their_groups(office):
    office.decide(DUTY, revision="A")
    office.decide(HEAVY, revision="B")
    assert code_of(lambda: office.decide({"speed": "x"}, revision="C")) != StatusCode.OK
    answers = [office.release(reference="roll 3", revision=each) for each in ("", "a", "B", "C")]
    assert [each.released for each in answers] == [False, True, False, False]
    assert code_of(lambda: office.release(reference="roll 3", revision="D")) == StatusCode.NOT_FOUND
    assert office.release(design={"part": "TBJ16SB", "inputs": DUTY}).revision == "A"
    office.decide(HEAVY, "1 11")
    office.decide(DUTY, "11 1")
    assert not office.release(reference="1 11").released


def test_a_list_with_one_id_twice_or_a_row_that_was_never_sent(office, cli, write):
    for first in (HEAVY, {"speed": "x"}, DUTY):
        id = str(first)
        rows = [stream_request(id=id, inputs=each) for each in (first, DUTY)]
        list(office.server.rules.EvaluateStream(iter(rows), **office.by("ann")))
        assert office.release(reference=id).released == (first == DUTY)
    flags = ["--server", office.server.address, "--token-file", write("t", office.tokens["ann"])]
    good = {"id": "LT-2", "part": "TBJ16SB", "inputs": DUTY}
    for designs, trial, is_released in (
        ([good], [], True),
        ([good | {"inptus": {}}], ["--trial"], True),
        ([good | {"inptus": {}}], [], False),
        ([TABLE | {"revision": ""}, good], [], False),
        ([good], [], True),
    ):
        cli("check", write("designs.json", json.dumps(designs)), *flags, *trial)
        assert office.release(reference="LT-2").released == is_released
    headers = dict(office.by("ann")["metadata"])
    office.server.http("/mechrules.v1.RulesService/Evaluate", {"design": good | {"x": 1}}, headers)
    assert "refused as bad input" in office.release(reference="LT-2").obstacles[0]
    office.decide(DUTY, "LT-2")
    client = mechrules.connect(office.server.address, token=office.tokens["ann"])
    with client, pytest.raises(mechrules.InputError):
        client.evaluate("TBJ16SB", {"speed": {1}}, id="LT-2")
    assert not office.release(reference="LT-2").released


def test_an_edit_that_changes_no_finding_does_not_shake_off_a_rejection(office):
    office.attest("bob", office.decide(DUTY), REJECT, reason="No")
    for edit in ({"offset": "0 mm", "atmosphere": "normal"}, {"angle": "0.087 rad"}):
        id = office.decide(DUTY | edit, name="plm")
        assert "same findings" in office.release().obstacles[0]
    assert code_of(lambda: office.attest("ann", id)) == StatusCode.PERMISSION_DENIED
    elsewhere = office.decide(DUTY | edit, "elsewhere", "plm")
    assert "same findings" in office.release(reference="elsewhere").obstacles[0]
    office.attest("ann", elsewhere)
    assert not office.release().released
    assert office.release(record_id=office.decide(DUTY | {"power": "3.65 kW"})).released
    office.attest("cy", office.decide(DUTY | edit))
    assert office.release().released

    office.attest("bob", submit(office, TABLE), REJECT, reason="No")
    rows = [{"part": part, "quantity": 2} for part in ("JTB050", "TBJ16BP600")]
    listed = submit(office, TABLE | {"parts_list": rows})
    assert "same findings" in office.release(record_id=listed).obstacles[-1]


def test_a_rejection_holds_although_rounding_or_a_default_changes_a_finding(office):
    """105 rad/s is 1,003 rpm, which has the rating of Table 5's next column."""
    office.attest(
        "bob", office.decide(DUTY | {"speed": "1000 rpm", "power": "1 kW"}), REJECT, reason="No"
    )
    rounded = office.decide(DUTY | {"speed": "105 rad/s", "power": "1 kW"}, "new")
    assert not office.release(record_id=rounded).released
    other = office.decide(DUTY | {"speed": "1020 rpm", "power": "1 kW"}, "other")
    assert office.release(record_id=other).released


def test_a_rejected_machine_is_known_with_its_load_in_other_words(office):
    """10 N·m at 1,500 rpm is 1,570.8 W."""

    def machine(name, load):
        motor = {"power": "2.2 kW", "speed": "1500 rpm", "peak_factor": 2}
        items = {
            "motor": {"element": "motor", "inputs": motor},
            "joint": {"part": "TBJ16SB", "driven_by": "motor", "inputs": {"angle": "3°"}},
            "load": {"element": "load", "driven_by": "joint", "inputs": load},
        }
        stated = {"assembly": name, "conditions": {"temperature": "30 °C"}, "items": items}
        return submit(office, stated)

    office.attest("bob", machine("A", {"torque": "10 N·m"}), REJECT, reason="No")
    as_power = office.release(record_id=machine("B", {"power": "1.57 kW"}))
    assert "same findings" in as_power.obstacles[-1]
    assert office.release(record_id=machine("C", {"torque": "6 N·m"})).released


def test_a_rejection_follows_its_part_into_another_number_or_an_assembly(office):
    readings = {"boot_speed_limit": "2500 rpm", "shaft_speed_limit": "3000 rpm"}
    rejected = office.decide(DUTY, part="TBJ20FP503", readings=readings)
    office.attest("bob", rejected, REJECT, reason="No")
    spanned = office.decide(DUTY | {"span": "503 mm"}, "B", part="TBJ20FP", readings=readings)
    alone = {"part": "TBJ20FP503", "inputs": DUTY, "readings": readings}
    wrapped = submit(office, {"assembly": "C", "items": {"shaft": alone}})
    for id in (spanned, wrapped):
        assert "same findings" in office.release(record_id=id).obstacles[-1]


def test_a_lists_columns_name_the_project_and_the_revision(office, cli, write):
    office.decide(DUTY, "pump", project="P1")
    rows = f"id,Project,Rev,part,{','.join(HEAVY)}\npump,P2,A,TBJ16SB,{','.join(HEAVY.values())}\n"
    flags = ["--server", office.server.address, "--token-file", write("t", office.tokens["ann"])]
    cli("check", write("list.csv", rows), *flags)
    assert office.release(reference="pump", project="P1").released
    assert not office.release(reference="pump", project="P2", revision="A").released


def test_the_replica_that_is_asked_goes_by_its_own_rules_and_policy(serve, trail, tmp_path, cli):
    audit = ["--audit", trail.url]
    lax = Office(serve, tmp_path, *audit, "--trust-readings")
    strict = Office(serve, tmp_path, *audit, "--rules", house := tighter_rules(tmp_path))
    lax.decide(DUTY)
    lax.decide(LIGHT, "typed", **TYPED)
    assert lax.release().released and lax.release(reference="typed").released
    assert strict.release().obstacles == ["it fails under the rules in service"]
    assert not strict.release(reference="typed").released
    stopped = cli("audit", "releases", "--stopped", "--rules", house, "--format", "jsonl", *audit)
    assert [each["release"]["decision"]["reference"] for each in stopped.lines] == ["roll 3"]
    assert cli("audit", "releases", "--stopped", *audit)[:2] == (0, "No design matches.\n")


@pytest.mark.parametrize("part", ["TBJ16SB", "BJ75DB500", "JTB050", "SLF025"])
def test_no_approval_stands_for_a_duty(module_office, part):
    inputs = {} if part == "JTB050" else {"temperature": "20 degC"}
    id = module_office.decide(inputs, part=part)
    assert code_of(lambda: module_office.attest("bob", id)) == StatusCode.FAILED_PRECONDITION
    assert "duty that is not stated" in module_office.release().obstacles[0]


def test_a_missing_chart_can_be_accepted(module_office):
    for part, inputs in (("TBJ25SB", DUTY), ("BJ125DB500", DUTY | {"hours_per_day": "8 h"})):
        module_office.attest("bob", module_office.decide(inputs, part=part))
        assert module_office.release().released


def test_a_machines_findings_are_accepted_one_by_one_and_names_do_not_count(office, cli, write):
    id = submit(office, TABLE)
    left, right = (each.rule for each in office.release("bob", assembly=TABLE).open_findings)
    assert (left, right) == ("left_shaft/tbj.shaft_speed", "right_shaft/tbj.shaft_speed")
    office.attest("bob", id, acceptances=[accepted(left)])
    assert not office.release(assembly=TABLE).released
    office.attest("cy", id, acceptances=[accepted(right)])
    flags = ["--server", office.server.address, "--token-file", write("t", office.tokens["eve"])]
    for machine, code in ((TABLE, 0), (table(left_jack={"inputs": {"load": "21 kN"}}), 1)):
        path = write("machine.json", json.dumps(machine))
        assert cli("audit", "release", "--file", path, *flags).code == code
    office.decide(DUTY, part="TBJ16BP700")
    used = cli("audit", "releases", "--part", "tbj16bp", "--format", "jsonl", *flags).lines
    assert [each["items"] for each in used] == [["left_shaft", "right_shaft"], []]
    assert len(cli("audit", "releases", "--part", "TBJ16BP600", *flags).out.splitlines()) == 2

    office.attest("bob", id, REJECT, reason="No")
    renamed = json.loads(json.dumps(TABLE).replace("left", "near").replace("LT-2", "LT-3"))
    assert "bob has rejected it" in office.release(record_id=submit(office, renamed)).obstacles
    bad = submit(office, table(left_shaft={"part": "TBJ17BP600"}))
    assert code_of(lambda: office.attest("bob", bad)) == StatusCode.FAILED_PRECONDITION


def test_a_system_says_for_whom_it_acts(serve, tmp_path):
    office = Office(serve, tmp_path, "--required-approvals", 2)
    assert code_of(lambda: office.decide(name="plm for bob")) == StatusCode.PERMISSION_DENIED
    assert code_of(lambda: office.decide(name="erp for %ff")) == StatusCode.INVALID_ARGUMENT
    id = office.decide(DUTY, name="erp for Bob")
    for name in ("bob", "erp", "erp for bob"):
        assert code_of(lambda n=name: office.attest(n, id)) == StatusCode.PERMISSION_DENIED
    office.attest("erp for cy", id)
    office.attest("cy", id)
    assert office.release().obstacles == ["it needs 2 approvals, and has 1"]
    last = office.attest("erp for %E8%BB%B8", id)
    assert office.release().released and last.on_behalf_of == "軸"
    assert code_of(lambda: office.withdraw("erp for cy", last.id)) == StatusCode.PERMISSION_DENIED


def test_an_open_server_does_not_say_a_bare_released(server, cli):
    id = server.evaluate(id="open").record_id
    run = cli("audit", "release", "open", "--server", server.address)
    assert run.code == 0 and run.out.startswith("UNGUARDED") and "open server" in run.out
    assert "no obstacle, but" in server.http(f"/sheets/{id}")[1]


@pytest.mark.parametrize("trail", ["sqlite"], indirect=True)
@pytest.mark.parametrize("is_restarted", [False, True])
def test_a_rejection_among_over_a_thousand_lost_records(serve, trail, tmp_path, cli, is_restarted):
    audit = ["--audit", trail.url]
    office = Office(serve, tmp_path, *audit)
    office.attest("bob", office.decide(DUTY), REJECT, reason="No")
    if is_restarted:
        office.server.kill()
        office = Office(serve, tmp_path, *audit)
    others = [stream_request(inputs=LIGHT)] * (1 if is_restarted else 1001)
    list(office.server.rules.EvaluateStream(iter(others), **office.by("plm")))
    trail.sql("DELETE FROM mechrules_records WHERE sequence > 1")
    eventually(lambda: not office.server.is_serving())
    cli("audit", "acknowledge", "--reason", "failover", *audit)
    eventually(office.server.is_serving)
    assert not office.release().released
    office.decide(DUTY)
    assert "needs a new approval" in office.release().obstacles[0]
    assert office.release(record_id=office.decide(LIGHT, "new")).released


def test_what_was_signed_under_the_older_version_stands_for_its_design(serve, tmp_path, cli):
    sample = shutil.copytree(DATA / "format-2" / "signed-off", tmp_path / "sample")
    audit = ["--audit", f"sqlite:///{sample}/audit.db"]
    before = (sample / "audit.db").read_bytes()
    asked = cli("audit", "release", "ROLL 3", "--format", "jsonl", *audit).lines[0]
    record = cli("audit", "show", asked["decision"]["id"], "--format", "jsonl", *audit).lines[0]
    assert asked["released"] and (sample / "audit.db").read_bytes() == before
    office = Office(serve, tmp_path, *audit, "--rules", sample / "rules")
    design = record["evaluate"]["design"]
    assert office.release(record_id=office.decide(design["inputs"], "renamed")).released
    office.withdraw(asked["attestations"][0]["caller"], asked["attestations"][0]["id"])
    assert not office.release().released


def test_the_stored_digests_never_change(cli, tmp_path, server):
    """Stored attestations hold them."""
    sample = shutil.copytree(DATA / "format-3" / "releases", tmp_path / "sample")
    for line in map(json.loads, (sample / "export.jsonl").read_text(encoding="utf-8").splitlines()):
        record = line["record"]
        for request, method in (
            ("evaluate", "Evaluate"),
            ("evaluate_assembly", "EvaluateAssembly"),
        ):
            if request in record:
                answer = server.http(f"/mechrules.v1.RulesService/{method}", record[request])[1]
                asked = {"id": json.loads(answer)["result"]["record_id"]}
                again = json.loads(server.http("/mechrules.v1.AuditService/GetRecord", asked)[1])
                assert again["record"]["design_digest"] == record["design_digest"]
    audit = ["--audit", f"sqlite:///{sample}/audit.db"]
    for source in (audit, [sample / "export.jsonl"], [sample / "dossier.zip"]):
        assert cli("audit", "verify", *source).code == 0
    for source in (audit, [sample / "dossier.zip"]):
        assert cli("audit", "replay", *source).code == 0
    assert cli("audit", "release", "--file", sample / "lift-table.yaml", *audit).code == 0
