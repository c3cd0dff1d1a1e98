"""Running a server: signals, workers, logs and metrics."""

import json
import os
import queue
import signal
import subprocess
from pathlib import Path

import pytest
from grpc import StatusCode

from mechrules import Status
from support.servers import MECHRULES, code_of, eventually, request, stream_request

COUPLING = {"power": "2 kW", "speed": "1000 rpm", "angle": "1 deg"}


@pytest.mark.parametrize("workers", [1, 2])
def test_sigterm_lets_calls_in_flight_end(serve, workers):
    server, outgoing = serve("--workers", workers), queue.SimpleQueue()
    responses = server.rules.EvaluateStream(iter(outgoing.get, None), timeout=60)
    outgoing.put(stream_request())
    next(responses)
    server.process.terminate()
    eventually(lambda: code_of(server.evaluate) != StatusCode.OK)
    outgoing.put(stream_request(id="last"))
    outgoing.put(None)
    assert [each.result.id for each in responses] == ["last"]
    assert server.process.wait(30) == 0


@pytest.mark.parametrize("workers", [1, 2])
def test_sighup_reloads_and_a_bad_rulebook_leaves_the_old_one(serve, invented_family, workers):
    server = serve("--rules", invented_family, "--workers", workers)
    table = invented_family / "acme-jaw" / "tables" / "parts.csv"
    text = table.read_text()

    def verdicts():
        asked = request("AJ10", inputs=COUPLING)
        return {server.connect().Evaluate(asked).result.verdict for _ in range(12)}

    table.write_text(text.replace("10,12", "10,twenty"))
    server.process.send_signal(signal.SIGHUP)
    assert "parts.csv:2" in eventually(lambda: server.events("reload refused"))[0]["error"]
    assert verdicts() == {Status.STATUS_FAIL}
    table.write_text(text.replace("10,12", "10,20"))
    server.process.send_signal(signal.SIGHUP)
    eventually(lambda: verdicts() == {Status.STATUS_PASS})


def test_a_dead_worker_is_replaced_and_metrics_cover_them_all(serve):
    server = serve("--workers", 2, "--metrics", "127.0.0.1:0")
    for _ in range(10):
        server.connect().Evaluate(request())
    os.kill(server.events("worker started")[0]["pid"], signal.SIGKILL)
    eventually(lambda: len(server.events("worker started")) == 3)

    def both_serve():
        server.connect().Evaluate(request("TBJ12SB"))
        alive = {each["pid"] for each in server.events("worker started")[1:]}
        return alive <= {call["pid"] for call in server.events("call")}

    eventually(both_serve)
    assert (
        'mechrules_decisions_total{verdict="PASS"} 10.0'
        in server.http("/metrics", front="metrics")[1]
    )
    assert server.http("/", front="metrics")[0] == 404


def test_workers_end_when_their_supervisor_is_killed(serve):
    server = serve("--workers", 2)
    server.process.kill()
    eventually(
        lambda: code_of(lambda: server.connect().Evaluate(request())) == StatusCode.UNAVAILABLE
    )


def test_logs_are_json_and_say_where_the_trail_is(serve):
    server = serve()
    parent = "00-0af7651916cd43dd8448eb211c80319c-b7ad6b7169203331-01"
    server.rules.Evaluate(request(id="a\nb"), metadata=[("traceparent", parent)])
    lines = [json.loads(line) for line in server.log_text.splitlines()]
    assert Path(lines[0]["audit"]).is_file()
    assert (lines[-1]["method"], lines[-1]["trace_id"]) == ("Evaluate", parent[3:35])


@pytest.mark.parametrize("workers", ["1", "2"])
def test_a_port_in_use_is_an_error(serve, tmp_path, workers):
    taken = serve("--workers", workers).address
    flags = ["--listen", taken, "--workers", workers, "--audit", f"sqlite:///{tmp_path}/a.db"]
    run = subprocess.run([*MECHRULES, "serve", *flags], capture_output=True, text=True, timeout=60)
    assert (run.returncode, f"cannot listen on {taken}" in run.stderr) == (2, True)
