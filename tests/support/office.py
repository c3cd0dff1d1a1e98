"""A server with tokens, and the people who submit and sign off designs on it."""

import hashlib

from google.protobuf.json_format import ParseDict

from mechrules.server.tokens import add_token
from mechrules.v1 import audit_service_pb2 as pb
from mechrules.v1 import sign_off_service_pb2 as sign_off
from mechrules.v1.sign_off_service_pb2_grpc import SignOffServiceStub
from support import DUTY
from support.servers import bearer, request

APPROVE, REJECT = pb.Attestation.STANCE_APPROVE, pb.Attestation.STANCE_REJECT
LETTER = hashlib.sha256(b"Dear customer").hexdigest()
OILY, HEAVY = DUTY | {"atmosphere": "oil"}, DUTY | {"power": "30 kW"}
LIGHT = DUTY | {"power": "2 kW"}
SCOPES = {
    "ann": ["evaluate", "approve"],
    "bob": ["approve"],
    "cy": ["approve"],
    "plm": ["evaluate"],
    "erp": ["evaluate", "approve", "delegate"],
    "eve": ["audit"],
}


class Office:
    def __init__(self, serve, folder, *flags):
        self.tokens = {name: add_token(folder / "tokens", name, s) for name, s in SCOPES.items()}
        self.server = serve("--tokens", folder / "tokens", "--http", "127.0.0.1:0", *flags)
        self.stub = SignOffServiceStub(self.server.channel)

    def by(self, name):
        """The name "erp for bob" calls on bob's behalf."""
        account, _, person = name.partition(" for ")
        behalf = [("x-on-behalf-of", person)] * bool(person)
        return {"metadata": bearer(self.tokens[account]) + behalf, "timeout": 60}

    def decide(self, inputs=OILY, reference="roll 3", name="ann", options=(), **fields):
        asked = request(id=reference, inputs=inputs, options=dict(options))
        ParseDict(fields, asked.design)
        return self.server.rules.Evaluate(asked, **self.by(name)).result.record_id

    def attest(self, name, id, stance=APPROVE, **fields):
        if stance == APPROVE and "acceptances" not in fields:
            fields["acceptances"] = [
                accepted(f.rule) for f in self.release("bob", record_id=id).open_findings
            ]
        attestation = pb.Attestation(decision_id=id, stance=stance, **fields)
        return self.stub.Attest(
            sign_off.AttestRequest(attestation=attestation), **self.by(name)
        ).record

    def withdraw(self, name, id):
        asked = sign_off.WithdrawAttestationRequest(
            withdrawal={"attestation_id": id, "reason": "In error"}
        )
        return self.stub.WithdrawAttestation(asked, **self.by(name)).record

    def release(self, name="plm", **asked):
        asked = ParseDict(asked or {"reference": "roll 3"}, sign_off.GetReleaseRequest())
        return self.stub.GetRelease(asked, **self.by(name))


def accepted(rule, **changes):
    return {
        "rule": rule,
        "reason": "Special boot",
        "document": "Letter 7",
        "sha256": LETTER,
    } | changes


def tighter_rules(folder):
    """House rules under which a joint may carry 19 N·m, so that DUTY fails and LIGHT passes."""
    (house := folder / "ours").mkdir(exist_ok=True)
    (house / "family.yaml").write_text(
        "document: Ours\nfamily: {format: 3, id: ours, title: Ours, extends: ntn-tbj}\nrules:\n"
        '- {id: ours.t, title: T, source: "1", require: normal_torque <= 19 N*m, otherwise: fail}\n'
    )
    return house
