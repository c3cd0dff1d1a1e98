"""Marks the texts that the engine writes, so that Babel finds them and they can be translated.

The engine writes English only. That is what the audit trail holds and what digests cover, so no
language can change either. `languages/` translates a finished text as it is shown.
"""

from collections.abc import Iterable


def phrase(template: str, /, **gaps: object) -> str:
    """A whole sentence or title in English, with its named gaps filled.

    Without any gaps it stays a template, for `str.format` to fill later.
    """
    return template.format_map(gaps) if gaps else template


def either(words: Iterable[str]) -> str:
    """Such as "power or torque"."""
    return " or ".join(words)
