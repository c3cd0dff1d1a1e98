"""The operations of SignOffService."""

from collections.abc import Iterator

from grpc import StatusCode

from mechrules.audit import attestations
from mechrules.audit.database import StoreError
from mechrules.audit.people import made
from mechrules.audit.recorder import Addition
from mechrules.audit.releases import UNGUARDED
from mechrules.audit.replay import EvaluatorFor
from mechrules.audit.submissions import decision_with
from mechrules.audit.uses import list_releases
from mechrules.languages.outcomes import translated
from mechrules.phrases import phrase
from mechrules.server.callers import ANONYMOUS, APPROVE, may_read
from mechrules.server.failures import Failure
from mechrules.server.gate import Call
from mechrules.server.ledger import Ledger
from mechrules.v1 import sign_off_service_pb2 as pb
from mechrules.v1.audit_service_pb2 import Record


class SignOffService:
    def __init__(self, ledger: Ledger, evaluator_for: EvaluatorFor) -> None:
        self._ledger, self._evaluator_for = ledger, evaluator_for
        self._store = ledger.recorder.store

    def attest(self, request: pb.AttestRequest, call: Call) -> pb.AttestResponse:
        gate, asked, signer = self._ledger.releases, request.attestation, _signer(call)
        # The gate remembers the slow part of this, and so does not repeat it under the lock.
        decision = decision_with(self._store, asked.decision_id, "attestation.decision_id")
        gate.is_author(self._store, gate.release_of(self._store, decision), signer.person)
        record = self._add(lambda tail: attestations.attest(tail, gate, asked, signer), call)
        return pb.AttestResponse(record=record)

    def withdraw_attestation(
        self, request: pb.WithdrawAttestationRequest, call: Call
    ) -> pb.WithdrawAttestationResponse:
        asked, signer = request.withdrawal, _signer(call)
        record = self._add(lambda tail: attestations.withdraw(tail, asked, signer), call)
        return pb.WithdrawAttestationResponse(record=record)

    def get_release(self, request: pb.GetReleaseRequest, call: Call) -> pb.GetReleaseResponse:
        caller, gate = call.caller, self._ledger.releases
        if not caller.scopes:
            raise Failure(
                StatusCode.PERMISSION_DENIED, phrase("this needs one of the server's scopes")
            )
        release = gate.answer(self._store, request)
        response = self._vouched_for(release.response, call)
        if APPROVE in caller.scopes:
            refusal = attestations.approval_refusal(self._store, gate, release, caller.person)
            response.may_attest, response.may_approve = True, refusal is None
            own = (each for each in response.attestations if made(caller.person, each))
            response.withdrawable.extend(each.id for each in own)
        if not may_read(caller, release.record):
            response.ClearField("open_findings")
            response.ClearField("attestations")
        return translated(response, call.language, release.record.result.family)

    def list_releases(
        self, request: pb.ListReleasesRequest, call: Call
    ) -> Iterator[pb.ListReleasesResponse]:
        store, gate = self._store, self._ledger.releases
        for each in list_releases(
            store, store, gate, self._evaluator_for, request, call.require_active
        ):
            self._vouched_for(each.release, call)
            yield translated(each, call.language)

    def _vouched_for(self, response: pb.GetReleaseResponse, call: Call) -> pb.GetReleaseResponse:
        # Until the next probe, only this worker can know that its records are gone.
        if not self._ledger.recorder.losses.is_whole(self._store):
            raise StoreError("the trail has lost records")
        if call.caller is ANONYMOUS and UNGUARDED not in response.caveats:
            response.caveats.append(UNGUARDED)
        return response

    def _add(self, addition: Addition, call: Call) -> Record:
        (stored,) = self._ledger.recorder.add_alone(addition, call.require_presence)
        return stored.record()


def _signer(call: Call) -> attestations.Signer:
    return attestations.Signer(call.caller.person, call.trace_id)
