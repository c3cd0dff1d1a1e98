import itertools
import queue
import threading
import time

import grpc
import pytest
from google.rpc import error_details_pb2
from grpc import StatusCode
from grpc_reflection.v1alpha.proto_reflection_descriptor_database import (
    ProtoReflectionDescriptorDatabase,
)
from grpc_reflection.v1alpha.reflection_pb2 import ServerReflectionRequest, ServerReflectionResponse
from grpc_status import rpc_status

import mechrules
from mechrules.v1 import audit_service_pb2 as audit_pb
from mechrules.v1 import rules_service_pb2 as pb
from support import DUTY, EXAMPLES
from support.servers import code_of, eventually, request, stream_request


def head(server):
    newest = server.audit.ListRecords(audit_pb.ListRecordsRequest(page_size=1)).records
    return newest[0].sequence if newest else 0


def test_evaluate_gives_what_the_library_gives(server):
    result = server.evaluate(id="roll", inputs=DUTY | {"power": {"value": 3.7, "unece": "KWT"}})
    assert result.record_id
    result.ClearField("record_id")
    assert result == mechrules.evaluate(
        "TBJ16SB", DUTY | {"power": {"value": 3.7, "unece": "KWT"}}, id="roll"
    )


def test_bad_input_names_every_field_and_is_not_recorded(server):
    before = head(server)
    with pytest.raises(grpc.RpcError) as error:
        server.evaluate(inputs={"power": "3 mm", "sped": "1 rpm"})
    details = error_details_pb2.BadRequest()
    rpc_status.from_call(error.value).details[0].Unpack(details)
    assert error.value.code() == StatusCode.INVALID_ARGUMENT
    assert [each.field for each in details.field_violations] == ["inputs.power", "inputs.sped"]
    assert head(server) == before


def test_a_stream_answers_in_order_and_goes_on_past_a_bad_design(server):
    parts = ["TBJ16SB", "TBJ13SB", "TBJ12SB"] * 100
    requests = (stream_request(part, str(number)) for number, part in enumerate(parts))
    responses = list(server.rules.EvaluateStream(requests))
    assert [each.id for each in responses] == [str(number) for number in range(300)]
    assert [each.result.part or each.error.violations[0].field for each in responses] == [
        "TBJ16SB",
        "part",
        "TBJ12SB",
    ] * 100


def test_a_stream_answers_without_waiting_for_more(server):
    outgoing = queue.SimpleQueue()
    responses = server.rules.EvaluateStream(iter(outgoing.get, None), timeout=60)
    for id in "ab":
        outgoing.put(stream_request(id=id))
        assert next(responses).id == id
    outgoing.put(None)


def test_a_caller_who_does_not_read_is_held_back_and_can_cancel(server):
    sent = itertools.count()
    before = head(server)
    responses = server.rules.EvaluateStream(stream_request(id=str(n)) for n in sent)
    eventually(lambda: head(server) > before)

    def has_stalled():
        first = head(server)
        time.sleep(1)
        return head(server) == first

    eventually(has_stalled)
    assert head(server) - before < 20_000
    responses.cancel()
    eventually(lambda: any(call["code"] == "CANCELLED" for call in server.events("call")))


def test_work_stops_at_the_deadline(server):
    before = head(server)
    duty = pb.SelectRequest(family="ntn-cvj", with_steps=True)
    assert code_of(lambda: server.rules.Select(duty, timeout=0.03)) == StatusCode.DEADLINE_EXCEEDED
    time.sleep(2)
    assert head(server) == before


@pytest.mark.parametrize(
    ("inputs", "code"),
    [
        ({"power": "9" * 2**21}, StatusCode.RESOURCE_EXHAUSTED),
        ({"power": "9" * 2**19}, StatusCode.INVALID_ARGUMENT),
        ({"power": [0] * 1001}, StatusCode.INVALID_ARGUMENT),
        ({"power": [[[[[0]]]]]}, StatusCode.INVALID_ARGUMENT),
        ({f"名{n}" * 30: 0 for n in range(250)}, StatusCode.INVALID_ARGUMENT),
        ({str(n): 0 for n in range(251)}, StatusCode.INVALID_ARGUMENT),
    ],
)
def test_limits(server, inputs, code):
    assert code_of(lambda: server.evaluate(inputs=inputs)) == code


def test_bytes_that_are_no_request(server):
    raw = server.channel.unary_unary("/mechrules.v1.RulesService/Evaluate")
    assert code_of(lambda: raw(b"\xff\xff\xff")) == StatusCode.INVALID_ARGUMENT


def test_calls_past_the_limit_are_refused_but_health_is_answered(serve):
    server, release = serve("--max-calls", 2), threading.Event()

    def held_open():
        yield stream_request()
        release.wait()

    streams = [server.rules.EvaluateStream(held_open()) for _ in range(2)]
    assert all(next(stream).result.record_id for stream in streams)
    assert code_of(server.evaluate) == StatusCode.RESOURCE_EXHAUSTED
    assert server.is_serving()
    release.set()
    assert [list(stream) for stream in streams] == [[], []]
    assert server.evaluate().record_id


@pytest.mark.parametrize("version", ["v1", "v1alpha"])
def test_reflection_describes_each_service_that_it_lists(server, version):
    call = server.channel.stream_stream(
        f"/grpc.reflection.{version}.ServerReflection/ServerReflectionInfo",
        ServerReflectionRequest.SerializeToString,
        ServerReflectionResponse.FromString,
    )
    (listed,) = call(iter([ServerReflectionRequest(list_services="")]))
    names = [each.name for each in listed.list_services_response.service]
    assert {"grpc.reflection.v1.ServerReflection", "mechrules.v1.RulesService"} <= set(names)
    answers = call(ServerReflectionRequest(file_containing_symbol=name) for name in names)
    assert [each.HasField("file_descriptor_response") for each in answers] == [True] * len(names)


def test_reflection_and_the_knowledge_base(server):
    services = ProtoReflectionDescriptorDatabase(server.channel).get_services()
    assert {"mechrules.v1.RulesService", "mechrules.v1.AuditService"} <= set(services)
    assert (
        list(server.rules.ListFamilies(pb.ListFamiliesRequest()).families)
        == mechrules.list_families()
    )
    part = server.rules.DescribePart(pb.DescribePartRequest(part="JTB050")).part
    assert part == mechrules.describe_part("JTB050")
    unknown = pb.DescribeFamilyRequest(family="none")
    assert code_of(lambda: server.rules.DescribeFamily(unknown)) == StatusCode.INVALID_ARGUMENT


def test_the_command_line_gives_the_same_through_a_server(cli, server, write):
    bad = write("bad.yaml", "- 7\n- {part: TBJ1SB}\n- {part: TBJ16SB, inputs: {speed: 1}}\n")
    files = [bad, *sorted(EXAMPLES.glob("*.yaml")), EXAMPLES / "parts-list.csv", bad]
    for arguments in (
        ["check", "--remedies", *files],
        ["select", EXAMPLES / "select" / "tbj-duty.yaml"],
    ):
        local, remote = (
            cli(*arguments, "--format", "jsonl", *f) for f in ([], ["--server", server.address])
        )
        assert all(line["record_id"] for line in remote.lines if "error" not in line)
        unrecorded = [[line | {"record_id": ""} for line in run.lines] for run in (local, remote)]
        assert (local.code, unrecorded[0]) == (remote.code, unrecorded[1])


def test_a_server_that_has_gone_is_a_plain_error(cli, serve):
    server = serve()
    server.kill()
    run = cli("check", EXAMPLES / "tbj-selection.yaml", "--server", server.address)
    assert (run.code, run.out, "UNAVAILABLE" in run.err) == (2, "", True)


def test_the_record_has_the_steps_that_the_caller_declined(server):
    asked = request(options={"omit_steps": True})
    result = server.rules.Evaluate(asked).result
    record = server.audit.GetRecord(audit_pb.GetRecordRequest(id=result.record_id)).record
    assert (bool(result.steps), bool(record.result.steps), record.evaluate) == (False, True, asked)
