"""Decides requests and records them. No answer leaves here before its record is durable."""

from typing import Any

from mechrules.audit.decisions import asked_in, decide_assembly, decide_design, decide_duty
from mechrules.audit.digests import digest_of
from mechrules.audit.people import made
from mechrules.audit.recorder import Recorder
from mechrules.audit.records import (
    Draft,
    StoredRecord,
    draft_of,
    new_record_id,
    request_id_of,
    stamp,
)
from mechrules.audit.releases import ReleaseGate
from mechrules.engine.design import id_violations
from mechrules.errors import EngineError, InputError
from mechrules.explain.evaluator import Evaluator
from mechrules.explain.messages import STATUSES, status_name
from mechrules.phrases import phrase
from mechrules.server.gate import Call
from mechrules.server.refusals import Refusals
from mechrules.server.telemetry import Metrics
from mechrules.v1.audit_service_pb2 import Record

RecordOrError = Record | InputError | EngineError


class Ledger:
    def __init__(self, releases: ReleaseGate, recorder: Recorder, metrics: Metrics) -> None:
        # Replaced when the rules are reloaded; a call keeps the one it started with.
        self.releases = releases
        self.recorder = recorder
        self._counters = {
            int(s): metrics.decisions.labels(status_name(s)) for s in STATUSES.values()
        }

    @property
    def evaluator(self) -> Evaluator:
        return self.releases.evaluator

    def settle(
        self, asked: list[Record | InputError], call: Call, refusals: Refusals
    ) -> list[RecordOrError]:
        """Complete records that hold only their request, in one commit. Errors pass through."""
        evaluator = self.evaluator
        outcomes = [self._decided(evaluator, each, call) for each in asked]
        new = {n: r for n, r in enumerate(outcomes) if isinstance(r, Record) and not r.sequence}
        call.require_active()
        drafts = [draft_of(record) for record in new.values()]
        noted = _drafts(list(map(refusals.after, asked, outcomes)), call)
        placed = self.recorder.append(drafts + noted, evaluator.rulebook, call.require_presence)
        clashes = []
        for (index, record), draft, stored in zip(new.items(), drafts, placed, strict=False):
            if stored.columns is draft.columns:
                self._counters[stored.columns.verdict].inc()
                continue
            outcomes[index] = _first_answer(stored, record, call)
            if isinstance(outcomes[index], InputError):
                clashes.append(refusals.after(record, outcomes[index]))
        self.recorder.append(_drafts(clashes, call), evaluator.rulebook, call.require_presence)
        return outcomes

    def _decided(self, evaluator: Evaluator, record: RecordOrError, call: Call) -> RecordOrError:
        if not isinstance(record, Record):
            return record
        call.require_active()
        request_id, person = request_id_of(record), call.caller.person
        if violations := id_violations(request_id, "request_id"):
            return InputError(violations)
        record.id = new_record_id()
        try:
            _add_answer(evaluator, record)
        except (InputError, EngineError) as error:
            # The rules may have changed since this request was first answered.
            first = request_id and self.recorder.store.for_request(person.name, request_id)
            return _first_answer(first, record, call) if first else error
        stamp(record, person, call.trace_id)
        record.rulebook_digest, record.matcher = evaluator.rulebook.digest, evaluator.matcher_name
        if self.releases.policy.ByteSize():
            record.release_policy.CopyFrom(self.releases.policy)
        return record


def _add_answer(evaluator: Evaluator, record: Record) -> None:
    if record.HasField("evaluate_assembly"):
        whole = record.assembly_result
        whole.CopyFrom(decide_assembly(evaluator, record))
        whole.record_id, record.reference = record.id, whole.id
        if not record.evaluate_assembly.choose:
            record.design_digest = digest_of(evaluator.rulebook, *asked_in(record))
    elif record.HasField("select"):
        record.selection.CopyFrom(decide_duty(evaluator, record))
        record.selection.record_id, record.reference = record.id, record.select.id
    else:
        result, record.design_digest = decide_design(evaluator, record)
        record.result.CopyFrom(result)
        record.result.record_id, record.reference = record.id, record.evaluate.design.id


def _drafts(refusals: list[Record | None], call: Call) -> list[Draft]:
    drafts = []
    for record in filter(None, refusals):
        record.id = new_record_id()
        stamp(record, call.caller.person, call.trace_id)
        drafts.append(draft_of(record))
    return drafts


def _first_answer(stored: StoredRecord, retry: Record, call: Call) -> RecordOrError:
    first, request = stored.record(), retry.WhichOneof("request") or ""
    is_alike = first.WhichOneof("request") == request
    is_alike = is_alike and _as_meant(getattr(first, request)) == _as_meant(getattr(retry, request))
    if is_alike and made(call.caller.person, first):
        return first
    problem = phrase("was used for a different request, in record {name}", name=first.id)
    return InputError.at("request_id", problem)


def _as_meant(request: Any) -> Any:
    """Options that held only a language are gone, and must equal those that were sent empty."""
    meant = type(request)()
    meant.CopyFrom(request)
    meant.options.SetInParent()
    return meant
