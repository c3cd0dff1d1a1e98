"""What every call goes through, on any front: credentials, the limit on calls, logs, metrics."""

import re
import threading
import time
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from typing import TypeVar

from grpc import StatusCode

from mechrules.languages.language import Language, Languages
from mechrules.phrases import phrase
from mechrules.server.access import Access
from mechrules.server.callers import LANGUAGE, RequestContext
from mechrules.server.failures import Failure, failure_from
from mechrules.server.telemetry import Metrics, fault_fields, log

_TRACEPARENT = re.compile(r"[0-9a-f]{2}-([0-9a-f]{32})-[0-9a-f]{16}-.*")
_TRACE_ID = re.compile(r"[!-~]{1,128}")
# An issuer may have withdrawn the key that signed a stream's token.
_RECHECK_SECONDS = 60
_STOPPING = phrase("the server is stopping; try again")

T = TypeVar("T")


class Call:
    """One that was let in. It may last longer than its caller's credential."""

    def __init__(
        self, gate: "Gate", request_context: RequestContext, scope: str | None, trace_id: str
    ) -> None:
        self._gate, self._request_context, self._scope = gate, request_context, scope
        self.trace_id = trace_id
        self.language = gate.language_for(request_context)
        self._identify()

    def language_for(self, asked: str) -> Language:
        """What a request itself asks for wins over the call's header."""
        return self._gate.languages.get_or_english(asked) if asked else self.language

    def _identify(self) -> None:
        self._access = self._gate.access
        self.caller = self._access.identify(self._request_context)
        self._identify_again_at = min(self.caller.expires, time.time() + _RECHECK_SECONDS)

    def require_presence(self) -> None:
        """Stop work for a caller who has cancelled, or whose deadline has passed."""
        if not self._request_context.is_active():
            raise Failure(StatusCode.CANCELLED, phrase("the caller has gone"))

    def require_active(self) -> None:
        """Also stop when the credential has expired, or has lost its place or its scope."""
        self.require_presence()
        if self._access is not self._gate.access or time.time() >= self._identify_again_at:
            self._identify()
            self.require_scope(self._scope)

    def pause(self, seconds: float) -> None:
        """For a call that waits for news. It must not hold up a server that is stopping."""
        time.sleep(seconds)
        self.require_active()
        if self._gate.is_closed:
            raise Failure(StatusCode.UNAVAILABLE, _STOPPING)

    def require_scope(self, scope: str | None) -> None:
        if scope and not self.caller.has(scope):
            problem = phrase("this needs the scope '{name}'", name=scope)
            raise Failure(StatusCode.PERMISSION_DENIED, problem)

    def while_active(self, answers: Iterable[T]) -> Iterator[T]:
        for answer in answers:
            self.require_active()
            yield answer


class Gate:
    def __init__(
        self, access: Access, metrics: Metrics, max_calls: int, languages: Languages
    ) -> None:
        self.access, self.languages = access, languages
        self._metrics = metrics
        self._max_calls = max_calls
        self._running = 0
        self.is_closed = False
        self._changed = threading.Condition(threading.Lock())

    @contextmanager
    def admit(
        self, method: str, scope: str | None, request_context: RequestContext
    ) -> Iterator[Call]:
        """Whatever goes wrong inside comes out as a Failure."""
        started, code = time.perf_counter(), StatusCode.CANCELLED
        level, fields = "info", {"method": method, "trace_id": _trace_id(request_context.headers)}
        call = None
        try:
            call = Call(self, request_context, scope, fields["trace_id"])
            fields["caller"] = str(call.caller.person)
            call.require_scope(scope)
            self._enter()
            try:
                yield call
            finally:
                self._leave()
            code = StatusCode.OK
        except Exception as error:
            failure = failure_from(error)
            code = failure.code
            if code in (StatusCode.INTERNAL, StatusCode.UNAVAILABLE, StatusCode.DATA_LOSS):
                level, fields["error"] = "error", str(error)
                fields |= fault_fields(error) if code == StatusCode.INTERNAL else {}
            elif code in (StatusCode.UNAUTHENTICATED, StatusCode.PERMISSION_DENIED):
                fields["reason"] = str(failure)
            language = call.language if call else self.language_for(request_context)
            raise failure.in_words_of(language) from None
        finally:
            seconds = time.perf_counter() - started
            self._metrics.calls.labels(method, code.name).inc()
            self._metrics.seconds.labels(method).observe(seconds)
            log(level, "call", code=code.name, ms=round(seconds * 1000, 2), **fields)

    def language_for(self, request_context: RequestContext) -> Language:
        return self.languages.get_or_english(request_context.headers.get(LANGUAGE, ""))

    def close(self, deadline: float) -> None:
        """Let no more calls in, and wait for those in flight."""
        with self._changed:
            self.is_closed = True
            self._changed.wait_for(lambda: not self._running, deadline - time.monotonic())

    def _enter(self) -> None:
        with self._changed:
            if self.is_closed:
                raise Failure(StatusCode.UNAVAILABLE, _STOPPING)
            if self._running >= self._max_calls:
                problem = phrase(
                    "{number} calls are already in flight; try again", number=self._max_calls
                )
                raise Failure(StatusCode.RESOURCE_EXHAUSTED, problem)
            self._running += 1
            self._metrics.in_flight.set(self._running)

    def _leave(self) -> None:
        with self._changed:
            self._running -= 1
            self._metrics.in_flight.set(self._running)
            self._changed.notify()


def _trace_id(headers: Mapping[str, str]) -> str:
    if "traceparent" in headers and (parent := _TRACEPARENT.fullmatch(headers["traceparent"])):
        return parent[1]
    own = headers.get("x-trace-id", "")
    return own if own and _TRACE_ID.fullmatch(own) else ""
