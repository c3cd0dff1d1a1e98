"""Reads a bill's cell as a level or as an item number such as 1.2."""

import re

from mechrules.intake.list_cells import ListCell

LEVEL = re.compile(r"(?:[.\s>+|_-]*|(?:L|Lvl?|Level|レベル)[. ]?)(\d{1,2})", re.IGNORECASE)
OUTLINE = re.compile(r"\d+(?:\.\d+)*")


def number_at(cells: list[ListCell], column: int) -> str:
    """1.0 heads 1.1 and 1.2."""
    return re.sub(r"(?:\.0+)+$", "", whole_at(cells, column).replace("-", "."))


def whole_at(cells: list[ListCell], column: int) -> str:
    """An export may write 2 as 2.0 or 2.00E+00."""
    return re.sub(r"^(\d+)(?:[.,]0+)?(?:[eE]\+?0+)?$", r"\1", text_at(cells, column))


def text_at(cells: list[ListCell], column: int) -> str:
    return str(cells[column]) if column < len(cells) else ""
