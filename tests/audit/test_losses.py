"""A failover to a copy that lagged, on both stores."""

import json
import shutil

import pytest
from grpc import StatusCode

from mechrules.v1.audit_service_pb2 import ListRecordsRequest
from support.servers import code_of, eventually, stream_request


def fall_back_to(trail, sequence):
    trail.sql("DELETE FROM mechrules_records WHERE sequence > ?", sequence)


def test_a_loss_is_recorded_and_holds_its_server_until_it_is_acknowledged(cli, serve, trail, write):
    audit = ["--audit", trail.url]
    first, second = serve(*audit), serve(*audit)
    answered = [first.evaluate(id=f"pump {n}").record_id for n in range(4)]
    fall_back_to(trail, 1)
    assert code_of(first.evaluate) == StatusCode.UNAVAILABLE
    for _ in range(5):
        second.evaluate()
    assert code_of(first.evaluate) == StatusCode.UNAVAILABLE
    eventually(lambda: not first.is_serving())
    assert code_of(second.evaluate) == StatusCode.OK

    first.kill()
    first = serve(*audit, "--listen", first.address)
    assert (first.is_serving(), code_of(first.evaluate)) == (False, StatusCode.UNAVAILABLE)
    found = cli("audit", "verify", *audit)
    assert found.code == 1 and "record 2: " in found.out and "through record 4" in found.out
    loss = cli("audit", "show", 2, "--format", "jsonl", *audit).lines[0]["loss"]
    assert [each["id"] for each in loss["records"]] == answered[1:]

    done = cli("audit", "acknowledge", *audit, "--by", "dba", "--reason", "failover at 03:10")
    assert done.code == 0 and "pump 3" in done.out
    eventually(first.is_serving)
    first.evaluate()
    export = write("export", cli("audit", "export", *audit).out)
    for source in (audit, [export]):
        found = cli("audit", "verify", *source)
        assert found.code == 0 and "acknowledged: see record 2" in found.out
    assert "failover at 03:10" in cli("audit", "show", 9, *audit).out
    assert cli("audit", "replay", *audit).out == "8 decided again; 0 differ\n"
    assert len(first.audit.ListRecords(ListRecordsRequest()).records) == 8
    events = cli("audit", "list", "--events", "--format", "jsonl", *audit).lines
    assert [each["event"] for each in events if each["event"]] == ["loss_acknowledgement", "loss"]
    assert cli("audit", "acknowledge", *audit, "--reason", "again").code == 2


def test_a_trail_that_has_grown_back_to_its_length_is_told_by_its_hash(serve, trail):
    server = serve("--audit", trail.url)
    server.evaluate()
    trail.sql("UPDATE mechrules_records SET hash = ?, id = 'of another replica'", bytes(range(32)))
    assert code_of(server.evaluate) == StatusCode.UNAVAILABLE


def test_the_same_process_goes_on_once_the_loss_is_acknowledged(cli, serve, trail):
    server = serve("--audit", trail.url)
    server.evaluate()
    trail.sql("DELETE FROM mechrules_rulebooks")
    fall_back_to(trail, 0)
    eventually(lambda: not server.is_serving())
    cli("audit", "acknowledge", "--audit", trail.url, "--reason", "restored from a backup")
    eventually(server.is_serving)
    server.evaluate()
    assert cli("audit", "verify", "--audit", trail.url).out.startswith("Intact: 3 records")


@pytest.mark.parametrize("trail", ["sqlite"], indirect=True)
def test_bringing_the_newer_database_back_needs_no_acknowledgement(serve, trail):
    server = serve("--audit", trail.url)
    server.evaluate()
    trail.sql("CREATE TABLE newer AS SELECT * FROM mechrules_records")
    fall_back_to(trail, 0)
    eventually(lambda: not server.is_serving())
    assert "had answered through record 1" in json.dumps(server.events("store down"))
    trail.sql("REPLACE INTO mechrules_records SELECT * FROM newer")
    eventually(server.is_serving)
    assert code_of(server.evaluate) == StatusCode.OK


@pytest.mark.parametrize("trail", ["sqlite"], indirect=True)
def test_a_backup_copied_over_a_live_file_stops_the_server(serve, trail, tmp_path):
    server = serve("--audit", trail.url)
    server.evaluate()
    trail.sql("VACUUM INTO ?", str(tmp_path / "backup"))
    assert len(list(server.rules.EvaluateStream(iter([stream_request()] * 1000)))) == 1000
    server.evaluate()
    shutil.copyfile(tmp_path / "backup", trail.path)
    assert code_of(server.evaluate) == StatusCode.UNAVAILABLE
    eventually(lambda: not server.is_serving())
