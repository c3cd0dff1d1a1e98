"""RulesService."""

from collections.abc import Iterator

import grpc
from google.protobuf import any_pb2
from google.rpc import code_pb2, error_details_pb2, status_pb2
from grpc_status import rpc_status

from mechrules.engine import wire
from mechrules.engine.evaluator import Evaluator
from mechrules.errors import InputError
from mechrules.v1 import rules_service_pb2 as pb
from mechrules.v1.result_pb2 import Result
from mechrules.v1.rules_service_pb2_grpc import RulesServiceServicer


class RulesService(RulesServiceServicer):
    def __init__(self, evaluator: Evaluator) -> None:
        self._evaluator = evaluator

    def _result(self, request: pb.EvaluateRequest | pb.EvaluateStreamRequest) -> Result:
        design, options = wire.design_from(request.design), wire.options_from(request.options)
        return self._evaluator.evaluate(design, options)

    def Evaluate(
        self, request: pb.EvaluateRequest, context: grpc.ServicerContext
    ) -> pb.EvaluateResponse:
        try:
            return pb.EvaluateResponse(result=self._result(request))
        except InputError as error:
            details = any_pb2.Any()
            fields = [violation._asdict() for violation in error.violations]
            details.Pack(error_details_pb2.BadRequest(field_violations=fields))
            code = code_pb2.INVALID_ARGUMENT
            status = status_pb2.Status(code=code, message=str(error), details=[details])
            context.abort_with_status(rpc_status.to_status(status))

    def EvaluateStream(
        self, request_iterator: Iterator[pb.EvaluateStreamRequest], context: grpc.ServicerContext
    ) -> Iterator[pb.EvaluateStreamResponse]:
        for request in request_iterator:
            id = request.design.id
            try:
                yield pb.EvaluateStreamResponse(id=id, result=self._result(request))
            except InputError as error:
                yield pb.EvaluateStreamResponse(id=id, error=wire.error_message(error))
