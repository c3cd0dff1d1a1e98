"""The punctuation that joins whole messages. Each is a message too: Japanese has 、 for a comma."""

from mechrules.languages.gaps import GAP
from mechrules.phrases import phrase

SENTENCES = phrase("{sentence} {next_sentence}")
CLAUSES = phrase("{clause}; {next_clause}")
REMARK = phrase("{subject}: {remark}")
LISTS = (
    phrase("{item}, {next_item}"),
    phrase("{item} or {next_item}"),
    phrase("{item} and {next_item}"),
)
ALL = (SENTENCES, CLAUSES, REMARK, *LISTS)


def between(joint: str) -> str:
    """What stands between its two gaps."""
    return GAP.sub("", joint)
