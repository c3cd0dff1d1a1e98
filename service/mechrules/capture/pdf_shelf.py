"""The PDFs that are open in a workbench. An uploaded one is kept only until the workbench ends."""

import tempfile
from pathlib import Path

from mechrules.capture.captions import Caption
from mechrules.capture.pdf_process import OpenPdf
from mechrules.errors import MechrulesError
from mechrules.phrases import phrase

MOST_PDFS = 12
_MOST_PAGES_FOUND = 12


class PdfShelf:
    def __init__(self) -> None:
        self.pdfs: dict[str, OpenPdf] = {}
        self._uploads = tempfile.TemporaryDirectory(prefix="mechrules-")

    def __getitem__(self, sha256: str) -> OpenPdf:
        if sha256 not in self.pdfs:
            raise MechrulesError(phrase("this PDF is no longer open; open it again"))
        return self.pdfs[sha256]

    def open(self, path: Path, name: str) -> OpenPdf:
        """When the shelf is full, the PDF that was opened first is closed."""
        pdf = OpenPdf(path, name)
        if earlier := self.pdfs.pop(pdf.sha256, None):
            earlier.close()
        self.pdfs[pdf.sha256] = pdf
        if len(self.pdfs) > MOST_PDFS:
            self.pdfs.pop(next(iter(self.pdfs))).close()
        return pdf

    def upload(self, content: bytes, name: str) -> OpenPdf:
        with tempfile.NamedTemporaryFile(dir=self._uploads.name, delete=False) as copy:
            copy.write(content)
        try:
            return self.open(Path(copy.name), name)
        except MechrulesError:
            Path(copy.name).unlink()
            raise

    def pages_with(self, caption: Caption) -> list[tuple[OpenPdf, int]]:
        """The likeliest first; of equals, that of the PDF that was opened last."""
        scored = [
            (score, pdf, number)
            for pdf in reversed(list(self.pdfs.values()))
            for number, text in enumerate(pdf.texts, 1)
            if (score := caption.score(text))
        ]
        scored.sort(key=lambda found: -found[0])
        return [(pdf, number) for _, pdf, number in scored[:_MOST_PAGES_FOUND]]

    def close(self) -> None:
        for pdf in self.pdfs.values():
            pdf.close()
        self._uploads.cleanup()
