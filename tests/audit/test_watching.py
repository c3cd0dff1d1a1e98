"""The trail as a feed."""

from concurrent.futures import ThreadPoolExecutor
from itertools import islice

from grpc import StatusCode

from mechrules.v1.audit_service_pb2 import WatchRecordsRequest
from support.servers import code_of
from support.trails import record_ids


def watch(server, **fields):
    return server.audit.WatchRecords(WatchRecordsRequest(**fields), timeout=60)


def test_it_has_no_gap_across_replicas_and_reconnects(serve, trail):
    replicas, seen = [serve("--audit", trail.url) for _ in range(2)], []
    with ThreadPoolExecutor(4) as threads:
        calls = threads.map(lambda n: replicas[n % 2].evaluate(), range(240))
        for turn in range(6):
            after = {"after_sequence": len(seen), "after_hash": seen[-1].hash if seen else ""}
            feed = watch(replicas[turn % 2], **after)
            seen += islice(feed, 40)
            feed.cancel()
        list(calls)
    assert [each.record.id for each in seen] == record_ids(trail)
    assert len(list(watch(replicas[0], stop_at_head=True))) == 240

    for after in ({"after_sequence": 2**64 - 1}, {"after_sequence": 5, "after_hash": seen[5].hash}):
        assert code_of(watch(replicas[0], **after).next) == StatusCode.FAILED_PRECONDITION
    cut, stopped = (watch(replicas[n], after_sequence=at) for n, at in ((0, 239), (1, 239)))
    next(cut), next(stopped)
    replicas[1].process.terminate()
    assert code_of(stopped.next) == StatusCode.UNAVAILABLE and "stopping" in stopped.details()
    trail.sql("DELETE FROM mechrules_records WHERE sequence > 200")
    assert code_of(cut.next) == StatusCode.FAILED_PRECONDITION
