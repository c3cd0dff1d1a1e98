"""Today's code against a release, each in processes of its own, taking turns."""

import json
import os
import statistics
import subprocess
import sys
import tempfile
from functools import partial
from itertools import islice
from pathlib import Path

from benchmarks.designs import cases
from benchmarks.parts_lists import write
from benchmarks.report import duration, line, seconds
from benchmarks.service import requests, stream
from mechrules import load_rulebook
from mechrules.explain.evaluator import Evaluator
from mechrules.v1.rules_service_pb2 import EvaluateRequest, EvaluateStreamRequest
from support import ROOT
from support.designs import varied_designs
from support.servers import Server

# The last release, unless another commit is named.
RELEASE = os.environ.get("RELEASE", "e245d49")
ROUNDS = 10
# Short turns, so that both meet the same host.
TURNS = 50

# It uses the public functions alone, which every release has. It prints the time of each item.
_CONTESTANT = """
import json, sys, time, mechrules
for text in sys.stdin:
    name, options, items = json.loads(text)
    times = []
    for arguments in items:
        started = time.process_time()
        try:
            getattr(mechrules, name)(*arguments, **options)
            times.append(time.process_time() - started)
        except mechrules.InputError:
            times.append(None)
    print(json.dumps(times), flush=True)
"""


def ratio(contestants: list, measure: str, name: str, options: dict, items: list) -> None:
    """The first third of the items warms both."""
    warm, timed = items[: len(items) // 3], items[len(items) // 3 :]
    times: list[list[float]] = [[], []]
    for share in (warm, *(timed[n::TURNS] for n in range(TURNS))):
        found = []
        for process in contestants:
            print(json.dumps([name, options, share]), file=process.stdin, flush=True)
            found.append(json.loads(process.stdout.readline()))
        # An older release refuses newer inputs at once, which is no speed.
        decided = [pair for pair in zip(*found, strict=True) if None not in pair]
        for own, spent in zip(times, zip(*decided, strict=True), strict=True):
            own.append(statistics.mean(spent))
    now, then = (statistics.median(own[1:]) for own in times)
    line(f"{measure} / the release", now / then, "", f"{duration(now)} / {duration(then)}")


def designs(environments: list[dict[str, str]]) -> None:
    start = partial(subprocess.Popen, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)
    contestants = [
        start([sys.executable, "-c", _CONTESTANT], env=os.environ | env) for env in environments
    ]
    source = ((each.part, each.design().inputs) for each in cases(seed=5))
    for measure, steps in (("One design with steps", True), ("Without steps", False)):
        ratio(contestants, measure, "evaluate", {"steps": steps}, list(islice(source, 9000)))
    duties = [("ntn-tbj", {"length": "600 mm"} | inputs) for _, inputs in islice(source, 90)]
    ratio(contestants, "Select", "select", {}, duties)
    rulebook = load_rulebook()
    varied = list(varied_designs(Evaluator(rulebook), 1500, seed=6))
    for id in rulebook.families:
        own = [d for d in varied if rulebook.find_part(d.part)[0].id == id]
        ratio(contestants, id, "evaluate", {}, [(d.part, d.inputs, d.readings) for d in own])
    for process in contestants:
        process.communicate()


def recorded_stream(environments: list[dict[str, str]]) -> None:
    source, times = requests(EvaluateStreamRequest, 8), ([], [])
    with Server(env=environments[0]) as today, Server(env=environments[1]) as release:
        for count in (3000, *[600] * ROUNDS):
            batch = list(islice(source, count))
            for own, server in zip(times, (today, release), strict=True):
                own.append(seconds(partial(stream, server, batch)) / count)
    now, then = (1 / statistics.median(own[1:]) for own in times)
    line("Recorded stream, a second / the release", now / then, "", f"{now:,.0f} / {then:,.0f}")


def recorded_call(environments: list[dict[str, str]]) -> None:
    source, times = requests(EvaluateRequest, 9), ([], [])
    with Server(env=environments[0]) as today, Server(env=environments[1]) as release:
        for request in islice(source, 4000):
            for own, server in zip(times, (today, release), strict=True):
                own.append(seconds(partial(server.rules.Evaluate, request)))
    now, then = (statistics.median(own[1000:]) for own in times)
    line("Recorded call / the release", now / then, "<= 1", f"{duration(now)} / {duration(then)}")


def parts_list(environments: list[dict[str, str]], folder: str) -> None:
    write(source := Path(folder, "list.csv"), 100_000)
    command = [sys.executable, "-m", "mechrules", "check", source, "--output", f"{folder}/out.csv"]
    check = partial(subprocess.run, command, stderr=subprocess.DEVNULL)
    now, then = (seconds(partial(check, env=os.environ | env)) for env in environments)
    line("100,000 rows of CSV / the release", now / then, "", f"{duration(now)} / {duration(then)}")


def run() -> None:
    with tempfile.TemporaryDirectory() as folder:
        archive = subprocess.check_output(["git", "archive", RELEASE], cwd=ROOT)
        subprocess.run(["tar", "-x", "-C", folder], input=archive, check=True)
        paths = (ROOT / "service", Path(folder, "service"))
        environments = [{"PYTHONPATH": str(path)} for path in paths]
        designs(environments)
        recorded_call(environments)
        recorded_stream(environments)
        parts_list(environments, folder)
