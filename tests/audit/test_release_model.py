"""Random histories against a model of a few lines: no wrong release, and no needless obstacle."""

import os
import random
from collections import Counter
from types import SimpleNamespace
from typing import NamedTuple

import pytest
from google.protobuf.json_format import ParseDict

from mechrules import InputError, load_rulebook
from mechrules.audit.attestations import CannotBeApproved, NotPermitted
from mechrules.audit.people import Person
from mechrules.audit.submissions import NoSuchRecord
from mechrules.languages.language import ENGLISH
from mechrules.server.access import Access
from mechrules.server.callers import SCOPES, Caller
from mechrules.server.service import Service
from mechrules.server.settings import Address, Settings
from mechrules.server.tokens import add_token
from mechrules.v1 import sign_off_service_pb2 as pb
from mechrules.v1.rules_service_pb2 import EvaluateRequest
from support import DUTY
from support.office import HEAVY, LIGHT, accepted, tighter_rules

DESIGNS = {
    "passes": {"inputs": LIGHT},
    "passes until tightened": {"inputs": DUTY},
    "open": {"inputs": LIGHT | {"atmosphere": "oil"}},
    "typed": {"part": "TBJ25SB", "inputs": LIGHT, "readings": {"boot_speed_limit": "2500 rpm"}},
    "fails": {"inputs": HEAVY},
    "no duty": {"inputs": {}},
    "bad": {"inputs": LIGHT | {"speed": "fast"}},
}
SPELLINGS = {"a": ["roll 3", "ROLL  3", "ｒoll\u00a03"], "b": ["é-1", "E\u0301–1"]}
HISTORIES = int(os.environ.get("HISTORIES", 4))
PEOPLE = ["ann", "bob", "cy"]


class Sent(NamedTuple):
    reference: str
    project: str
    design: str
    author: str
    has_failed: bool
    id: str


class Word(NamedTuple):
    person: str
    design: str
    approves: bool
    decision: str


class Model:
    def __init__(self, required):
        self.sent, self.words, self.is_tight, self.required = [], {}, False, required

    def fails(self, design):
        return design in ("fails", "bad") or (self.is_tight and design == "passes until tightened")

    def holder(self, reference, project):
        own = [s for s in self.sent if s.reference == reference and project in ("", s.project)]
        return own[-1] if len({s.project for s in own}) == 1 else None

    def is_released(self, reference, project, meant):
        last = self.holder(reference, project)
        if not last or last.has_failed or self.fails(last.design) or last.design == "no duty":
            return False
        words = [word for word in self.words.values() if word.design == last.design]
        approvers = {word.person for word in words}
        needed = max(self.required, last.design in ("open", "typed"))
        is_meant = meant in (None, last.design)
        return is_meant and all(w.approves for w in words) and len(approvers) >= needed


class History:
    def __init__(self, service, books, model, seed):
        self.service, self.books, self.model = service, books, model
        self.chance, self.names = random.Random(seed), {person: person for person in PEOPLE}
        self.requests, self.attestations, self.answers = [], [], Counter()
        # Each history has its own designs and references, so that all can share one trail.
        self.suffix, self.temperature = f"/{seed}", 20 + seed / 2

    def call(self, person):
        caller = Caller(
            Person(self.names[person], "https://sso.invalid", person), frozenset(SCOPES)
        )
        idle = dict.fromkeys(("require_active", "require_presence"), lambda: None)
        return SimpleNamespace(caller=caller, trace_id="", language=ENGLISH, **idle)

    def spelled(self, reference):
        return self.chance.choice(SPELLINGS[reference]) + self.suffix

    def stated(self, design):
        """In another order, and other units, each time."""
        hot = self.temperature
        heat = self.chance.choice([f"{hot} degC", f"{hot * 1.8 + 32:.2f} degF"])
        inputs = list((DESIGNS[design]["inputs"] | {"temperature": heat}).items())
        self.chance.shuffle(inputs)
        part = self.chance.choice(["TBJ16SB", "tbj 16 sb"])
        return {"part": part} | DESIGNS[design] | {"inputs": dict(inputs)}

    def submit(self, is_trial=False):
        pick, model = self.chance.choice, self.model
        reference, project, person = pick(["a", "b"]), pick("PPPQ"), pick(PEOPLE[:2])
        design = pick([*DESIGNS, "passes", "open", "typed", "passes until tightened"])
        stated = self.stated(design) | {"id": self.spelled(reference), "project": project}
        options = {"trial": is_trial, "units": pick(["UNIT_SYSTEM_SI", "UNIT_SYSTEM_US"])}
        asked = {"design": stated, "options": options, "request_id": str(self.chance.random())}
        request, call, id = ParseDict(asked, EvaluateRequest()), self.call(person), ""
        if design == "bad":
            with pytest.raises(InputError):
                self.service.rules.evaluate(request, call)
        else:
            id = self.service.rules.evaluate(request, call).result.record_id
            self.requests.append((request, call, id))
        if not is_trial and (id or any(s.reference == reference for s in model.sent)):
            model.sent.append(Sent(reference, project, design, person, model.fails(design), id))

    def try_out(self):
        self.submit(is_trial=True)

    def retry(self):
        for request, call, id in self.chance.sample(self.requests, min(1, len(self.requests))):
            assert self.service.rules.evaluate(request, call).result.record_id == id

    def attest(self, approves=True):
        model, person = self.model, self.chance.choice(PEOPLE)
        if not (decided := [each for each in model.sent if each.id][-4:]):
            return
        sent, call = self.chance.choice(decided), self.call(person)
        last = model.holder(sent.reference, sent.project)
        is_sound = not (last.has_failed or model.fails(sent.design) or sent.design == "no duty")
        is_own = any((s.design, s.author) == (sent.design, person) for s in model.sent)
        may_approve = last.design == sent.design and is_sound and not is_own
        release = self.service.sign_off.get_release(pb.GetReleaseRequest(record_id=sent.id), call)
        assert release.may_approve == may_approve
        request = pb.AttestRequest()
        request.attestation.decision_id, request.attestation.reason = sent.id, "Why"
        request.attestation.stance = 1 if approves else 2
        request.attestation.request_id = str(self.chance.random())
        for finding in release.open_findings if approves else ():
            request.attestation.acceptances.add(**accepted(finding.rule))
        if approves and not may_approve:
            with pytest.raises((CannotBeApproved, NotPermitted)):
                self.service.sign_off.attest(request, call)
            return
        word = Word(person, sent.design, approves, sent.id)
        model.words[id := self.service.sign_off.attest(request, call).record.id] = word
        self.attestations.append((request, call, word, id))

    def reject(self):
        self.attest(approves=False)

    def attest_again(self):
        for request, call, word, id in self.attestations[-1:]:
            if word.approves and id not in self.model.words:
                with pytest.raises(InputError, match="withdrawn"):
                    self.service.sign_off.attest(request, call)
            else:
                self.model.words[self.service.sign_off.attest(request, call).record.id] = word

    def withdraw(self):
        for id in self.chance.sample(list(self.model.words), min(1, len(self.model.words))):
            signer = self.model.words[id].person
            person = self.chance.choice([signer, signer, *PEOPLE])
            request = pb.WithdrawAttestationRequest(
                withdrawal={"attestation_id": id, "reason": "X"}
            )
            if person == signer:
                self.service.sign_off.withdraw_attestation(request, self.call(person))
                del self.model.words[id]
            else:
                with pytest.raises(NotPermitted):
                    self.service.sign_off.withdraw_attestation(request, self.call(person))

    def rename(self):
        """Also to a name that another has."""
        self.names[self.chance.choice(PEOPLE)] = self.chance.choice([*PEOPLE, "new"])

    def reload(self):
        self.model.is_tight ^= True
        self.service.reload(self.books[self.model.is_tight], self.service.gate.access)

    def ask(self):
        for reference, project in ((r, p) for r in SPELLINGS for p in ("", "P", "Q")):
            last = self.model.holder(reference, project)
            meant = self.chance.choice([None, "passes", last and last.design])
            meant = None if meant == "bad" else meant
            asked = {"reference": self.spelled(reference), "project": project}
            asked |= {"design": self.stated(meant)} if meant else {}
            try:
                request = ParseDict(asked, pb.GetReleaseRequest())
                answer = self.service.sign_off.get_release(request, self.call("cy"))
            except NoSuchRecord:
                answer = pb.GetReleaseResponse()
            assert answer.released == self.model.is_released(reference, project, meant), answer
            self.answers[answer.released] += 1


@pytest.mark.parametrize("required", [0, 2])
def test_no_history_gives_a_wrong_release_or_a_needless_obstacle(trail, tmp_path, required):
    add_token(tokens := tmp_path / "tokens", "plm", ["evaluate"])
    listen = Address("127.0.0.1", 0)
    settings = Settings(listen, audit=trail.url, tokens=tokens, required_approvals=required)
    books, answers = [load_rulebook(), load_rulebook(tighter_rules(tmp_path))], Counter()
    service = Service(settings, books[0], Access(settings))
    for seed in range(HISTORIES):
        service.reload(books[0], service.gate.access)
        history = History(service, books, Model(required), seed)
        weights = {"submit": 5, "attest": 12 if required else 5, "withdraw": 2, "reload": 0.5}
        weights |= dict.fromkeys(("try_out", "retry", "reject", "attest_again", "rename"), 1)
        for step in history.chance.choices(list(weights), list(weights.values()), k=60):
            getattr(history, step)()
            history.ask()
        answers += history.answers
    service.store.close()
    assert min(answers[True], answers[False]) > 10
