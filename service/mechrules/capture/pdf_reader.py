"""What the workbench asks of a PDF. The slow analysis runs here too, under the same deadline."""

from mechrules.capture.captions import Caption
from mechrules.capture.drawing import Box
from mechrules.capture.pdf_pages import Pages
from mechrules.capture.proposal import Proposal, proposal_for
from mechrules.capture.visible_ink import Picture, as_seen

_PIXELS_TO_A_POINT, _LONGEST_SIDE = 5, 3500


class PdfReader(Pages):
    def caption_box(self, number: int, caption: Caption) -> Box | None:
        return caption.box_among(self.glyphs(number))

    def proposal(self, number: int, box: Box) -> Proposal | None:
        found = proposal_for(self.drawing(number, box), box)
        if found is None:
            return None
        scale = min(_PIXELS_TO_A_POINT, _LONGEST_SIDE / max(box.width, box.height))
        size = [max(1, round(side * scale)) for side in (box.width, box.height)]
        picture = Picture(box, size[0], size[1], self.picture(number, box, *size))
        seen = (as_seen(stroke, picture) for stroke in found.strokes)
        return found._replace(strokes=[stroke for stroke in seen if stroke])
