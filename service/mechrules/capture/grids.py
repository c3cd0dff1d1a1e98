"""Reads a printed table that was pasted as a grid: a row for each curve, a column for each x."""

import re
from collections.abc import Mapping

from mechrules.errors import MechrulesError, quoted
from mechrules.loading.capture_files import TableRow
from mechrules.phrases import phrase
from mechrules.rulebook.curve_slots import Slot
from mechrules.rulebook.inputs import name_key
from mechrules.units.numbers import normalised
from mechrules.units.reader import read_number
from mechrules.units.registry import UnitError

MOST_CELLS = 20_000
# A table's way to say that nothing is allowed.
_NOT_RATED = re.compile("[-−–—―ー×]+")
_NUMBER = re.compile(r"[\d.,]+")
_NUMBER_IN_A_NAME = re.compile(r"[^\W\d]*[- ]?(\d+(?:\.\d+)?)[^\W\d]*")


def grid_rows(
    text: str,
    curves: list[list[Slot]],
    fixed: Mapping[str, str],
    *,
    is_turned: bool = False,
    decimal_mark: str = ".",
) -> list[TableRow]:
    """The first row holds the x values, and each other row starts with the keys not `fixed`."""
    names = [name for name in curves[0][0].plot.spec.curves if name not in fixed]
    header, *body = _cells(text, is_turned)
    count = max(map(len, body)) - len(names)
    # A number before the x values would be one that the rows have no figure for.
    if count < 1 or len(header) < count or any(_NUMBER.fullmatch(c) for c in header[:-count]):
        raise MechrulesError(
            phrase(
                "each row starts with its {keys}, then has a figure for each value of the "
                "first row",
                keys=" and ".join(names),
            )
            if names
            else phrase("each row has a figure for each value of the first row")
        )
    xs = [_number(cell, decimal_mark, phrase("the first row")) for cell in header[-count:]]
    rows: dict[str, TableRow] = {}
    keys = dict(fixed)
    for number, cells in enumerate(body, 2):
        line = phrase("column {number}") if is_turned else phrase("row {number}")
        where = line.format(number=number)
        if len(cells) != len(names) + count:
            raise MechrulesError(
                phrase(
                    "{row} has {number} cells; others have {usual}",
                    row=where,
                    number=len(cells),
                    usual=len(names) + count,
                )
            )
        # A merged cell is empty in all but its first row.
        keys |= {name: cell for name, cell in zip(names, cells, strict=False) if cell}
        slots = _curve_for(keys, curves, where)
        if slots[0].id in rows:
            raise MechrulesError(phrase("{row} repeats {curve}", row=where, curve=slots[0].name))
        pairs = zip(xs, cells[len(names) :], strict=True)
        points = [(x, _number(cell, decimal_mark, where)) for x, cell in pairs if cell]
        if not points:
            raise MechrulesError(phrase("{row} has no figure", row=where))
        rows[slots[0].id] = TableRow(serves=[slot.id for slot in slots], points=points)
    return list(rows.values())


def _cells(text: str, is_turned: bool) -> list[list[str]]:
    """A spreadsheet parts cells by tabs, and a PDF reader by spaces."""
    separator = "\t" if "\t" in text else None
    lines = [line for line in text.splitlines() if line.strip()]
    grid = [[normalised(cell) for cell in line.split(separator)] for line in lines]
    if len(grid) < 2 or sum(map(len, grid)) > MOST_CELLS:
        raise MechrulesError(
            phrase("a grid has two rows or more, and at most {number:,} cells", number=MOST_CELLS)
        )
    if not is_turned:
        return grid
    if len(set(map(len, grid))) > 1:
        raise MechrulesError(phrase("every row of a turned grid needs the same number of cells"))
    return [list(column) for column in zip(*grid, strict=True)]


def _number(cell: str, decimal_mark: str, where: str) -> float:
    try:
        return 0.0 if is_dash(cell) else read_number(cell, decimal_mark)
    except UnitError as error:
        raise MechrulesError(f"{where}: {error}") from None


def is_dash(cell: str) -> bool:
    return bool(_NOT_RATED.fullmatch(cell))


def _curve_for(keys: Mapping[str, str], curves: list[list[Slot]], where: str) -> list[Slot]:
    found = [
        twins
        for twins in curves
        if all(
            names_key(keys.get(name, ""), own)
            for name, own in twins[0].plot.key_words(twins[0].key).items()
        )
    ]
    if len(found) != 1:
        named = ", ".join(f"{name} {quoted(text)}" for name, text in keys.items())
        problem = (
            phrase("{number} curves of this figure have {keys}", number=len(found), keys=named)
            if found
            else phrase("no curves of this figure have {keys}", keys=named)
        )
        raise MechrulesError(f"{where}: {problem}")
    return found[0]


def names_key(cell: str, key: str) -> bool:
    """ "025" and "X025" both name the size 25."""
    numbered = _NUMBER_IN_A_NAME.fullmatch(cell)
    return name_key(cell) == name_key(key) or bool(numbered and f"{float(numbered[1]):g}" == key)
