"""Finds the rows of labels under and over a chart, and the columns of labels beside it."""

from collections.abc import Iterator
from functools import reduce
from itertools import pairwise
from statistics import median
from typing import NamedTuple

from mechrules.capture.drawing import Box, DrawnPath
from mechrules.capture.labels import Word, values_of

# Distances on the page, in points.
_FURTHEST_LABELS = 70
_OVERHANG = 9
_IN_LINE = 2.5
_LARGEST_LETTER = 16
_MOST_LABELS = 40
_MOST_SHAPES = 2000
_UNREAD = "?"


class LabelRow(NamedTuple):
    """One row or column, in the page's order. A letter that is drawn as an outline reads as ?."""

    words: list[Word]
    is_x: bool
    # 1 if it stands under or right of the frame, and -1 if over or left of it.
    outward: int

    @property
    def along(self) -> int:
        """The index of the coordinate that changes from label to label."""
        return 0 if self.is_x else 1

    @property
    def box(self) -> Box:
        return reduce(Box.joined, (word.box for word in self.words))

    @property
    def is_on_the_usual_side(self) -> bool:
        return (self.outward == 1) == self.is_x

    @property
    def label_size(self) -> float:
        return median(word.box.width if self.is_x else word.box.height for word in self.words)

    def place_of(self, word: Word) -> float:
        return word.box.centre[self.along]

    def side_of(self, frame: Box) -> float:
        return frame[1 - self.along + (2 if self.outward == 1 else 0)]


def number_rows(frame: Box, words: list[Word], is_x: bool) -> list[LabelRow]:
    """On each side, the nearest first."""
    rows: list[LabelRow] = []
    for row in _rows(frame, [word for word in words if values_of(word)], is_x):
        if rows and (both := _staggered(rows[-1], row)):
            rows[-1] = both
        else:
            rows.append(row)
    return rows


def outline_rows(frame: Box, paths: list[DrawnPath], is_x: bool) -> list[LabelRow]:
    """Rows of shapes that are spaced as labels are. The letters of a title stand closer."""
    length = frame.width if is_x else frame.height
    found = []
    for row in _rows(frame, _outline_words(frame, paths), is_x):
        boxes = [word.box for word in row.words]
        gap = median(b[row.along] - a[row.along + 2] for a, b in pairwise(boxes))
        spread = row.place_of(row.words[-1]) - row.place_of(row.words[0])
        if len(boxes) >= 3 and spread > length / 2 and gap > 0.6 * median(b.height for b in boxes):
            found.append(row)
    return found


def _outline_words(frame: Box, paths: list[DrawnPath]) -> list[Word]:
    boxes = (Box.around(path.points) for path in paths if path.is_filled)
    shapes = [
        box
        for box in boxes
        if max(box.width, box.height) < _LARGEST_LETTER and not box.meets(frame)
    ]
    words: list[Word] = []
    for shape in sorted(shapes[:_MOST_SHAPES]):
        joined = [word for word in words if _continues(word.box, shape)]
        words = [word for word in words if word not in joined]
        text = max((word.text for word in joined), default="")
        # A letter may be several shapes, such as a ring and its hole.
        is_new = all(shape.left > word.box.right for word in joined)
        words.append(
            Word(text + _UNREAD * is_new, reduce(Box.joined, (w.box for w in joined), shape))
        )
    return [word for word in words if word.box.height > 1.5]


def _continues(word: Box, letter: Box) -> bool:
    is_level = letter.top <= word.bottom and word.top <= letter.bottom
    return is_level and letter.left - word.right < 0.65 * max(word.height, letter.height)


def _rows(frame: Box, words: list[Word], is_x: bool) -> Iterator[LabelRow]:
    along, across = (0, 1) if is_x else (1, 0)
    first, last = frame[along] - _OVERHANG, frame[along + 2] + _OVERHANG
    beside = [word for word in words if first <= word.box.centre[along] <= last]
    for side, outward in ((frame[across], -1), (frame[across + 2], 1)):
        rows: list[list[Word]] = []
        for word in sorted(beside, key=lambda word: outward * word.box.centre[across]):
            if 0 < outward * (word.box.centre[across] - side) < _FURTHEST_LABELS:
                row = next((row for row in rows if _is_in_line(word, row, across)), None)
                if row is None:
                    rows.append([word])
                else:
                    row.append(word)
        for row in rows:
            if 2 <= len(row) <= _MOST_LABELS:
                yield LabelRow(sorted(row, key=lambda word: word.box.centre[along]), is_x, outward)


def _is_in_line(word: Word, row: list[Word], across: int) -> bool:
    edges = (across, across + 2)
    return any(
        abs(word.box.centre[across] - other.box.centre[across]) < _IN_LINE
        or any(abs(word.box[edge] - other.box[edge]) < _IN_LINE for edge in edges)
        for other in row
    )


def _staggered(inner: LabelRow, outer: LabelRow) -> LabelRow | None:
    """Two rows as one, if they hold crowded labels that were set on two lines."""
    if not inner.is_x or inner.outward != outer.outward:
        return None
    both = inner._replace(words=sorted(inner.words + outer.words, key=inner.place_of))
    is_close = both.box.height < 4 * inner.box.height
    is_rising = all(values_of(a)[0] < values_of(b)[0] for a, b in pairwise(both.words))
    is_apart = all(both.place_of(b) - both.place_of(a) > _IN_LINE for a, b in pairwise(both.words))
    return both if is_close and is_rising and is_apart else None
