"""A connection to a server, for the command line and the library."""

import random
import threading
import time
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, nullcontext, suppress
from dataclasses import dataclass
from functools import partial
from itertools import groupby
from pathlib import Path
from typing import Any, NamedTuple

import grpc
from google.rpc import error_details_pb2
from grpc_status import rpc_status

from mechrules.assemblies.stated import Assembly
from mechrules.assemblies.wire import assembly_message
from mechrules.engine.design import Design, Duty, Options
from mechrules.errors import InputError, MechrulesError, ServerError, Violation, printable
from mechrules.explain import wire
from mechrules.phrases import phrase
from mechrules.server.callers import LANGUAGE
from mechrules.server.settings import LARGEST_REQUEST, Address
from mechrules.server.unsent import Job, Repeats, labelled, reference_alone
from mechrules.v1 import rules_service_pb2 as pb
from mechrules.v1 import sign_off_service_pb2 as sign_off
from mechrules.v1.assembly_pb2 import AssemblyResult
from mechrules.v1.audit_service_pb2 import Attestation, AttestationWithdrawal, Record
from mechrules.v1.knowledge_pb2 import FamilyDescription
from mechrules.v1.result_pb2 import Result, Selection
from mechrules.v1.rules_service_pb2_grpc import RulesServiceStub
from mechrules.v1.sign_off_service_pb2_grpc import SignOffServiceStub

Outcome = Result | AssemblyResult | InputError

_MOST_UNANSWERED = 1024
_CHANNEL_OPTIONS = [
    ("grpc.max_receive_message_length", 64 * 2**20),
    # By default gRPC waits up to two minutes before it connects again, and fails calls meanwhile.
    ("grpc.initial_reconnect_backoff_ms", 200),
    ("grpc.max_reconnect_backoff_ms", 1000),
]
_WORTH_A_RETRY = (grpc.StatusCode.UNAVAILABLE, grpc.StatusCode.RESOURCE_EXHAUSTED)
_FIRST_PAUSE, _LONGEST_PAUSE = 0.25, 8.0
_TOO_LARGE = phrase("is larger than the {count:,} bytes that a server takes", count=LARGEST_REQUEST)


@dataclass(frozen=True, repr=False)
class Credentials:
    token: str = ""
    tls: bool = False
    server_ca: Path | None = None
    cert: Path | None = None
    key: Path | None = None


class Patience(NamedTuple):
    """For one decision: the seconds that all tries may take, and the tries after the first."""

    timeout: float | None = None
    retries: int = 0


_ONE_TRY = Patience()


class ServerConnection:
    def __init__(
        self, server: str, credentials: Credentials, patience: Patience = _ONE_TRY
    ) -> None:
        self._address, self._patience = Address.parse(server), patience
        token = credentials.token
        if not (token.isascii() and token.isprintable()):
            raise MechrulesError(phrase("the token has characters that no token has"))
        self._metadata = (("authorization", f"Bearer {token}"),) if token else ()
        files = (credentials.server_ca, credentials.key, credentials.cert)
        if bool(credentials.key) != bool(credentials.cert):
            raise MechrulesError(phrase("--client-cert and --client-key go together"))
        self._has_tls = credentials.tls or any(files)
        if self._has_tls:
            tls = grpc.ssl_channel_credentials(
                *map(_pem, files, ("CERTIFICATE", "PRIVATE KEY", "CERTIFICATE"))
            )
            channel = grpc.secure_channel(str(self._address), tls, _CHANNEL_OPTIONS)
        elif token and not self._address.is_loopback:
            raise MechrulesError(phrase("a token is only sent over TLS; add --tls or --server-ca"))
        else:
            channel = grpc.insecure_channel(str(self._address), _CHANNEL_OPTIONS)
        self._rules, self._sign_off = RulesServiceStub(channel), SignOffServiceStub(channel)
        self.close = channel.close

    @contextmanager
    def _calling(self, request_id: str = "") -> Iterator[None]:
        try:
            yield
        except grpc.RpcError as error:
            status = rpc_status.from_call(error)  # type: ignore[arg-type]
            bad_request = error_details_pb2.BadRequest()
            if status and status.details and status.details[0].Unpack(bad_request):
                fields = bad_request.field_violations
                raise InputError(Violation(f.field, f.description) for f in fields) from None
            problem = f"{self._address}: {error.code().name}: {error.details()}"
            if not self._has_tls and "Socket closed" in problem:
                problem = phrase("{typed} (does the server expect TLS?)", typed=problem)
            raise ServerError(printable(problem), error.code().name, request_id) from None

    def give_up(self, error: InputError) -> None:
        """Tell the server of a submission that cannot be sent, so that its predecessor lapses."""
        if request := reference_alone(error):
            with suppress(InputError):
                self._decided(self._rules.Evaluate, pb.EvaluateRequest(design=request.design))

    @contextmanager
    def _if_unsent(self, asked: Design | Assembly, options: Options) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            with suppress(ServerError):
                self.give_up(labelled(error, asked, options))
            raise

    def _decided(self, method: Callable[..., Any], request: Any) -> Any:
        """A retry is safe, since the server answers a `request_id` that it knows from its trail."""
        _require_small(request)
        time_left, retries = self._patience
        deadline, pause = time.monotonic() + (time_left or 0), _FIRST_PAUSE
        with self._calling(request.request_id):
            while True:
                try:
                    return method(request, metadata=self._metadata, timeout=time_left)
                except grpc.RpcError as error:
                    # At random, so that clients which were turned away together come back apart.
                    wait = pause * random.uniform(0.8, 1.2)
                    time_left = deadline - time.monotonic() - wait
                    if error.code() not in _WORTH_A_RETRY or not retries or time_left <= 0:
                        raise
                time.sleep(wait)
                retries, pause = retries - 1, min(2 * pause, _LONGEST_PAUSE)

    def families(self) -> list[FamilyDescription]:
        with self._calling():
            listed = self._rules.ListFamilies(pb.ListFamiliesRequest(), metadata=self._metadata)
            requests = (pb.DescribeFamilyRequest(family=each.id) for each in listed.families)
            return [self._rules.DescribeFamily(r, metadata=self._metadata).family for r in requests]

    def evaluate(self, design: Design, options: Options, request_id: str = "") -> Result:
        with self._if_unsent(design, options):
            request = pb.EvaluateRequest(
                design=wire.design_message(design),
                options=wire.options_message(options),
                request_id=request_id,
            )
            _require_small(request)
        response: pb.EvaluateResponse = self._decided(self._rules.Evaluate, request)
        return response.result

    def evaluate_assembly(
        self, assembly: Assembly, options: Options, request_id: str = "", *, chooses: bool = False
    ) -> AssemblyResult:
        with nullcontext() if chooses else self._if_unsent(assembly, options):
            request = pb.EvaluateAssemblyRequest(
                assembly=assembly_message(assembly),
                options=wire.options_message(options),
                request_id=request_id,
                choose=chooses,
            )
            _require_small(request)
        response: pb.EvaluateAssemblyResponse = self._decided(self._rules.EvaluateAssembly, request)
        return response.result

    def select(self, duty: Duty, options: Options, request_id: str = "") -> Selection:
        request = wire.select_request(duty, options)
        request.request_id = request_id
        response: pb.SelectResponse = self._decided(self._rules.Select, request)
        return response.selection

    def attest(self, attestation: Attestation) -> Record:
        request = sign_off.AttestRequest(attestation=attestation)
        with self._calling():
            return self._sign_off.Attest(request, metadata=self._metadata).record

    def withdraw(self, withdrawal: AttestationWithdrawal) -> Record:
        request = sign_off.WithdrawAttestationRequest(withdrawal=withdrawal)
        with self._calling():
            return self._sign_off.WithdrawAttestation(request, metadata=self._metadata).record

    def release(
        self, request: sign_off.GetReleaseRequest, language: str = ""
    ) -> sign_off.GetReleaseResponse:
        with self._calling():
            return self._sign_off.GetRelease(request, metadata=self._asking_in(language))

    def _asking_in(self, language: str) -> tuple[tuple[str, str], ...]:
        """Only the server has the catalogs of its own house rules."""
        return (*self._metadata, (LANGUAGE, language)) if language else self._metadata

    def evaluate_all(self, jobs: Iterable[Job]) -> Iterator[Outcome]:
        """One outcome for each job, in order. Designs go in a stream, and each assembly alone."""
        repeats = Repeats()
        for is_machine, run in groupby(jobs, _is_an_assembly):
            decide = partial(map, self._one_assembly) if is_machine else self._streamed
            yield from decide(repeats.noting(run))
            for error in repeats.taken():
                self.give_up(error)

    def releases(
        self, request: sign_off.ListReleasesRequest, language: str = ""
    ) -> Iterator[sign_off.ListReleasesResponse]:
        with self._calling():
            yield from self._sign_off.ListReleases(request, metadata=self._asking_in(language))

    def _one_assembly(self, job: Job) -> Outcome:
        assert isinstance(job, tuple) and isinstance(job[0], Assembly)
        try:
            return self.evaluate_assembly(job[0], job[1])
        except InputError as error:
            return error

    def _streamed(self, jobs: Iterable[Job]) -> Iterator[Outcome]:
        """Of a job that is already an error only the reference is sent, to be refused."""
        # For each job: whether it was sent, and its own error.
        waiting: deque[tuple[bool, InputError | None]] = deque()
        room, faults = threading.Semaphore(_MOST_UNANSWERED), []

        def requests() -> Iterator[pb.EvaluateStreamRequest]:
            try:
                for request in map(_request, jobs):
                    own = request if isinstance(request, InputError) else None
                    sent = reference_alone(request) if isinstance(request, InputError) else request
                    waiting.append((sent is not None, own))
                    if sent is not None:
                        room.acquire()
                        yield sent
            # This runs in a thread of gRPC's, which would only log it.
            except Exception as error:
                faults.append(error)

        with self._calling():
            for response in self._rules.EvaluateStream(requests(), metadata=self._metadata):
                room.release()
                is_sent, error = waiting.popleft()
                while error and not is_sent:
                    yield error
                    is_sent, error = waiting.popleft()
                is_bad = response.HasField("error")
                yield error or (wire.error_from(response.error) if is_bad else response.result)
        yield from (error for _, error in waiting if error)
        if faults:
            raise faults[0]


def _require_small(request: Any) -> None:
    if request.ByteSize() > LARGEST_REQUEST:
        raise InputError.at("", _TOO_LARGE)


def _pem(path: Path | None, holding: str) -> bytes | None:
    """gRPC would report a wrong file only as a server that is away."""
    if path is None:
        return None
    try:
        content = path.read_bytes()
    except OSError as error:
        raise MechrulesError(printable(f"{path}: {error.strerror}")) from None
    if f"{holding}-----".encode() not in content:
        problem = phrase("{name}: holds no private key in PEM", name=path)
        if holding == "CERTIFICATE":
            problem = phrase("{name}: holds no certificate in PEM", name=path)
        raise MechrulesError(printable(problem))
    return content


def _is_an_assembly(job: Job) -> bool:
    return isinstance(job, tuple) and isinstance(job[0], Assembly)


def _request(job: Job) -> pb.EvaluateStreamRequest | InputError:
    if isinstance(job, InputError):
        return job
    assert isinstance(job[0], Design)
    try:
        design = wire.design_message(job[0])
    except InputError as error:
        return labelled(error, *job)
    if design.ByteSize() > LARGEST_REQUEST - 100:
        return labelled(InputError.at("", _TOO_LARGE), *job)
    return pb.EvaluateStreamRequest(design=design, options=wire.options_message(job[1]))
