"""Kills workers, supervisors and PostgreSQL under load, and looks for answers without a record.

`make soak` runs it. Everything is on loopback, and it stops by itself.
"""

import json
import random
import subprocess
import sys
import tempfile
import threading
import time
from argparse import ArgumentParser
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, suppress
from http.client import HTTPConnection, HTTPException
from pathlib import Path

import grpc
import psutil

from mechrules.v1.rules_service_pb2_grpc import RulesServiceStub
from support import DUTY
from support.postgres import running_postgres
from support.proxies import free_port
from support.servers import MECHRULES, Server, eventually, request, stream_request
from support.trails import PostgresTrail, SqliteTrail, record_ids

WORKERS = 3
# The callers rest between calls, so that a process that was killed has a core to start again on.
REST_SECONDS = 0.03


class Soak:
    def __init__(self, trail, postgres):
        self.trail, self.postgres = trail, postgres
        self.grpc, self.http = (f"127.0.0.1:{free_port()}" for _ in range(2))
        self.answered, self.kills, self.is_over = [], Counter(), threading.Event()
        self.server, self.dead = self.started(), set()

    def started(self):
        flags = ["--listen", self.grpc, "--http", self.http, "--workers", WORKERS]
        return Server("--audit", self.trail.url, *flags)

    def over_grpc(self, is_stream):
        with grpc.insecure_channel(self.grpc, [("grpc.use_local_subchannel_pool", 1)]) as channel:
            rules = RulesServiceStub(channel)
            if is_stream:
                for each in rules.EvaluateStream(iter([stream_request()] * 4), timeout=30):
                    self.answered.append(each.result.record_id)
            else:
                self.answered.append(rules.Evaluate(request(), timeout=30).result.record_id)

    def over_http(self):
        body = json.dumps({"design": {"part": "TBJ16SB", "inputs": DUTY}})
        with closing(HTTPConnection(self.http, timeout=30)) as connection:
            path, headers = (
                "/mechrules.v1.RulesService/Evaluate",
                {"Content-Type": "application/json"},
            )
            connection.request("POST", path, body, headers)
            if result := json.load(connection.getresponse()).get("result"):
                self.answered.append(result["record_id"])

    def keep_calling(self, call, *arguments):
        while not self.is_over.wait(REST_SECONDS):
            with suppress(grpc.RpcError, OSError, HTTPException):
                call(*arguments)

    def serving_workers(self):
        return sorted({each["pid"] for each in self.server.events("worker started")} - self.dead)

    def kill_worker(self, chance):
        pid = chance.choice(
            eventually(lambda: self.serving_workers()[1:] and self.serving_workers())
        )
        psutil.Process(pid).kill()
        self.dead.add(pid)

    def kill_supervisor(self, chance):
        """Alone, so that its workers drain, or with them."""
        self.server.process.kill()
        if chance.random() < 0.5:
            time.sleep(chance.random())
        self.server.__exit__()
        self.server, self.dead = eventually(self.started_or_none), set()

    def started_or_none(self):
        """The ports, or the database, may not be free yet."""
        with suppress(AssertionError):
            return self.started()

    def kill_postgres(self, chance):
        self.postgres.crash()

    def run(self, count, deadline, seed):
        chance = random.Random(seed)
        weights = {self.kill_worker: 16, self.kill_supervisor: 2}
        weights |= {self.kill_postgres: 6} if self.postgres else {}
        with ThreadPoolExecutor(3) as threads:
            callers = [
                threads.submit(self.keep_calling, *load)
                for load in ((self.over_grpc, False), (self.over_grpc, True), (self.over_http,))
            ]
            try:
                while self.kills.total() < count and time.monotonic() < deadline:
                    target = len(self.answered) + 10
                    eventually(lambda target=target: len(self.answered) > target, seconds=120)
                    time.sleep(chance.random() / 10)
                    (kill,) = chance.choices(list(weights), list(weights.values()))
                    kill(chance)
                    self.kills[kill.__name__.removeprefix("kill_")] += 1
            finally:
                self.is_over.set()
                self.server.__exit__()
        for caller in callers:
            caller.result()
        return self.report() and self.kills.total() == count

    def report(self):
        lost = set(self.answered) - set(record_ids(self.trail))
        verified = subprocess.run([*MECHRULES, "audit", "verify", "--audit", self.trail.url])
        print(f"{type(self.trail).__name__}: killed {dict(self.kills)}", flush=True)
        print(f"  {len(self.answered):,} answered, {len(lost)} of them lost", flush=True)
        return not lost and verified.returncode == 0


def main():
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("--kills", type=int, default=1000, help="over both stores")
    parser.add_argument("--minutes", type=float, default=90, help="give up after this long")
    args = parser.parse_args()
    deadline = time.monotonic() + args.minutes * 60
    with tempfile.TemporaryDirectory() as folder, running_postgres() as postgres:
        stores = (SqliteTrail(Path(folder, "audit.db")), None), (PostgresTrail(postgres), postgres)
        held = [Soak(*each).run(args.kills // 2, deadline, seed=1) for each in stores]
    return 0 if all(held) else 1


if __name__ == "__main__":
    sys.exit(main())
