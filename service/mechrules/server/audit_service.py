"""The operations of AuditService."""

from collections.abc import Iterator

from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey
from grpc import StatusCode

from mechrules.audit import checkpoints
from mechrules.audit.export import export_lines
from mechrules.audit.replay import replay, stored_evaluators
from mechrules.audit.verification import verify_store
from mechrules.errors import InputError, quoted
from mechrules.explain.evaluator import Evaluator
from mechrules.server.callers import may_read
from mechrules.server.failures import Failure
from mechrules.server.gate import Call
from mechrules.server.ledger import Ledger
from mechrules.v1 import audit_service_pb2 as pb


class AuditService:
    def __init__(self, ledger: Ledger, key: Ed25519PrivateKey | None) -> None:
        self._ledger = ledger
        self._store = ledger.recorder.store
        self._key = key
        self._stored_evaluator = stored_evaluators(self._store)

    def evaluator_for(self, digest: str) -> Evaluator:
        current = self._ledger.evaluator
        return current if current.rulebook.digest == digest else self._stored_evaluator(digest)

    def record(self, id: str, call: Call) -> pb.Record:
        """One that the caller may not read is not found."""
        stored = self._store.get(id)
        if stored is None or not may_read(call.caller, stored.columns.caller):
            raise Failure(StatusCode.NOT_FOUND, f"there is no record {quoted(id)}")
        return stored.record()

    def decision_for(self, call: Call, id: str) -> pb.Record:
        record = self.record(id, call)
        if record.WhichOneof("event"):
            raise Failure(StatusCode.NOT_FOUND, f"the record {quoted(id)} is no decision")
        return record

    def list_records(self, request: pb.ListRecordsRequest, call: Call) -> pb.ListRecordsResponse:
        return self._store.page(request)

    def get_record(self, request: pb.GetRecordRequest, call: Call) -> pb.GetRecordResponse:
        return pb.GetRecordResponse(record=self.record(request.id, call))

    def export_records(
        self, request: pb.ExportRecordsRequest, call: Call
    ) -> Iterator[pb.ExportRecordsResponse]:
        for line in export_lines(self._store, request.filter):
            yield pb.ExportRecordsResponse(line=line)

    def create_checkpoint(
        self, request: pb.CreateCheckpointRequest, call: Call
    ) -> pb.CreateCheckpointResponse:
        if self._key is None:
            raise Failure(StatusCode.FAILED_PRECONDITION, "the server has no --checkpoint-key")
        return pb.CreateCheckpointResponse(checkpoint=checkpoints.sign_head(self._store, self._key))

    def verify_trail(self, request: pb.VerifyTrailRequest, call: Call) -> pb.VerifyTrailResponse:
        key = self._key.public_key() if self._key else None
        if request.public_key:
            key = checkpoints.read_public_key(request.public_key.encode())
        if request.checkpoints and key is None:
            raise InputError.at("public_key", "checkpoints need their Ed25519 public key, in PEM")
        return verify_store(self._store, request.checkpoints, key, call.require_active)

    def replay_records(
        self, request: pb.ReplayRecordsRequest, call: Call
    ) -> Iterator[pb.ReplayRecordsResponse]:
        current, is_new = self._ledger.evaluator, request.under_current_rulebook
        evaluator_for = (lambda digest: current) if is_new else self.evaluator_for
        return replay(self._store, request.filter, evaluator_for, statuses_only=is_new)
