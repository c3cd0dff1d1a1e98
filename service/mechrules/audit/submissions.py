"""Finds the decision that a question is about, and what has taken its reference since."""

import re
import unicodedata
from typing import NamedTuple

from mechrules.audit.labels import Labels, folded
from mechrules.audit.records import RecordKind, StoredRecord
from mechrules.audit.store import Records
from mechrules.engine.design import id_violations
from mechrules.errors import InputError, MechrulesError, quoted
from mechrules.phrases import phrase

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
        raise InputError.at(field, phrase("is the id of a record"))
    if stored := trail.get(id):
        return stored
    raise NoSuchRecord(phrase("there is no record {typed}", typed=quoted(id)))


def decision_with(trail: Records, id: str, field: str) -> StoredRecord:
    stored = record_with(trail, id, field)
    if not is_of_a_design(stored):
        raise InputError.at(
            field, phrase("is not the record of a checked design; check the part first")
        )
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
        doubt = phrase("several projects use this reference ({names}); say which")
        if "" in projects:
            doubt = phrase("several projects use this reference (none, {names}); say which")
        named = (quoted(each) for each in projects[:_MOST_NAMED] if each)
        doubts.append(doubt.format(names=", ".join(named)))
    if revision:
        conditions["revision = ?"] = revision
    where, values = " AND ".join(conditions), list(conditions.values())
    found = trail.last(f"{where} AND {_SUBMITTED}", values)
    found = found or trail.last(f"{where} AND {_SUBMITTED_OR_REFUSED}", values)
    if not found:
        raise NoSuchRecord(_nothing_under(trail, asked))
    if _figures(written := found.columns.reference) != _figures(asked.reference):
        doubt = phrase("the latest submission is {typed}, which may be another's")
        doubts.append(doubt.format(typed=quoted(written)))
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
    if asked.project and asked.revision:
        problem = phrase(
            "no design with the reference {name} and the project {project_name} "
            "and the revision {revision_name} was submitted"
        )
    elif asked.project:
        problem = phrase(
            "no design with the reference {name} and the project {project_name} was submitted"
        )
    elif asked.revision:
        problem = phrase(
            "no design with the reference {name} and the revision {revision_name} was submitted"
        )
    else:
        problem = phrase("no design with the reference {name} was submitted")
    reference, project, revision = map(quoted, asked)
    problem = problem.format(name=reference, project_name=project, revision_name=revision)
    hint = phrase("that is a record's id")
    return f"{problem}; {hint}" if trail.get(asked.reference) else problem
