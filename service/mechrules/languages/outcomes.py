"""Results, descriptions and errors in another language. Only their words change."""

import re
from typing import TYPE_CHECKING, Any, TypeVar

from google.protobuf.message import Message

from mechrules.errors import InputError, MechrulesError, Violation
from mechrules.languages.language import Language
from mechrules.v1 import knowledge_pb2
from mechrules.v1 import result_pb2 as pb
from mechrules.v1.assembly_pb2 import AssemblyResult

if TYPE_CHECKING:
    from mechrules.languages.sentences import Sentences

AnyMessage = TypeVar("AnyMessage", bound=Message)

# The fields that hold words. All others are ids, names, figures or what a user has written.
_WORDS = {
    "Assumption": ("text", "consequence"),
    "Candidate": ("utilized_by", "open_points", "settled_by"),
    "ChartDescription": ("title",),
    "CheckDescription": ("advice",),
    "Choice": ("title", "example"),
    "DesignError": ("message",),
    "Erratum": ("problem", "resolution"),
    "Fact": ("group", "title", "text"),
    "FamilyDescription": ("not_covered",),
    "FamilySummary": ("title", "document"),
    "FigureDescription": ("known",),
    "Finding": ("title", "message", "advice"),
    "GetReleaseResponse": ("obstacles", "caveats"),
    "InputDescription": ("title", "help"),
    "InputGroup": ("title",),
    "KeyFigure": ("title",),
    "Link": ("title",),
    "Remedy": ("text",),
    "Result": ("not_covered",),
    "RuleDescription": ("title",),
    "Selection": ("undecided",),
    "Source": ("document", "section"),
    "Step": ("title", "text", "note"),
    "Violation": ("description",),
    "WantedReading": ("instruction",),
}
# An input that came from elsewhere: "from motor", or "500 mm, in the part number".
_NOT_TYPED = re.compile(r"^(?:from|none) |, (?:as|by|in) [a-z ]+$")
# A record is handed out as it was stored, so that its hash can be checked.
_AS_STORED = ("Record", "Value")


def translated(message: AnyMessage, language: Language, family: str = "") -> AnyMessage:
    """A copy, unless the language is English or the message is in another already.

    `family` picks the terms for a message that does not name its own.
    """
    if language.is_english or language_of(message):
        return message
    copy = type(message)()
    copy.CopyFrom(message)
    _translate(copy, language, family)
    return copy


def language_of(message: Message) -> str:
    """Empty for English."""
    return getattr(message, "language", "")


def translated_error(error: InputError, language: Language) -> InputError:
    if language.is_english:
        return error
    violations = (Violation(*map(language.said, each)) for each in error.violations)
    return InputError(violations, language.said(error.place))


def translate_error(error: MechrulesError, language: Language) -> None:
    """In place, so that it keeps its type and its traceback."""
    if isinstance(error, InputError):
        worded = translated_error(error, language)
        error.violations, error.place, error.args = worded.violations, worded.place, worded.args
    elif not language.is_english:
        error.args = (language.said(str(error)),)


def _translate(message: Any, language: Language, family: str) -> None:
    kind = message.DESCRIPTOR.name
    if kind in _AS_STORED:
        return
    if isinstance(message, knowledge_pb2.FamilyDescription):
        family = message.summary.id
        for name, title in list(message.glossary.items()):
            message.glossary[name] = language.sentences(family).title(title)
    elif kind in ("Result", "Selection", "PartDescription"):
        family = message.family
    sentences = language.sentences(family)
    # What a machine says of an item is in the terms of that item's own rules.
    items = _families_of_items(message) if kind == "AssemblyResult" else {}
    for field, value in message.ListFields():
        if field.name in _WORDS.get(kind, ()):
            if isinstance(value, str):
                setattr(message, field.name, sentences.translated(value))
            else:
                value[:] = [sentences.title(each) for each in value]
        elif field.message_type and not field.message_type.GetOptions().map_entry:
            for each in [value] if isinstance(value, Message) else value:
                _translate(each, language, items.get(getattr(each, "item", ""), family))
    if isinstance(message, pb.Step):
        message.formula = sentences.not_rated(message.formula)
        message.substituted = _substituted(message, sentences)
    if isinstance(message, pb.Candidate):
        message.description = _description(message, sentences)
    if kind in ("Result", "Selection", "AssemblyResult"):
        message.language = language.code


def _families_of_items(whole: AssemblyResult) -> dict[str, str]:
    roles = {link.item: link.drive.family for link in whole.links if link.drive.family}
    return {result.id: result.family for result in whole.items} | roles


def _description(candidate: pb.Candidate, sentences: "Sentences") -> str:
    """In "Nut with a key; preload: light", `preload` is a title, and no name."""
    clauses = (each[:1].upper() + each[1:] for each in candidate.description.split("; "))
    return sentences.translated("; ".join(clauses))


def _substituted(step: pb.Step, sentences: "Sentences") -> str:
    if step.kind == pb.STEP_KIND_FORMULA:
        return sentences.formula(step.substituted)
    is_as_typed = step.kind == pb.STEP_KIND_INPUT and not _NOT_TYPED.search(step.substituted)
    return step.substituted if is_as_typed else sentences.translated(step.substituted)
