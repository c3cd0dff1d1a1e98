"""Declares and builds what one folder of rule files defines."""

from collections.abc import Container, Iterator
from functools import cache, partial
from typing import Any

from mechrules.errors import nearest
from mechrules.formulas.expression import Template
from mechrules.formulas.scope import Node, Presumption
from mechrules.formulas.syntax import FormulaError
from mechrules.loading import builders
from mechrules.loading.family_files import Location, RuleFile, file_text
from mechrules.loading.folders import Bundle
from mechrules.loading.guidance import build_form
from mechrules.loading.ordering_builder import build_ordering
from mechrules.loading.point_builder import build_points, with_varied_fields
from mechrules.loading.restatement_builder import build_restatement
from mechrules.loading.symbols import Symbols
from mechrules.rulebook.columns import Column, LastStop
from mechrules.rulebook.dependencies import reach
from mechrules.rulebook.family import Erratum, Facts
from mechrules.rulebook.inputs import PLAIN_KINDS, Input
from mechrules.rulebook.ordering import Ordering
from mechrules.rulebook.per_item import CellPerItem
from mechrules.rulebook.refusals import BrokenBound, Contradiction, Refusal
from mechrules.rulebook.restatements import Restatement
from mechrules.rulebook.rules import Rule
from mechrules.rulebook.schema import SECTIONS_OF_FORMAT_2, FactsSpec, InputSpec, TableSpec
from mechrules.rulebook.table_files import read_sheet
from mechrules.rulebook.tables import Table
from mechrules.rulebook.unread_inputs import UNREAD_INPUTS, Irrelevance, UnreadInputs
from mechrules.units.kinds import declared_kind

# The table that lists a family's parts. Formulas use its columns by their bare names.
PARTS_TABLE = "parts"


class Layer:
    def __init__(self, bundle: Bundle, files: list[RuleFile], symbols: Symbols) -> None:
        self._bundle, self.files, self._symbols = bundle, files, symbols
        self.main = Location(files[0])
        main = files[0].spec
        assert main.family and main.document
        self.header, self.document = main.family, main.document
        self.role = main.role
        self.inputs: dict[str, Input] = {}
        self.tables: dict[str, Table] = {}
        self._kinds: dict[str, str] = {}
        self._names_before = set(symbols.nodes)

    def build(self) -> None:
        """Once all is declared."""
        self._symbols.build_all()
        for _, spec, place in self.entries("presumptions"):
            self.nodes_named([spec.about], place / "about")
        self._own = {
            n: node for n, node in self._symbols.nodes.items() if n not in self._names_before
        }
        self.rules = self._rules()
        further = ((spec, place) for _, spec, place in self.entries("further_points"))
        self.points = build_points(
            self._symbols, self.inputs.values(), further, self._input_or_reading, self.main
        )
        self.unread_inputs = self._unread_inputs()
        self.refusals = list(self._refusals())
        self._check_fields()
        self.restatements = list(self._restatements())
        self.facts = [self._facts(spec, place) for _, spec, place in self.entries("facts")]
        forms = ((f.spec.form, Location(f, ("form",))) for f in self.files if f.spec.form)
        self.form = build_form(forms, self.inputs, self._own)
        self.always_worked_out = self.nodes_named(
            self.header.always_work_out, self.main / "family" / "always_work_out"
        )

    def ordering(self, options: Container[str]) -> Ordering:
        """Once it is built, and before the next layer is declared."""
        return build_ordering(self.files, self._symbols, self._declare_table, options)

    def _check_fields(self) -> None:
        """What is given in a field that no formula reads would be ignored in a pass."""
        for _, spec, place in self.entries("inputs") if self.header.format > 1 else ():
            for name, field in spec.fields.items():
                if name not in self._symbols.fields_read:
                    raise (place / "fields" / name).error("no formula reads this field")
                if field.presence not in (None, "required"):
                    raise (place / "fields" / name).error("a field is required, or has a `default`")

    @property
    def prefix(self) -> str:
        """The first word of its rules' ids."""
        return self.rules[0].name.partition(".")[0] if self.rules else self.header.id

    def entries(self, section: str) -> Iterator[tuple[Any, Any, Location]]:
        for file in self.files:
            entries = getattr(file.spec, section)
            for key, spec in entries.items() if isinstance(entries, dict) else enumerate(entries):
                yield key, spec, Location(file, (section, key))

    def only(self, section: str) -> tuple[Any, Location]:
        files = [file for file in self.files if getattr(file.spec, section)]
        if len(files) > 1:
            raise Location(files[1], (section,)).error(f"a family has one `{section}`")
        file = files[0] if files else self.files[0]
        return getattr(file.spec, section), Location(file, (section,))

    def nodes_named(self, names: list[str], place: Location) -> list[Node]:
        with place.blamed():
            return [self._symbols.resolve(name) for name in names]

    def declare(self, aliases: dict[str, str] | None = None) -> None:
        """What it defines or uses under a name among the `aliases` goes by that one's alias."""
        symbols = self._symbols
        symbols.start_layer(self.document, self.header.format, aliases or {})
        self.only("family")
        self._check_format()
        for id, spec, place in self.entries("errata"):
            if id in symbols.errata:
                raise place.error("this erratum is defined twice")
            source = symbols.source(spec.source, place)
            symbols.errata[id] = Erratum(id, spec, source, symbols.new_bit())
        for id, spec, place in self.entries("presumptions"):
            if id in symbols.presumptions:
                raise place.error("this presumption is defined twice")
            symbols.presumptions[id] = Presumption(spec.about, spec.text, symbols.new_bit())
        for name, units, place in self.entries("kinds"):
            if name in (*PLAIN_KINDS, *self._kinds):
                raise place.error(f"the kind '{name}' is already taken")
            with place.blamed():
                self._kinds[name] = declared_kind(name, units)
        inputs, charts = ({n: each for n, each, _ in self.entries(s)} for s in ("inputs", "charts"))
        for name, spec, place in self.entries("inputs"):
            with place.blamed():
                whole = with_varied_fields(spec, inputs, charts)
                self._declare_input(self._named(name), self._in_own_kinds(whole), place)
            if self._named(name) != name:
                self.inputs[self._named(name)].former_name = name
        for name, spec, place in self.entries("inputs"):
            for other in spec.excludes:
                self._input(other, place / "excludes")
            for unit, other in spec.by_unit.items():
                self._input(name, place).by_unit[unit] = self._input(other, place / "by_unit")
        for key, names, place in self.entries("names"):
            name, _, of = key.partition(".")
            with place.blamed():
                self._input(name, place).add_names(of, names)
        for _, spec, place in self.entries("withdrawals"):
            for name in spec.default_of:
                self._input(name, place / "default_of")
        for _, spec, place in self.entries("bounds"):
            node = self._input(spec.input, place / "input")
            node.may_be_asked_again |= spec.if_broken != "refuse"
        for name, spec, place in self.entries("tables"):
            with place.blamed():
                self.tables[self._named(name)] = self._declare_table(name, spec, place, symbols)
        for name, spec, place in self.entries("values"):
            build = partial(builders.build_value, symbols, self._named(name), spec, place)
            symbols.declare(self._named(name), place, build)
        for name, spec, place in self.entries("charts"):
            own = spec.model_copy(update={"kind": self._kinds.get(spec.kind, spec.kind)})
            symbols.declare(name, place, partial(builders.build_chart, symbols, name, own, place))

    def _named(self, name: str) -> str:
        return self._symbols.aliases.get(name, name)

    def _in_own_kinds(self, spec: InputSpec) -> InputSpec:
        if not self._kinds:
            return spec
        kinds = [self._kinds.get(kind, kind) for kind in spec.kind]
        fields = {name: self._in_own_kinds(field) for name, field in spec.fields.items()}
        return spec.model_copy(update={"kind": kinds, "fields": fields})

    def _check_format(self) -> None:
        for section in SECTIONS_OF_FORMAT_2 if self.header.format < 2 else ():
            for _, _, place in self.entries(section):
                raise place.error(f"`{section}` needs `format: 2` in the family's header")

    def _input(self, name: str, place: Location) -> Input:
        name = self._named(name)
        if name in self._names_before:
            raise place.error(f"house rules can read '{name}', but say nothing more about it")
        if name not in self.inputs:
            raise place.error(f"there is no input '{name}'{nearest(name, self.inputs)}")
        return self.inputs[name]

    def _build_input(self, node: Input, place: Location) -> Input:
        builders.build_default(self._symbols, node, place)
        for _, spec, at in self.entries("withdrawals"):
            if node.asked_as in map(self._named, spec.default_of):
                builders.build_withdrawal(self._symbols, node, spec, at)
        for _, spec, at in self.entries("bounds"):
            if self._named(spec.input) == node.asked_as:
                builders.build_bound(self._symbols, node, spec, at)
        return node

    def _declare_input(self, name: str, spec: InputSpec, place: Location) -> None:
        if not spec.kind or (len(spec.kind) > 1 and set(spec.kind) & set(PLAIN_KINDS)):
            raise FormulaError("`kind` is one kind, or a list of kinds of quantity")
        if any(len(field.kind) != 1 or field.fields for field in spec.fields.values()):
            raise FormulaError("a field of a list has one kind, and is no list")
        variants = {kind: Input(name, spec, kind) for kind in spec.kind}
        for node in variants.values():
            node.variants = variants
            self._symbols.declare(node.name, place, partial(self._build_input, node, place))
            if self.header.format > 1:
                self._symbols.peekable[node.name] = node
                for each in (node, *node.fields.values()):
                    each.refuses_doubts = True
        self.inputs[name] = variants[spec.kind[0]]

    def _declare_table(
        self, name: str, spec: TableSpec, place: Location, symbols: Symbols
    ) -> Table:
        path = f"{place.file.folder}/tables/{name}.csv"
        if path not in self._bundle.files:
            raise FormulaError(f"there is no file tables/{name}.csv")
        if name == PARTS_TABLE:
            spec = spec.model_copy(update={"keys": {"number": "part"}})
        text, origin = file_text(self._bundle, path), self._bundle.origin(path)
        sheet = read_sheet(origin, text, spec.layout == "columns", symbols.erratum_bit, spec.basis)
        name = self._named(name)
        table = Table(name, spec, symbols.source(spec.source, place), sheet)

        def build(node_name: str, column: str | None) -> Node:
            item = symbols.item(spec.for_each, place)
            table.bind(symbols.resolve, partial(symbols.expression, place=place, item=item))
            if column is None:
                return LastStop(node_name, table)
            node = Column(node_name, table, column, takes_intervals=symbols.format > 1)
            return CellPerItem(node, item) if item else node

        for column in table.columns:
            node_name = column if name == PARTS_TABLE else f"{name}.{column}"
            symbols.declare(node_name, place, partial(build, node_name, column))
        if spec.along and not spec.for_each:
            symbols.declare(f"{name}.last", place, partial(build, f"{name}.last", None))
        return table

    def _rules(self) -> list[Rule]:
        rules: dict[str, Rule] = {}
        house = self.header if self.header.extends else None
        for _, spec, place in self.entries("rules"):
            if spec.id in rules:
                raise (place / "id").error(f"the rule {spec.id} is defined twice")
            if self.header.format > 1 and spec.id.endswith(f".{UNREAD_INPUTS}"):
                raise (place / "id").error(f"the rule id {spec.id} is the engine's own")
            rules[spec.id] = builders.build_rule(self._symbols, spec, house, place)
        if not (rules or self.role):
            raise (self.main / "family").error("a family needs at least one rule")
        return list(rules.values())

    def _unread_inputs(self) -> UnreadInputs | None:
        """A house rule that reads a catalog's input does not make the catalog cover it."""
        symbols, irrelevant = self._symbols, self._irrelevant()
        inputs = {node for node in self._own.values() if isinstance(node, Input)}
        inputs.difference_update(self.points.own_inputs if self.points else ())
        # A role's inputs count by what it passes on.
        if self.header.format == 1 or self.role or (self.header.extends and not inputs):
            return None
        reached = cache(partial(reach, symbols.uses))
        return UnreadInputs(self.prefix, self.rules, inputs, irrelevant, reached, symbols.resolve)

    def _irrelevant(self) -> dict[Input, list[Irrelevance]]:
        irrelevant: dict[Input, list[Irrelevance]] = {}
        for _, spec, place in self.entries("irrelevant"):
            when = self._symbols.condition(spec.when, place / "when")
            for name in spec.inputs:
                for node in self._input_or_reading(name, place / "inputs").variants.values():
                    irrelevant.setdefault(node, []).append(Irrelevance(when, spec.because))
        return irrelevant

    def _input_or_reading(self, name: str, place: Location) -> Input:
        node = self._own.get(name)
        if name.startswith("readings.") and isinstance(node, Input):
            return node
        return self._input(name, place)

    def _refusals(self) -> Iterator[Refusal]:
        for _, spec, place in self.entries("refusals"):
            path = spec.field
            if path == "part" and self.header.extends:
                raise (place / "field").error("to forbid a part, write a rule that fails")
            if (
                path != "part"
                and self._input_or_reading(path, place / "field").asked_as in self.inputs
            ):
                path = f"inputs.{path}"
            when = self._symbols.condition(spec.when, place / "when")
            assert when
            with (place / "message").blamed():
                message = Template(spec.message, self._symbols.resolve)
            yield Contradiction(path, when, message)
        for node in self.inputs.values():
            refusing = (bound for bound in node.bounds if bound.if_broken == "refuse")
            yield from (BrokenBound(node, bound) for bound in refusing)

    def _restatements(self) -> Iterator[Restatement]:
        for _, spec, place in self.entries("restatements"):
            when = self._symbols.condition(spec.when, place / "when")
            yield build_restatement(spec, when, place, self._input, self._symbols.expression)

    def _facts(self, spec: FactsSpec, place: Location) -> Facts:
        """`show` names figures, or tables for all their columns."""
        names = []
        for name in spec.show:
            table = self.tables.get(self._named(name))
            names += [f"{name}.{column}" for column in table.columns] if table else [name]
        when = self._symbols.condition(spec.when, place / "when")
        return Facts(spec.group, when, self.nodes_named(names, place / "show"))
