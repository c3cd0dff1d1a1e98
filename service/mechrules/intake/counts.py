"""Reads one cell as a count of pieces."""

import math
import re
import unicodedata

from mechrules.intake.list_cells import ListCell, Number, Unreadable

# ERP systems write a count as 2, 2.000 or 2,00, perhaps with "pcs".
COUNT = re.compile(r"(?:[xX×] ?)?(\d{1,9})(?:[.,](\d{1,6}))?\s*[^\d\s.,]{0,8}\.?")
# These units count no single pieces. A box may also be only what a piece comes in.
PAIRS = re.compile(
    r"(?<![a-z])(?:pairs?|prs?|paa|paare?|dozens?|doz|dzn?)\b|[対对對双雙]|ペア|ダース",
    re.IGNORECASE,
)
SEVERAL = re.compile(rf"{PAIRS.pattern}|(?<![a-z])(?:box|boxes|packs?)\b|箱", re.IGNORECASE)
_PIECES = re.compile(
    r"(?:pcs?|pce|pieces?|ea|each|units?|off|nos?|x|st|stk|stück|C62|H87|[個个本台点件支只基ヶケコ])?\.?",
    re.IGNORECASE,
)
_SETS = re.compile(r"sets?|kits?|satz|[組组套式]|セット", re.IGNORECASE)


def count_in(cell: ListCell) -> float:
    """NaN if it holds none."""
    if isinstance(cell, Number):
        return cell.value
    found = None if isinstance(cell, Unreadable) else COUNT.fullmatch(cell)
    is_count = found and not SEVERAL.search(found[0])
    return float(f"{found[1]}.{found[2] or 0}") if found and is_count else math.nan


def may_count_several(cell: str) -> bool:
    """For a cell whose title does not say what it is."""
    return 1 < count_in(cell) < 1000 or bool(COUNT.fullmatch(cell) and SEVERAL.search(cell))


def is_in_pieces(unit: str) -> bool:
    """A set, say, may or may not be one piece."""
    return bool(_PIECES.fullmatch(unicodedata.normalize("NFKC", unit).strip()))


def is_a_larger_unit(cell: str) -> bool:
    """For a cell whose title does not say that it is the quantity's unit."""
    unit = unicodedata.normalize("NFKC", cell).strip()
    return bool(PAIRS.fullmatch(unit) or _SETS.fullmatch(unit))


def is_sure_count(cell: str, decimal_mark: str) -> bool:
    """To order by. A bill is held against its machine, which would show a mistake."""
    may_be_thousands = re.search(r"\d\.\d{3}\b" if decimal_mark == "," else r"\d,\d{3}\b", cell)
    is_readable = not (may_be_thousands or math.isnan(count_in(cell)))
    return is_readable and is_in_pieces(re.sub(r"^[xX× ]*[\d.,]+", "", cell))
