"""The rows of a list as a bill of materials: each a part and its quantity, with no duty."""

import math
import re
from collections.abc import Iterator, Mapping

from mechrules.assemblies.stated import ListedPart
from mechrules.engine.design import Design
from mechrules.errors import InputError, Violation, quoted, shortened
from mechrules.intake import column_words as words
from mechrules.intake.counts import (
    count_in,
    is_a_larger_unit,
    is_in_pieces,
    is_sure_count,
    may_count_several,
)
from mechrules.intake.entries import Entry
from mechrules.intake.list_headers import splits
from mechrules.intake.list_rows import Uncovered
from mechrules.intake.parts_list import ListReader
from mechrules.phrases import phrase
from mechrules.rulebook.plain_words import key_of
from mechrules.units.numbers import LONGEST_TEXT


def bill_of(rows: list[Entry | Uncovered], name: str, lists: ListReader) -> list[ListedPart]:
    parts, violations = [], []
    covered: dict[str, list[Entry]] = {}
    for row in rows:
        if not isinstance(row, Entry):
            parts.append(ListedPart(shortened(row.part), 1.0))
        elif isinstance(row.design, InputError):
            violations.append(Violation(row.place, str(row.design)))
        elif isinstance(row.design, Design) and (
            duty := {**row.design.inputs, **row.design.readings}
        ):
            problem = phrase("gives {names}", names=", ".join(duty))
            way_out = phrase("state it in the assembly, and pass its column with --carry")
            violations.append(Violation(row.place, f"{problem}; {way_out}"))
        else:
            part = _makers_part(row, lists)
            parts.append(ListedPart(part, row.quantity))
            violations += _unread_counts(row, lists)
            if lists.words.may_hold_a_part(part):
                covered.setdefault(part, []).append(row)
                violations += [Violation(row.place, row.quantity_doubt)] * bool(row.quantity_doubt)
            else:
                violations += _unread_parts(row, lists)
    for own in covered.values():
        violations += _other_totals(own, lists)
    if violations or not parts:
        raise InputError(violations[:10] or [Violation(name, phrase("holds no part"))])
    return parts


def _unread(row: Entry, lists: ListReader) -> dict[str, str]:
    """Its cells by their titles, but for those that the user has passed."""
    return {t: cell for t, cell in row.carried.items() if key_of(t) not in lists.choices.targets}


def _makers_part(row: Entry, lists: ListReader) -> str:
    """Beside a site's own number, the maker's may stand in the description."""
    cells = (row.part, *(cell for t, cell in _unread(row, lists).items() if _names_the_item(t)))
    texts = [words.GOES_WITH.sub("", cell[:LONGEST_TEXT]) for cell in cells]
    return next(filter(lists.words.may_hold_a_part, texts), texts[0])


def _names_the_item(title: str) -> bool:
    return key_of(title) in words.PART or words.holds_word(title, words.DESCRIPTION)


def _unread_parts(row: Entry, lists: ListReader) -> Iterator[Violation]:
    """A number in a remark may be this row's part, or the one that it goes with."""
    may_hold = lists.words.may_hold_a_part
    for title, cell in _unread(row, lists).items():
        if key_of(title) not in words.PARENT and may_hold(
            words.GOES_WITH.sub("", cell[:LONGEST_TEXT])
        ):
            problem = phrase(
                "{value} may be its part; "
                "put it in the part's column, or pass it with --carry {title}",
                value=quoted(cell),
                title=quoted(title),
            )
            yield Violation(row.place, problem)


def _totals(cells: Mapping[str, str]) -> dict[str, str]:
    """A bare "Total" is one of pieces, unless the row has a price or a weight."""
    names = {title: next(splits(title))[0] for title in cells}
    may_be_of_pieces = not any(map(words.is_price_or_mass, names.values()))
    return {
        title: cells[title]
        for title, name in names.items()
        if key_of(name) in words.TOTAL_QUANTITY
        or (may_be_of_pieces and words.TOTAL.fullmatch(title))
    }


def _other_totals(rows: list[Entry], lists: ListReader) -> Iterator[Violation]:
    """A total is that of its row, or of all the part's rows. Any other may hide a level."""
    in_all = sum(row.quantity for row in rows)
    for row in rows:
        for title, cell in _totals(_unread(row, lists)).items():
            if count_in(cell) >= 0 and count_in(cell) not in (row.quantity, in_all):
                problem = phrase(
                    "{title} differs from its quantity; "
                    "if it is for several machines, pass it with --carry {title}",
                    title=quoted(title),
                )
                yield Violation(row.place, problem)


def count_to_order(row: Entry, lists: ListReader) -> float | None:
    """Nothing if its list has no quantities, and NaN if the row's is in any doubt."""
    if row.quantity_doubt:
        lists.notice(str(Violation(row.place, row.quantity_doubt)))
        return math.nan
    names = {title: key_of(next(splits(title))[0]) for title in row.carried}
    counts = [cell for title, cell in row.carried.items() if names[title] in words.QUANTITY]
    unread = _unread(row, lists)
    totals = _totals(unread).values()
    units = [cell for t, cell in unread.items() if names[t] in words.UNIT or is_a_larger_unit(cell)]
    for title in (t for t in names if names[t] in (*words.QUANTITY, *words.TOTAL_QUANTITY)):
        units += re.findall(r"[\[(（](.*)[\])）]", title)
    if not (counts or totals) and row.quantity == 1:
        doubts = list(_unread_counts(row, lists))
        for doubt in doubts:
            lists.notice(str(doubt))
        return math.nan if doubts else None
    is_sure = all(is_sure_count(cell, row.decimal_mark) for cell in (*counts, *totals))
    agree = len(set(map(count_in, counts))) < 2 and {*map(count_in, totals)} <= {row.quantity}
    is_whole = row.quantity.is_integer() and all(map(is_in_pieces, units))
    return row.quantity if is_sure and agree and is_whole else math.nan


def _unread_counts(row: Entry, lists: ListReader) -> Iterator[Violation]:
    """With no column of quantities each row counts once, unless another column may hold them."""
    cells = {next(splits(t))[0]: (t, cell) for t, cell in _unread(row, lists).items()}
    if set(map(key_of, cells)).isdisjoint((*words.QUANTITY, *words.TOTAL_QUANTITY)):
        for name, (title, cell) in cells.items():
            is_other = key_of(name) in (*words.LEVEL, *words.POSITION) or words.is_no_count(name)
            if may_count_several(cell) and not is_other:
                problem = phrase(
                    "{title} may be its quantity; title it Qty, or pass it with --carry {title}",
                    title=quoted(title),
                )
                yield Violation(row.place, problem)
