"""The operations of RulesService."""

from collections.abc import Iterator

from mechrules.assemblies.findings import clear_steps
from mechrules.engine.design import LONGEST_ID
from mechrules.errors import InputError, as_input_error
from mechrules.explain import knowledge, wire
from mechrules.server.gate import Call
from mechrules.server.ledger import Ledger
from mechrules.server.read_ahead import batches
from mechrules.server.refusals import Refusals
from mechrules.v1 import rules_service_pb2 as pb
from mechrules.v1.audit_service_pb2 import Record
from mechrules.v1.result_pb2 import Result

StreamItem = pb.EvaluateStreamRequest | InputError


class RulesService:
    def __init__(self, ledger: Ledger) -> None:
        self._ledger = ledger

    def note_unread(self, error: InputError, call: Call) -> None:
        """For a request that a front could not parse."""
        self._ledger.settle([error], call, Refusals(self._ledger.recorder.store))

    def _settled(self, record: Record, call: Call) -> Record:
        (outcome,) = self._ledger.settle([record], call, Refusals(self._ledger.recorder.store))
        if isinstance(outcome, Exception):
            raise outcome
        return outcome

    def evaluate(self, request: pb.EvaluateRequest, call: Call) -> pb.EvaluateResponse:
        return pb.EvaluateResponse(result=_as_asked(self._settled(Record(evaluate=request), call)))

    def evaluate_stream(
        self, requests: Iterator[StreamItem], call: Call
    ) -> Iterator[pb.EvaluateStreamResponse]:
        refusals = Refusals(self._ledger.recorder.store)
        for batch in batches(requests, _size, call.require_active):
            outcomes = self._ledger.settle([_record_for(item) for item in batch], call, refusals)
            for item, outcome in zip(batch, outcomes, strict=True):
                id = "" if isinstance(item, InputError) else item.design.id[:LONGEST_ID]
                if isinstance(outcome, Record):
                    yield pb.EvaluateStreamResponse(id=id, result=_as_asked(outcome))
                else:
                    error = wire.error_message(as_input_error(outcome))
                    yield pb.EvaluateStreamResponse(id=id, error=error)

    def evaluate_assembly(
        self, request: pb.EvaluateAssemblyRequest, call: Call
    ) -> pb.EvaluateAssemblyResponse:
        whole = self._settled(Record(evaluate_assembly=request), call).assembly_result
        if request.options.omit_steps:
            clear_steps(whole)
        return pb.EvaluateAssemblyResponse(result=whole)

    def select(self, request: pb.SelectRequest, call: Call) -> pb.SelectResponse:
        selection = self._settled(Record(select=request), call).selection
        if not request.with_steps:
            for result in (*selection.candidates[:1], *selection.rejected):
                result.ClearField("steps")
        return pb.SelectResponse(selection=selection)

    def list_families(self, request: pb.ListFamiliesRequest, call: Call) -> pb.ListFamiliesResponse:
        rulebook = self._ledger.evaluator.rulebook
        families = map(knowledge.family_summary, rulebook.families.values())
        return pb.ListFamiliesResponse(families=families, rulebook_digest=rulebook.digest)

    def describe_family(
        self, request: pb.DescribeFamilyRequest, call: Call
    ) -> pb.DescribeFamilyResponse:
        rulebook = self._ledger.evaluator.rulebook
        return pb.DescribeFamilyResponse(family=knowledge.describe_family(rulebook, request.family))

    def describe_part(self, request: pb.DescribePartRequest, call: Call) -> pb.DescribePartResponse:
        rulebook, system = self._ledger.evaluator.rulebook, wire.system_from(request.units, "units")
        return pb.DescribePartResponse(part=knowledge.describe_part(rulebook, request.part, system))


def _size(item: StreamItem) -> int:
    return 0 if isinstance(item, InputError) else item.ByteSize()


def _record_for(item: StreamItem) -> Record | InputError:
    if isinstance(item, InputError):
        return item
    record = Record()
    # The two request messages have the same fields.
    record.evaluate.MergeFromString(item.SerializeToString())
    return record


def _as_asked(record: Record) -> Result:
    if record.evaluate.options.omit_steps:
        record.result.ClearField("steps")
    return record.result
