"""The approvals and rejections that stand for a design, under whatever reference they were made."""

from collections.abc import Callable
from typing import NamedTuple

from mechrules.audit.open_findings import open_findings
from mechrules.audit.people import Person, may_be_one, person_of
from mechrules.audit.records import StoredRecord
from mechrules.audit.store import Records
from mechrules.v1.audit_service_pb2 import Attestation, Record

_ATTESTED = "about = ? AND kind IN ('approval', 'rejection')"


class Signature(NamedTuple):
    """One attestation."""

    record: Record
    # The digests of the findings that it accepts.
    accepted: frozenset[str]

    @property
    def approves(self) -> bool:
        return is_approval(self.record.attestation)


def is_approval(attestation: Attestation) -> bool:
    return attestation.stance == Attestation.STANCE_APPROVE


def withdrawal_of(trail: Records, attestation_id: str) -> StoredRecord | None:
    return trail.last("about = ? AND kind = 'withdrawal'", [attestation_id])


def count_people(signed: list[Signature]) -> int:
    people: list[Person] = []
    for person in (person_of(each.record) for each in signed):
        if not any(may_be_one(person, other) for other in people):
            people.append(person)
    return len(people)


class Attestations:
    def __init__(self, digest_of: Callable[[StoredRecord], str]) -> None:
        self._digest_of = digest_of
        self._older: dict[str, list[Signature]] | None = None

    def standing(self, trail: Records, digests: list[str]) -> list[Signature]:
        """Oldest first."""
        signed = []
        for digest in digests:
            signed += self._of_version_1(trail).get(digest, [])
            for record in (stored.record() for stored in trail.where(_ATTESTED, [digest])):
                accepted = (each.finding_digest for each in record.attestation.acceptances)
                signed.append(Signature(record, frozenset(accepted)))
        signed.sort(key=lambda each: each.record.sequence)
        return [each for each in signed if not withdrawal_of(trail, each.record.id)]

    def _of_version_1(self, trail: Records) -> dict[str, list[Signature]]:
        """Those of 0.1.0 name only a decision. No more are made, so they are read once."""
        if self._older is None:
            older: dict[str, list[Signature]] = {}
            for record in (stored.record() for stored in trail.where(_ATTESTED, [""])):
                if decision := trail.get(record.attestation.decision_id):
                    rules = {each.rule for each in record.attestation.acceptances}
                    were_open = open_findings(decision.record().result)
                    accepted = frozenset(f.digest for f in were_open if f.finding.rule in rules)
                    older.setdefault(self._digest_of(decision), []).append(
                        Signature(record, accepted)
                    )
            self._older = older
        return self._older
