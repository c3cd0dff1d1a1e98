"""Appending, looking up and verifying, with 100,000 records and with 1,000,000."""

import hashlib
import random
import statistics
from collections.abc import Iterator
from functools import partial
from itertools import count, islice
from pathlib import Path

from benchmarks.designs import cases
from benchmarks.processes import measured
from benchmarks.report import duration, line, seconds
from benchmarks.stores import fresh_trails
from mechrules import load_rulebook
from mechrules.audit.recorder import Recorder
from mechrules.audit.records import Draft, draft_of, new_record_id
from mechrules.audit.store import Store
from mechrules.explain.evaluator import Evaluator
from mechrules.explain.wire import design_message
from mechrules.v1.audit_service_pb2 import ListRecordsRequest, Record
from mechrules.version import VERSION

SIZES = (100_000, 1_000_000)


def drafts(evaluator: Evaluator) -> Iterator[Draft]:
    """2,000 real results in turn, each record with its own id, time, reference and request id."""
    records = [
        Record(
            evaluate={"design": design_message(case.design())},
            result=evaluator.evaluate(case.design()),
            caller="plm",
            rulebook_digest=evaluator.rulebook.digest,
        )
        for case in islice(cases(8), 2000)
    ]
    for number in count(1):
        record = records[number % len(records)]
        record.id = record.result.record_id = new_record_id()
        record.reference, record.evaluate.request_id = f"design-{number}", record.id[::-1]
        record.evaluate.design.id, record.version = record.reference, VERSION
        record.design_digest = f"sha256:{hashlib.sha256(record.id.encode()).hexdigest()}"
        record.time.GetCurrentTime()
        yield draft_of(record)


def bytes_on_disk(store: Store, address: str) -> int:
    if address.startswith("sqlite"):
        return Path(store.database.location).stat().st_size
    with store.database.reading() as connection:
        return connection.execute("SELECT pg_total_relation_size('mechrules_records')").fetchone()[
            0
        ]


def figures(
    store: Store, address: str, size: int, evaluator: Evaluator, source: Iterator[Draft]
) -> dict[str, float]:
    append = partial(
        Recorder(store).append, rulebook=evaluator.rulebook, require_active=lambda: None
    )
    filled, batches = store.head()[0], []
    for _ in range(filled + 1000, size, 100):
        batches.append(seconds(partial(append, list(islice(source, 100)))) / 100)
    appends = [seconds(partial(append, [draft])) for draft in islice(source, 1000)]

    def look_up(number: int) -> None:
        (found,) = store.page(ListRecordsRequest(filter={"reference": f"design-{number}"})).records
        assert store.get(found.id).record().sequence == number

    look_ups = [seconds(partial(look_up, n)) for n in random.Random(9).sample(range(1, size), 1000)]
    verifying, megabytes = measured("audit", "verify", "--audit", address)
    return {
        "append": statistics.median(appends),
        "append in groups of 100": statistics.mean(batches[-500:]),
        "look-up": statistics.median(look_ups),
        "verify a record": verifying / size,
        "verify memory": megabytes,
    }


def run() -> None:
    evaluator = Evaluator(load_rulebook())
    for name, address in fresh_trails():
        store, source = Store(address, create=True), drafts(evaluator)
        small, large = (figures(store, address, size, evaluator, source) for size in SIZES)
        for measure in small:
            shown = (lambda value: f"{value:.0f} MB") if "memory" in measure else duration
            detail = f"{shown(large[measure])} / {shown(small[measure])}"
            line(f"{name}, {measure}: 1M / 100k", large[measure] / small[measure], "<= 1.5", detail)
        line(
            f"{name}, bytes a record", bytes_on_disk(store, address) / SIZES[-1], "", "with indexes"
        )
        store.close()
