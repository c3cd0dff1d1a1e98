"""Keeps a design's reading, or a table's cell, as a known point of the site."""

from collections.abc import Mapping

from mechrules.capture.chart_folder import ChartFolder
from mechrules.engine.design import Design, Options, read_design
from mechrules.errors import InputError, MechrulesError, nearest, quoted
from mechrules.formulas.arithmetic import Unrated, Value, exact
from mechrules.formulas.scope import Node
from mechrules.loading import capture_files as stored
from mechrules.phrases import phrase
from mechrules.rulebook.charts import Chart, LookUp
from mechrules.rulebook.family import Family
from mechrules.rulebook.plots import Place, Plot
from mechrules.rulebook.printed_figures import ChartCell
from mechrules.units.display import display_unit


def chart_named(family: Family, name: str) -> Chart:
    if name not in family.charts:
        problem = phrase("no chart is named {name}", name=quoted(name))
        raise MechrulesError(problem + nearest(name, family.charts))
    return family.charts[name]


def written_place(plot: Plot, at: Place) -> dict[str, bool | str]:
    return {node.name: _written(node, v) for node, v in zip(plot.arguments, at, strict=True)}


def _written(node: Node, value: Value) -> bool | str:
    if isinstance(value, bool | str):
        return value
    if type(value) is not float:
        raise MechrulesError(
            phrase(
                "the {title} is not known exactly, so this has no place", title=node.title.lower()
            )
        )
    unit = display_unit(node.unit)
    return f"{unit.magnitude(value):.15g}{unit.suffix}"


def keep_reading(folder: ChartFolder, design: Design, name: str, by: stored.Signed) -> None:
    family, _, scope = read_design(folder.rulebook, design, Options())
    chart = chart_named(family, name)
    found: LookUp | None = scope.detail(chart)
    if scope.violations:
        raise InputError(scope.violations)
    if found is None or not found.is_read:
        raise MechrulesError(phrase("the design has no reading of {name} that counts", name=name))
    value = scope.given[chart.reading].value
    if type(value) is Unrated:
        raise MechrulesError(phrase("a dashed stretch is no point; capture the curve instead"))
    value = exact(found.whole) - exact(value) if found.plot.holds_drawn_points else value
    at, text = written_place(found.plot, found.at), str(_written(chart, value))
    point = stored.KeptPoint(figure=found.plot.source.section, at=at, value=text, **dict(by))
    change_points(folder, {_path_for(family, chart): [point]})


def keep_cells(
    folder: ChartFolder, family: Family, values: Mapping[ChartCell, float], by: stored.Signed
) -> None:
    added: dict[str, list[stored.KeptPoint]] = {}
    for cell, value in values.items():
        at, text = written_place(cell.plot, cell.at), str(_written(cell.chart, value))
        point = stored.KeptPoint(figure=cell.plot.source.section, at=at, value=text, **dict(by))
        added.setdefault(_path_for(family, cell.chart), []).append(point)
    change_points(folder, added)


def _path_for(family: Family, chart: Chart) -> str:
    return f"{family.id}/{chart.name}{stored.POINTS}"


def change_points(
    folder: ChartFolder,
    added: Mapping[str, list[stored.KeptPoint]],
    remove: stored.KeptPoint | None = None,
) -> None:
    """Points are added by their file's path. A new point replaces one at the same place."""
    files: dict[str, stored.PointsFile | None] = {}
    with folder.lock:
        for path, new in added.items():
            gone = [(point.figure, point.at) for point in (*new, remove) if point]
            text = folder.read(path)
            earlier = stored.parsed(stored.PointsFile, text, path).points if text else []
            points = [point for point in earlier if (point.figure, point.at) not in gone] + new
            files[path] = stored.PointsFile(format=1, points=points) if points else None
        folder.write(files)
