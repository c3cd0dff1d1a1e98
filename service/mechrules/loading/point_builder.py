"""Builds a family's operating points: the list that holds them, and those that follow from it."""

from collections.abc import Callable, Iterable, Mapping

from mechrules.formulas.dimensions import require_type
from mechrules.formulas.syntax import FormulaError
from mechrules.loading.family_files import Location
from mechrules.loading.symbols import Symbols
from mechrules.rulebook.inputs import Input
from mechrules.rulebook.operating_points import FurtherPoint, OperatingPoints
from mechrules.rulebook.readings import AS_READ
from mechrules.rulebook.schema import ChartSpec, FurtherPointSpec, InputSpec

_READING = "readings."


def with_varied_fields(
    spec: InputSpec, inputs: Mapping[str, InputSpec], charts: Mapping[str, ChartSpec]
) -> InputSpec:
    """A list that `varies` inputs or readings has an optional field for each."""
    fields = {}
    for name in spec.varies:
        chart = charts.get(name.removeprefix(_READING)) if name.startswith(_READING) else None
        if chart:
            title, is_factor = AS_READ.format(title=chart.title), chart.kind == "number"
            varied = InputSpec(title=title, kind=[chart.kind], positive=is_factor)
        elif name in inputs:
            varied = inputs[name]
        else:
            raise FormulaError(f"there is no input or reading '{name}' to vary")
        as_field = {"presence": "optional", "default": None, "default_when": None}
        fields[name.removeprefix(_READING)] = varied.model_copy(update=as_field)
    return spec.model_copy(update={"fields": fields}) if fields else spec


def build_points(
    symbols: Symbols,
    inputs: Iterable[Input],
    specs: Iterable[tuple[FurtherPointSpec, Location]],
    input_named: Callable[[str, Location], Input],
    main: Location,
) -> OperatingPoints | None:
    lists = [node for node in inputs if node.spec.varies]
    if lists[1:]:
        raise main.error("only one list of a family `varies` its inputs")
    replaced = {
        name.removeprefix(_READING): input_named(name, main)
        for node in lists
        for name in node.spec.varies
    }
    further, own_inputs = [], list(lists)
    for spec, place in specs:
        own_inputs += [input_named(name, place / "made_by") for name in spec.made_by]
        give = {}
        for name, text in spec.give.items():
            node, at = input_named(name, place / "give"), place / "give" / name
            give[node] = symbols.expression(text, at)
            with at.blamed():
                require_type(give[node].type, node.type)
        when = symbols.condition(spec.when, place / "when")
        assert when
        further.append(FurtherPoint(spec.title, when, give))
    listed = lists[0] if lists else None
    return OperatingPoints(listed, replaced, further, own_inputs) if own_inputs else None
