"""GetRelease in a trail of 100,000 records and one of 1,000,000, taking turns.

A thousand records of each are real. The others have only their columns, which is what is searched.
"""

import statistics
from functools import partial
from itertools import islice

from benchmarks.report import duration, line, seconds
from benchmarks.stores import fresh_trails
from benchmarks.trail import SIZES, drafts
from mechrules import load_rulebook
from mechrules.audit.records import Draft
from mechrules.audit.releases import ReleaseGate
from mechrules.audit.store import Store
from mechrules.explain.evaluator import Evaluator
from mechrules.v1.audit_service_pb2 import ReleasePolicy
from mechrules.v1.sign_off_service_pb2 import GetReleaseRequest


def filled(address: str, size: int, real: list[Draft]) -> Store:
    store = Store(address, create=True)
    for draft in real:
        names = (f"{draft.columns.id}/{n}" for n in range(size // len(real) - 1))
        others = (
            draft.columns._replace(id=name, reference=name, label=name, about=name, request_id="")
            for name in names
        )
        with store.extending() as tail:
            tail.add([draft, *(Draft(columns, b"") for columns in others)])
    return store


def run() -> None:
    evaluator = Evaluator(load_rulebook())
    real = list(islice(drafts(evaluator), 1000))
    for (name, small), (_, large) in zip(fresh_trails(), fresh_trails(), strict=True):
        stores = [filled(*each, real) for each in zip((small, large), SIZES, strict=True)]
        gates, times = [ReleaseGate(evaluator, ReleasePolicy()) for _ in stores], ([], [])
        for draft in real:
            request = GetReleaseRequest(reference=draft.columns.reference)
            for own, gate, store in zip(times, gates, stores, strict=True):
                own.append(seconds(partial(gate.answer, store, request)))
        few, many = map(statistics.median, times)
        detail = f"{duration(many)} / {duration(few)}"
        line(f"{name}, GetRelease: 1M / 100k", many / few, "<= 1.5", detail)
        for store in stores:
            store.close()
