"""Notes the submissions that must not leave an earlier design released under their reference."""

from collections import OrderedDict

from mechrules.audit.labels import LabelledError, Labels, labels_of
from mechrules.audit.records import RecordKind, kind_of
from mechrules.audit.store import Records
from mechrules.audit.submissions import is_in_use
from mechrules.engine.design import id_or_nothing
from mechrules.errors import InputError, shortened
from mechrules.phrases import phrase
from mechrules.v1.audit_service_pb2 import Record, Refusal

MOST_REFERENCES = 1_000_000
_TWICE = phrase("gave two designs of one list the same id")
_LONGEST_ERROR = 2000
_IN_DOUBT = 0


class Refusals:
    """For one call, which may be a stream."""

    def __init__(self, trail: Records) -> None:
        self._trail = trail
        # Hashes of the labels and of the design's digest, which take little memory.
        self._seen: OrderedDict[int, int] = OrderedDict()

    def after(self, asked: Record | InputError, outcome: Record | Exception) -> Record | None:
        """The record of a refusal, if one is needed. It still lacks its id and its stamp."""
        labels = _submitted_under(asked)
        if labels is None or not (folded := labels.folded()).reference:
            return None
        design = hash(outcome.design_digest) if isinstance(outcome, Record) else _IN_DOUBT
        before = self._seen.get(key := hash(folded))
        self._seen[key] = design if before in (None, design) else _IN_DOUBT
        if len(self._seen) > MOST_REFERENCES:
            self._seen.popitem(last=False)
        if isinstance(outcome, Record):
            return _refusal(labels, _TWICE) if before not in (None, design) else None
        if before is not None or is_in_use(self._trail, labels.reference):
            fields = [each.field for each in getattr(outcome, "violations", ())]
            cause = phrase("was refused as bad input")
            # A client that sends only the id leaves out the part, whatever was wrong.
            if fields and fields[0] not in ("", "part"):
                cause = phrase("was refused as bad input ({name})", name=shortened(fields[0]))
            return _refusal(labels, cause, str(outcome)[:_LONGEST_ERROR])
        return None


def _submitted_under(asked: Record | InputError) -> Labels | None:
    if isinstance(asked, Record):
        labels = labels_of(asked) if kind_of(asked) is RecordKind.SUBMISSION else None
    else:
        labels = asked.labels if isinstance(asked, LabelledError) else None
    # A project or a revision that cannot be stored counts as any.
    return labels and Labels(*(id_or_nothing(text) for text in labels))


def _refusal(labels: Labels, cause: str, error: str = "") -> Record:
    refusal = Refusal(project=labels.project, revision=labels.revision, cause=cause, error=error)
    return Record(reference=labels.reference, refusal=refusal)
