"""Pasting a printed column or block into a table's open cells."""

import pytest

from mechrules.capture.cell_grids import cell_grid, pasted_cells, typed_cells
from mechrules.errors import MechrulesError
from mechrules.rulebook.printed_figures import printed_figures

SIZES = ("75", "95", "125", "150", "175", "200", "225", "250", "300")


@pytest.fixture
def grid_of(evaluator):
    family = evaluator.rulebook.families["ntn-cvj"]
    return lambda section: cell_grid(family, printed_figures(family)[section])


@pytest.fixture
def disc(grid_of):
    """Nine sizes, by extension and compression. Every cell is open."""
    return grid_of("Dimension table DB and DP")


@pytest.mark.parametrize(
    ("text", "start", "mark", "filled"),
    [
        ("1\r\n2\r\n3\r\n", (6, 1), ".", {(6, 1): "1", (7, 1): "2", (8, 1): "3"}),
        ("1\n\n—\n4", (5, 0), ".", {(5, 0): "1", (8, 0): "4"}),
        ("+4 −1\n±5 ２", (7, 0), ".", {(7, 0): "4", (7, 1): "1", (8, 0): "5", (8, 1): "2"}),
        ("BJ300\t4,5\nBJ75\t0,3 cm", (0, 1), ",", {(8, 1): "4,5", (0, 1): "3"}),
        ("4 5", (2, 0), ".", {(2, 0): "4", (2, 1): "5"}),
    ],
    ids=["a column", "with gaps", "a block with signs", "by size", "a row"],
)
def test_a_paste_is_placed(disc, text, start, mark, filled):
    assert pasted_cells(disc, text, start, mark) == filled


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("1\n" * 8, "it has 8 rows, and the grid has 9"),
        ("1\n" * 10, "it has 10 rows"),
        ("1 2 3", "3 columns, and there is room for 2"),
        ("1 2\n" + "3\n" * 8, "the same number of cells"),
        ("1\n" * 8 + "4O", "size 300: "),
        ("1\n" * 8 + "4,5", "size 300: "),
        ("".join(f"{size}\t6\n" for size in SIZES).replace("95", "100"), "size 100 is not in"),
        ("".join(f"{int(size) + 5}\t6\n" for size in SIZES), "size 80 is not in"),
        ("75\t6\n125\t6\n75\t7", "size 75 comes twice"),
        ("\n".join(SIZES), "looks like the column that gives the size"),
        ("1\n" * 30_000, "at most 20,000 cells"),
    ],
)
def test_a_doubtful_paste_is_refused(disc, text, message):
    with pytest.raises(MechrulesError, match=message):
        pasted_cells(disc, text, (0, 0), ".")


def test_the_known_cells_show_a_column_that_is_out_of_step(grid_of):
    grid = grid_of("The dimension table's expansion of couplings")
    known = [cell.printed[0] * 1000 for _, cell in sorted(grid.cells.items())]
    assert pasted_cells(grid, "\n".join(f"{mm:g}" for mm in known), (0, 0), ".").keys() == {(2, 0)}
    with pytest.raises(MechrulesError, match="where the catalog has"):
        pasted_cells(grid, "\n".join(f"{mm:g}" for mm in reversed(known)), (0, 0), ".")
    with pytest.raises(MechrulesError, match="the table has changed"):
        typed_cells(grid, {(0, 0): "9"}, ".")
