import datetime
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from decimal import Decimal
from inspect import signature

import grpc
import pint
import pytest

import mechrules
from mechrules import InputError, MechrulesError, ServerError, connect, passes
from mechrules.units.kinds import KINDS
from mechrules.units.reader import as_plain_data, read_quantity
from mechrules.units.registry import UnitError
from mechrules.v1 import audit_service_pb2, rules_service_pb2_grpc
from support import DUTY
from support.certificates import Authority


@contextmanager
def relay(server, faults):
    """Passes calls on, and then loses an answer for each fault, as a broken network would."""

    class Relay(rules_service_pb2_grpc.RulesServiceServicer):
        def Evaluate(self, request, context):
            response = server.rules.Evaluate(request)
            if not faults:
                return response
            if (fault := faults.pop(0)) == "silence":
                while context.is_active():
                    time.sleep(0.02)
                return response
            return context.abort(fault, "lost")

    between = grpc.server(ThreadPoolExecutor(2))
    rules_service_pb2_grpc.add_RulesServiceServicer_to_server(Relay(), between)
    address = f"127.0.0.1:{between.add_insecure_port('127.0.0.1:0')}"
    between.start()
    yield address
    between.stop(0)


def records_of(server, id):
    listed = server.audit.ListRecords(
        audit_service_pb2.ListRecordsRequest(filter={"reference": id})
    )
    return [record.id for record in listed.records]


@pytest.mark.parametrize("name", ["evaluate", "select"])
def test_the_client_takes_what_the_library_takes(name):
    local = dict(signature(getattr(mechrules, name)).parameters)
    del local["rulebook"]
    assert local.items() <= signature(getattr(mechrules.Client, name)).parameters.items()


def test_a_server_decides_as_the_library_does(server):
    options = {"id": "a", "units": "us", "remedies": True, "test_assumptions": True}
    overloaded = DUTY | {"power": "37 kW"}
    with connect(server.address, timeout=1e10) as client:
        result = client.evaluate("TBJ16SB", overloaded, **options)
        selection = client.select("ntn-tbj", DUTY, types="SB")
        with pytest.raises(InputError) as refusal:
            client.evaluate("TBJ16SB", {"power": "3 kg", "sped": "1 rpm"})
    assert records_of(server, "a") == [result.record_id]
    result.ClearField("record_id")
    assert result == mechrules.evaluate("TBJ16SB", overloaded, **options)
    assert selection.record_id
    assert selection.candidates[0].part == "TBJ16SB"
    assert {each.field for each in refusal.value.violations} == {"inputs.power", "inputs.sped"}


def test_no_input_is_dropped_on_the_way(server):
    with connect(server.address) as client:
        for power, expected in (("3.7", True), ("37", False)):
            quantity = pint.Quantity(float(power), "kW")
            for raw in (quantity, {"value": Decimal(power), "unit": "kW"}):
                assert passes(client.evaluate("TBJ16SB", DUTY | {"power": raw})) is expected
        for raw in (datetime.timedelta(hours=9), pint.Quantity(9, "nm"), 10**400):
            with pytest.raises(InputError, match=r"inputs\.max_torque"):
                client.evaluate("TBJ16SB", DUTY | {"max_torque": raw})


def test_a_pint_quantity_means_the_same_when_it_is_sent():
    def read(get, kind):
        try:
            return read_quantity(get(), (kind,))
        except UnitError:
            return None

    units = {unit.pint for kind in KINDS.values() for unit in kind.units}
    for unit in units | {
        "kg",
        "t",
        "lb",
        "g",
        "Hz",
        "1/min",
        "1/s",
        "1/h",
        "kW/rpm",
        "nm",
        "C",
        "PS",
        "mW",
        "mN",
    }:
        quantity = pint.Quantity(2.5, unit)
        for kind in KINDS:
            sent = read(lambda: as_plain_data(quantity), kind)  # noqa: B023
            assert sent == pytest.approx(read(lambda: quantity, kind)), (unit, kind)  # noqa: B023


def test_a_retry_makes_no_second_record(server):
    faults = [grpc.StatusCode.UNAVAILABLE, grpc.StatusCode.RESOURCE_EXHAUSTED]
    with relay(server, faults) as address, connect(address) as client:
        first = client.evaluate("TBJ16SB", DUTY, id="retried")
        assert (faults, records_of(server, "retried")) == ([], [first.record_id])
        assert client.evaluate("TBJ16SB", DUTY, id="retried").record_id != first.record_id


@pytest.mark.parametrize(
    ("faults", "patience", "code"),
    [
        ([grpc.StatusCode.UNAVAILABLE] * 2, {"retries": 1}, "UNAVAILABLE"),
        ([grpc.StatusCode.INTERNAL], {}, "INTERNAL"),
        (["silence"], {"timeout": 3}, "DEADLINE_EXCEEDED"),
    ],
)
def test_a_call_that_is_given_up_can_be_asked_again(server, faults, patience, code):
    with relay(server, faults) as address, connect(address, **patience) as client:
        with pytest.raises(ServerError) as failure:
            client.evaluate("TBJ16SB", DUTY, id=code)
        assert failure.value.code == code
        again = client.evaluate("TBJ16SB", DUTY, id=code, request_id=failure.value.request_id)
    assert records_of(server, code) == [again.record_id]


def test_tokens_and_tls(serve, cli, tmp_path, monkeypatch):
    authority, tokens = Authority(tmp_path / "tls"), tmp_path / "tokens"
    token = cli("token", "plm", "--tokens", tokens, "--scope", "evaluate").out.strip()
    address = serve(*authority.server_flags(), "--tokens", tokens).address
    with connect(address, server_ca=authority.ca) as client, pytest.raises(ServerError) as refusal:
        client.evaluate("TBJ16SB", DUTY)
    assert refusal.value.code == "UNAUTHENTICATED"
    monkeypatch.setenv("MECHRULES_TOKEN", token)
    with connect(address, server_ca=str(authority.ca)) as client:
        assert client.evaluate("TBJ16SB", DUTY).record_id
    with pytest.raises(MechrulesError, match="the client is closed"):
        client.evaluate("TBJ16SB", DUTY)
    cert, key = authority.issue("plm")
    for files, problem in (
        ({"server_ca": tmp_path / "none"}, "none: No such file"),
        ({"client_cert": key, "client_key": cert}, "holds no private key"),
    ):
        with pytest.raises(MechrulesError, match=problem):
            connect(address, **files)
    with pytest.raises(MechrulesError, match="only sent over TLS; add tls=True"):
        connect("rules.invalid:50051")


def test_a_client_certificate(serve, tmp_path):
    authority = Authority(tmp_path)
    server = serve(*authority.server_flags(), "--client-ca", authority.ca)
    cert, key = authority.issue("plm")
    with connect(
        server.address, server_ca=authority.ca, client_cert=cert, client_key=key
    ) as client:
        assert client.evaluate("TBJ16SB", DUTY).record_id
