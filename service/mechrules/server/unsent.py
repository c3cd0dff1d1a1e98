"""What a client must tell the server of submissions that the server would not see as refused."""

from collections.abc import Iterable, Iterator

from mechrules.assemblies.stated import Assembly
from mechrules.audit.labels import LabelledError, Labels
from mechrules.engine.design import Design, Options, id_or_nothing
from mechrules.errors import InputError
from mechrules.v1 import design_pb2
from mechrules.v1.rules_service_pb2 import EvaluateStreamRequest

Job = tuple[Design | Assembly, Options] | InputError


def labelled(error: InputError, asked: Design | Assembly, options: Options) -> InputError:
    texts = (asked.id, asked.project, asked.revision)
    labels = Labels(*(id_or_nothing(text) for text in texts))
    return error if options.trial else LabelledError(error, labels)


def reference_alone(error: InputError) -> EvaluateStreamRequest | None:
    """A design with no part, which the server refuses."""
    if not (isinstance(error, LabelledError) and error.labels.reference):
        return None
    id, project, revision = error.labels
    return EvaluateStreamRequest(
        design=design_pb2.Design(id=id, project=project, revision=revision)
    )


class Repeats:
    """A server sees two designs under one id in a stream. This sees them across calls."""

    def __init__(self) -> None:
        # Hashes of each reference's first job: of earlier calls, and of the present stream.
        self._earlier: dict[Labels, int] = {}
        self._streamed: dict[Labels, int] = {}
        self._found: list[InputError] = []

    def noting(self, jobs: Iterable[Job]) -> Iterator[Job]:
        for job in jobs:
            named = job if isinstance(job, InputError) else labelled(InputError([]), *job)
            if isinstance(named, LabelledError) and named.labels.reference:
                key, content = named.labels.folded(), hash(repr(job))
                if self._earlier.get(key, content) != content:
                    self._found.append(named)
                is_alone = isinstance(job, tuple) and isinstance(job[0], Assembly)
                (self._earlier if is_alone else self._streamed).setdefault(key, content)
            yield job

    def taken(self) -> list[InputError]:
        """The repeats since this was last called, which must be after each stream."""
        for key, content in self._streamed.items():
            self._earlier.setdefault(key, content)
        found, self._found, self._streamed = self._found, [], {}
        return found
