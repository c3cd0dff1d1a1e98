"""PostgreSQL as companies run it: behind a pooler, with few grants, and in trouble."""

import os
import signal
import subprocess
import time
from concurrent.futures import ThreadPoolExecutor

import psycopg
import pytest
import yaml
from grpc import StatusCode

from mechrules import InputError
from mechrules.audit.store import Store
from support import ROOT
from support.postgres import PSQL, pooled
from support.servers import MECHRULES, code_of, eventually, request
from support.trails import PostgresTrail, record_ids

WRITER_LOCK = "SELECT pg_advisory_lock(x'6D656368'::int)"
OURS = "FROM pg_stat_activity WHERE application_name = 'mechrules' AND datname = current_database()"


@pytest.fixture
def trail(postgres):
    return PostgresTrail(postgres)


def test_behind_a_pooler_every_call_works_and_every_commit_is_synchronous(cli, serve, trail):
    Store(trail.url, create=True).close()
    ((name,),) = trail.sql("SELECT current_database()")
    trail.sql(f"ALTER DATABASE {name} SET synchronous_commit = off")
    trail.sql(
        "ALTER TABLE mechrules_records "
        "ADD COLUMN committed_with TEXT DEFAULT current_setting('synchronous_commit')"
    )
    with pooled(trail.url) as url, ThreadPoolExecutor(8) as threads:
        replicas = [serve("--audit", url), serve("--audit", url)]
        list(threads.map(lambda n: replicas[n % 2].evaluate(request_id=str(n)), range(80)))
        assert cli("audit", "verify", "--audit", url).out.startswith("Intact: 80 records")
    assert trail.sql("SELECT DISTINCT committed_with FROM mechrules_records") == [("on",)]


def test_a_refusal_under_the_lock_keeps_its_connection(trail):
    store, backends = Store(trail.url, create=True), set()
    for _ in range(3):
        with pytest.raises(InputError), store.database.writing() as connection:
            backends.add(connection.execute("SELECT pg_backend_pid()").fetchone())
            raise InputError.at("reason", "is required")
    assert backends <= set(trail.sql(f"SELECT pid {OURS}"))
    store.close()


def test_a_stopped_backend_holds_neither_calls_nor_health_nor_the_end(serve, trail):
    server = serve("--audit", trail.url, "--drain-seconds", 1)
    server.evaluate()
    # Stopped as it holds the writer's lock, so that a new connection does not help.
    with psycopg.connect(trail.url, autocommit=True) as holder:
        holder.execute(WRITER_LOCK)
        backends = [pid for (pid,) in trail.sql(f"SELECT pid {OURS}")]
        try:
            for pid in backends:
                os.kill(pid, signal.SIGSTOP)
            assert code_of(server.evaluate) == StatusCode.UNAVAILABLE
            assert not server.is_serving()
            server.process.terminate()
            assert server.process.wait(30) == 0
        finally:
            for pid in backends:
                os.kill(pid, signal.SIGCONT)


def test_the_least_grants_are_enough_and_an_idle_server_writes_nothing(cli, serve, trail, postgres):
    def as_role(name):
        return trail.url.replace("postgres:@", f"{name}:@")

    assert cli("audit", "prepare", "--audit", trail.url).code == 0
    _, *flags = yaml.safe_load((ROOT / "compose.yaml").read_text())["services"]["grants"]["command"]
    flags = [flag.removeprefix("/") for flag in flags]
    passwords = {"SERVER_PASSWORD": "it's secret", "AUDITOR_PASSWORD": ""}
    subprocess.run([PSQL, *flags, trail.url], cwd=ROOT, env=passwords, check=True)
    server = serve("--audit", as_role("mechrules_server"))
    server.evaluate()
    with trail.refusing_writes():
        assert code_of(server.evaluate) == StatusCode.UNAVAILABLE
    with trail.away():
        eventually(lambda: not server.is_serving())
    eventually(server.is_serving)
    server.evaluate()

    next_transaction = "SELECT pg_snapshot_xmax(pg_current_snapshot())::text"
    before = trail.sql(next_transaction)
    time.sleep(2.5)
    assert trail.sql(next_transaction) == before
    for action in ("list", "verify", "export", "replay"):
        assert cli("audit", action, "--audit", as_role("mechrules_auditor")).code == 0
    assert not serve("--audit", as_role("mechrules_auditor")).is_serving()
    empty = postgres.new_database().replace("postgres:@", "mechrules_server:@")
    assert "audit prepare" in cli("audit", "prepare", "--audit", empty).err


@pytest.mark.parametrize("encoding", ["SQL_ASCII", "LATIN1"])
def test_a_database_that_is_not_in_utf8_is_refused(postgres, encoding):
    url = postgres.new_database(f"ENCODING '{encoding}' LOCALE 'C' TEMPLATE template0")
    run = subprocess.run([*MECHRULES, "serve", "--audit", url], capture_output=True, timeout=60)
    assert (run.returncode, f"is in {encoding}" in run.stderr.decode()) == (2, True)


def test_a_call_that_expires_as_it_waits_for_the_writer_is_not_recorded(serve, trail):
    server = serve("--audit", trail.url)
    with psycopg.connect(trail.url, autocommit=True) as holder:
        holder.execute(WRITER_LOCK)
        for _ in range(3):
            expired = code_of(lambda: server.rules.Evaluate(request(), timeout=0.5))
            assert expired == StatusCode.DEADLINE_EXCEEDED
        time.sleep(0.3)
    assert [server.evaluate().record_id] == record_ids(trail)
