"""A server at its limits: its log, its memory, its probes and its quiet streams."""

import json
import ssl
import subprocess
import time
import urllib.request

import grpc
import psutil
import pytest
from grpc_health.v1 import health_pb2, health_pb2_grpc

from mechrules.v1.rules_service_pb2_grpc import RulesServiceStub
from support.certificates import Authority
from support.proxies import free_port, is_listening
from support.servers import (
    MECHRULES,
    code_of,
    eventually,
    open_stream,
    request,
    stream_request,
)


@pytest.mark.parametrize("trouble", ["reader gone", "reader stalled", "disk full"])
def test_a_log_that_cannot_be_written_stops_nothing(tmp_path, trouble):
    ports = free_port(), free_port()
    command = [*MECHRULES, "serve", "--audit", f"sqlite:///{tmp_path}/audit.db"]
    command += ["--listen", f"127.0.0.1:{ports[0]}", "--metrics", f"127.0.0.1:{ports[1]}"]
    if trouble == "disk full":
        command = ["sh", "-c", 'exec "$@" 2>/dev/full', "sh", *command]

    def fetched(path):
        return urllib.request.urlopen(f"http://127.0.0.1:{ports[1]}/{path}", timeout=30).read()

    with subprocess.Popen(command, stderr=subprocess.PIPE) as process:
        try:
            if trouble == "reader gone":
                process.stderr.close()
            eventually(lambda: is_listening(ports[1]))
            rules = RulesServiceStub(grpc.insecure_channel(f"127.0.0.1:{ports[0]}"))
            # Enough lines to fill a pipe.
            for _ in range(300):
                rules.Evaluate(request(), timeout=30, metadata=[("x-trace-id", "t" * 128)])
            assert fetched("readyz") == b"SERVING\n"
            if trouble != "reader stalled":
                eventually(lambda: b"dropped_log_lines_total 0.0" not in fetched("metrics"))
            process.terminate()
            assert process.wait(30) == 0
        finally:
            process.kill()


def test_memory_stays_flat_over_reloads_of_changing_rules(serve, invented_family):
    server = serve("--rules", invented_family, command=[*MECHRULES, "serve"])
    table = invented_family / "acme-jaw" / "tables" / "parts.csv"
    text, megabytes = table.read_text(), []
    for number in range(16):
        table.write_text(text.replace("10,12", f"10,12.{number}"))
        server.reload()
        server.evaluate()
        megabytes.append(psutil.Process(server.process.pid).memory_info().rss / 2**20)
    # One rulebook that stayed would be 8 MB.
    assert megabytes[-1] - max(megabytes[:6]) < 6


def test_keepalive_pings_do_not_end_a_quiet_stream(server):
    pings = [("grpc.keepalive_time_ms", 1000), ("grpc.http2.max_pings_without_data", 0)]
    with open_stream(server.connect(options=pings)) as (outgoing, responses):
        time.sleep(6)
        outgoing.put(stream_request(id="later"))
        assert next(responses).result.id == "later"


def test_probes_answer_at_the_limit_without_a_certificate_and_while_draining(serve, tmp_path):
    authority = Authority(tmp_path)
    flags = ["--client-ca", authority.ca, "--max-calls", 1, "--metrics", "127.0.0.1:0"]
    server = serve(*flags, *authority.server_flags(), "--drain-seconds", 60)
    tls = ssl.create_default_context(cafile=authority.ca)
    tls.verify_flags = ssl.VERIFY_DEFAULT

    def statuses():
        paths = ("/livez", "/readyz", "/healthz", "/metrics")
        return [server.http(path, tls=tls, front="metrics")[0] for path in paths]

    with open_stream(server.connect(authority.channel_credentials(*authority.issue("plm")))):
        assert code_of(server.evaluate) == grpc.StatusCode.RESOURCE_EXHAUSTED
        assert statuses() == [200, 200, 200, 200] and server.is_serving()
        liveness = health_pb2.HealthCheckRequest(service="liveness")
        assert health_pb2_grpc.HealthStub(server.channel).Check(liveness).status == 1
        server.process.terminate()
        eventually(lambda: statuses() == [200, 503, 503, 200])
    assert server.process.wait(30) == 0
    assert all(json.loads(line)["level"] != "error" for line in server.log_text.splitlines())
