"""The command line's connection to a server."""

from collections import deque
from collections.abc import Iterable, Iterator

import grpc

from mechrules.engine import wire
from mechrules.engine.design import Design, Options
from mechrules.errors import InputError, MechrulesError
from mechrules.v1 import rules_service_pb2 as pb
from mechrules.v1.result_pb2 import Result
from mechrules.v1.rules_service_pb2_grpc import RulesServiceStub

Job = tuple[Design, Options] | InputError


class Client:
    def __init__(self, address: str) -> None:
        self._address = address
        self._rules = RulesServiceStub(grpc.insecure_channel(address))

    def evaluate_all(self, jobs: Iterable[Job]) -> Iterator[Result | InputError]:
        """One outcome for each job, in order. A job that is already an error is not sent."""
        waiting: deque[InputError | None] = deque()

        def requests() -> Iterator[pb.EvaluateStreamRequest]:
            for job in jobs:
                request = _request(job)
                waiting.append(request if isinstance(request, InputError) else None)
                if not isinstance(request, InputError):
                    yield request

        try:
            for response in self._rules.EvaluateStream(requests()):
                while error := waiting.popleft():
                    yield error
                is_bad = response.HasField("error")
                yield wire.error_from(response.error) if is_bad else response.result
        except grpc.RpcError as error:
            raise MechrulesError(
                f"{self._address}: {error.code().name}: {error.details()}"
            ) from None
        yield from filter(None, waiting)


def _request(job: Job) -> pb.EvaluateStreamRequest | InputError:
    if isinstance(job, InputError):
        return job
    try:
        design = wire.design_message(job[0])
    except InputError as error:
        return error
    return pb.EvaluateStreamRequest(design=design, options=wire.options_message(job[1]))
