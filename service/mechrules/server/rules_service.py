"""The operations of RulesService."""

from collections.abc import Iterator

from mechrules.assemblies.findings import clear_steps
from mechrules.engine.design import LONGEST_ID
from mechrules.errors import InputError, as_input_error
from mechrules.explain import knowledge, wire
from mechrules.languages.language import Language
from mechrules.languages.outcomes import translated
from mechrules.server.failures import error_in
from mechrules.server.gate import Call
from mechrules.server.ledger import Ledger
from mechrules.server.read_ahead import batches
from mechrules.server.refusals import Refusals
from mechrules.v1 import rules_service_pb2 as pb
from mechrules.v1.audit_service_pb2 import Record
from mechrules.v1.result_pb2 import Result

StreamItem = pb.EvaluateStreamRequest | InputError
_Request = (
    pb.EvaluateRequest | pb.EvaluateStreamRequest | pb.EvaluateAssemblyRequest | pb.SelectRequest
)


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
        call.language = _language_taken_from(request, call)
        result = _as_asked(self._settled(Record(evaluate=request), call))
        return pb.EvaluateResponse(result=translated(result, call.language))

    def evaluate_stream(
        self, requests: Iterator[StreamItem], call: Call
    ) -> Iterator[pb.EvaluateStreamResponse]:
        refusals = Refusals(self._ledger.recorder.store)
        for batch in batches(requests, _size, call.require_active):
            languages = [_language_taken_from(item, call) for item in batch]
            outcomes = self._ledger.settle([_record_for(item) for item in batch], call, refusals)
            for item, outcome, language in zip(batch, outcomes, languages, strict=True):
                id = "" if isinstance(item, InputError) else item.design.id[:LONGEST_ID]
                if isinstance(outcome, Record):
                    result = translated(_as_asked(outcome), language)
                    yield pb.EvaluateStreamResponse(id=id, result=result)
                else:
                    error = wire.error_message(error_in(language, as_input_error(outcome)))
                    yield pb.EvaluateStreamResponse(id=id, error=error)

    def evaluate_assembly(
        self, request: pb.EvaluateAssemblyRequest, call: Call
    ) -> pb.EvaluateAssemblyResponse:
        call.language = _language_taken_from(request, call)
        whole = self._settled(Record(evaluate_assembly=request), call).assembly_result
        if request.options.omit_steps:
            clear_steps(whole)
        return pb.EvaluateAssemblyResponse(result=translated(whole, call.language))

    def select(self, request: pb.SelectRequest, call: Call) -> pb.SelectResponse:
        call.language = _language_taken_from(request, call)
        selection = self._settled(Record(select=request), call).selection
        if not request.with_steps:
            for result in (*selection.candidates[:1], *selection.rejected):
                result.ClearField("steps")
        return pb.SelectResponse(selection=translated(selection, call.language))

    def list_families(self, request: pb.ListFamiliesRequest, call: Call) -> pb.ListFamiliesResponse:
        rulebook = self._ledger.evaluator.rulebook
        families = map(knowledge.family_summary, rulebook.families.values())
        listed = pb.ListFamiliesResponse(families=families, rulebook_digest=rulebook.digest)
        return translated(listed, call.language)

    def describe_family(
        self, request: pb.DescribeFamilyRequest, call: Call
    ) -> pb.DescribeFamilyResponse:
        rulebook = self._ledger.evaluator.rulebook
        described = knowledge.describe_family(rulebook, request.family)
        return pb.DescribeFamilyResponse(family=translated(described, call.language))

    def describe_part(self, request: pb.DescribePartRequest, call: Call) -> pb.DescribePartResponse:
        rulebook, system = self._ledger.evaluator.rulebook, wire.system_from(request.units, "units")
        described = knowledge.describe_part(rulebook, request.part, system)
        return pb.DescribePartResponse(part=translated(described, call.language))


def _language_taken_from(request: _Request | InputError, call: Call) -> Language:
    """It leaves the request, so that a retry in another language gets the same record."""
    if isinstance(request, InputError) or not request.options.language:
        return call.language
    language = call.language_for(request.options.language)
    request.options.ClearField("language")
    if not request.options.ByteSize():
        request.ClearField("options")
    return language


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
