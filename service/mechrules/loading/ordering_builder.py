"""Builds the sections `ordering` and `fitting`, whose own names no rule can see."""

import re
from collections.abc import Callable, Container, Sequence
from functools import partial

from mechrules.formulas.dimensions import FLAG, NUMBER, require_type
from mechrules.formulas.expression import Expression, Template
from mechrules.formulas.scope import Node, Type
from mechrules.loading import builders
from mechrules.loading.family_files import Location, RuleFile
from mechrules.loading.symbols import Symbols
from mechrules.rulebook.ordering import TYPED_NUMBER, FittingRule, LineRule, Ordering, OrderRemark
from mechrules.rulebook.schema import FittingSpec, OrderingSpec, OrderLineSpec, TableSpec

DeclareTable = Callable[[str, TableSpec, Location, Symbols], object]


def build_ordering(
    files: Sequence[RuleFile], family: Symbols, declare_table: DeclareTable, options: Container[str]
) -> Ordering:
    """Of one layer, once that is built. `options` are those of the family's part numbers."""
    sections = [(f.spec.ordering, Location(f, ("ordering",))) for f in files if f.spec.ordering]
    notes = [
        (spec, Location(file, ("fitting", index)))
        for file in files
        for index, spec in enumerate(file.spec.fitting)
    ]
    if not (sections or notes):
        return Ordering()
    header, first = files[0].spec.family, (sections or notes)[0][1]
    assert header
    if header.format < 3:
        raise first.error("this section needs `format: 3` in the family's header")
    builder = _Builder(family.apart(), options, is_house=bool(header.extends))
    builder.declare_of_the_number(TYPED_NUMBER, None, first)
    for section, place in sections:
        builder.declare(section, place, declare_table)
    builder.symbols.build_all()
    for section, place in sections:
        builder.add_lines(section, place)
    for note, place in notes:
        builder.add_note(note, place)
    return builder.ordering


def joined(orderings: Sequence[Ordering], first_slot: int) -> Ordering:
    """Those of a family's layers as one. Its figures get the slots after the family's own."""
    whole = Ordering(orderings[0].pieces)
    for each in orderings:
        whole.lines += each.lines
        whole.fitting += each.fitting
        whole.nodes += each.nodes
        whole.of_the_number |= each.of_the_number
    for slot, node in enumerate(whole.nodes, first_slot):
        # A later layer has given the same bits to nodes of the family.
        node.slot, node.bit = slot, 0
    return whole


class _Builder:
    def __init__(self, symbols: Symbols, options: Container[str], *, is_house: bool) -> None:
        self.symbols, self._options, self._is_house = symbols, options, is_house
        self.ordering = Ordering(nodes=symbols.slots)

    def declare(self, spec: OrderingSpec, place: Location, declare_table: DeclareTable) -> None:
        for name, pattern in spec.number_says.items():
            at = place / "number_says" / name
            try:
                self.declare_of_the_number(name, re.compile(pattern, re.ASCII | re.VERBOSE), at)
            except re.error as error:
                raise at.error(f"not a regular expression: {error}") from None
        for name, table in spec.tables.items():
            with (place / "tables" / name).blamed():
                declare_table(name, table, place / "tables" / name, self.symbols)
        for name, value in spec.values.items():
            at = place / "values" / name
            self.symbols.declare(
                name, at, partial(builders.build_value, self.symbols, name, value, at)
            )

    def declare_of_the_number(
        self, name: str, pattern: re.Pattern[str] | None, place: Location
    ) -> None:
        node = Node(name, name, "", FLAG if pattern else Type("word"), "")
        self.symbols.declare(name, place, lambda: node)
        self.ordering.of_the_number[node] = pattern

    def add_lines(self, spec: OrderingSpec, place: Location) -> None:
        if spec.pieces:
            if self._is_house or self.ordering.pieces:
                raise (place / "pieces").error("the catalog says this, and only once")
            self.ordering.pieces = self._count(spec.pieces, place / "pieces")
        self.ordering.lines += (
            self._line(line, place / "lines" / index) for index, line in enumerate(spec.lines)
        )

    def add_note(self, spec: FittingSpec, place: Location) -> None:
        when = self.symbols.condition(spec.when, place / "when")
        source, text = (
            self.symbols.source(spec.source, place),
            self._text(spec.text, place / "text"),
        )
        self.ordering.fitting.append(FittingRule(spec.title, source, spec.basis, when, text))

    def _line(self, spec: OrderLineSpec, place: Location) -> LineRule:
        if spec.kind == "part" and self._is_house:
            raise (place / "kind").error("house rules add accessories and spares, not the part")
        if spec.kind != "part" and not spec.number:
            raise place.error("an accessory or a spare needs a `number`")
        if spec.kind != "part" and (spec.kind == "accessory") != bool(spec.quantity):
            raise place.error("an accessory has a `quantity`, and a spare has none")
        with (place / "specify").blamed():
            specify = tuple(map(self.symbols.resolve, spec.specify))
        remarks = ((each, place / "remarks" / index) for index, each in enumerate(spec.remarks))
        return LineRule(
            spec.kind,
            spec.title,
            self.symbols.source(spec.source, place),
            spec.basis,
            self.symbols.condition(spec.when, place / "when"),
            self._number(spec.number, place / "number") if spec.number else None,
            self._count(spec.quantity, place / "quantity") if spec.quantity else None,
            specify,
            tuple(
                OrderRemark(
                    self.symbols.condition(each.when, at / "when"),
                    self._text(each.text, at / "text"),
                    each.is_open,
                )
                for each, at in remarks
            ),
        )

    def _text(self, text: str, place: Location) -> Template:
        with place.blamed():
            return Template(text, self.symbols.resolve)

    def _number(self, text: str, place: Location) -> Template:
        number = self._text(text, place)
        for name, node in number.nodes.items():
            if node.type.category != "word" and name not in self._options:
                raise place.error(f"'{name}' is neither a word nor an option of the part number")
        return number

    def _count(self, formula: str, place: Location) -> Expression:
        count = self.symbols.expression(formula, place)
        with place.blamed():
            require_type(count.type, NUMBER)
        return count
