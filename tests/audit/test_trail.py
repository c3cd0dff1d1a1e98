"""Recording, finding and replaying decisions, on both stores."""

from datetime import UTC, datetime

import pytest
from grpc import StatusCode

from mechrules.audit import checkpoints, schema
from mechrules.audit.store import Store
from mechrules.formulas.scope import Given
from mechrules.v1 import audit_service_pb2 as pb
from mechrules.v1.rules_service_pb2 import SelectRequest
from mechrules.version import VERSION
from support import DUTY
from support.servers import code_of, request, stream_request
from support.trails import record_ids


def select_request(**fields):
    return SelectRequest(family="ntn-tbj", types=["SB"], inputs=request().design.inputs, **fields)


def test_a_record_holds_the_whole_decision(cli, serve, trail, evaluator):
    server, asked, started = serve("--audit", trail.url), request(id="roll'; --"), datetime.now(UTC)
    result = server.rules.Evaluate(asked, metadata=[("x-trace-id", "job-7")]).result
    record = server.audit.GetRecord(pb.GetRecordRequest(id=result.record_id)).record
    assert (record.evaluate, record.result) == (asked, result)
    assert (record.sequence, record.caller, record.reference, record.trace_id) == (
        1,
        "anonymous",
        "roll'; --",
        "job-7",
    )
    assert (record.rulebook_digest, record.version) == (evaluator.rulebook.digest, VERSION)
    assert record.matcher == evaluator.matcher_name
    assert started <= record.time.ToDatetime(UTC) <= datetime.now(UTC)
    assert len(trail.sql("SELECT body FROM mechrules_records")[0][0]) < record.ByteSize() / 2
    assert (
        code_of(lambda: server.audit.GetRecord(pb.GetRecordRequest(id="x"))) == StatusCode.NOT_FOUND
    )

    selection = server.rules.Select(select_request()).selection
    assert record_ids(trail) == [result.record_id, selection.record_id]
    for name in (result.record_id, 2):
        for format in ("text", "html"):
            shown = cli("audit", "show", name, "--audit", trail.url, "--format", format).out
            assert "Te = K1 / K2 × Ta" in shown and record.rulebook_digest in shown


def test_a_retry_returns_the_first_record(serve, trail):
    server = serve("--audit", trail.url)
    first = server.evaluate(request_id="r1")
    assert server.evaluate(request_id="r1") == first
    assert (
        code_of(lambda: server.evaluate("TBJ20SB", request_id="r1")) == StatusCode.INVALID_ARGUMENT
    )
    asked = [("TBJ16SB", "r1"), ("TBJ8SB", "r2"), ("TBJ8SB", "r2"), ("TBJ12SB", "r2")]
    answers = list(server.rules.EvaluateStream(stream_request(p, request_id=id) for p, id in asked))
    assert answers[0].result == first and answers[1] == answers[2]
    assert answers[3].error.violations[0].field == "request_id"
    selections = [server.rules.Select(select_request(request_id="r3")) for _ in range(2)]
    assert selections[0] == selections[1] and len(record_ids(trail)) == 3


def test_filters_and_pages(cli, serve, trail):
    server = serve("--audit", trail.url)
    for part, id in (("TBJ16SB", "a"), ("TBJ12SB", "b"), ("TBJ16SB", "b")):
        server.evaluate(part, id)
    middle = datetime.now(UTC).isoformat()
    server.evaluate("TBJ25SB", "%")

    def listed(*flags):
        run = cli("audit", "list", "--audit", trail.url, "--format", "jsonl", *flags)
        return [int(line["sequence"]) for line in run.lines], run.err.split()[-1:]

    for flags, expected in (
        (["--part", "tbj 16 sb"], [3, 1]),
        (["--reference", "b", "--verdict", "PASS"], [3]),
        (["--reference", "%"], [4]),
        (["--caller", "anonymous' OR '1'='1"], []),
        (["--since", middle, "--caller", "anonymous"], [4]),
        (["--until", middle], [3, 2, 1]),
    ):
        assert listed(*flags) == (expected, []), flags
    first_page, (token,) = listed("--page-size", 3)
    assert (first_page, listed("--page-token", token)) == ([4, 3, 2], ([1], []))
    assert "TBJ25SB" in cli("audit", "list", "--audit", trail.url).out


def test_replay_uses_each_records_own_rulebook_or_a_new_edition(
    cli, serve, trail, invented_family, write
):
    server = serve("--audit", trail.url, "--rules", invented_family)
    server.evaluate(
        "AJ10", "coupling", inputs={"power": "1 kW", "speed": "1000 rpm", "angle": "1 deg"}
    )
    server.evaluate("TBJ25SB", "joint", inputs=DUTY)
    server.rules.Select(select_request())
    table = invented_family / "acme-jaw" / "tables" / "parts.csv"
    table.write_text(table.read_text().replace("10,12", "10,9"))

    assert cli("audit", "replay", "--audit", trail.url)[:2] == (0, "3 decided again; 0 differ\n")
    stricter = cli(
        "audit", "replay", "--audit", trail.url, "--rules", invented_family, "--format", "jsonl"
    )
    (changed,) = stricter.lines
    assert (stricter.code, changed["record"]["reference"]) == (1, "coupling")
    assert "acme.torque was PASS and is now FAIL" in changed["differences"]
    curve = "# read by: a synthetic test\nx [deg],y [rpm]\n0,2000\n10,2000\n"
    folder = write("charts/ntn-tbj/boot_speed_limit/fig5_series-25.csv", curve).parents[2]
    charted = cli("audit", "replay", "--audit", trail.url, "--charts", folder).out
    assert "tbj.boot_speed was UNKNOWN and is now PASS" in charted and "2 would change" in charted


def test_replay_notices_an_engine_that_now_decides_otherwise(cli, serve, trail, monkeypatch):
    serve("--audit", trail.url).evaluate()
    monkeypatch.setattr("mechrules.rulebook.inputs._given", lambda g: Given(g[0] * 1.01, *g[1:]))
    run = cli("audit", "replay", "--audit", trail.url)
    assert (run.code, "tbj.life has other figures" in run.out) == (1, True)


def test_the_audit_service(cli, serve, trail, tmp_path):
    checkpoints.create_key(key := tmp_path / "key")
    server = serve("--audit", trail.url, "--checkpoint-key", key)
    server.evaluate(), server.evaluate("TBJ8SB")
    signed = pb.VerifyTrailRequest(
        checkpoints=[server.audit.CreateCheckpoint(pb.CreateCheckpointRequest()).checkpoint]
    )
    assert server.audit.VerifyTrail(signed) == pb.VerifyTrailResponse(
        intact=True, records=2, vouched_through=2
    )
    exported = "".join(each.line for each in server.audit.ExportRecords(pb.ExportRecordsRequest()))
    assert cli("audit", "verify", "-", stdin=exported).out.startswith("Intact: 2 records")
    assert [each.differences for each in server.audit.ReplayRecords(pb.ReplayRecordsRequest())] == [
        [],
        [],
    ]
    trail.sql("DELETE FROM mechrules_records WHERE sequence = 2")
    assert server.audit.VerifyTrail(signed).first_bad_sequence == 2
    assert code_of(server.evaluate) == StatusCode.UNAVAILABLE


def test_the_schema_is_migrated_and_a_newer_one_is_refused(cli, trail, monkeypatch):
    def later(database, connection):
        connection.execute("CREATE TABLE later (x TEXT)")

    Store(trail.url, create=True).close()
    with monkeypatch.context() as patch:
        patch.setattr(schema, "MIGRATIONS", [*schema.MIGRATIONS, later])
        Store(trail.url, create=True).close()
    assert trail.sql("SELECT count(*) FROM later") == [(0,)]
    run = cli("audit", "list", "--audit", trail.url)
    assert (run.code, "Use a newer one" in run.err) == (2, True)


@pytest.mark.parametrize("action", ["list", "verify", "export"])
def test_reading_never_creates_a_trail(cli, trail, action):
    run = cli("audit", action, "--audit", trail.url)
    assert (run.code, "there is no audit trail" in run.err) == (2, True)
