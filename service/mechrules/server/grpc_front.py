"""The service over gRPC, with standard health and reflection."""

import threading
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from typing import Any, NoReturn

import grpc
from google.protobuf.message import DecodeError, Message
from grpc_health.v1 import health, health_pb2, health_pb2_grpc
from grpc_reflection.v1alpha import reflection
from grpc_status import rpc_status

from mechrules.errors import InputError, MechrulesError
from mechrules.phrases import phrase
from mechrules.server.callers import RequestContext, read_certificate
from mechrules.server.failures import Failure
from mechrules.server.gate import Gate
from mechrules.server.reflection import REFLECTION_SERVICES, reflection_handlers
from mechrules.server.service import Method, Service
from mechrules.server.settings import LARGEST_REQUEST, LONGEST_HEADERS, Address

# Threads beyond the limit on calls, which answer health checks and refuse the excess at once.
_SPARE_THREADS = 16
# By default gRPC ends a quiet connection whose client pings more often than every five minutes.
# The server's own pings free the streams of clients that have vanished.
_KEEPALIVE = {
    "grpc.keepalive_permit_without_calls": 1,
    "grpc.http2.min_ping_interval_without_data_ms": 500,
    "grpc.http2.max_pings_without_data": 0,
    "grpc.keepalive_time_ms": 120_000,
}
# The name under which health says only that the process answers.
_LIVENESS = "liveness"


def _request_context(gate: Gate, context: Any) -> RequestContext:
    pems = context.auth_context().get("x509_pem_cert") if gate.access.uses_certificates else None
    certificate = read_certificate(pems[0]) if pems else None
    return RequestContext(dict(context.invocation_metadata()), certificate, context.is_active)


def _abort(context: grpc.ServicerContext, failure: Failure) -> NoReturn:
    context.abort_with_status(rpc_status.to_status(failure.status()))


def _parsed(method: Method, content: bytes) -> Message | InputError:
    """Parsed here, not by gRPC, so that it happens after the credentials have been checked."""
    try:
        return method.request_type.FromString(content)
    except DecodeError:
        problem = phrase("is not a valid {name}, or is nested too deeply")
        return InputError.at("", problem.format(name=f"{method.name}Request"))


def _request(method: Method, received: Any) -> Any:
    if method.descriptor.client_streaming:
        return _stream(method, received)
    request = _parsed(method, received)
    if isinstance(request, InputError):
        raise request
    return request


def _stream(method: Method, received: Iterator[bytes]) -> Iterator[Message | InputError]:
    try:
        yield from (_parsed(method, content) for content in received)
    except grpc.RpcError:
        raise Failure(grpc.StatusCode.CANCELLED, phrase("the caller has gone")) from None


def _unary(gate: Gate, method: Method, received: bytes, context: grpc.ServicerContext) -> bytes:
    try:
        with gate.admit(method.name, method.scope, _request_context(gate, context)) as call:
            response: Message = method.run(_request(method, received), call)
            return response.SerializeToString()
    except Failure as failure:
        _abort(context, failure)


def _streaming(
    gate: Gate, method: Method, received: Any, context: grpc.ServicerContext
) -> Iterator[bytes]:
    try:
        with gate.admit(method.name, method.scope, _request_context(gate, context)) as call:
            for response in call.while_active(method.run(_request(method, received), call)):
                yield response.SerializeToString()
    except Failure as failure:
        _abort(context, failure)


def _handler(gate: Gate, method: Method) -> "grpc.RpcMethodHandler[Any, Any]":
    if not method.descriptor.server_streaming:
        return grpc.unary_unary_rpc_method_handler(partial(_unary, gate, method))
    if method.descriptor.client_streaming:
        return grpc.stream_stream_rpc_method_handler(partial(_streaming, gate, method))
    return grpc.unary_stream_rpc_method_handler(partial(_streaming, gate, method))


class _GuardedReflection(reflection.ReflectionServicer):
    def __init__(self, names: list[str], gate: Gate) -> None:
        super().__init__(names)
        self._gate = gate

    def ServerReflectionInfo(self, request_iterator: Any, context: Any) -> Any:
        try:
            with self._gate.admit(
                "ServerReflectionInfo", None, _request_context(self._gate, context)
            ) as call:
                try:
                    yield from call.while_active(
                        super().ServerReflectionInfo(request_iterator, context)
                    )
                except grpc.RpcError:
                    return
        except Failure as failure:
            _abort(context, failure)


class GrpcFront:
    def __init__(self, service: Service) -> None:
        settings = service.settings
        threads = settings.max_calls + _SPARE_THREADS
        self._server = grpc.server(
            ThreadPoolExecutor(threads, "call"),
            maximum_concurrent_rpcs=4 * threads,
            options=[
                ("grpc.max_receive_message_length", LARGEST_REQUEST),
                # Otherwise a second server would share the port without a word.
                ("grpc.so_reuseport", int(settings.workers > 1)),
                # An issuer's token may list hundreds of groups.
                ("grpc.max_metadata_size", LONGEST_HEADERS),
                ("grpc.absolute_max_metadata_size", LONGEST_HEADERS),
                *_KEEPALIVE.items(),
            ],
        )
        handlers: dict[str, dict[str, Any]] = {}
        for path, method in service.methods.items():
            handlers.setdefault(path.split("/")[1], {})[method.name] = _handler(
                service.gate, method
            )
        self._server.add_generic_rpc_handlers(
            [grpc.method_handlers_generic_handler(*pair) for pair in handlers.items()]
        )
        self._names = list(handlers)
        self._health = health.HealthServicer()
        health_pb2_grpc.add_HealthServicer_to_server(self._health, self._server)
        listed = [*self._names, health.SERVICE_NAME, *REFLECTION_SERVICES]
        guarded = _GuardedReflection(listed, service.gate)
        self._server.add_generic_rpc_handlers(reflection_handlers(guarded))
        self.address = Address(settings.listen.host, self._bind(service))

    def _bind(self, service: Service) -> int:
        settings = service.settings
        try:
            if not (settings.tls_cert and settings.tls_key):
                return self._server.add_insecure_port(str(settings.listen))
            credentials = grpc.ssl_server_credentials(
                [(settings.tls_key.read_bytes(), settings.tls_cert.read_bytes())],
                settings.client_ca.read_bytes() if settings.client_ca else None,
                require_client_auth=settings.client_ca is not None,
            )
            return self._server.add_secure_port(str(settings.listen), credentials)
        except RuntimeError:
            raise MechrulesError(f"cannot listen on {settings.listen}; is it in use?") from None

    def start(self) -> None:
        self._health.set(_LIVENESS, health_pb2.HealthCheckResponse.SERVING)
        self._server.start()

    def set_healthy(self, is_healthy: bool) -> None:
        answers = health_pb2.HealthCheckResponse
        for name in ("", *self._names):
            self._health.set(name, answers.SERVING if is_healthy else answers.NOT_SERVING)

    def drain(self, seconds: float) -> threading.Event:
        """Refuse new calls, and give those in flight this long."""
        return self._server.stop(seconds)
