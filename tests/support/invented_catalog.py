"""Draws a plainly invented catalog with every missing figure, and the traps of real PDFs."""

import io
import math
from dataclasses import dataclass, field
from itertools import groupby, pairwise

import pypdfium2
from reportlab.lib.utils import ImageReader
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.cidfonts import UnicodeCIDFont
from reportlab.pdfgen.canvas import Canvas

from mechrules.rulebook.printed_figures import printed_figures
from support.invented_laws import Scale, curve_of, law_of

SIDE = 700
LEFT, TOP, RIGHT, BOTTOM = 120, 110, 600, 560
BOX = (60, 90, 640, 610)
SKEW = math.radians(1.2)
JAPANESE = "HeiseiKakuGo-W5"
_PRINTED_UNITS = {"N*m": "N·m", "degC": "°C", "rpm": "r/min"}
_CROPPED_BY = 40
_STEPS = 72

TRAPS = {
    ("ntn-tbj", "Fig. 5"): "turned",
    ("ntn-tbj", "Fig. 6"): "rotated",
    ("ntn-tbj", "Fig. 7"): "cropped",
    ("ntn-tbj", "Fig. 8"): "nested",
    ("ntn-cvj", "Fig. 9"): "japanese",
    ("ntn-cvj", "Fig. 8 (A), sliding type"): "power",
    ("tbi-spline", "Fig. 2.2.2"): "outlines",
}


@dataclass
class Drawn:
    """One figure's page. Its coordinates are those of the page as it is displayed."""

    family: str
    section: str
    words: list[str]
    x: Scale
    y: Scale
    trap: str
    dashed_from: float | None
    # The slots that each line serves, by the line's points.
    lines: dict = field(default_factory=dict)
    page: int = 0

    def at(self, x, y):
        shares = _share(self.x, x), _share(self.y, y)
        across, up = shares[::-1] if self.trap == "turned" else shares
        return LEFT + (RIGHT - LEFT) * across, BOTTOM - (BOTTOM - TOP) * up

    def line_for(self, curve):
        return next(points for points, serves in self.lines.items() if curve in serves)

    def spot_on(self, curve):
        """Where this curve's line is furthest from every other."""
        points = self.line_for(curve)
        others = [self.at(*p) for line in self.lines if line != points for p in line]
        spots = [self.at(*p) for p in points[3:-3]]
        return max(spots, key=lambda s: min((math.dist(s, o) for o in others), default=0))

    def stroke_across(self, lines):
        """A straight stroke that crosses these lines in order and no other, if there is one."""
        best, widest = None, 1.5
        for x in set.intersection(*({x for x, _ in line[2:-2]} for line in lines)):
            ys = [dict(line)[x] for line in lines]
            others = [dict(line).get(x) for line in self.lines if line not in lines]
            is_alone = not any(y is not None and min(ys) <= y <= max(ys) for y in others)
            spots = [self.at(x, y) for y in ys]
            gap = min(math.dist(a, b) for a, b in pairwise(spots))
            if is_alone and ys in (sorted(ys), sorted(ys, reverse=True)) and gap > widest:
                best, widest = spots, gap
        return best and (_beyond(best[0], best[1]), _beyond(best[-1], best[-2]))


def _beyond(end, inner):
    return tuple(e + 2 * (e - i) / math.dist(end, inner) for e, i in zip(end, inner, strict=True))


def _share(scale, value):
    if scale.is_log:
        return math.log(value / scale.low) / math.log(scale.high / scale.low)
    return (value - scale.low) / (scale.high - scale.low)


def _spread(scale, steps):
    low, high, shares = scale.low, scale.high, (n / steps for n in range(steps + 1))
    return [low * (high / low) ** s if scale.is_log else low + (high - low) * s for s in shares]


def _planned(family, figure):
    first = figure.curves[0][0]
    law, trap = law_of(family, first), TRAPS.get((family.id, figure.section), "")
    is_reduction = first.plot.subtracted_from is not None
    y = Scale("Power", "kW", 0.1, 100_000, True) if trap == "power" else law.y
    y = Scale("Reduction 2a", "mm", 0, 50) if is_reduction else y
    words = first.plot.spec.caption
    drawn = Drawn(family.id, figure.section, words, law.x, y, trap, law.dashed_from)
    for twins in figure.curves:
        curve, points = curve_of(family, twins[0]), []
        side = -1 if y.low < 0 and twins[0].chart.name == "compression_limit" else 1
        for x in _spread(law.x, _STEPS):
            value = curve(0) - curve(x) if is_reduction else side * curve(x)
            value *= x * math.pi / 30_000 if trap == "power" else 1
            points += [(x, value)] if y.low <= value <= y.high else []
        drawn.lines.setdefault(tuple(points), []).extend(slot.id for slot in twins)
    return drawn


def outline_marks(canvas, left, bottom, count):
    for n in range(count):
        canvas.rect(left + 5 * n, bottom, 3, 6, stroke=0, fill=1)


def _label(canvas, drawn, x, y, text, *, is_beside):
    if drawn.trap == "outlines":
        # No text at all, only a mark for each character.
        outline_marks(canvas, x - (5 if is_beside else 2.5) * len(text) + 1, SIDE - y, len(text))
    else:
        (canvas.drawRightString if is_beside else canvas.drawCentredString)(x, SIDE - y, text)


def _draw_axis(canvas, drawn, scale, is_across):
    if scale.is_log:
        labelled = _spread(scale, round(math.log10(scale.high / scale.low)))
        ruled = [*(each * n for each in labelled[:-1] for n in (1, 2, 3, 5, 7)), scale.high]
    else:
        span = scale.high - scale.low
        labelled = ruled = _spread(scale, next(n for n in (8, 6, 5) if round(span * 10) % n == 0))
    for value in ruled:
        x, y = (
            LEFT + (RIGHT - LEFT) * _share(scale, value),
            BOTTOM - (BOTTOM - TOP) * _share(scale, value),
        )
        ends = (x, SIDE - TOP, x, SIDE - BOTTOM) if is_across else (LEFT, SIDE - y, RIGHT, SIDE - y)
        canvas.line(*ends)
        place = (x, BOTTOM + 14) if is_across else (LEFT - 5, y + 3)
        if value in labelled:
            _label(canvas, drawn, *place, f"{round(value, 6):,.10g}", is_beside=not is_across)
    unit = _PRINTED_UNITS.get(scale.unit, scale.unit)
    canvas.saveState()
    canvas.translate(*((360, SIDE - BOTTOM - 34) if is_across else (LEFT - 46, SIDE - 335)))
    canvas.rotate(0 if is_across else 90)
    canvas.drawCentredString(0, 0, f"{scale.title} ({unit})" if unit else scale.title)
    canvas.restoreState()


def _draw_chart(canvas, drawn):
    canvas.setFont("Helvetica", 9)
    canvas.setLineWidth(0.25)
    _draw_axis(canvas, drawn, drawn.x, drawn.trap != "turned")
    _draw_axis(canvas, drawn, drawn.y, drawn.trap == "turned")
    canvas.setLineWidth(1.2)
    for points in drawn.lines:
        path = None
        for is_dashed, run in groupby(points, lambda p: p[0] > (drawn.dashed_from or math.inf)):
            start = (
                [] if path is None else [points[sum(p[0] <= drawn.dashed_from for p in points) - 1]]
            )
            path = canvas.beginPath()
            for n, (x, y) in enumerate(drawn.at(*p) for p in (*start, *run)):
                (path.lineTo if n else path.moveTo)(x, SIDE - y)
            canvas.setDash([5, 3] if is_dashed else [])
            canvas.drawPath(path)
    canvas.setDash([])


def _draw_page(canvas, drawn):
    margin = _CROPPED_BY * (drawn.trap == "cropped")
    canvas.setPageSize((SIDE + 2 * margin, SIDE + 2 * margin))
    canvas.setCropBox((margin, margin, SIDE + margin, SIDE + margin))
    canvas.translate(margin, margin)
    canvas.setPageRotation(90 * (drawn.trap == "rotated"))
    if drawn.trap == "rotated":
        canvas.transform(0, 1, -1, 0, SIDE, 0)
    canvas.setFont("Helvetica-Bold", 14)
    canvas.drawString(LEFT, SIDE - 50, "INVENTED FOR TESTS. No maker printed these curves.")
    number, is_japanese = drawn.section.split(" (")[0], drawn.trap == "japanese"
    words = " ".join(word for word in drawn.words if word.isascii() != is_japanese)
    canvas.setFont(JAPANESE if is_japanese else "Helvetica", 11)
    canvas.drawString(
        LEFT, SIDE - 630, f"{number.replace('Fig. ', '図') if is_japanese else number} {words}"
    )
    if drawn.trap == "nested":
        canvas.beginForm("inner")
        _draw_chart(canvas, drawn)
        canvas.endForm()
        canvas.beginForm("outer")
        canvas.scale(0.5, 0.5)
        canvas.doForm("inner")
        canvas.endForm()
        canvas.scale(2, 2)
        canvas.doForm("outer")
    else:
        _draw_chart(canvas, drawn)
    canvas.showPage()


def skewed(point):
    """Where a point of a page lies on its scan."""
    x, y, cos, sin = point[0] - SIDE / 2, point[1] - SIDE / 2, math.cos(SKEW), math.sin(SKEW)
    return SIDE / 2 + x * cos + y * sin, SIDE / 2 - x * sin + y * cos


def scan_of(drawn):
    file = io.BytesIO()
    canvas = Canvas(file)
    _draw_page(canvas, drawn)
    canvas.save()
    picture = pypdfium2.PdfDocument(file.getvalue())[0].render(scale=2).to_pil().convert("L")
    return picture.rotate(math.degrees(SKEW), resample=2, fillcolor=255)


def draw_catalog(path, rulebook):
    """The pages by family and section. After them comes a skewed scan of the first Fig. 5."""
    pdfmetrics.registerFont(UnicodeCIDFont(JAPANESE))
    canvas, pages = Canvas(str(path), invariant=True), {}
    canvas.drawString(
        72, 700, "An invented catalog. For the allowable speed, see Fig. 5 or Fig. 9."
    )
    canvas.showPage()
    for family in rulebook.families.values():
        for figure in printed_figures(family).values():
            if figure.curves and "tables" not in figure.section:
                drawn = pages[family.id, figure.section] = _planned(family, figure)
                drawn.page = canvas.getPageNumber()
                _draw_page(canvas, drawn)
    canvas.drawImage(ImageReader(scan_of(pages["ntn-tbj", "Fig. 5"])), 0, 0, SIDE, SIDE)
    canvas.save()
    return pages
