"""What one cell of a list gives an input."""

from typing import Any

from mechrules.errors import quoted
from mechrules.intake.decimal_marks import DecimalMarks, is_plain
from mechrules.intake.list_cells import COVERED, ListCell, Number, Unreadable
from mechrules.intake.vocabulary import Field
from mechrules.phrases import phrase
from mechrules.safe_yaml import YamlError, YamlReader
from mechrules.units.doubts import require_one_figure
from mechrules.units.kinds import KINDS, is_unit
from mechrules.units.numbers import normalised, split_number
from mechrules.units.reader import UNIT_UNWANTED
from mechrules.units.registry import UnitError


def cell_value(cell: ListCell, field: Field, unit: str, marks: DecimalMarks) -> Any:
    """`unit` is the column's. A unit in the cell itself wins."""
    if cell is COVERED:
        raise UnitError(
            phrase("is merged with the cell to its left; give each column its own cell")
        )
    if isinstance(cell, Unreadable):
        raise UnitError(cell.sentence)
    if isinstance(cell, Number):
        return _number(cell, field, unit)
    if not field.is_numeric:
        return _list(cell) if field.kinds[0] == "list" else cell
    unit = "" if field.kinds[0] == "count" else unit
    if is_plain(cell):
        return f"{cell} {unit}".strip()
    try:
        own_unit = split_number(normalised(cell))[1]
    except UnitError:
        return cell
    is_rpm = field.kinds[0] == "rotational_speed" and _is_rpm(own_unit or unit)
    text = marks.made_clear(cell, is_rpm=is_rpm)
    text = text if own_unit or not unit else f"{text} {unit}"
    require_one_figure(text, field.kinds)
    return text


def _is_rpm(unit: str) -> bool:
    found = KINDS["rotational_speed"].spelled(normalised(unit))
    return found is not None and found.pint == "rpm"


def _number(cell: Number, field: Field, unit: str) -> Any:
    label = cell.shown_unit
    if field.kinds[0] in KINDS:
        return {"value": cell.value, "unit": label or unit} if label or unit else cell.value
    if field.kinds[0] == "number" and (label or unit) == "%":
        return cell.value / 100
    if is_unit(label) or label == "-":
        raise UnitError(UNIT_UNWANTED.format(value=quoted(str(cell))))
    return cell.value


def _list(text: str) -> Any:
    try:
        documents = YamlReader().documents(text)
    except YamlError as error:
        raise UnitError(error.problem) from None
    return documents[0] if len(documents) == 1 else text
