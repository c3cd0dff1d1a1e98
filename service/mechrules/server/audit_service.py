"""The operations of AuditService."""

from collections.abc import Iterator

from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey
from grpc import StatusCode

from mechrules.audit import checkpoints
from mechrules.audit.export import export_lines
from mechrules.audit.records import summary_of
from mechrules.audit.replay import decisions_in, replay, stored_evaluators
from mechrules.audit.verification import verify_store
from mechrules.errors import InputError, quoted
from mechrules.explain.evaluator import Evaluator
from mechrules.phrases import phrase
from mechrules.server.callers import may_read
from mechrules.server.failures import Failure
from mechrules.server.gate import Call
from mechrules.server.ledger import Ledger
from mechrules.v1 import audit_service_pb2 as pb

_POLL_SECONDS = 0.2
_LARGEST_SEQUENCE = 2**63 - 1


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
        if stored is None or not may_read(call.caller, record := stored.record()):
            raise Failure(
                StatusCode.NOT_FOUND, phrase("there is no record {typed}", typed=quoted(id))
            )
        return record

    def decision_for(self, call: Call, id: str) -> pb.Record:
        record = self.record(id, call)
        if record.WhichOneof("event"):
            raise Failure(
                StatusCode.NOT_FOUND, phrase("the record {typed} is no decision", typed=quoted(id))
            )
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
            raise Failure(
                StatusCode.FAILED_PRECONDITION, phrase("the server has no --checkpoint-key")
            )
        return pb.CreateCheckpointResponse(checkpoint=checkpoints.sign_head(self._store, self._key))

    def verify_trail(self, request: pb.VerifyTrailRequest, call: Call) -> pb.VerifyTrailResponse:
        key = self._key.public_key() if self._key else None
        if request.public_key:
            key = checkpoints.read_public_key(request.public_key.encode())
        if request.checkpoints and key is None:
            raise InputError.at(
                "public_key", phrase("checkpoints need their Ed25519 public key, in PEM")
            )
        return verify_store(self._store, request.checkpoints, key, call.require_active)

    def replay_records(
        self, request: pb.ReplayRecordsRequest, call: Call
    ) -> Iterator[pb.ReplayRecordsResponse]:
        current, is_new = self._ledger.evaluator, request.under_current_rulebook
        evaluator_for = (lambda digest: current) if is_new else self.evaluator_for
        decisions = decisions_in(self._store, request.filter)
        for each in replay(decisions, evaluator_for, statuses_only=is_new):
            each.differences[:] = [call.language.said(text) for text in each.differences]
            yield each

    def watch_records(
        self, request: pb.WatchRecordsRequest, call: Call
    ) -> Iterator[pb.WatchRecordsResponse]:
        """Writers commit in order of sequence, whereas their clocks and stamps may cross."""
        last, last_hash = request.after_sequence, request.after_hash.lower()
        while True:
            # The last record is read again, to show that the new ones follow on from it.
            page = self._store.starting_at(min(last, _LARGEST_SEQUENCE))
            if last:
                again = page.pop(0) if page else None
                if not (again and again.sequence == last and last_hash in ("", again.hash.hex())):
                    raise _broken(
                        phrase("the trail does not hold record {number} as it was", number=last)
                    )
                last_hash = again.hash.hex()
            for stored in page:
                if stored.sequence != last + 1:
                    raise _broken(phrase("record {number} is missing", number=last + 1))
                last, last_hash = stored.sequence, stored.hash.hex()
                summary = summary_of(last, stored.columns, stored.body)
                yield pb.WatchRecordsResponse(record=summary, hash=last_hash)
            if not page and request.stop_at_head:
                return
            call.pause(0 if page else _POLL_SECONDS)


def _broken(problem: str) -> Failure:
    advice = phrase("verify it, and watch again from an earlier record")
    return Failure(StatusCode.FAILED_PRECONDITION, f"{problem}; {advice}")
