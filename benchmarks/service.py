"""Recorded calls against their floors: a bare echo with a durable commit, and the engine alone."""

import os
import sqlite3
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from functools import partial
from itertools import islice
from typing import Any

import grpc

from benchmarks.designs import cases
from benchmarks.report import duration, line, seconds
from benchmarks.stores import fresh_trails
from mechrules import load_rulebook
from mechrules.explain.evaluator import Evaluator
from mechrules.explain.wire import design_message
from mechrules.v1.rules_service_pb2 import EvaluateRequest, EvaluateStreamRequest
from support.servers import Server

ROUNDS = 10


def requests(kind: Any, seed: int) -> Iterator[Any]:
    for number, case in enumerate(cases(seed)):
        yield kind(design=design_message(case.design(str(number))))


def stream(server: Server, batch: list[EvaluateStreamRequest]) -> None:
    answered = sum(bool(each.result.record_id) for each in server.rules.EvaluateStream(iter(batch)))
    assert answered == len(batch)


def unary() -> None:
    echo_command = [sys.executable, "-m", "benchmarks.echo_server"]
    with (
        tempfile.TemporaryDirectory() as folder,
        Server("--audit", f"sqlite:///{folder}/audit.db") as server,
        subprocess.Popen(echo_command, stdout=subprocess.PIPE, text=True) as echo_server,
    ):
        echo = grpc.insecure_channel(f"127.0.0.1:{int(echo_server.stdout.readline())}").unary_unary(
            "/bare/Echo"
        )
        bare = sqlite3.connect(f"{folder}/bare.db", isolation_level=None)
        bare.executescript(
            "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; CREATE TABLE t (b)"
        )
        stream(server, list(islice(requests(EvaluateStreamRequest, 3), 5000)))
        source, times = requests(EvaluateRequest, 4), {"ours": [], "echo": [], "commit": []}
        for _ in range(ROUNDS):
            batch = list(islice(source, 300))
            for name, action, items in (
                ("ours", server.rules.Evaluate, batch),
                ("echo", echo, [each.SerializeToString() for each in batch]),
                (
                    "commit",
                    partial(bare.execute, "INSERT INTO t VALUES (?)"),
                    [[os.urandom(3000)] for _ in batch],
                ),
            ):
                times[name] += [seconds(partial(action, item)) for item in items]
        echo_server.kill()
    ours, echoed, committed = map(statistics.median, times.values())
    detail = f"{duration(ours)} / ({duration(echoed)} + {duration(committed)})"
    line("Unary Evaluate / (echo + commit)", ours / (echoed + committed), "<= 2.5", detail)


def streams() -> None:
    evaluator, local = Evaluator(load_rulebook()), (case.design() for case in cases(5))

    def in_process(count: int) -> float:
        designs = list(islice(local, count))
        return seconds(lambda: all(map(evaluator.evaluate, designs))) / count

    in_process(5000)
    for store, address in fresh_trails():
        with Server("--audit", address) as server:
            source = requests(EvaluateStreamRequest, 6)
            stream(server, list(islice(source, 5000)))
            rounds = [
                (
                    in_process(2000),
                    seconds(partial(stream, server, list(islice(source, 2000)))) / 2000,
                )
                for _ in range(ROUNDS)
            ]
        alone, streamed = map(statistics.median, zip(*rounds, strict=True))
        detail = f"{1 / streamed:,.0f} / {1 / alone:,.0f} designs a second"
        line(f"EvaluateStream on {store} / in process", alone / streamed, ">= 0.6", detail)


def run() -> None:
    unary()
    streams()
