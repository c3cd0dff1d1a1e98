"""Kills workers, supervisors and PostgreSQL under load, and looks for answers without a record.

The load also approves, rejects and withdraws, and a watcher follows the trail through it all.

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
from functools import partial
from http.client import HTTPConnection, HTTPException
from itertools import count
from pathlib import Path

import grpc
import psutil

from mechrules.server.tokens import add_token
from mechrules.v1 import sign_off_service_pb2 as pb
from mechrules.v1.audit_service_pb2 import WatchRecordsRequest
from mechrules.v1.audit_service_pb2_grpc import AuditServiceStub
from mechrules.v1.rules_service_pb2_grpc import RulesServiceStub
from mechrules.v1.sign_off_service_pb2_grpc import SignOffServiceStub
from support import DUTY
from support.office import APPROVE, OILY, REJECT, accepted
from support.postgres import running_postgres
from support.proxies import free_port
from support.servers import MECHRULES, Server, bearer, eventually, request, stream_request
from support.trails import PostgresTrail, SqliteTrail, record_ids

WORKERS = 3
# The callers rest between calls, so that a process that was killed has a core to start again on.
REST_SECONDS = 0.03


class Soak:
    def __init__(self, trail, postgres, tokens):
        self.trail, self.postgres, self.tokens = trail, postgres, tokens
        scopes = {"plm": ["evaluate", "audit"], "bob": ["approve"]}
        self.by = {
            n: {"metadata": bearer(add_token(tokens, n, s)), "timeout": 30}
            for n, s in scopes.items()
        }
        # For each design whose sign-off was answered to its end, whether it must be released.
        self.expected, self.numbers, self.watched = {}, count(1), []
        self.grpc, self.http = (f"127.0.0.1:{free_port()}" for _ in range(2))
        self.answered, self.kills, self.is_over = [], Counter(), threading.Event()
        self.server, self.dead = self.started(), set()

    def started(self):
        flags = ["--listen", self.grpc, "--http", self.http, "--workers", WORKERS]
        return Server("--audit", self.trail.url, "--tokens", self.tokens, *flags)

    def channel(self):
        return grpc.insecure_channel(self.grpc, [("grpc.use_local_subchannel_pool", 1)])

    def sign_off(self):
        number = next(self.numbers)
        asked = request(
            id=f"roll {number}", inputs=OILY | {"temperature": f"{number / 1e4:.5f} degC"}
        )
        with self.channel() as channel:
            id = RulesServiceStub(channel).Evaluate(asked, **self.by["plm"]).result.record_id
            self.answered.append(id)
            signing, bob = SignOffServiceStub(channel), self.by["bob"]
            words = [{"stance": APPROVE, "acceptances": [accepted("tbj.atmosphere")]}]
            for word in words + [{"stance": REJECT, "reason": "No"}] * (number % 3 > 0):
                attestation = pb.AttestRequest(attestation=word | {"decision_id": id})
                self.answered.append(last := signing.Attest(attestation, **bob).record.id)
            if number % 3 == 2:
                withdrawal = {"attestation_id": last, "reason": "Yes"}
                taken_back = pb.WithdrawAttestationRequest(withdrawal=withdrawal)
                self.answered.append(signing.WithdrawAttestation(taken_back, **bob).record.id)
        self.expected[asked.design.id] = number % 3 != 1

    def watch(self, stop_at_head=False):
        last = self.watched[-1].hash if self.watched else ""
        asked = WatchRecordsRequest(
            after_sequence=len(self.watched), after_hash=last, stop_at_head=stop_at_head
        )
        with self.channel() as channel:
            for each in AuditServiceStub(channel).WatchRecords(asked, **self.by["plm"]):
                self.watched.append(each)
                if self.is_over.is_set() and not stop_at_head:
                    return

    def wrong_releases(self):
        with self.channel() as channel:
            ask = partial(SignOffServiceStub(channel).GetRelease, **self.by["plm"])
            return sum(
                ask(pb.GetReleaseRequest(reference=reference)).released != is_released
                for reference, is_released in self.expected.items()
            )

    def over_grpc(self, is_stream):
        with self.channel() as channel:
            rules = RulesServiceStub(channel)
            if is_stream:
                for each in rules.EvaluateStream(iter([stream_request()] * 4), **self.by["plm"]):
                    self.answered.append(each.result.record_id)
            else:
                self.answered.append(rules.Evaluate(request(), **self.by["plm"]).result.record_id)

    def over_http(self):
        body = json.dumps({"design": {"part": "TBJ16SB", "inputs": DUTY}})
        with closing(HTTPConnection(self.http, timeout=30)) as connection:
            path, headers = (
                "/mechrules.v1.RulesService/Evaluate",
                {"Content-Type": "application/json"} | dict(self.by["plm"]["metadata"]),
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

    def run(self, kills, deadline, seed):
        chance = random.Random(seed)
        weights = {self.kill_worker: 16, self.kill_supervisor: 2}
        weights |= {self.kill_postgres: 6} if self.postgres else {}
        loads = [(self.over_grpc, False), (self.over_grpc, True), (self.over_http,)]
        loads += [(self.sign_off,), (self.watch,)]
        with ThreadPoolExecutor(len(loads)) as threads:
            callers = [threads.submit(self.keep_calling, *load) for load in loads]
            try:
                while self.kills.total() < kills and time.monotonic() < deadline:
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
        return self.report() and self.kills.total() == kills

    def report(self):
        with eventually(self.started_or_none):
            self.watch(stop_at_head=True)
            wrong = self.wrong_releases()
        ids = record_ids(self.trail)
        lost, is_whole = set(self.answered) - set(ids), [w.record.id for w in self.watched] == ids
        verified = subprocess.run([*MECHRULES, "audit", "verify", "--audit", self.trail.url])
        print(f"{type(self.trail).__name__}: killed {dict(self.kills)}", flush=True)
        print(f"  {len(self.answered):,} answered, {len(lost)} of them lost", flush=True)
        print(f"  {len(self.expected):,} designs signed off, {wrong} of them wrongly", flush=True)
        print(f"  the watcher saw {'every' if is_whole else 'NOT every'} record", flush=True)
        return is_whole and not (lost or wrong) and verified.returncode == 0


def main():
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("--kills", type=int, default=1000, help="over both stores")
    parser.add_argument("--minutes", type=float, default=90, help="give up after this long")
    args = parser.parse_args()
    deadline = time.monotonic() + args.minutes * 60
    with tempfile.TemporaryDirectory() as folder, running_postgres() as postgres:
        stores = (SqliteTrail(Path(folder, "audit.db")), None), (PostgresTrail(postgres), postgres)
        held = [
            Soak(*each, Path(folder, "tokens")).run(args.kills // 2, deadline, seed=1)
            for each in stores
        ]
    return 0 if all(held) else 1


if __name__ == "__main__":
    sys.exit(main())
