"""One process's service: the rules, the trail, and the methods that the fronts offer."""

import re
from collections.abc import Callable
from typing import Any, NamedTuple

from google.protobuf.descriptor import MethodDescriptor
from google.protobuf.message import Message
from google.protobuf.message_factory import GetMessageClass

from mechrules.audit.checkpoints import read_private_key
from mechrules.audit.recorder import Recorder
from mechrules.audit.releases import ReleaseGate
from mechrules.audit.store import Store
from mechrules.explain.evaluator import Evaluator
from mechrules.languages.language import Languages
from mechrules.loading.book import Rulebook
from mechrules.server.access import Access
from mechrules.server.audit_service import AuditService
from mechrules.server.callers import APPROVE, AUDIT, DESCRIBE, EVALUATE
from mechrules.server.gate import Call, Gate
from mechrules.server.ledger import Ledger
from mechrules.server.rules_service import RulesService
from mechrules.server.settings import Settings
from mechrules.server.sign_off_service import SignOffService
from mechrules.server.telemetry import Metrics
from mechrules.v1 import audit_service_pb2, rules_service_pb2, sign_off_service_pb2

# Those that differ from their service's. GetRelease checks for itself that the caller has some.
_SCOPES = {"GetRelease": None, "ListReleases": AUDIT}
_SCOPES |= dict.fromkeys(("ListFamilies", "DescribeFamily", "DescribePart"), DESCRIBE)


class Method(NamedTuple):
    descriptor: MethodDescriptor
    scope: str | None
    request_type: type[Message]
    run: Callable[[Any, Call], Any]

    @property
    def name(self) -> str:
        return str(self.descriptor.name)


class Service:
    def __init__(self, settings: Settings, rulebook: Rulebook, access: Access) -> None:
        key = read_private_key(settings.checkpoint_key) if settings.checkpoint_key else None
        self.settings = settings
        self.metrics = Metrics()
        self.store = Store(settings.audit, create=True)
        self._policy = audit_service_pb2.ReleasePolicy(
            required_approvals=settings.required_approvals,
            trusts_readings=settings.trust_readings,
            allows_self_approval=settings.allow_self_approval,
        )
        releases = ReleaseGate(Evaluator(rulebook), self._policy)
        self.ledger = Ledger(releases, Recorder(self.store), self.metrics)
        self.gate = Gate(access, self.metrics, settings.max_calls, Languages(rulebook.bundle))
        self.audit = AuditService(self.ledger, key)
        self.rules = RulesService(self.ledger)
        self.sign_off = SignOffService(self.ledger, self.audit.evaluator_for)
        self.is_healthy = True
        self.methods: dict[str, Method] = {}
        for module, operations, scope in (
            (rules_service_pb2, self.rules, EVALUATE),
            (audit_service_pb2, self.audit, AUDIT),
            (sign_off_service_pb2, self.sign_off, APPROVE),
        ):
            (service,) = module.DESCRIPTOR.services_by_name.values()
            for method in service.methods:
                run = getattr(operations, re.sub(r"(?<=.)([A-Z])", r"_\1", method.name).lower())
                path = f"/{service.full_name}/{method.name}"
                needed = _SCOPES.get(method.name, scope)
                self.methods[path] = Method(method, needed, GetMessageClass(method.input_type), run)

    def reload(self, rulebook: Rulebook, access: Access) -> None:
        self.gate.access, self.gate.languages = access, Languages(rulebook.bundle)
        if rulebook.digest != self.ledger.evaluator.rulebook.digest:
            self.ledger.releases = ReleaseGate(Evaluator(rulebook), self._policy)
