"""The named gaps of a message, as in "{value} exceeds the limit of {limit}."."""

import re
from collections.abc import Mapping

GAP = re.compile(r"\{([A-Za-z_][\w.]*)(?::([^{}]*))?\}", re.ASCII)


def gaps_of(message: str) -> set[tuple[str, str]]:
    """Each gap's name, with its number format if it has one."""
    return set(GAP.findall(message))


def filled(message: str, gaps: Mapping[str, object]) -> str:
    """Unlike `str.format`, it lets no catalog reach into an object, or fail on a stray brace."""
    return GAP.sub(lambda gap: format(gaps[gap[1]], gap[2] or ""), message)
