"""The operations of SignOffService."""

from grpc import StatusCode

from mechrules.audit import attestations, releases
from mechrules.audit.database import StoreError
from mechrules.audit.recorder import Addition, Recorder
from mechrules.server.callers import APPROVE, may_read
from mechrules.server.failures import Failure
from mechrules.server.gate import Call
from mechrules.v1 import sign_off_service_pb2 as pb
from mechrules.v1.audit_service_pb2 import Record


class SignOffService:
    def __init__(self, recorder: Recorder, *, allows_self_approval: bool) -> None:
        self._recorder, self._allows_self_approval = recorder, allows_self_approval

    def attest(self, request: pb.AttestRequest, call: Call) -> pb.AttestResponse:
        signer = self._signer(call)
        record = self._add(
            lambda tail: attestations.attest(tail, request.attestation, signer), call
        )
        return pb.AttestResponse(record=record)

    def withdraw_attestation(
        self, request: pb.WithdrawAttestationRequest, call: Call
    ) -> pb.WithdrawAttestationResponse:
        signer = self._signer(call)
        record = self._add(
            lambda tail: attestations.withdraw(tail, request.withdrawal, signer), call
        )
        return pb.WithdrawAttestationResponse(record=record)

    def get_release(self, request: pb.GetReleaseRequest, call: Call) -> pb.GetReleaseResponse:
        if not call.caller.scopes:
            raise Failure(StatusCode.PERMISSION_DENIED, "this needs one of the server's scopes")
        store = self._recorder.store
        release = releases.release_of(store, releases.decision_asked_for(store, request))
        # Until the next probe, only this worker can know that its records are gone.
        if not self._recorder.losses.is_whole(store):
            raise StoreError("the trail has lost records")
        release.may_attest = APPROVE in call.caller.scopes
        if not may_read(call.caller, release.decision.caller):
            release.ClearField("open_findings")
            release.ClearField("attestations")
        return release

    def _signer(self, call: Call) -> attestations.Signer:
        return attestations.Signer(call.caller.name, call.trace_id, self._allows_self_approval)

    def _add(self, addition: Addition, call: Call) -> Record:
        (stored,) = self._recorder.add_alone(addition, call.require_presence)
        return stored.record()
