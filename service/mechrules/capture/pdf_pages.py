"""Reads a PDF's pages through pdfium. It runs in the process that `pdf_process` starts."""

import ctypes
import math
from collections.abc import Iterator
from typing import Any

import pypdfium2 as pdfium
from pypdfium2 import raw

from mechrules.capture.drawing import Box, Drawing, DrawnPath, Glyph, PagePoint
from mechrules.errors import MechrulesError
from mechrules.phrases import phrase

MOST_PAGES = 3000
_MOST_SEGMENTS = 500_000
_DEEPEST_FORM = 12
_LARGEST_SIDE = 14_400
_LABEL_REACH = 60


class Pages:
    def __init__(self, path: str, name: str = "the PDF") -> None:
        self._name = name
        try:
            self._pdf = pdfium.PdfDocument(path)
        except pdfium.PdfiumError as error:
            if error.err_code in (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY):
                raise MechrulesError(
                    phrase("{name} is encrypted; save a copy without a password", name=name)
                ) from None
            raise MechrulesError(phrase("{name} is damaged, or is no PDF", name=name)) from None
        if not 0 < len(self._pdf) <= MOST_PAGES:
            raise MechrulesError(
                phrase(
                    "{name} has {number:,} pages; it may have 1 to {high:,}",
                    name=name,
                    number=len(self._pdf),
                    high=MOST_PAGES,
                )
            )

    def _page(self, number: int) -> Any:
        if not 1 <= number <= len(self._pdf):
            raise MechrulesError(
                phrase("{name} has no page {number}", name=self._name, number=number)
            )
        page = self._pdf[number - 1]
        if not all(1 <= side <= _LARGEST_SIDE for side in page.get_size()):
            raise MechrulesError(
                phrase("{name} has no usable size on page {number}", name=self._name, number=number)
            )
        return page

    def count(self) -> int:
        return len(self._pdf)

    def size(self, number: int) -> tuple[float, float]:
        width, height = self._page(number).get_size()
        return width, height

    def texts(self) -> list[str]:
        return [page.get_textpage().get_text_range() for page in self._pdf]

    def picture(self, number: int, box: Box, width: int, height: int) -> bytes:
        """The RGBA pixels of a part of the page."""
        page = self._page(number)
        bitmap = pdfium.PdfBitmap.new_native(width, height, raw.FPDFBitmap_BGRA, rev_byteorder=True)
        bitmap.fill_rect((255, 255, 255, 255), 0, 0, width, height)
        across, down = width / box.width, height / box.height
        raw.FPDF_RenderPageBitmapWithMatrix(
            bitmap,
            page,
            raw.FS_MATRIX(across, 0, 0, down, -box.left * across, -box.top * down),
            raw.FS_RECTF(0, 0, width, height),
            raw.FPDF_REVERSE_BYTE_ORDER,
        )
        return bytes(bitmap.buffer)

    def glyphs(self, number: int) -> list[Glyph]:
        page = self._page(number)
        return list(_glyphs(page, _to_display(page)))

    def drawing(self, number: int, box: Box) -> Drawing:
        page, paths, segments = self._page(number), [], 0
        objects = [raw.FPDFPage_GetObject(page, n) for n in range(raw.FPDFPage_CountObjects(page))]
        for path in _paths(objects, _to_display(page), box, 0):
            segments += len(path.points)
            if segments > _MOST_SEGMENTS:
                raise MechrulesError(
                    phrase(
                        "{name} draws too much in this box; box one chart, or trace it",
                        name=self._name,
                    )
                )
            paths.append(path)
        # A label that the box cuts through must still be read whole.
        near = box.grown(_LABEL_REACH)
        return Drawing(paths, [glyph for glyph in self.glyphs(number) if near.meets(glyph.box)])


def _to_display(page: Any) -> Any:
    """From the page's own space to the displayed one, which allows for rotation and cropping."""
    left, bottom, right, top = page.get_bbox()
    return {
        0: pdfium.PdfMatrix(1, 0, 0, -1, -left, top),
        90: pdfium.PdfMatrix(0, 1, 1, 0, -bottom, -left),
        180: pdfium.PdfMatrix(-1, 0, 0, 1, right, -bottom),
        270: pdfium.PdfMatrix(0, -1, -1, 0, top, right),
    }[page.get_rotation()]


def _box(matrix: Any, left: float, bottom: float, right: float, top: float) -> Box:
    return Box.around([matrix.on_point(x, y) for x in (left, right) for y in (bottom, top)])


def _glyphs(page: Any, matrix: Any) -> Iterator[Glyph]:
    text, x, y = page.get_textpage(), ctypes.c_double(), ctypes.c_double()
    for index in range(text.count_chars()):
        code = raw.FPDFText_GetUnicode(text, index)
        # pdfium reports a hyphen at the end of a line as 2.
        character = "-" if code == 2 else chr(code) if code < 0x110000 else ""
        if character.strip() and character.isprintable():
            raw.FPDFText_GetCharOrigin(text, index, x, y)
            line = _box(matrix, *text.get_charbox(index, loose=True))
            ink = _box(matrix, *text.get_charbox(index))
            box = Box(line.left, ink.top, line.right, ink.bottom)
            yield Glyph(character, box, matrix.on_point(x.value, y.value)[1], line.height)


def _paths(objects: list[Any], outer: Any, box: Box, depth: int) -> Iterator[DrawnPath]:
    own, bounds = raw.FS_MATRIX(), [ctypes.c_float() for _ in range(4)]
    for each in objects:
        kind = raw.FPDFPageObj_GetType(each)
        if kind not in (raw.FPDF_PAGEOBJ_PATH, raw.FPDF_PAGEOBJ_FORM):
            continue
        raw.FPDFPageObj_GetBounds(each, *bounds)
        if not box.meets(_box(outer, *(edge.value for edge in bounds))):
            continue
        raw.FPDFPageObj_GetMatrix(each, own)
        matrix = pdfium.PdfMatrix.from_raw(own).multiply(outer)
        if kind == raw.FPDF_PAGEOBJ_PATH:
            yield from (
                path for path in _subpaths(each, matrix) if box.meets(Box.around(path.points))
            )
        elif depth < _DEEPEST_FORM:
            count = raw.FPDFFormObj_CountObjects(each)
            inner = [raw.FPDFFormObj_GetObject(each, n) for n in range(count)]
            yield from _paths(inner, matrix, box, depth + 1)


def _is_white(get_colour: Any, path: Any) -> bool:
    channels = [ctypes.c_uint() for _ in range(4)]
    if not get_colour(path, *channels):
        return False
    return channels[3].value == 0 or all(channel.value > 250 for channel in channels[:3])


def _subpaths(path: Any, matrix: Any) -> Iterator[DrawnPath]:
    fills, strokes, width = ctypes.c_int(), ctypes.c_int(), ctypes.c_float()
    raw.FPDFPath_GetDrawMode(path, fills, strokes)
    is_stroked = strokes.value and not _is_white(raw.FPDFPageObj_GetStrokeColor, path)
    is_white_line = bool(strokes.value and not is_stroked and not fills.value)
    is_filled = fills.value and not _is_white(raw.FPDFPageObj_GetFillColor, path)
    if not (is_stroked or is_filled or is_white_line):
        return
    is_line = bool(is_stroked) or is_white_line
    raw.FPDFPageObj_GetStrokeWidth(path, width)
    scale = math.sqrt(abs(matrix.a * matrix.d - matrix.b * matrix.c))
    is_dashed = bool(is_stroked) and raw.FPDFPageObj_GetDashCount(path) > 0
    for points in _flattened(path, matrix):
        if len(points) > 1 and all(math.isfinite(x + y) for x, y in points):
            pen = width.value * scale if is_line else 0.0
            yield DrawnPath(points, not is_line, pen, is_dashed, is_white_line)


def _flattened(path: Any, matrix: Any) -> Iterator[list[PagePoint]]:
    points: list[PagePoint] = []
    controls: list[PagePoint] = []
    x, y = ctypes.c_float(), ctypes.c_float()
    for index in range(min(raw.FPDFPath_CountSegments(path), _MOST_SEGMENTS + 1)):
        segment = raw.FPDFPath_GetPathSegment(path, index)
        raw.FPDFPathSegment_GetPoint(segment, x, y)
        point, kind = matrix.on_point(x.value, y.value), raw.FPDFPathSegment_GetType(segment)
        if kind == raw.FPDF_SEGMENT_MOVETO or not points:
            yield points
            points, controls = [point], []
        elif kind != raw.FPDF_SEGMENT_BEZIERTO:
            points.append(point)
        elif len(controls := [*controls, point]) == 3:
            points += _bezier(points[-1], *controls)
            controls = []
        if raw.FPDFPathSegment_GetClose(segment) and points[-1] != points[0]:
            points.append(points[0])
    yield points


def _bezier(*corners: PagePoint) -> list[PagePoint]:
    """Points along a cubic Bézier, about every two points of its length."""
    reach = math.dist(corners[0], corners[1]) + math.dist(corners[1], corners[2])
    count = max(2, int(min(64, (reach + math.dist(corners[2], corners[3])) / 2)))
    points = []
    for t in (step / count for step in range(1, count + 1)):
        weights = ((1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t**3)
        x, y = (sum(w * p[axis] for w, p in zip(weights, corners, strict=True)) for axis in (0, 1))
        points.append((x, y))
    return points
