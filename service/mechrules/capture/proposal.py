"""What is read from a boxed chart for the user to confirm: its axes, their titles, its curves."""

import re
import unicodedata
from typing import NamedTuple

from mechrules.capture.axes import Axis, read_axes
from mechrules.capture.drawing import Box, Drawing
from mechrules.capture.labels import words_of
from mechrules.capture.ruling import ruling_of
from mechrules.capture.strokes import Stroke, strokes_of
from mechrules.units.kinds import KINDS
from mechrules.units.registry import UnitError

# How far from the frame, in points, an axis's title may stand.
_TITLE_REACH = 55
_MOST_READINGS = 6
_BRACKETED = re.compile(r"[(\[〔【]([^()\[\]〔〕【】]{1,12})[)\]〕】]")
# Labels in hundreds or thousands. The raised 3 of "×10³" reads as a plain digit.
_FACTOR = re.compile(r"[×x✕]10\^?(0{1,5}|-?[1-6])?(?!\d)")
_MAY_BE_A_FACTOR = re.compile(r"[×x✕]10|10+[×x✕]|[(\[]10|千|万")
_LONGEST_UNIT = 10
_APART = "|"


class Proposal(NamedTuple):
    # The likeliest reading of each direction comes first.
    x: list[Axis]
    y: list[Axis]
    x_title: str
    y_title: str
    strokes: list[Stroke]


def proposal_for(drawing: Drawing, box: Box) -> Proposal | None:
    """Nothing, if the box holds no ruled frame, as on a scan."""
    ruling = ruling_of(drawing.paths, box)
    if ruling is None:
        return None
    words, (left, top, right, bottom) = words_of(drawing.glyphs), ruling.frame
    under = Box(left, bottom, right + _TITLE_REACH / 3, bottom + _TITLE_REACH)
    beside = Box(left - _TITLE_REACH, top, left, bottom)
    over = Box(beside.left, top - _TITLE_REACH / 3, left + _TITLE_REACH / 3, top)
    x_title, y_title = _text_in(drawing, under), _text_in(drawing, beside, over)
    x, y = (
        [axis.reaching(*sides) for axis in read_axes(ruling, words, is_x)[:_MOST_READINGS]]
        for is_x, sides in ((True, (left, right)), (False, (top, bottom)))
    )
    (left, right), (top, bottom) = x[0].trusted(left, right), y[0].trusted(top, bottom)
    strokes = strokes_of(drawing.paths, ruling, Box(left, top, right, bottom))
    x, y = (
        [_times(axis, factor_in(title)) for axis in axes]
        for axes, title in ((x, x_title), (y, y_title))
    )
    return Proposal(x, y, x_title, y_title, strokes)


def _text_in(drawing: Drawing, *boxes: Box) -> str:
    """Without spaces, but with a bar between texts that stand apart."""
    text, last = "", None
    for glyph in (g for g in drawing.glyphs if any(box.holds(g.box.centre) for box in boxes)):
        reach = 0.8 * max(glyph.size, glyph.box.width, glyph.box.height)
        text += (_APART if last and not glyph.box.grown(reach).meets(last.box) else "") + glyph.text
        last = glyph
    return unicodedata.normalize("NFKC", re.sub("[˚º]", "°", text)).replace("−", "-")


def _times(axis: Axis, factor: float | None) -> Axis:
    """With a factor that cannot be made out, the values are left for the user to give."""
    if axis.low is None or axis.high is None or factor is None:
        return axis._replace(low=None, high=None)
    low, high = (float(f"{value * factor:.12g}") for value in (axis.low, axis.high))
    return axis._replace(low=low, high=high)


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
        units = units or {KINDS[kind].spelled(_ending(text)) for text in title.split(_APART)}
    except UnitError:
        return None
    names = {unit.spellings.split()[0] for unit in units if unit}
    return names.pop() if len(names) == 1 else None


def _ending(text: str) -> str:
    """What follows a title's Japanese, its comma or its factor; or all of a short text."""
    ending = re.split(r"[,:、]|[\u3040-\u30fa\u30fc-\u9fff]", text)[-1]
    return ending if 1 < len(ending) <= _LONGEST_UNIT else ""
