"""What the workbench does for its page. docs/charts.md describes the page; this is no API."""

from collections.abc import Callable
from datetime import UTC, datetime
from typing import Annotated, Any, Literal

from pydantic import Field, validate_call

from mechrules.capture import kept_points
from mechrules.capture.captions import Caption
from mechrules.capture.chart_folder import ChartFolder
from mechrules.capture.drawing import Box
from mechrules.capture.grids import grid_rows
from mechrules.capture.pdf_process import OpenPdf
from mechrules.capture.pdf_shelf import PdfShelf
from mechrules.engine.design import Design, Options
from mechrules.errors import MechrulesError, quoted
from mechrules.explain.evaluator import Evaluator
from mechrules.loading import capture_files as stored
from mechrules.loading.capture_files import Number, Words
from mechrules.rulebook.printed_figures import PrintedFigure, printed_figures
from mechrules.search.chart_needs import Job, rank_needs
from mechrules.web.figure_views import Json, family_view, proposal_view
from mechrules.web.form_designs import form_design

_MOST_PIXELS = 16_000_000

Corners = tuple[Number, Number, Number, Number]
Side = Annotated[int, Field(ge=1, le=8000)]

_MOST_DESIGNS = 500


class Workbench:
    def __init__(self, folder: ChartFolder, shelf: PdfShelf, jobs: list[Job], user: str) -> None:
        self._folder, self._shelf, self._jobs, self._user = folder, shelf, jobs, user
        # pydantic checks each one's arguments against its annotations.
        self.operations: dict[str, Callable[..., Json | bytes]] = {
            method.__name__: validate_call(method)
            for method in (
                *(self.start, self.figures, self.ranking, self.find, self.page, self.picture),
                *(self.propose, self.save_capture, self.read_grid, self.save_grid, self.remove),
                *(self.keep_reading, self.save_cell, self.remove_point),
            )
        }

    def upload_pdf(self, content: bytes, name: str) -> Json:
        return _pdf_view(self._shelf.upload(content, name))

    def start(self) -> Json:
        return {
            "user": self._user,
            "folder": str(self._folder.root),
            "pdfs": [_pdf_view(pdf) for pdf in self._shelf.pdfs.values()],
            "designs": [
                form_design(self._folder.rulebook, *job) for job in self._jobs[:_MOST_DESIGNS]
            ],
        }

    def figures(self) -> Json:
        rulebook = self._folder.rulebook
        families = [
            view
            for f in rulebook.families.values()
            if (view := family_view(f, self._folder))["figures"]
        ]
        return {"families": families, "notices": rulebook.notices}

    def ranking(self, design: Design | None = None) -> Json:
        """For the files that the workbench was started with, or else for the design on the page."""
        jobs = self._jobs or ([(design, Options())] if design else [])
        ranking = rank_needs(Evaluator(self._folder.rulebook), jobs)
        return {"designs": ranking.designs, "needs": [vars(need) for need in ranking.needs]}

    def find(self, family: str, section: str) -> Json:
        """The pages that may hold a figure, the likeliest first."""
        pages = self._shelf.pages_with(self._caption(family, section))
        return {"pages": [{"sha256": pdf.sha256, "page": number} for pdf, number in pages]}

    def page(self, sha256: str, page: int, family: str, section: str) -> Json:
        pdf, caption = self._shelf[sha256], self._caption(family, section)
        return {"size": pdf.ask("size", page), "caption": pdf.ask("caption_box", page, caption)}

    def picture(self, sha256: str, page: int, box: Corners, width: Side, height: Side) -> bytes:
        if width * height > _MOST_PIXELS:
            raise MechrulesError(f"a picture has at most {_MOST_PIXELS:,} pixels")
        return bytes(self._shelf[sha256].ask("picture", page, _box(box), width, height))

    def propose(self, sha256: str, page: int, box: Corners, family: str, section: str) -> Json:
        figure, found = (
            self._figure(family, section),
            self._shelf[sha256].ask("proposal", page, _box(box)),
        )
        return proposal_view(found, figure) if found else {}

    def save_capture(self, family: str, capture: Json, by: Words, path: str = "") -> Json:
        """With a path, it corrects that capture."""
        file = stored.CaptureFile.model_validate(capture | _stamp(by))
        self._figure(family, file.figure)
        if path:
            self._folder.require_own(path)
            self._folder.write(path, file)
        return self._saved(path or self._folder.add(family, file))

    def read_grid(
        self,
        family: str,
        section: str,
        text: str,
        fixed: dict[str, str],
        is_turned: bool,
        decimal_mark: Literal[".", ","],
    ) -> Json:
        curves = self._figure(family, section).curves
        rows = grid_rows(text, curves, fixed, is_turned=is_turned, decimal_mark=decimal_mark)
        return {"rows": [row.model_dump() for row in rows]}

    def save_grid(self, family: str, table: Json, by: Words) -> Json:
        file = stored.TableFile.model_validate(table | _stamp(by))
        self._figure(family, file.figure)
        return self._saved(self._folder.add(family, file))

    def remove(self, path: str) -> Json:
        self._folder.require_own(path)
        self._folder.write(path, None)
        return {}

    def keep_reading(self, design: Design, name: str, by: Words) -> Json:
        kept_points.keep_reading(self._folder, design, name, _signed(by))
        return {}

    def save_cell(self, family: str, chart: str, cell: Json, by: Words) -> Json:
        owner = self._folder.rulebook.family(family)
        point = stored.KeptPoint.model_validate(cell | dict(_signed(by)))
        kept_points.change_points(
            self._folder, owner, kept_points.chart_named(owner, chart), [point]
        )
        return {}

    def remove_point(self, family: str, chart: str, point: stored.KeptPoint) -> Json:
        owner = self._folder.rulebook.family(family)
        named = kept_points.chart_named(owner, chart)
        kept_points.change_points(self._folder, owner, named, [], remove=point)
        return {}

    def _saved(self, path: str) -> Json:
        return {"path": path, "differences": self._folder.rulebook.site.differences.get(path, [])}

    def _figure(self, family: str, section: str) -> PrintedFigure:
        figure = printed_figures(self._folder.rulebook.family(family)).get(section)
        if figure is None or not figure.curves:
            raise MechrulesError(f"{family} has no chart named {quoted(section)}")
        return figure

    def _caption(self, family: str, section: str) -> Caption:
        words = self._figure(family, section).curves[0][0].plot.spec.caption
        return Caption(section, tuple(words))


def _pdf_view(pdf: OpenPdf) -> Json:
    return {"name": pdf.name, "sha256": pdf.sha256, "pages": pdf.pages}


def _box(corners: Corners) -> Box:
    box = Box(*corners)
    if min(box.width, box.height) <= 0.01:
        raise MechrulesError("the box has no size")
    return box


def _signed(by: str) -> stored.Signed:
    return stored.Signed(by=by, when=f"{datetime.now(UTC):%Y-%m-%dT%H:%M:%SZ}")


def _stamp(by: str) -> dict[str, Any]:
    return {"format": stored.FORMAT, **dict(_signed(by))}
