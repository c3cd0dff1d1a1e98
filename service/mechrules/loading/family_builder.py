"""Builds a family, or a role, from its files, and from the house rules that extend it."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from mechrules.errors import RulebookError
from mechrules.formulas.scope import Type
from mechrules.formulas.syntax import FormulaError
from mechrules.loading.family_files import read_family_files
from mechrules.loading.folders import Bundle
from mechrules.loading.guidance import build_choosing, merged_forms
from mechrules.loading.house_rules import (
    aliases_for,
    read_house_files,
    require_own_ids,
    require_own_names,
)
from mechrules.loading.layer import PARTS_TABLE, Layer
from mechrules.loading.ordering_builder import joined
from mechrules.loading.role_builder import build_role
from mechrules.loading.symbols import Symbols
from mechrules.rulebook.charts import Chart
from mechrules.rulebook.choosing import Choosing
from mechrules.rulebook.family import Family, MountedOption
from mechrules.rulebook.inputs import Input
from mechrules.rulebook.part_numbers import PartNumbers, PartRow, packed, template_fields
from mechrules.rulebook.rules import Rule
from mechrules.rulebook.schema import NameChangesSpec, PartNumbersSpec, PatternSpec, SelectionSpec

ORDERED_AS = "ordered_as"


def assemble(bundle: Bundle, folder: str, house_folders: Iterable[str]) -> Family:
    """The catalog is built whole before any house rule is read, so none can change it."""
    symbols = Symbols()
    catalog = Layer(bundle, read_family_files(bundle, folder), symbols)
    part = symbols.add(PartRow())
    catalog.declare()
    part_numbers = _no_parts(catalog) if catalog.role else _part_numbers(catalog)
    part.type = Type("word", choices=frozenset(part_numbers.rows))
    catalog.build()
    selection, choosing = _selection(catalog), _choosing(catalog, symbols)
    mounted_options = {} if catalog.role else _mounted_options(catalog, symbols)
    orderings = [catalog.ordering(part_numbers.spec.options)]
    layers, changes = [catalog], catalog.only("since_format_2")[0] or NameChangesSpec()
    for each in house_folders:
        with _blaming_the_fit(each, catalog):
            house = Layer(bundle, read_house_files(bundle, each, catalog.header.id), symbols)
            aliases = aliases_for(house, changes)
            require_own_names(house, symbols.nodes, aliases.keys() & set(changes.gained))
            house.declare(aliases)
            require_own_ids(house.files, {layer.prefix: layer.header.id for layer in layers})
            house.build()
            orderings.append(house.ordering(part_numbers.spec.options))
        layers.append(house)
    inputs = {name: node for layer in layers for name, node in layer.inputs.items()}
    role = None
    if catalog.role:
        catalog.only("role")
        role = build_role(catalog.role, catalog.main / "role", layers, symbols.uses)
    not_covered = [text for layer in layers for text in layer.header.not_covered]
    rules = _in_order(layers, symbols)
    return Family(
        header=catalog.header.model_copy(update={"not_covered": not_covered}),
        document=catalog.document,
        part=part,
        part_numbers=part_numbers,
        nodes=symbols.nodes,
        uses=symbols.uses,
        slots=symbols.slots,
        inputs=inputs,
        role=role,
        charts={name: n for name, n in symbols.nodes.items() if isinstance(n, Chart)},
        tables={name: table for layer in layers for name, table in layer.tables.items()},
        rules=rules,
        refusals=[each for layer in layers for each in layer.refusals],
        errata=symbols.errata,
        presumptions=symbols.presumptions,
        warnings=symbols.warnings,
        restatements=catalog.restatements,
        facts=[each for layer in layers for each in layer.facts],
        ordering=joined(orderings, len(symbols.slots)),
        selection=selection,
        choosing=choosing,
        name_changes=changes,
        points=catalog.points,
        mounted_options=mounted_options,
        form=merged_forms(layer.form for layer in layers),
        always_worked_out=[each for layer in layers for each in layer.always_worked_out],
    )


@contextmanager
def _blaming_the_fit(house_folder: str, catalog: Layer) -> Iterator[None]:
    try:
        yield
    except RulebookError as error:
        house = house_folder.removeprefix("rules/")
        raise RulebookError(f"{error}\n(in laying {house} over {catalog.header.id})") from None


def _in_order(layers: list[Layer], symbols: Symbols) -> list[Rule]:
    """The written rules, and then the engine's own. Their slots lie side by side."""
    rules = [rule for layer in layers for rule in layer.rules]
    rules += [layer.unread_inputs for layer in layers if layer.unread_inputs]
    for rule in rules:
        symbols.give_slot(rule)
    for index, check in enumerate(check for rule in rules for check in rule.checks):
        check.index = index
    return rules


def _selection(catalog: Layer) -> SelectionSpec:
    spec, place = catalog.only("selection")
    selection: SelectionSpec = spec or SelectionSpec()
    catalog.nodes_named(selection.order, place / "order")
    catalog.nodes_named(selection.alike, place / "alike")
    types = catalog.nodes_named(selection.types, place / "types")
    if any(node.type.category != "word" for node in types):
        raise (place / "types").error("types are columns of words in the parts table")
    if any(n not in catalog.inputs or not catalog.inputs[n].spec.choices for n in selection.tries):
        raise (place / "tries").error("only an input with choices can be tried")
    return selection


def _choosing(catalog: Layer, symbols: Symbols) -> Choosing:
    spec, place = catalog.only("choosing")
    if spec is None:
        return Choosing()
    return build_choosing(spec, place, symbols, catalog.inputs, catalog.rules)


def _mounted_options(catalog: Layer, symbols: Symbols) -> dict[Input, MountedOption]:
    spec, place = catalog.only("part_numbers")
    found = {}
    for name, option in spec.options.items():
        if option.mounted_as:
            at = place / "options" / name
            made_if = symbols.condition(option.made_if, at / "made_if")
            node, mounted = (catalog.inputs.get(each) for each in (name, option.mounted_as))
            if not (made_if and node and mounted and node.kind == mounted.kind):
                raise at.error("`mounted_as` needs `made_if`, and two inputs of one kind")
            found[node] = MountedOption(mounted, made_if)
    return found


def _no_parts(role: Layer) -> PartNumbers:
    """A role has one row, which is named after it."""
    id = role.header.id
    pattern = PatternSpec(match=id, row=id)
    return PartNumbers(PartNumbersSpec(prefixes=[id], example=id, patterns=[pattern]), [id])


def _part_numbers(catalog: Layer) -> PartNumbers:
    spec, place = catalog.only("part_numbers")
    if spec is None or PARTS_TABLE not in catalog.tables:
        raise place.error(f"a family needs `part_numbers` and a table named `{PARTS_TABLE}`")
    sheet = catalog.tables[PARTS_TABLE].sheet
    with place.blamed():
        numbers = PartNumbers(spec, [row.texts["number"] for row in sheet.rows])
        numbers.read(packed(spec.example))
        for row in sheet.rows:
            number = row.texts["number"]
            if not number.startswith(numbers.prefixes) or numbers.read(number).row != number:
                raise FormulaError(f"the prefixes and patterns do not lead to the row {number}")
            options = template_fields(row.texts.get(ORDERED_AS, ""))
            if unknown := set(options) - (spec.options.keys() & catalog.inputs.keys()):
                raise sheet.error(row.line, f"'{min(unknown)}' is no option with an input")
    return numbers
