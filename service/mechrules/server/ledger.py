"""Decides requests and records them. No answer leaves here before its record is durable."""

from mechrules.audit.decisions import decide_assembly, decide_design, decide_duty
from mechrules.audit.recorder import Recorder
from mechrules.audit.records import StoredRecord, draft_of, new_record_id, request_id_of, stamp
from mechrules.engine.design import id_violations
from mechrules.errors import EngineError, InputError
from mechrules.explain.evaluator import Evaluator
from mechrules.explain.messages import STATUSES, status_name
from mechrules.server.gate import Call
from mechrules.server.telemetry import Metrics
from mechrules.v1.audit_service_pb2 import Record

RecordOrError = Record | InputError | EngineError


class Ledger:
    def __init__(self, evaluator: Evaluator, recorder: Recorder, metrics: Metrics) -> None:
        # Replaced when the rules are reloaded; a call keeps the one it started with.
        self.evaluator = evaluator
        self.recorder = recorder
        self._counters = {
            int(s): metrics.decisions.labels(status_name(s)) for s in STATUSES.values()
        }

    def settle(self, asked: list[RecordOrError], call: Call) -> list[RecordOrError]:
        """Complete records that hold only their request, in one commit. Errors pass through."""
        evaluator = self.evaluator
        outcomes = [self._decided(evaluator, each, call) for each in asked]
        new = {n: r for n, r in enumerate(outcomes) if isinstance(r, Record) and not r.sequence}
        call.require_active()
        drafts = [draft_of(record) for record in new.values()]
        placed = self.recorder.append(drafts, evaluator.rulebook, call.require_presence)
        for (index, record), draft, stored in zip(new.items(), drafts, placed, strict=True):
            if stored.columns is draft.columns:
                self._counters[stored.columns.verdict].inc()
            else:
                outcomes[index] = _first_answer(stored, record)
        return outcomes

    def _decided(self, evaluator: Evaluator, record: RecordOrError, call: Call) -> RecordOrError:
        if not isinstance(record, Record):
            return record
        call.require_active()
        request_id = request_id_of(record)
        if violations := id_violations(request_id, "request_id"):
            return InputError(violations)
        record.id = new_record_id()
        try:
            if record.HasField("evaluate_assembly"):
                whole = record.assembly_result
                whole.CopyFrom(decide_assembly(evaluator, record))
                whole.record_id, record.reference = record.id, whole.id
            elif record.HasField("select"):
                record.selection.CopyFrom(decide_duty(evaluator, record))
                record.selection.record_id, record.reference = record.id, record.select.id
            else:
                record.result.CopyFrom(decide_design(evaluator, record))
                record.result.record_id, record.reference = record.id, record.evaluate.design.id
        except (InputError, EngineError) as error:
            # The rules may have changed since this request was first answered.
            first = request_id and self.recorder.store.for_request(call.caller.name, request_id)
            return _first_answer(first, record) if first else error
        stamp(record, call.caller.name, call.trace_id)
        record.rulebook_digest, record.matcher = evaluator.rulebook.digest, evaluator.matcher_name
        return record


def _first_answer(stored: StoredRecord, retry: Record) -> RecordOrError:
    first = stored.record()
    request = retry.WhichOneof("request") or ""
    if first.WhichOneof("request") == request and getattr(first, request) == getattr(
        retry, request
    ):
        return first
    return InputError.at("request_id", f"was used for a different request, in record {first.id}")
