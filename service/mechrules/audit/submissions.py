"""Finds the decision that a question is about, and what has taken its reference since."""

import re
import unicodedata
from typing import NamedTuple

from mechrules.audit.labels import Labels, folded
from mechrules.audit.records import RecordKind, StoredRecord
from mechrules.audit.store import Records
from mechrules.engine.design import id_violations
from mechrules.errors import InputError, MechrulesError, quoted

_MOST_NAMED = 5
_SUBMITTED = "kind = 'submission'"
_SUBMITTED_OR_REFUSED = "kind IN ('submission', 'refusal')"


class NoSuchRecord(MechrulesError):
    pass


class Match(NamedTuple):
    """A submission or, if there was none, a refusal; and why it may not be the one meant."""

    record: StoredRecord
    doubts: list[str]


def record_with(trail: Records, id: str, field: str) -> StoredRecord:
    if not id or id_violations(id):
        raise InputError.at(field, "is the id of a record")
    if stored := trail.get(id):
        return stored
    raise NoSuchRecord(f"there is no record {quoted(id)}")


def decision_with(trail: Records, id: str, field: str) -> StoredRecord:
    stored = record_with(trail, id, field)
    if not is_of_a_design(stored):
        raise InputError.at(field, "is not the record of a checked design; check the part first")
    return stored


def is_of_a_design(stored: StoredRecord) -> bool:
    return stored.columns.kind in (RecordKind.SUBMISSION, RecordKind.TRIAL)


def folded_labels(stored: StoredRecord) -> Labels:
    return Labels(stored.columns.label, stored.columns.project, stored.columns.revision)


def submitted_as(trail: Records, asked: Labels, *, is_project_known: bool = False) -> Match:
    """With `is_project_known`, no project means the designs that have none, if there are any."""
    label, project, revision = asked.folded()
    conditions, doubts = {"label = ?": label}, []
    projects = trail.distinct("project", f"label = ? AND {_SUBMITTED_OR_REFUSED}", [label])
    if project or (is_project_known and "" in projects):
        conditions["project = ?"] = project
    elif projects[1:]:
        named = ", ".join(quoted(each) if each else "none" for each in projects[:_MOST_NAMED])
        doubts.append(f"several projects use this reference ({named}); say which")
    if revision:
        conditions["revision = ?"] = revision
    where, values = " AND ".join(conditions), list(conditions.values())
    found = trail.last(f"{where} AND {_SUBMITTED}", values)
    found = found or trail.last(f"{where} AND {_SUBMITTED_OR_REFUSED}", values)
    if not found:
        raise NoSuchRecord(_nothing_under(trail, asked))
    if _figures(written := found.columns.reference) != _figures(asked.reference):
        doubts.append(f"the latest submission is {quoted(written)}, which may be another's")
    return Match(found, doubts)


def latest_of_design(trail: Records, digest: str) -> StoredRecord | None:
    return trail.last(f"about = ? AND {_SUBMITTED}", [digest])


def holder_of(trail: Records, labels: Labels) -> StoredRecord | None:
    """The latest submission or refusal under these folded labels. An empty one matches any."""
    if not labels.reference:
        return None
    conditions = {"label = ?": labels.reference}
    for name, value in (("project", labels.project), ("revision", labels.revision)):
        if value:
            conditions[f"{name} IN (?, '')"] = value
    return trail.last(" AND ".join([*conditions, _SUBMITTED_OR_REFUSED]), [*conditions.values()])


def under_reference(trail: Records, decision: StoredRecord, kind: RecordKind) -> list[StoredRecord]:
    """In any project."""
    label = decision.columns.label
    return trail.where("label = ? AND kind = ?", [label, kind.value]) if label else []


def is_in_use(trail: Records, reference: str) -> bool:
    return bool(trail.last(f"label = ? AND {_SUBMITTED}", [folded(reference)]))


def _figures(reference: str) -> list[str]:
    """Spaces count between digits: "1 11" is not "11 1"."""
    return re.findall(r"\d+", unicodedata.normalize("NFKC", reference))


def _nothing_under(trail: Records, asked: Labels) -> str:
    named = (f"the {name} {quoted(text)}" for name, text in asked._asdict().items() if text)
    hint = "; that is a record's id" if trail.get(asked.reference) else ""
    return f"no design with {' and '.join(named)} was submitted{hint}"
