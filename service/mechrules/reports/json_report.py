"""A checked design as one line of JSON."""

from typing import Any

from mechrules.errors import InputError
from mechrules.intake.entries import Checked
from mechrules.languages.outcomes import translated_error
from mechrules.languages.speaking import in_language, said, spoken
from mechrules.proto_json import as_json


def checked_json(checked: Checked) -> dict[str, Any]:
    entry, outcome = checked
    if not isinstance(outcome, InputError):
        return as_json(in_language(outcome)) | (
            {"carried": dict(entry.carried)} if entry.carried else {}
        )
    outcome = translated_error(outcome, spoken())
    violations = [violation._asdict() for violation in outcome.violations]
    error = {"message": str(outcome), "violations": violations, "place": said(entry.place)}
    return {"id": entry.id, "error": error}
