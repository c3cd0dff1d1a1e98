"""Every figure and cell of the four families, captured from the invented catalog in Chromium."""

import pytest

from mechrules import load_rulebook
from mechrules.loading.site_checks import figures_of
from mechrules.rulebook.printed_figures import printed_figures
from mechrules.units.registry import scale_of
from support.invented_charts import capture_everything, invented_cell
from support.invented_laws import curve_of, law_of
from support.workbench import Capturer, RunningWorkbench


def test_it_takes_under_350_actions(page, catalog, evaluator, cli, tmp_path):
    with RunningWorkbench(tmp_path) as workbench:
        user = Capturer(page, workbench)
        user.goes_to("Charts", "charts")
        capture_everything(user, evaluator.rulebook, catalog)
    assert user.actions < 350

    listed = " ".join(cli("charts", "list", "--charts", user.charts).out.split())
    assert "In all 27 of 27 340 of 340 280 of 280 0 of 36" in listed
    rulebook = load_rulebook(charts=user.charts)
    assert rulebook.notices == []
    for family in rulebook.families.values():
        for figure in printed_figures(family).values():
            if drawn := catalog[1].get((family.id, figure.section)):
                for slot in (slot for twins in figure.curves for slot in twins):
                    assert_as_drawn(family, slot, drawn.line_for(slot.id))
            for cell in figure.cells:
                (kept,) = (point.value for point in cell.plot.site_points if point.at == cell.at)
                assert kept == pytest.approx(invented_cell(cell), abs=1e-4)


def assert_as_drawn(family, slot, line):
    law, (curve,) = law_of(family, slot), slot.plot.captures[slot.key]
    for x, _ in (line[0], line[len(line) // 3], line[-1]):
        found = figures_of(slot, curve, scale_of(law.x.unit).to_base(x))
        wanted = scale_of(law.y.unit).to_base(curve_of(family, slot)(x))
        assert found.settles and found.low <= wanted <= found.high, (slot.id, x)
        assert found.is_dashed == (x > (law.dashed_from or x)), (slot.id, x)
