"""The names under which a design is submitted, as they are compared."""

import unicodedata
from typing import NamedTuple

from mechrules.errors import InputError
from mechrules.v1.audit_service_pb2 import Record

_DASHES = "−ー"


class Labels(NamedTuple):
    reference: str
    project: str = ""
    revision: str = ""

    def folded(self) -> "Labels":
        return Labels(*map(folded, self))


class LabelledError(InputError):
    """A submission that cannot be read as a whole, but whose reference is known."""

    def __init__(self, error: InputError, labels: Labels) -> None:
        super().__init__(error.violations)
        self.labels = labels


def folded(text: str) -> str:
    """Without letter case, spaces, invisible marks or Unicode form: "Ｒoll 3" is "roll3".

    Stored trails hold the results, so this must never change.
    """
    if text.isascii():
        return "".join(text.lower().split())
    plain = unicodedata.normalize("NFKD", unicodedata.normalize("NFKD", text).casefold())
    return "".join(map(_folded_letter, "".join(plain.split())))


def _folded_letter(letter: str) -> str:
    category = unicodedata.category(letter)
    if category == "Cf":
        return ""
    return "-" if category == "Pd" or letter in _DASHES else letter


def labels_of(record: Record) -> Labels:
    """As they were written."""
    if record.HasField("evaluate"):
        design = record.evaluate.design
        return Labels(design.id, design.project, design.revision)
    if record.HasField("evaluate_assembly"):
        assembly = record.evaluate_assembly.assembly
        return Labels(assembly.assembly, assembly.project, assembly.revision)
    return Labels(record.reference, record.refusal.project, record.refusal.revision)
