"""What the workbench asks of a PDF. The slow analysis runs here too, under the same deadline."""

from mechrules.capture.captions import Caption
from mechrules.capture.drawing import Box
from mechrules.capture.pdf_pages import Pages
from mechrules.capture.proposal import Proposal, proposal_for


class PdfReader(Pages):
    def caption_box(self, number: int, caption: Caption) -> Box | None:
        return caption.box_among(self.glyphs(number))

    def proposal(self, number: int, box: Box) -> Proposal | None:
        return proposal_for(self.drawing(number, box), box)
