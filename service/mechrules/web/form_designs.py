"""The designs of the user's files, written so that the page's form can hold them."""

from typing import Any

from mechrules.engine.design import Duty, read_design
from mechrules.formulas.arithmetic import Unrated
from mechrules.loading.book import Rulebook
from mechrules.rulebook.inputs import Input
from mechrules.search.chart_needs import Job
from mechrules.units.display import display_unit

MOST_DESIGNS = 500


def form_designs(rulebook: Rulebook, jobs: list[Job]) -> list[dict[str, Any]]:
    """The jobs have been read once, and found sound."""
    designs = []
    for asked, options in jobs[:MOST_DESIGNS]:
        part, readings, mark = "", {}, options.decimal_mark
        if isinstance(asked, Duty):
            family = rulebook.family(asked.family)
        else:
            family, _, scope = read_design(rulebook, asked, options)
            part = asked.part
            for name, raw in asked.readings.items():
                chart = family.charts[name]
                if raw is not None and (found := scope.detail(chart)):
                    place = scope.given[chart.reading].read_at or chart.place(found, "si")
                    readings[name] = {"value": _written(chart.reading, raw, mark), "read_at": place}
        inputs = {n: _written(family.inputs[n], raw, mark) for n, raw in asked.inputs.items()}
        names = {"id": asked.id, "family": family.id, "part": part}
        designs.append(names | {"inputs": inputs, "readings": readings})
    return designs


def _written(node: Input, raw: Any, decimal_mark: str) -> Any:
    """Text stays as it is, unless it needs the file's decimal mark to be understood."""
    if raw is None:
        return None
    variant, given = node.read(raw, node.name, decimal_mark)
    if node.fields:
        return [
            {name: _written(node.fields[name], v, decimal_mark) for name, v in item.items()}
            for item in raw
        ]
    if isinstance(given.value, bool | str):
        return str(given.value).lower() if isinstance(given.value, bool) else given.value
    if type(given.value) is Unrated:
        return "dashed"
    if isinstance(raw, str) and not decimal_mark:
        return raw
    unit = display_unit(variant.unit)
    number = f"{unit.magnitude(given.value):.12g}"
    # A fourth decimal shows that the point of 1.250 is no thousands mark.
    number += "0" * (len(number.partition(".")[2]) == 3 and "e" not in number)
    return f"{number} {unit.suffix.strip()}".strip()
