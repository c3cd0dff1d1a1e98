"""What every call goes through, on any front: credentials, the limit on calls, logs, metrics."""

import re
import threading
import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from typing import NamedTuple

from grpc import StatusCode

from mechrules.server.access import Access, Caller
from mechrules.server.failures import Failure, failure_from
from mechrules.server.telemetry import Metrics, fault_fields, log

_TRACEPARENT = re.compile(r"[0-9a-f]{2}-([0-9a-f]{32})-[0-9a-f]{16}-.*")
_TRACE_ID = re.compile(r"[!-~]{1,128}")


class Knock(NamedTuple):
    """What a front knows of a call before it is let in."""

    headers: Mapping[str, str]
    common_name: str
    is_active: Callable[[], bool]


class Call(NamedTuple):
    caller: Caller
    trace_id: str
    is_active: Callable[[], bool]

    def require_active(self) -> None:
        """Stop work for a caller who has cancelled, or whose deadline has passed."""
        if not self.is_active():
            raise Failure(StatusCode.CANCELLED, "the caller has gone")

    def require_scope(self, scope: str) -> None:
        if scope not in self.caller.scopes:
            raise Failure(StatusCode.PERMISSION_DENIED, f"this needs the scope '{scope}'")


class Gate:
    def __init__(self, access: Access, metrics: Metrics, max_calls: int) -> None:
        self.access = access
        self._metrics = metrics
        self._max_calls = max_calls
        self._running = 0
        self._lock = threading.Lock()

    @contextmanager
    def admit(self, method: str, scope: str | None, knock: Knock) -> Iterator[Call]:
        """Whatever goes wrong inside comes out as a Failure."""
        started, code = time.perf_counter(), StatusCode.CANCELLED
        level, fields = "info", {"method": method, "trace_id": _trace_id(knock.headers)}
        try:
            caller = self.access.identify(knock.headers.get("authorization", ""), knock.common_name)
            call, fields["caller"] = Call(caller, fields["trace_id"], knock.is_active), caller.name
            if scope:
                call.require_scope(scope)
            self._count(1)
            try:
                yield call
            finally:
                self._count(-1)
            code = StatusCode.OK
        except Exception as error:
            failure = failure_from(error)
            code = failure.code
            if code in (StatusCode.INTERNAL, StatusCode.UNAVAILABLE, StatusCode.DATA_LOSS):
                level, fields["error"] = "error", str(error)
                fields |= fault_fields(error) if code == StatusCode.INTERNAL else {}
            raise failure from None
        finally:
            seconds = time.perf_counter() - started
            self._metrics.calls.labels(method, code.name).inc()
            self._metrics.seconds.labels(method).observe(seconds)
            log(level, "call", code=code.name, ms=round(seconds * 1000, 2), **fields)

    def _count(self, change: int) -> None:
        with self._lock:
            if self._running + change > self._max_calls:
                problem = f"{self._max_calls} calls are already in flight; try again"
                raise Failure(StatusCode.RESOURCE_EXHAUSTED, problem)
            self._running += change
            self._metrics.in_flight.set(self._running)


def _trace_id(headers: Mapping[str, str]) -> str:
    if "traceparent" in headers and (parent := _TRACEPARENT.fullmatch(headers["traceparent"])):
        return parent[1]
    own = headers.get("x-trace-id", "")
    return own if own and _TRACE_ID.fullmatch(own) else ""
