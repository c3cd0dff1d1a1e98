"""Approvals, rejections and releases, on both stores."""

import hashlib
import json
import shutil
from concurrent.futures import ThreadPoolExecutor
from itertools import pairwise

import grpc
import pytest
from grpc import StatusCode

from mechrules.audit import schema
from mechrules.audit.store import Store
from mechrules.v1 import sign_off_service_pb2 as sign_off
from mechrules.v1.rules_service_pb2 import SelectRequest
from mechrules.v1.sign_off_service_pb2_grpc import SignOffServiceStub
from support import DATA, DUTY
from support.office import HEAVY, LETTER, LIGHT, OILY, REJECT, Office, accepted
from support.servers import bearer, code_of, eventually
from support.trails import SqliteTrail


@pytest.fixture
def office(serve, trail, tmp_path):
    return Office(serve, tmp_path, "--audit", trail.url)


def test_an_open_decision_is_released_while_its_approval_stands(office, cli, trail, write):
    id = office.decide()
    before = Store(trail.url).get(id)
    assert "nobody has accepted" in office.release().obstacles[0]
    approval = office.attest("bob", id, request_id="a")
    assert office.attest("bob", id, request_id="a") == approval
    assert (approval.reference, approval.attestation.decision_hash) == ("roll 3", before.hash.hex())
    assert office.release().released and not office.release().attestations
    assert list(office.release("ann").attestations) == [approval]

    rejection = office.attest("cy", id, REJECT, reason="The letter is for another boot")
    assert office.release().obstacles == ["cy has rejected it"]
    assert code_of(lambda: office.withdraw("bob", rejection.id)) == StatusCode.PERMISSION_DENIED
    assert office.withdraw("cy", rejection.id) == office.withdraw("cy", rejection.id)
    assert office.release().released
    audit = ["--audit", trail.url]
    sheet = cli("audit", "show", id, "--format", "html", *audit).out
    assert "<th>Prepared by</th><td>ann</td>" in sheet and "<th>Approved by</th><td>bob, " in sheet
    assert LETTER in sheet and "Rejected by" not in sheet
    office.withdraw("bob", approval.id)
    assert not office.release().released

    assert Store(trail.url).get(id) == before
    export = cli("audit", "export", *audit).out
    for source in (audit, [write("export", export)]):
        assert cli("audit", "verify", *source).out.startswith("Intact: 5 records")
    assert cli("audit", "verify", write("forged", export.replace("Letter 7", "Letter 8"))).code == 1
    assert cli("audit", "replay", *audit).out == "1 decided again; 0 differ\n"
    listed = cli("audit", "list", "--events", "--reference", "roll 3", "--format", "jsonl", *audit)
    assert [line["event"] for line in listed.lines][-2:] == ["attestation", ""]


def test_only_the_latest_decision_counts_and_a_failure_never(office):
    assert code_of(office.release) == StatusCode.NOT_FOUND
    passed = office.decide(DUTY)
    office.decide(HEAVY, "roll 30")
    office.server.rules.Select(
        SelectRequest(id="roll 3", family="ntn-tbj", limit=1), **office.by("ann")
    )
    assert office.release().released
    failed = office.decide(HEAVY)
    assert not office.release().released
    assert office.release(record_id=passed).superseded_by == failed
    for id in (passed, failed):
        assert code_of(lambda id=id: office.attest("bob", id)) == StatusCode.FAILED_PRECONDITION
    office.attest("bob", office.decide())
    office.decide(OILY | {"angle": "4 deg"})
    assert not office.release().released
    office.attest("ann", office.decide(DUTY), REJECT, reason="Wrong duty")
    assert not office.release().released


def test_who_may_approve(office, serve, trail, tmp_path):
    id = office.decide()
    assert {code_of(lambda n=n: office.attest(n, id)) for n in ("ann", "plm")} == {
        StatusCode.PERMISSION_DENIED
    }
    anyone = SignOffServiceStub(serve("--audit", trail.url).channel)
    assert code_of(lambda: anyone.Attest(sign_off.AttestRequest())) == StatusCode.PERMISSION_DENIED
    (tmp_path / "small").mkdir()
    small = Office(serve, tmp_path / "small", "--audit", trail.url, "--allow-self-approval")
    assert small.attest("ann", id) == small.attest("ann", id)
    assert office.release().released


def test_a_bad_attestation_names_its_field_and_is_not_recorded(office, trail):
    id = office.decide(OILY | {"joints_in_line": 1})
    first, second = (accepted(f.rule) for f in office.release("bob").open_findings)
    for fields, problem in (
        ({"acceptances": [first]}, f"none for {second['rule']}"),
        ({"acceptances": [first, first]}, r"acceptances\[1\].rule"),
        ({"acceptances": [first, second, accepted("tbj.life")]}, "is no open finding"),
        ({"acceptances": [first, second | {"sha256": "ab"}]}, r"acceptances\[1\].sha256"),
        ({"acceptances": [first | {"reason": " "}, second]}, r"acceptances\[0\].reason"),
        ({"acceptances": [first | {"document": "x" * 2001}, second]}, "at most 2,000"),
        ({"acceptances": [first | {"sha256": hashlib.sha256().hexdigest()}, second]}, "empty file"),
        ({"stance": REJECT, "reason": "\u200b"}, "attestation.reason"),
        ({"stance": 0}, "attestation.stance"),
    ):
        with pytest.raises(grpc.RpcError, match=problem):
            office.attest("bob", id, **fields)
    assert trail.sql("SELECT count(*) FROM mechrules_records") == [(1,)]
    assert office.server.is_serving()


def test_no_approval_follows_the_decision_that_supersedes_it(office, trail):
    with ThreadPoolExecutor(2) as pool:
        for _ in range(10):
            id = office.decide(DUTY)
            racing = pool.submit(code_of, lambda id=id: office.attest("bob", id, acceptances=[]))
            office.decide(LIGHT)
            racing.result()
    records = [stored.record() for stored in Store(trail.url).scan()]
    for before, record in pairwise(records):
        assert record.attestation.decision_id in ("", before.id)


def test_a_lost_rejection_releases_nothing(office, cli, trail):
    id = office.decide(DUTY)
    office.attest("bob", id, REJECT, reason="No")
    trail.sql("DELETE FROM mechrules_records WHERE sequence > 1")
    assert code_of(office.release) == StatusCode.UNAVAILABLE
    eventually(lambda: not office.server.is_serving())
    audit = ["--audit", trail.url]
    assert cli("audit", "release", "roll 3", *audit).code == 1
    cli("audit", "acknowledge", "--reason", "failover", *audit)
    eventually(office.server.is_serving)
    id = office.decide(DUTY, "renamed")
    assert "rejection of it may have been lost" in office.release(record_id=id).obstacles[0]
    office.attest("bob", id)
    assert office.release().released


def test_from_the_command_line_and_in_json(serve, tmp_path, cli, write):
    office = Office(serve, tmp_path)
    id = office.decide()
    as_bob = ["--server", office.server.address, "--token-file", write("t", office.tokens["bob"])]
    waiting = cli("audit", "release", "roll 3", *as_bob)
    assert waiting.code == 1 and "CONSULT tbj.atmosphere" in waiting.out
    accept = ["--accept", office.release("bob").open_findings[0].rule, "Boot", "Letter 7"]
    assert cli("audit", "release", "\udcff", *as_bob).code == 2
    assert "give --server" in cli("audit", "approve", id).err
    done = cli("audit", "approve", id, *accept, write("letter", "Dear customer"), *as_bob)
    assert "Approved by bob" in done.out and LETTER in done.out
    headers = dict(bearer(office.tokens["plm"]))
    answer = office.server.http(
        "/mechrules.v1.SignOffService/GetRelease", {"reference": "roll 3"}, headers
    )
    assert json.loads(answer[1])["released"] is True
    assert cli("audit", "reject", id, "--reason", "No", *as_bob).code == 0
    assert cli("audit", "release", "--record", id, *as_bob).out.startswith("NOT RELEASED  TBJ16SB")
    assert (
        cli(
            "audit",
            "withdraw",
            office.release("bob").attestations[1].id,
            "--reason",
            "Yes",
            *as_bob,
        ).code
        == 0
    )
    assert cli("audit", "release", "roll 3", *as_bob).code == 0


def test_the_releases_trail_takes_attestations_and_its_checkpoints_hold(
    serve, trail, cli, tmp_path, monkeypatch
):
    old = SqliteTrail(shutil.copy(DATA / "format-1" / "audit.db", tmp_path / "old.db"))
    with monkeypatch.context() as patch:
        patch.setattr(schema, "MIGRATIONS", schema.MIGRATIONS[:1])
        Store(trail.url, create=True).close()
    for table in ("mechrules_rulebooks", "mechrules_records"):
        for row in old.sql(f"SELECT * FROM {table}"):
            trail.sql(f"INSERT INTO {table} VALUES ({', '.join('?' * len(row))})", *row)
    office = Office(serve, tmp_path, "--audit", trail.url)
    first = Store(trail.url).at(1).columns
    office.attest("bob", first.id, REJECT, reason="Withdrawn from sale")
    assert "bob has rejected it" in office.release(record_id=first.id).obstacles
    signed = [
        "--checkpoint",
        DATA / "format-1" / "checkpoints.jsonl",
        "--public-key",
        DATA / "format-1" / "key.pub",
    ]
    found = cli("audit", "verify", "--audit", trail.url, *signed).out
    assert "Intact: 5 records" in found and "through record 4" in found
    # A replica of the older version would add records that no search finds.
    with pytest.raises(Exception, match=r"newer mechrules|not-null"):
        older = ", ".join(first._fields[:9])
        trail.sql(
            f"INSERT INTO mechrules_records (sequence, {older}, hash, body) "
            "VALUES (9, 'x', 0, '', '', '', 5, 0, '', '', ?, ?)",
            b"",
            b"",
        )
