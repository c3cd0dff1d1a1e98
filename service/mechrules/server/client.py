"""The command line's connection to a server."""

import threading
from collections import deque
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import grpc
from google.rpc import error_details_pb2
from grpc_status import rpc_status

from mechrules.engine.design import Design, Duty, Options
from mechrules.errors import InputError, MechrulesError, Violation, printable
from mechrules.explain import wire
from mechrules.server.settings import LARGEST_REQUEST, Address
from mechrules.v1 import rules_service_pb2 as pb
from mechrules.v1 import sign_off_service_pb2 as sign_off
from mechrules.v1.audit_service_pb2 import Attestation, AttestationWithdrawal, Record
from mechrules.v1.knowledge_pb2 import FamilyDescription
from mechrules.v1.result_pb2 import Result, Selection
from mechrules.v1.rules_service_pb2_grpc import RulesServiceStub
from mechrules.v1.sign_off_service_pb2_grpc import SignOffServiceStub

Job = tuple[Design, Options] | InputError

_MOST_UNANSWERED = 1024
_CHANNEL_OPTIONS = [("grpc.max_receive_message_length", 64 * 2**20)]


@dataclass(frozen=True, repr=False)
class Credentials:
    token: str = ""
    tls: bool = False
    server_ca: Path | None = None
    cert: Path | None = None
    key: Path | None = None


class Client:
    def __init__(self, server: str, credentials: Credentials) -> None:
        self._address = Address.parse(server)
        token = credentials.token
        if not (token.isascii() and token.isprintable()):
            raise MechrulesError("the token has characters that no token has")
        self._metadata = (("authorization", f"Bearer {token}"),) if token else ()
        files = (credentials.server_ca, credentials.key, credentials.cert)
        if bool(credentials.key) != bool(credentials.cert):
            raise MechrulesError("--client-cert and --client-key go together")
        if credentials.tls or any(files):
            tls = grpc.ssl_channel_credentials(
                *(path.read_bytes() if path else None for path in files)
            )
            channel = grpc.secure_channel(str(self._address), tls, _CHANNEL_OPTIONS)
        elif token and not self._address.is_loopback:
            raise MechrulesError("a token is only sent over TLS; add --tls or --server-ca")
        else:
            channel = grpc.insecure_channel(str(self._address), _CHANNEL_OPTIONS)
        self._rules, self._sign_off = RulesServiceStub(channel), SignOffServiceStub(channel)

    @contextmanager
    def _calling(self) -> Iterator[None]:
        try:
            yield
        except grpc.RpcError as error:
            status = rpc_status.from_call(error)  # type: ignore[arg-type]
            bad_request = error_details_pb2.BadRequest()
            if status and status.details and status.details[0].Unpack(bad_request):
                fields = bad_request.field_violations
                raise InputError(Violation(f.field, f.description) for f in fields) from None
            problem = f"{self._address}: {error.code().name}: {error.details()}"
            raise MechrulesError(printable(problem)) from None

    def families(self) -> list[FamilyDescription]:
        with self._calling():
            listed = self._rules.ListFamilies(pb.ListFamiliesRequest(), metadata=self._metadata)
            requests = (pb.DescribeFamilyRequest(family=each.id) for each in listed.families)
            return [self._rules.DescribeFamily(r, metadata=self._metadata).family for r in requests]

    def select(self, duty: Duty, options: Options) -> Selection:
        request = wire.select_request(duty, options)
        with self._calling():
            return self._rules.Select(request, metadata=self._metadata).selection

    def attest(self, attestation: Attestation) -> Record:
        request = sign_off.AttestRequest(attestation=attestation)
        with self._calling():
            return self._sign_off.Attest(request, metadata=self._metadata).record

    def withdraw(self, withdrawal: AttestationWithdrawal) -> Record:
        request = sign_off.WithdrawAttestationRequest(withdrawal=withdrawal)
        with self._calling():
            return self._sign_off.WithdrawAttestation(request, metadata=self._metadata).record

    def release(self, request: sign_off.GetReleaseRequest) -> sign_off.GetReleaseResponse:
        with self._calling():
            return self._sign_off.GetRelease(request, metadata=self._metadata)

    def evaluate_all(self, jobs: Iterable[Job]) -> Iterator[Result | InputError]:
        """One outcome for each job, in order. A job that is already an error is not sent."""
        waiting: deque[InputError | None] = deque()
        room, faults = threading.Semaphore(_MOST_UNANSWERED), []

        def requests() -> Iterator[pb.EvaluateStreamRequest]:
            try:
                for request in map(_request, jobs):
                    waiting.append(request if isinstance(request, InputError) else None)
                    if not isinstance(request, InputError):
                        room.acquire()
                        yield request
            # This runs in a thread of gRPC's, which would only log it.
            except Exception as error:
                faults.append(error)

        with self._calling():
            for response in self._rules.EvaluateStream(requests(), metadata=self._metadata):
                room.release()
                while error := waiting.popleft():
                    yield error
                is_bad = response.HasField("error")
                yield wire.error_from(response.error) if is_bad else response.result
        yield from filter(None, waiting)
        if faults:
            raise faults[0]


def _request(job: Job) -> pb.EvaluateStreamRequest | InputError:
    if isinstance(job, InputError):
        return job
    try:
        design = wire.design_message(job[0])
    except InputError as error:
        return error
    if design.ByteSize() > LARGEST_REQUEST - 100:
        return InputError.at(
            "", f"is larger than the {LARGEST_REQUEST:,} bytes that a server takes"
        )
    return pb.EvaluateStreamRequest(design=design, options=wire.options_message(job[1]))
