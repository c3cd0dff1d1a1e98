"""Each way of forging a trail is found, in both stores and in an export."""

import json
import shutil
import sqlite3
from contextlib import closing

import pytest

from mechrules.audit.records import GENESIS, chain_hash, draft_of, read_body
from mechrules.v1.result_pb2 import STATUS_PASS
from support import DATA

TABLE = "mechrules_records"


@pytest.fixture
def signed(cli, serve, trail, write, tmp_path):
    """Six failing designs, with checkpoints after the second and the last. Gives their flags."""
    server, key, lines = serve("--audit", trail.url), tmp_path / "key", ""
    for count, flags in ((2, ["--new-key"]), (4, [])):
        for _ in range(count):
            server.evaluate("TBJ12SB")
        lines += cli("audit", "checkpoint", "--audit", trail.url, "--key", key, *flags).out
    server.kill()
    return ["--checkpoint", write("checkpoints", lines), "--public-key", f"{key}.pub"]


def edit(trail):
    record = read_body(trail.sql(f"SELECT body FROM {TABLE} WHERE sequence = 4")[0][0])
    record.result.verdict = STATUS_PASS
    trail.sql(f"UPDATE {TABLE} SET body = ?, verdict = 5 WHERE sequence = 4", draft_of(record).body)


def remove(trail):
    trail.sql(f"DELETE FROM {TABLE} WHERE sequence = 3")


def reorder(trail):
    for old, new in ((2, 99), (5, 2), (99, 5)):
        trail.sql(f"UPDATE {TABLE} SET sequence = ? WHERE sequence = ?", new, old)


def cut_tail(trail):
    trail.sql(f"DELETE FROM {TABLE} WHERE sequence > 4")


def rewrite(trail):
    edit(trail)
    digest = GENESIS
    for sequence, body in trail.sql(f"SELECT sequence, body FROM {TABLE} ORDER BY sequence"):
        digest = chain_hash(digest, sequence, body)
        trail.sql(f"UPDATE {TABLE} SET hash = ? WHERE sequence = ?", digest, sequence)


def swap_rulebook(trail):
    trail.sql("UPDATE mechrules_rulebooks SET archive = ?", b"other rules")


@pytest.mark.parametrize(
    ("forge", "first_bad", "needs_checkpoint"),
    [
        (edit, 4, False),
        (remove, 3, False),
        (reorder, 2, False),
        (swap_rulebook, 1, False),
        (cut_tail, 5, True),
        # All that a checkpoint can say is that the first two records are still the same.
        (rewrite, 3, True),
    ],
)
def test_a_forgery_is_found(cli, trail, signed, forge, first_bad, needs_checkpoint):
    verify = ["audit", "verify", "--audit", trail.url]
    assert cli(*verify, *signed)[:2] == (
        0,
        "Intact: 6 records. A checkpoint vouches for them through record 6.\n",
    )
    forge(trail)
    exported = cli("audit", "export", "--audit", trail.url).out
    for run in (cli(*verify, *signed), cli("audit", "verify", "-", *signed, stdin=exported)):
        assert (run.code, run.out.startswith(f"FAULT: record {first_bad}:")) == (1, True), run.out
    assert cli(*verify).code == (0 if needs_checkpoint else 1)


def test_copies_and_checkpoints_cannot_be_forged(cli, trail, signed):
    lines = cli("audit", "export", "--audit", trail.url).out.splitlines(keepends=True)
    forged = [*lines[:2], lines[2].replace("STATUS_FAIL", "STATUS_PASS"), *lines[3:]]
    assert "record 3: its readable copy" in cli("audit", "verify", "-", stdin="".join(forged)).out
    assert "record 6: line 6" in cli("audit", "verify", "-", stdin="".join(lines)[:-100]).out

    added = lines[0].replace("{", '{"verdict": "PASS", ', 1)
    assert "record 1: line 1" in cli("audit", "verify", "-", stdin=added).out

    trail.sql(f"UPDATE {TABLE} SET verdict = 99 WHERE sequence = 2")
    assert "record 2 is damaged" in cli("audit", "list", "--audit", trail.url).err
    assert "record 2: its search columns" in cli("audit", "verify", "--audit", trail.url).out

    checkpoint = json.loads(signed[1].read_text().splitlines()[1])
    signed[1].write_text(json.dumps(checkpoint | {"sequence": "5"}))
    run = cli("audit", "verify", "-", *signed, stdin="".join(lines))
    assert (run.code, "not signed by this key" in run.out) == (1, True)


def test_a_filtered_export_verifies_only_as_a_partial_one(cli, serve, trail):
    server = serve("--audit", trail.url)
    for id in "abab":
        server.evaluate(id=id)
    exported = cli("audit", "export", "--audit", trail.url, "--reference", "b").out
    assert cli("audit", "verify", "-", stdin=exported).code == 1
    assert cli("audit", "verify", "-", "--partial", stdin=exported).out.startswith(
        "Intact: 2 records"
    )


def test_an_index_that_hides_a_record_is_found(cli, tmp_path):
    path = shutil.copy(DATA / "format-1" / "audit.db", tmp_path)
    index = f"CREATE INDEX mechrules_by_verdict ON {TABLE} (verdict, sequence)"
    with closing(sqlite3.connect(path)) as connection:
        connection.executescript(
            f"DROP INDEX mechrules_by_verdict; {index} WHERE verdict <> 1;"
            "PRAGMA writable_schema = ON;"
            f"UPDATE sqlite_master SET sql = '{index}' WHERE name = 'mechrules_by_verdict'"
        )
    run = cli("audit", "verify", "--audit", f"sqlite:///{path}")
    assert (run.code, "mechrules_by_verdict" in run.out) == (1, True)
