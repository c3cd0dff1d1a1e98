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
# Labels in hundreds or thousands, as in "×10³ rpm".
_MULTIPLIER = re.compile(r"[×x✕]10|10+[×x✕]|[(\[]10")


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
    return Proposal(x, y, x_title, y_title, strokes_of(drawing.paths, ruling))


def _text_in(drawing: Drawing, *boxes: Box) -> str:
    inside = (g.text for g in drawing.glyphs if any(box.holds(g.box.centre) for box in boxes))
    return unicodedata.normalize("NFKC", re.sub("[˚º]", "°", "".join(inside)))


def has_multiplier(title: str) -> bool:
    return bool(_MULTIPLIER.search(title))


def unit_in(title: str, kind: str) -> str | None:
    """The one unit of this kind that a title has in brackets. In doubt the user must choose."""
    if kind not in KINDS or has_multiplier(title):
        return None
    units = set()
    for text in _BRACKETED.findall(title):
        try:
            if unit := KINDS[kind].spelled(text.replace("−", "-").replace("・", "·")):
                units.add(unit.spellings.split()[0])
        except UnitError:
            return None
    return units.pop() if len(units) == 1 else None
