"""No answer without a record, on both stores."""

import fcntl
import itertools
import random
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

import grpc
import pytest

from support.servers import code_of, eventually, request, stream_request
from support.trails import record_ids


def call_until_it_fails(server, answered):
    with suppress(grpc.RpcError):
        while True:
            answered.append(server.evaluate().record_id)


def stream_until_it_fails(server, answered):
    with suppress(grpc.RpcError):
        for response in server.rules.EvaluateStream(itertools.repeat(stream_request())):
            answered.append(response.result.record_id)


def test_kill_9_under_load_loses_no_answered_record(cli, serve, trail):
    answered, chance = [], random.Random(7)
    for workers in (1, 2, 1):
        server, target = serve("--audit", trail.url, "--workers", workers), len(answered) + 100
        with ThreadPoolExecutor(8) as threads:
            for load in [call_until_it_fails] * 7 + [stream_until_it_fails]:
                threads.submit(load, server, answered)
            try:
                eventually(lambda target=target: len(answered) > target)
                time.sleep(chance.random() / 4)
            finally:
                server.kill()
    assert len(set(answered)) == len(answered) and set(answered) <= set(record_ids(trail))
    assert cli("audit", "verify", "--audit", trail.url).code == 0


def test_two_replicas_write_one_chain_and_share_request_ids(cli, serve, trail):
    with ThreadPoolExecutor(16) as threads:
        replicas = list(threads.map(lambda _: serve("--audit", trail.url), range(2)))

        def evaluate(number):
            return replicas[number % 2].evaluate(request_id=str(number // 2)).record_id

        ids = list(threads.map(evaluate, range(400)))
    assert ids[0::2] == ids[1::2] and sorted(ids[0::2]) == sorted(record_ids(trail))
    assert cli("audit", "verify", "--audit", trail.url).out.startswith("Intact: 200 records")


@pytest.mark.parametrize("trouble", ["away", "refusing_writes"])
def test_a_troubled_store_gives_errors_and_then_recovers(cli, serve, trail, tmp_path, trouble):
    flag = tmp_path / "healthy"
    server = serve("--audit", trail.url, "--health-file", flag, "--http", "127.0.0.1:0")
    answered = [server.evaluate().record_id]
    eventually(flag.exists)
    with getattr(trail, trouble)():
        assert code_of(server.evaluate) == grpc.StatusCode.UNAVAILABLE
        stream = server.rules.EvaluateStream(iter([stream_request()]))
        assert code_of(lambda: next(stream)) == grpc.StatusCode.UNAVAILABLE
        eventually(lambda: not server.is_serving() and not flag.exists())
        assert server.http("/healthz")[0] == 503
    eventually(lambda: server.is_serving() and flag.exists())
    answered.append(server.rules.Evaluate(request()).result.record_id)
    assert record_ids(trail) == answered
    assert cli("audit", "verify", "--audit", trail.url).code == 0


@pytest.mark.parametrize("trail", ["sqlite"], indirect=True)
def test_no_sqlite_write_begins_until_another_has_wholly_ended(serve, trail):
    """This keeps a write from meeting a checkpoint, which older SQLite does not survive."""
    server = serve("--audit", trail.url)
    with trail.path.with_name("audit.db-lock").open() as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        waited = code_of(lambda: server.rules.Evaluate(request(), timeout=1))
        assert (waited, record_ids(trail)) == (grpc.StatusCode.DEADLINE_EXCEEDED, [])
        time.sleep(0.3)
    assert [server.evaluate().record_id] == record_ids(trail)
