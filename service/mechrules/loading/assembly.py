"""Assembles a family from its files."""


from mechrules.formulas.syntax import FormulaError
from mechrules.loading.family_files import Place, read_family_files
from mechrules.loading.folders import Bundle
from mechrules.loading.guidance import build_choosing, build_form
from mechrules.loading.layer import PARTS_TABLE, Layer
from mechrules.loading.symbols import Symbols
from mechrules.rulebook.charts import Chart
from mechrules.rulebook.choosing import Choosing
from mechrules.rulebook.family import Family
from mechrules.rulebook.part_numbers import PartNumbers, PartRow, packed, template_fields
from mechrules.rulebook.rules import Rule
from mechrules.rulebook.schema import (
    FormSpec,
    SelectionSpec,
)

ORDERED_AS = "ordered_as"


class Assembly:
    def __init__(self, bundle: Bundle, folder: str) -> None:
        files = read_family_files(bundle, folder)
        main = files[0].spec
        assert main.family and main.document
        self._symbols = Symbols(main.document, main.family.format)
        self._catalog = Layer(bundle, files, self._symbols)

    def family(self) -> Family:
        symbols, header = self._symbols, self._catalog.header
        part = symbols.add(PartRow())
        self._catalog.declare()
        symbols.build_all()
        for _, spec, place in self._catalog.entries("presumptions"):
            self._catalog.nodes_named([spec.about], place / "about")
        rules = self._catalog.rules()
        return Family(
            header=header,
            document=symbols.document,
            part=part,
            part_numbers=self._part_numbers(),
            nodes=symbols.nodes,
            uses=symbols.uses,
            slots=symbols.slots,
            inputs=self._catalog.inputs,
            charts={name: n for name, n in symbols.nodes.items() if isinstance(n, Chart)},
            tables=self._catalog.tables,
            rules=rules,
            refusals=list(self._catalog.refusals()),
            errata=symbols.errata,
            presumptions=symbols.presumptions,
            restatements=list(self._catalog.restatements()),
            facts=[
                self._catalog.facts(spec, place)
                for _, spec, place in self._catalog.entries("facts")
            ],
            selection=self._selection(),
            choosing=self._choosing(rules),
            form=self._form(),
            always_worked_out=self._catalog.nodes_named(
                header.always_work_out, self._catalog.main / "family" / "always_work_out"
            ),
        )

    def _selection(self) -> SelectionSpec:
        spec, place = self._catalog.only("selection")
        selection: SelectionSpec = spec or SelectionSpec()
        self._catalog.nodes_named(selection.order, place / "order")
        self._catalog.nodes_named(selection.alike, place / "alike")
        if any(
            node.type.form != "word"
            for node in self._catalog.nodes_named(selection.types, place / "types")
        ):
            raise (place / "types").error("types are columns of words in the parts table")
        if any(
            n not in self._catalog.inputs or not self._catalog.inputs[n].spec.choices
            for n in selection.tries
        ):
            raise (place / "tries").error("only an input with choices can be tried")
        return selection

    def _choosing(self, rules: list[Rule]) -> Choosing:
        spec, place = self._catalog.only("choosing")
        return (
            build_choosing(spec, place, self._symbols, self._catalog.inputs, rules)
            if spec
            else Choosing()
        )

    def _form(self) -> FormSpec:
        parts = ((f.spec.form, Place(f, ("form",))) for f in self._catalog.files if f.spec.form)
        return build_form(parts, self._catalog.inputs, self._symbols.nodes)

    def _part_numbers(self) -> PartNumbers:
        spec, place = self._catalog.only("part_numbers")
        if spec is None or PARTS_TABLE not in self._catalog.tables:
            raise place.error(f"a family needs `part_numbers` and a table named `{PARTS_TABLE}`")
        sheet = self._catalog.tables[PARTS_TABLE].sheet
        with place.blamed():
            numbers = PartNumbers(spec, [row.texts["number"] for row in sheet.rows])
            numbers.read(packed(spec.example))
            for row in sheet.rows:
                number = row.texts["number"]
                if not number.startswith(numbers.prefixes) or numbers.read(number).row != number:
                    raise FormulaError(f"the prefixes and patterns do not lead to the row {number}")
                options = template_fields(row.texts.get(ORDERED_AS, ""))
                if unknown := set(options) - (spec.options.keys() & self._catalog.inputs.keys()):
                    raise sheet.error(row.line, f"'{min(unknown)}' is no option with an input")
        return numbers
