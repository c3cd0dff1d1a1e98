"""What was read from a boxed chart, as the workbench's page needs it."""

from mechrules.capture.axes import Axis
from mechrules.capture.axis_titles import APART, factor_in, names_a_unit, unit_in
from mechrules.capture.proposal import Proposal
from mechrules.capture.strokes import Stroke, without_dashed_ends
from mechrules.errors import shortened
from mechrules.languages.speaking import _, said
from mechrules.rulebook.family import Family
from mechrules.rulebook.printed_figures import PrintedFigure
from mechrules.web.figure_views import Json, quantities_of

_SIDES = {(True, 1): "below", (True, -1): "above", (False, -1): "left", (False, 1): "right"}


def proposal_view(proposal: Proposal, family: Family, figure: PrintedFigure) -> Json:
    quantities = quantities_of(family, figure)
    x = [_axis_view(axis, quantities, "below") for axis in proposal.x]
    y = [_axis_view(axis, quantities, "left") for axis in proposal.y]
    # A pure number has no unit to be known by, so the other direction tells.
    if number := next((each for each in quantities if each["kind"] == "number"), None):
        for views, axes, across in ((x, proposal.x, y), (y, proposal.y, x)):
            if any(each["is_unit_printed"] for each in across) and not any(
                v["holds"] for v in views
            ):
                for view, axis in zip(views, axes, strict=True):
                    view["holds"] = {
                        "quantity": number["quantity"],
                        "unit": "%" * ("%" in axis.title),
                    }
    for views, axes in ((x, proposal.x), (y, proposal.y)):
        has_own = any(view["is_unit_printed"] for view in views)
        for view, axis in zip(views, axes, strict=True):
            view["is_foreign"] = has_own and not view["holds"] and names_a_unit(axis.title)
    dashes_count = any(twins[0].chart.spec.partly_dashed for twins in figure.curves)
    strokes = []
    for stroke in proposal.strokes:
        line, ends = (stroke, []) if dashes_count else without_dashed_ends(stroke)
        strokes.append(_stroke_view(line, dashes_count))
        strokes += (_stroke_view(end, dashes_count) | {"is_dashed_end": True} for end in ends)
    return {"x": x, "y": y, "strokes": strokes, "box": proposal.box, "lines": proposal.lines}


def _axis_view(axis: Axis, quantities: list[Json], usual_side: str) -> Json:
    row, holds, factor = axis.row, _held(axis.title, quantities), factor_in(axis.title)
    is_multiplied = axis.values and factor != 1
    return {
        "ticks": axis.ticks,
        "values": axis.values,
        "lengths": axis.lengths,
        "trusted": axis.trusted,
        "side": _SIDES[row.is_x, row.outward] if row else usual_side,
        "box": row.box if row else None,
        "title": _shown_title(axis.title),
        "has_clear_title": names_a_unit(axis.title),
        "holds": holds,
        "is_unit_printed": holds is not None,
        "note": _("Its labels were multiplied by {factor:g}, as its title says.", factor=factor)
        if is_multiplied
        else said(axis.problem),
    }


def _shown_title(title: str) -> str:
    """Of all the text near an axis, what is likeliest to be its title."""
    texts = [text for text in dict.fromkeys(title.split(APART)) if not text.lstrip("-").isdigit()]
    return shortened(next(filter(names_a_unit, texts), " ".join(texts[:2])))


def _held(title: str, quantities: list[Json]) -> Json | None:
    found = [(each["quantity"], unit_in(title, each["kind"])) for each in quantities]
    named = [{"quantity": quantity, "unit": unit} for quantity, unit in found if unit]
    return named[0] if len(named) == 1 else None


def _stroke_view(stroke: Stroke, dashes_count: bool) -> Json:
    pairs = zip(stroke.points, stroke.dashed, strict=True)
    points = [(round(x, 3), round(y, 3), dashes_count and is_dashed) for (x, y), is_dashed in pairs]
    return {"width": stroke.width, "points": points}
