"""Finds the title that belongs to a row of labels, and the unit and the factor that it names."""

import re
import unicodedata
from functools import reduce

from mechrules.capture.drawing import Box, Glyph
from mechrules.capture.label_rows import LabelRow
from mechrules.units.kinds import KINDS
from mechrules.units.registry import UnitError

# How far from its labels, in points, an axis's title may stand.
_TITLE_REACH = 42
_PAST_THE_END = 22
_BRACKETED = re.compile(r"[(\[〔【]([^()\[\]〔〕【】]{1,12})[)\]〕】]")
# Labels in hundreds or thousands. The raised 3 of "×10³" reads as a plain digit.
_FACTOR = re.compile(r"[×x✕]10\^?(0{1,5}|-?[1-6])?(?!\d)")
_MAY_BE_A_FACTOR = re.compile(r"[×x✕]10|10+[×x✕]|[(\[]10|千|万")
_LONGEST_UNIT = 10
APART = "|"


def title_of(row: LabelRow, rows: list[LabelRow], glyphs: list[Glyph], frame: Box, box: Box) -> str:
    """`rows` are all the axes of its direction. No text is the title of two of them."""
    rows = [each for each in rows if each.outward == row.outward]
    labels = [word.box for each in rows for word in each.words]
    region = _title_region(row, reduce(Box.joined, labels), frame, box)
    near = [
        glyph
        for glyph in glyphs
        if region.holds(glyph.box.centre)
        and not any(label.grown(0.5).holds(glyph.box.centre) for label in labels)
    ]
    own = [run for run in _runs(near, 0.45) if _owner(run, rows, frame) == row]
    return _text([glyph for run in own for glyph in run])


def title_without_labels(is_x: bool, glyphs: list[Glyph], frame: Box, box: Box) -> str:
    edge = frame._replace(top=frame.bottom) if is_x else frame._replace(right=frame.left)
    region = _title_region(LabelRow([], is_x, 1 if is_x else -1), edge.grown(12), frame, box)
    return _text([glyph for glyph in glyphs if region.holds(glyph.box.centre)])


def _title_region(row: LabelRow, labels: Box, frame: Box, box: Box) -> Box:
    """The strip that holds the labels. A title may also stand at the axis's far end."""
    if row.is_x:
        right = max(frame.right + _PAST_THE_END, box.right)
        if row.outward == 1:
            return Box(frame.left, frame.bottom, right, labels.bottom + _TITLE_REACH)
        return Box(frame.left, labels.top - _TITLE_REACH, right, frame.top)
    top = frame.top - _PAST_THE_END
    if row.outward == 1:
        return Box(frame.right - 4, top, labels.right + _TITLE_REACH, frame.bottom)
    return Box(labels.left - _TITLE_REACH, top, frame.left + 4, frame.bottom)


def _owner(run: list[Glyph], rows: list[LabelRow], frame: Box) -> LabelRow:
    """A title at the end of the axes belongs to the nearest; any other, to the next one inwards."""
    along, outward = rows[0].along, rows[0].outward
    centre = Box.around([glyph.box.centre for glyph in run]).centre

    def beyond(row: LabelRow) -> float:
        return outward * (centre[1 - along] - row.box.centre[1 - along])

    is_at_an_end = not frame[along] <= centre[along] <= frame[along + 2]
    inwards = [row for row in rows if beyond(row) > -row.label_size]
    return min(rows if is_at_an_end or not inwards else inwards, key=lambda row: abs(beyond(row)))


def _runs(glyphs: list[Glyph], widest_gap: float) -> list[list[Glyph]]:
    """Glyphs that follow each other, with gaps up to this share of their size."""
    runs: list[list[Glyph]] = []
    for glyph in glyphs:
        reach = widest_gap * max(glyph.size, glyph.box.width, glyph.box.height)
        if runs and glyph.box.grown(reach).meets(runs[-1][-1].box):
            runs[-1].append(glyph)
        else:
            runs.append([glyph])
    return runs


def _text(glyphs: list[Glyph]) -> str:
    """Without spaces, but with a bar between texts that stand apart."""
    text = APART.join("".join(glyph.text for glyph in run) for run in _runs(glyphs, 0.8))
    return unicodedata.normalize("NFKC", re.sub("[˚º]", "°", text)).replace("−", "-")


def names_a_unit(title: str) -> bool:
    return bool(_BRACKETED.search(title))


def factor_in(title: str) -> float | None:
    found = _FACTOR.findall(title)
    if len(found) != 1:
        return None if _MAY_BE_A_FACTOR.search(title) else 1.0
    return float(f"10{found[0]}") if found[0][:1] in "0" else 10.0 ** int(found[0])


def unit_in(title: str, kind: str) -> str | None:
    """The one unit of this kind that a title ends in or has in brackets; in doubt, none."""
    if kind not in KINDS:
        return None
    title = _FACTOR.sub(":", title)
    bracketed = [text.strip(":") for text in _BRACKETED.findall(title)]
    try:
        units = {KINDS[kind].spelled(text) for text in bracketed} - {None}
        units = units or {KINDS[kind].spelled(_ending(text)) for text in title.split(APART)}
    except UnitError:
        return None
    names = {unit.spellings.split()[0] for unit in units if unit}
    return names.pop() if len(names) == 1 else None


def _ending(text: str) -> str:
    """What follows a title's Japanese, its comma or its factor; or all of a short text."""
    ending = re.split(r"[,:、]|[\u3040-\u30fa\u30fc-\u9fff]", text)[-1]
    return ending if 1 < len(ending) <= _LONGEST_UNIT else ""
