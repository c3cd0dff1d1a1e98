"""Draws a limit against speed, angle or length, with the duty point and the unknown region."""

import math
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from mechrules.languages.speaking import _, said
from mechrules.reports.markup import Child, tag
from mechrules.rulebook.plain_words import in_a_sentence
from mechrules.search.sweeps import Sweep
from mechrules.units.display import number_text

_WIDTH, _HEIGHT = 340, 200
_LEFT, _RIGHT, _TOP, _BOTTOM = 52, 326, 10, 164


def key() -> str:
    return _(
        "Green is proved to be allowed, grey is unknown, and white is not allowed or not rated."
    )


def _ticks(reach: float) -> list[float]:
    """Round figures from zero to just past `reach`."""
    reach = reach if reach > 0 else 1.0
    magnitude = 10.0 ** math.floor(math.log10(reach / 5))
    step = next(m * magnitude for m in (1, 2, 2.5, 5, 10) if reach / (m * magnitude) <= 5.001)
    return [step * n for n in range(math.ceil(reach / step - 1e-9) + 1)]


class _Canvas:
    def __init__(self, sweep: Sweep) -> None:
        duty = sweep.duty
        # A limit that soars towards zero would squeeze the duty point against the axis.
        shown = [s for s in sweep.samples if sweep.citation or s.x >= duty.x / 2]
        ends = [end for s in shown for end in (s.low, s.high)]
        finite = [y for y in (*ends, duty.low, duty.high, sweep.reading or 0) if y < math.inf]
        self.xs, self.ys = _ticks(sweep.samples[-1].x), _ticks(max(*finite, duty.low * 1.3) * 1.08)

    def x(self, x: float) -> float:
        return round(_LEFT + (_RIGHT - _LEFT) * x / self.xs[-1], 1)

    def y(self, y: float) -> float:
        return round(_BOTTOM - (_BOTTOM - _TOP) * max(0, min(1, y / self.ys[-1])), 1)

    def points(self, pairs: list[tuple[float, float]]) -> str:
        return " ".join(f"{self.x(x)},{self.y(y)}" for x, y in pairs)


def _outlines(sweep: Sweep) -> tuple[list[tuple[float, float]], list[tuple[float, float]]]:
    """Between two samples the narrower claim is drawn, so no line shows more than was proved."""
    lows, highs = [], []
    for left, right in zip(sweep.samples, sweep.samples[1:], strict=False):
        low, high = min(left.low, right.low), max(left.high, right.high)
        is_exact = left.low == left.high and right.low == right.high
        lows += [(left.x, low), (right.x, low)]
        highs += [(left.x, low if is_exact else high), (right.x, low if is_exact else high)]
    return lows, highs


def _axes(sweep: Sweep, canvas: _Canvas) -> Iterator[Element]:
    for y in canvas.ys:
        yield tag("line.grid", x1=_LEFT, x2=_RIGHT, y1=canvas.y(y), y2=canvas.y(y))
        yield tag("text", number_text(y), x=_LEFT - 4, y=canvas.y(y) + 3, text_anchor="end")
    for x in canvas.xs:
        yield tag("line.grid", x1=canvas.x(x), x2=canvas.x(x), y1=_TOP, y2=_BOTTOM)
        yield tag("text", number_text(x), x=canvas.x(x), y=_BOTTOM + 13, text_anchor="middle")
    x_title = f"{sweep.x_title} [{sweep.x_unit.suffix.strip()}]"
    yield tag("text", x_title, x=(_LEFT + _RIGHT) / 2, y=_HEIGHT - 7, text_anchor="middle")
    turned = f"translate(10 {(_TOP + _BOTTOM) / 2}) rotate(-90)"
    yield tag("text", sweep.y_unit.suffix.strip(), transform=turned, text_anchor="middle")


def _marks(sweep: Sweep, canvas: _Canvas) -> Iterator[Element]:
    duty, x = sweep.duty, canvas.x(sweep.duty.x)
    if sweep.reading is not None:
        y = canvas.y(sweep.reading)
        yield tag("line.reading", x1=x - 9, x2=x + 9, y1=y, y2=y)
        yield tag("text", _("as read"), x=x - 12, y=y + 3, text_anchor="end")
    if duty.high > duty.low:
        yield tag("line.spread", x1=x, x2=x, y1=canvas.y(duty.low), y2=canvas.y(duty.high))
    yield tag("circle.duty", cx=x, cy=canvas.y(duty.low), r=3.5)
    yield tag(
        "text", _("as read") if sweep.citation else _("duty"), x=x + 7, y=canvas.y(duty.low) + 3
    )


def _captured_figure(sweep: Sweep) -> Element:
    canvas = _Canvas(sweep)
    middles = [(each.x, (each.low + each.high) / 2) for each in sweep.samples]
    line = tag("polyline.limit", points=canvas.points(middles))
    drawing = _drawing(sweep.title, _axes(sweep, canvas), line, _marks(sweep, canvas))
    return tag(
        "figure",
        drawing,
        tag("figcaption", sweep.title, tag("small", _("By {source}.", source=sweep.citation))),
    )


def _drawing(label: str, *parts: Child) -> Element:
    return tag("svg", *parts, viewBox=f"0 0 {_WIDTH} {_HEIGHT}", role="img", aria_label=label)


def figure(sweep: Sweep) -> Element:
    title, x_title, citation = (
        said(text, sweep.family) for text in (sweep.title, sweep.x_title, sweep.citation)
    )
    sweep = sweep._replace(title=title, x_title=x_title, citation=citation)
    if sweep.citation:
        return _captured_figure(sweep)
    canvas, (lows, highs) = _Canvas(sweep), _outlines(sweep)
    floor = [(lows[-1][0], 0.0), (lows[0][0], 0.0)]
    caption = _(
        "{title}: the limit against {axis}", title=sweep.title, axis=in_a_sentence(sweep.x_title)
    )
    drawing = _drawing(
        caption,
        tag("polygon.unknown", points=canvas.points(lows + highs[::-1])) if lows != highs else None,
        tag("polygon.proved", points=canvas.points(lows + floor)),
        _axes(sweep, canvas),
        tag("polyline.limit", points=canvas.points(lows)),
        _marks(sweep, canvas),
    )
    return tag("figure", drawing, tag("figcaption", caption))
