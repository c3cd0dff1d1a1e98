"""What the workbench does for its page. docs/charts.md describes the page; this is no API."""

import hashlib
from collections.abc import Callable
from typing import Annotated, Literal

from pydantic import Base64Bytes, Field, validate_call

from mechrules.capture import drafts, kept_points, reviewing
from mechrules.capture.captions import Caption
from mechrules.capture.cell_grids import CellGrid, cell_grid, pasted_cells, typed_cells
from mechrules.capture.chart_folder import ChartFolder, signed_now
from mechrules.capture.drawing import Box
from mechrules.capture.grids import grid_rows
from mechrules.capture.pdf_process import OpenPdf
from mechrules.capture.pdf_shelf import PdfShelf
from mechrules.engine.design import Design, Options
from mechrules.errors import MechrulesError, quoted
from mechrules.explain.evaluator import Evaluator
from mechrules.languages.speaking import said
from mechrules.loading import capture_files as stored
from mechrules.loading.capture_files import Number, Words
from mechrules.loading.captures import CaptureError
from mechrules.phrases import phrase
from mechrules.reports.chart_review import file_review
from mechrules.reports.curve_meanings import meanings
from mechrules.reports.curve_words import chart_text
from mechrules.reports.markup import as_tree
from mechrules.rulebook.printed_figures import PrintedFigure, printed_figures
from mechrules.search.chart_needs import Job, Need, rank_needs
from mechrules.web.figure_views import Json, differences_of, family_view, grid_view
from mechrules.web.form_designs import form_design
from mechrules.web.proposal_views import proposal_view

_MOST_PIXELS = 16_000_000
_MOST_DESIGNS = 500
_PNG = b"\x89PNG\r\n\x1a\n"

Corners = tuple[Number, Number, Number, Number]
Side = Annotated[int, Field(ge=1, le=8000)]
Index = Annotated[int, Field(ge=0)]
DecimalMark = Literal[".", ","]


class Workbench:
    def __init__(self, folder: ChartFolder, shelf: PdfShelf, jobs: list[Job], user: str) -> None:
        self._folder, self._shelf, self._jobs, self._user = folder, shelf, jobs, user
        # pydantic checks each one's arguments against its annotations.
        self.operations: dict[str, Callable[..., Json | bytes]] = {
            method.__name__: validate_call(method)
            for method in (
                *(self.start, self.figures, self.ranking, self.find, self.page, self.picture),
                *(self.propose, self.read_grid, self.appraise, self.save, self.capture, self.crop),
                *(self.cells, self.paste_cells, self.save_cells, self.keep_reading),
                *(self.review, self.mark_reviewed, self.remove, self.remove_point),
            )
        }

    def upload_pdf(self, content: bytes, name: str) -> Json:
        return _pdf_view(self._shelf.upload(content, name))

    def start(self) -> Json:
        return {
            "user": self._user,
            "folder": str(self._folder.root),
            "requires_review": self._folder.require_reviewed,
            "pdfs": [_pdf_view(pdf) for pdf in self._shelf.pdfs.values()],
            "designs": [
                form_design(self._folder.rulebook, *job) for job in self._jobs[:_MOST_DESIGNS]
            ],
        }

    def figures(self) -> Json:
        rulebook = self._folder.rulebook
        views = (family_view(family, self._folder) for family in rulebook.families.values())
        return {
            "families": [view for view in views if view["figures"]],
            "notices": [said(text) for text in rulebook.notices],
        }

    def ranking(self, design: Design | None = None) -> Json:
        """For the files that the workbench was started with, or else for the design on the page."""
        jobs = self._jobs or ([(design, Options())] if design else [])
        ranking = rank_needs(Evaluator(self._folder.rulebook), jobs)
        needs = [vars(need) | {"place_titles": self._places(need)} for need in ranking.needs]
        return {"designs": ranking.designs, "needs": needs}

    def find(self, family: str, section: str) -> Json:
        """The pages that may hold a figure, the likeliest first."""
        pages = self._shelf.pages_with(self._caption(family, section))
        return {"pages": [{"sha256": pdf.sha256, "page": number} for pdf, number in pages]}

    def page(self, sha256: str, page: int, family: str, section: str) -> Json:
        pdf, caption = self._shelf[sha256], self._caption(family, section)
        return {"size": pdf.ask("size", page), "caption": pdf.ask("caption_box", page, caption)}

    def picture(self, sha256: str, page: int, box: Corners, width: Side, height: Side) -> bytes:
        if width * height > _MOST_PIXELS:
            raise MechrulesError(
                phrase("a picture has at most {number:,} pixels", number=_MOST_PIXELS)
            )
        return bytes(self._shelf[sha256].ask("picture", page, _box(box), width, height))

    def propose(self, sha256: str, page: int, box: Corners, family: str, section: str) -> Json:
        figure = self._chart(family, section)
        found = self._shelf[sha256].ask("proposal", page, _box(box))
        return proposal_view(found, self._folder.rulebook.family(family), figure) if found else {}

    def read_grid(
        self,
        family: str,
        section: str,
        text: str,
        fixed: dict[str, str],
        is_turned: bool,
        decimal_mark: DecimalMark,
    ) -> Json:
        curves = self._chart(family, section).curves
        rows = grid_rows(text, curves, fixed, is_turned=is_turned, decimal_mark=decimal_mark)
        return {"rows": [row.model_dump() for row in rows]}

    def appraise(self, family: str, draft: Json, path: str = "") -> Json:
        """What a capture or a table would mean, and what speaks against it. Nothing is saved."""
        try:
            file, doubts = drafts.appraise(
                self._folder, *self._draft(family, draft, path, "nobody", b"")
            )
        except CaptureError as error:
            refusal = self.in_words(str(error), family)
            return {"refusal": refusal, "doubts": {}, "meanings": [], "differences": []}
        return {
            "refusal": self.in_words(file.refusal, family),
            "doubts": {id: self.in_words(text, family) for id, text in doubts.items()},
            "meanings": meanings(file),
            "differences": differences_of(file),
        }

    def save(
        self, family: str, draft: Json, by: Words, crop: Base64Bytes = b"", path: str = ""
    ) -> Json:
        """With a path, it corrects that file."""
        if "calibration" in draft and not crop.startswith(_PNG):
            raise MechrulesError(phrase("crop: a capture needs a PNG picture of its chart"))
        with self._folder.lock:
            file = drafts.save(self._folder, *self._draft(family, draft, path, by, crop), crop)
        return {"path": file.path, "differences": differences_of(file)}

    def capture(self, path: str) -> Json:
        file = self._folder.file_at(path)
        if not isinstance(file.content, stored.CaptureFile):
            raise MechrulesError(phrase("{name} is not a capture", name=quoted(path)))
        return drafts.capture_for_page(file.content) | {"path": path}

    def crop(self, path: str) -> bytes:
        return reviewing.crop_for(self._folder.file_at(path))

    def cells(self, family: str, section: str) -> Json:
        return grid_view(self._folder.rulebook.family(family), self._grid(family, section))

    def paste_cells(
        self,
        family: str,
        section: str,
        text: str,
        start: tuple[Index, Index],
        decimal_mark: DecimalMark,
    ) -> Json:
        filled = pasted_cells(self._grid(family, section), text, start, decimal_mark)
        return {"cells": [(*position, text) for position, text in filled.items()]}

    def save_cells(
        self,
        family: str,
        section: str,
        cells: list[tuple[Index, Index, Words]],
        decimal_mark: DecimalMark,
        by: Words,
    ) -> Json:
        grid, texts = self._grid(family, section), {(row, col): text for row, col, text in cells}
        owner = self._folder.rulebook.family(family)
        kept_points.keep_cells(
            self._folder, owner, typed_cells(grid, texts, decimal_mark), signed_now(by)
        )
        return {}

    def keep_reading(self, design: Design, name: str, by: Words) -> Json:
        kept_points.keep_reading(self._folder, design, name, signed_now(by))
        return {}

    def review(self, path: str) -> Json:
        file = self._folder.file_at(path)
        shown = file_review(self._folder.rulebook.site, file, reviewing.crop_for(file))
        return {"tree": as_tree(shown), "code": file.code}

    def mark_reviewed(self, code: str, by: Words) -> Json:
        reviewing.mark_reviewed(self._folder, [code], by)
        return {}

    def remove(self, path: str) -> Json:
        self._folder.write({self._folder.file_at(path).path: None})
        return {}

    def remove_point(self, path: str, point: stored.KeptPoint) -> Json:
        kept_points.change_points(self._folder, {self._folder.file_at(path).path: []}, remove=point)
        return {}

    def in_words(self, text: str, family: object) -> str:
        """Two makers may have different words for the same thing, such as a size."""
        families = self._folder.rulebook.families
        is_known = isinstance(family, str) and family in families
        return chart_text(families[str(family)], text) if is_known else text

    def _places(self, need: Need) -> list[str]:
        return [self.in_words(place, need.family) for place in need.places]

    def _draft(
        self, family: str, fields: Json, path: str, by: str, crop: bytes
    ) -> tuple[str, drafts.ChartDraft]:
        """A capture has a calibration, and a table has none."""
        draft: drafts.ChartDraft
        fields = fields | dict(signed_now(by))
        if "calibration" in fields:
            sha256 = hashlib.sha256(crop).hexdigest()
            draft, suffix = (
                drafts.capture_from_page(fields | {"crop_sha256": sha256}),
                stored.CAPTURE,
            )
        else:
            draft, suffix = stored.TableFile.model_validate(fields | {"format": 2}), stored.TABLE
        self._chart(family, draft.figure)
        if path and not self._folder.file_at(path).path.endswith(suffix):
            raise MechrulesError(phrase("{name} is another kind of file", name=quoted(path)))
        return path or self._folder.new_path(family, draft.figure, suffix), draft

    def _figure(self, family: str, section: str) -> PrintedFigure:
        return printed_figures(self._folder.rulebook.family(family)).get(section, PrintedFigure(""))

    def _chart(self, family: str, section: str) -> PrintedFigure:
        if not (figure := self._figure(family, section)).curves:
            raise MechrulesError(
                phrase("{name} has no chart named {typed}", name=family, typed=quoted(section))
            )
        return figure

    def _grid(self, family: str, section: str) -> CellGrid:
        if not (figure := self._figure(family, section)).cells:
            raise MechrulesError(
                phrase("{name} has no open cells in {typed}", name=family, typed=quoted(section))
            )
        return cell_grid(self._folder.rulebook.family(family), figure)

    def _caption(self, family: str, section: str) -> Caption:
        words = self._chart(family, section).curves[0][0].plot.spec.caption
        return Caption(section, tuple(words))


def _pdf_view(pdf: OpenPdf) -> Json:
    return {"name": pdf.name, "sha256": pdf.sha256, "pages": pdf.pages}


def _box(corners: Corners) -> Box:
    box = Box(*corners)
    if min(box.width, box.height) <= 0.01:
        raise MechrulesError(phrase("the box has no size"))
    return box
