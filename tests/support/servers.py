"""Runs `mechrules serve` in a process of its own, on free loopback ports."""

import http.client
import json
import os
import queue
import signal
import subprocess
import sys
import tempfile
import time
from contextlib import closing, contextmanager, suppress
from pathlib import Path

import grpc
from google.protobuf.json_format import ParseDict
from grpc_health.v1 import health_pb2, health_pb2_grpc

from mechrules.v1 import audit_service_pb2_grpc, rules_service_pb2, rules_service_pb2_grpc
from support import DUTY
from support.warm_start import WarmProcess

MECHRULES = [sys.executable, "-m", "mechrules"]


def eventually(condition, seconds=60):
    deadline = time.monotonic() + seconds
    while not (value := condition()):
        assert time.monotonic() < deadline, "the condition never held"
        time.sleep(0.02)
    return value


def request(part="TBJ16SB", id="", kind=rules_service_pb2.EvaluateRequest, inputs=DUTY, **fields):
    return ParseDict({"design": {"id": id, "part": part, "inputs": inputs}} | fields, kind())


def stream_request(*args, **fields):
    return request(*args, kind=rules_service_pb2.EvaluateStreamRequest, **fields)


def code_of(call):
    try:
        call()
    except grpc.RpcError as error:
        return error.code()
    return grpc.StatusCode.OK


def bearer(token):
    return [("authorization", f"Bearer {token}")]


@contextmanager
def open_stream(rules, **options):
    """A stream that has answered one design. Gives a queue for requests, and the responses."""
    outgoing = queue.SimpleQueue()
    responses = rules.EvaluateStream(iter(outgoing.get, None), timeout=60, **options)
    outgoing.put(stream_request())
    assert next(responses).result.record_id
    yield outgoing, responses
    outgoing.put(None)


class Server:
    # The tests set this. Benchmarks measure the real program.
    may_start_warm = False

    def __init__(self, *flags, env=None, command=None):
        self._folder = tempfile.TemporaryDirectory()
        self._log = Path(self._folder.name, "log")
        flags = ["--listen", "127.0.0.1:0", *map(str, flags)]
        # Settings in the environment, and workers, need an interpreter that starts with them.
        has_workers = "--workers" in flags and flags[flags.index("--workers") + 1] != "1"
        is_warm = self.may_start_warm and not (command or env or has_workers)
        env = os.environ | {"XDG_DATA_HOME": self._folder.name} | (env or {})
        with self._log.open("wb") as log:
            if is_warm:
                self.process = WarmProcess(["serve", *flags], env, stderr=self._log)
            else:
                command = [*(command or [*MECHRULES, "serve"]), *flags]
                self.process = subprocess.Popen(
                    command, stderr=log, env=env, start_new_session=True
                )
        eventually(lambda: self.events("serving") or self.process.poll() is not None)
        assert self.events("serving"), self.log_text
        (self.ready,) = self.events("serving")
        self.address = self.ready["listen"].replace("0.0.0.0", "127.0.0.1")
        self.connect()

    def connect(self, credentials=None, options=()):
        # Without a pool of its own, a channel would reuse another's connection.
        options = [("grpc.use_local_subchannel_pool", 1), *options]
        self.channel = (
            grpc.secure_channel(self.address, credentials, options)
            if credentials
            else grpc.insecure_channel(self.address, options)
        )
        self.rules = rules_service_pb2_grpc.RulesServiceStub(self.channel)
        self.audit = audit_service_pb2_grpc.AuditServiceStub(self.channel)
        return self.rules

    def evaluate(self, *args, **fields):
        return self.rules.Evaluate(request(*args, **fields), timeout=60).result

    def is_serving(self):
        answer = health_pb2_grpc.HealthStub(self.channel).Check(health_pb2.HealthCheckRequest())
        return answer.status == answer.SERVING

    @property
    def page_address(self):
        return f"http://{self.ready['http']}/"

    def http(self, path, body=None, headers=None, tls=None, front="http"):
        """The status and the text. With a body it is a POST."""
        address = self.ready[front]
        connection = (
            http.client.HTTPSConnection(address, context=tls, timeout=60)
            if tls
            else http.client.HTTPConnection(address, timeout=60)
        )
        content = json.dumps(body) if isinstance(body, dict) else body
        with closing(connection):
            all_headers = {"Content-Type": "application/json"} | (headers or {})
            connection.request("GET" if body is None else "POST", path, content, all_headers)
            response = connection.getresponse()
            return response.status, response.read().decode()

    @property
    def log_text(self):
        return self._log.read_text()

    def events(self, name):
        lines = (line for line in self.log_text.split("\n") if f'"event": "{name}"' in line)
        return [json.loads(line) for line in lines if line.endswith("}")]

    def reload(self):
        before = len(self.events("reloaded"))
        self.process.send_signal(signal.SIGHUP)
        eventually(lambda: len(self.events("reloaded")) > before)

    def kill(self):
        with suppress(ProcessLookupError):
            os.killpg(self.process.pid, signal.SIGKILL)
        self.process.wait()

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.channel.close()
        self.process.terminate()
        with suppress(subprocess.TimeoutExpired):
            self.process.wait(20)
        self.kill()
        self._folder.cleanup()
