"""Jobs that are long enough to be spread over the cores, here made so by a low threshold."""

import json
import os
from itertools import count, islice

import pytest

from mechrules import MechrulesError, cores
from support import DUTY


@pytest.fixture(autouse=True)
def _always_spread(monkeypatch):
    monkeypatch.setattr(cores, "SHORT_JOB", 2)
    monkeypatch.setattr(cores, "_cores", lambda: 2)


def test_answers_come_in_order_and_little_is_read_ahead():
    numbers = count()
    assert list(islice(cores.in_order(str, numbers), 900)) == [(n, str(n)) for n in range(900)]
    assert next(numbers) < 3000


def test_a_process_that_dies_is_an_error(monkeypatch):
    monkeypatch.setattr(cores, "SHORT_JOB", 0)
    with pytest.raises(MechrulesError, match="died"):
        list(cores.in_order(os._exit, [1]))


def test_a_long_list_gives_what_a_short_one_would(cli, monkeypatch):
    parts = ["TBJ16SB", "TBJ12SB", "TBJ25SB", "TBJ99", 7] * 100
    designs = "".join(
        json.dumps({"id": n, "part": p, "inputs": DUTY}) + "\n" for n, p in enumerate(parts)
    )
    spread = cli("check", "--format", "csv", stdin=designs + "{broken\n")
    monkeypatch.setattr(cores, "SHORT_JOB", 1000)
    assert spread == cli("check", "--format", "csv", stdin=designs + "{broken\n")
    verdicts = [line.split(",")[2] for line in spread.out.splitlines()[1:6]]
    assert verdicts == ["PASS", "FAIL", "UNKNOWN", "ERROR", "ERROR"]


def test_a_long_replay(cli, serve, trail):
    server = serve("--audit", trail.url)
    for _ in range(5):
        server.evaluate()
    assert cli("audit", "replay", "--audit", trail.url)[:2] == (0, "5 decided again; 0 differ\n")
