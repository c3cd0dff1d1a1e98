"""The calls to mechrules. The section [mechrules] of trytond's configuration says where it is."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from ssl import create_default_context
from urllib.parse import quote
from urllib.request import Request, urlopen

import grpc
from trytond import config
from trytond.exceptions import UserError

from mechrules.v1.assembly_pb2 import Assembly, AssemblyResult
from mechrules.v1.rules_service_pb2 import EvaluateAssemblyRequest
from mechrules.v1.rules_service_pb2_grpc import RulesServiceStub
from mechrules.v1.sign_off_service_pb2 import GetReleaseRequest
from mechrules.v1.sign_off_service_pb2_grpc import SignOffServiceStub

_SECONDS = 30


def _setting(name: str, default: str = "") -> str:
    return config.get("mechrules", name, default=default)


def _authorization() -> tuple[str, str]:
    return "authorization", f"Bearer {_setting('token')}"


@contextmanager
def _channel() -> Iterator[grpc.Channel]:
    address, authority = _setting("address", "127.0.0.1:50051"), _setting("ca")
    if authority:
        credentials = grpc.ssl_channel_credentials(Path(authority).read_bytes())
        channel = grpc.secure_channel(address, credentials)
    elif address.startswith(("127.0.0.1:", "localhost:")):
        channel = grpc.insecure_channel(address)
    else:
        raise UserError("The token for mechrules needs TLS; set its `ca`.")
    try:
        with channel:
            yield channel
    except grpc.RpcError as error:
        raise UserError(f"mechrules says {error.code().name}: {error.details()}") from None


def submit(assembly: Assembly, user: str) -> AssemblyResult:
    """In the user's name, so that this user cannot approve it."""
    request = EvaluateAssemblyRequest(assembly=assembly, options={"omit_steps": True})
    metadata = [_authorization(), ("x-on-behalf-of", quote(user))]
    with _channel() as channel:
        stub = RulesServiceStub(channel)
        return stub.EvaluateAssembly(request, metadata=metadata, timeout=_SECONDS).result


def obstacles(assembly: Assembly) -> list[str]:
    """None if this very assembly is released now. The answer is never kept."""
    request = GetReleaseRequest(assembly=assembly)
    with _channel() as channel:
        try:
            stub = SignOffServiceStub(channel)
            release = stub.GetRelease(request, metadata=[_authorization()], timeout=_SECONDS)
        except grpc.RpcError as error:
            if error.code() == grpc.StatusCode.NOT_FOUND:
                return ["it has not been checked as it stands"]
            raise
    return (
        [*release.caveats] if release.released else [*release.obstacles] or ["it is not released"]
    )


def sheet(record_id: str) -> bytes | None:
    """Sheets come over HTTP. Without one, the verdict still stands."""
    request = Request(f"{_setting('http', 'http://127.0.0.1:8080')}/sheets/{record_id}")
    request.add_header(*_authorization())
    context = create_default_context(cafile=_setting("ca") or None)
    try:
        with urlopen(request, timeout=_SECONDS, context=context) as response:
            return response.read()
    except OSError:
        return None
