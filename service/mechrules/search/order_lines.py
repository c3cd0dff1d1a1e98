"""What to order for one design, and what its catalog tells the fitter.

All figures are metric, as the catalogs print them: a fit such as 42 H7 must not be rounded.
"""

import math
from collections.abc import Iterable, Iterator
from functools import reduce
from operator import or_
from typing import NamedTuple

from mechrules.engine.design import ParsedDesign
from mechrules.errors import EngineError
from mechrules.formulas.arithmetic import Interval, Unknown, Value, is_exact, needs_of
from mechrules.formulas.expression import Expression
from mechrules.formulas.scope import BASIS_BITS, Basis, Node, Source
from mechrules.formulas.shown import value_text
from mechrules.phrases import phrase
from mechrules.rulebook.inputs import Input
from mechrules.rulebook.ordering import FittingRule, LineRule
from mechrules.rulebook.schema import LineKind
from mechrules.search.order_numbers import OrderNumber, own_number, written_number

# A figure to order by is not rounded.
_DIGITS = 9


class Article(NamedTuple):
    """Something to order. Its texts are English, and those of `family`."""

    kind: LineKind
    family: str
    number: str
    title: str
    source: Source
    basis: Basis
    # A spare has none, and nor has what cannot be counted.
    quantity: float | None
    specification: tuple[str, ...]
    # Its number or its specification has a gap, so another that reads the same may differ.
    has_gaps: bool
    to_state: tuple[str, ...]
    assumed: tuple[str, ...]
    notes: tuple[str, ...]


class FittingNote(NamedTuple):
    title: str
    text: str
    source: Source
    basis: Basis


class Needs(NamedTuple):
    # How many pieces of its part the design was checked as, such as two for a pair.
    pieces: float | None
    articles: list[Article]
    fitting: tuple[FittingNote, ...]


def needs_of_design(parsed: ParsedDesign, count: float | None = None) -> Needs:
    """`count` is how many pieces an assembly or a list has: NaN if it cannot be read."""
    try:
        return _Ordered(parsed, count).needs()
    except (ArithmeticError, ValueError) as error:
        problem = phrase("the order cannot be worked out: {typed}", typed=error)
        raise EngineError(problem) from error


class _Ordered:
    def __init__(self, parsed: ParsedDesign, count: float | None) -> None:
        self._family, self._typed = parsed.family, parsed.number
        self._rules = self._family.ordering
        self._scope = self._rules.scope_of(parsed.scope, parsed.number.spelling)
        self._pieces = self._number_of(self._rules.pieces)
        self._count = self._pieces if count is None else None if math.isnan(count) else count
        self._counted_by = self._rules.pieces if count is None else None

    def needs(self) -> Needs:
        lines = [each for each in self._rules.lines if self._may_apply(each.when)]
        if not any(each.kind == "part" for each in lines):
            source = self._family.tables["parts"].source
            lines.insert(0, LineRule("part", self._family.header.title, source))
        notes = (self._note(each) for each in self._rules.fitting if self._may_apply(each.when))
        return Needs(self._pieces, list(map(self._article, lines)), tuple(notes))

    def _applies(self, when: Expression | None) -> Value:
        return when.run(self._scope) if when else True

    def _may_apply(self, when: Expression | None) -> bool:
        applies = self._applies(when)
        return applies is True or type(applies) is Unknown

    def _doubt(self, when: Expression | None) -> list[str]:
        if (applies := self._applies(when)) is True:
            return []
        if names := ", ".join(sorted(needs_of(applies))):
            return [phrase("Whether this applies depends on {names}.", names=names)]
        return [phrase("Whether this applies is not known.")]

    def _number_of(self, formula: Expression | None) -> float | None:
        value = formula.run(self._scope) if formula else 1.0
        return value if type(value) is float else None

    def _article(self, rule: LineRule) -> Article:
        family, scope = self._family, self._scope
        if rule.number:
            number = written_number(family, rule.number, scope)
        else:
            number = own_number(family, self._typed, scope)
        figures = [*number.figures, *rule.specify]
        settled = [node for node in figures if is_exact(scope.value(node))]
        to_state = [self._wanted(node) for node in figures if node not in settled]
        to_state += self._left_out(number)
        has_gaps, quantity = bool(to_state), None
        if rule.kind != "spare":
            each = self._number_of(rule.quantity)
            quantity = None if each is None or self._count is None else each * self._count
            to_state += [phrase("Quantity")] * (quantity is None)
            figures += _read_by(rule.quantity, self._counted_by if rule.kind == "part" else None)
        basis = self._basis(rule.basis, (n for n in number.figures if not isinstance(n, Input)))
        notes = [phrase("Its number is inferred, so check it in your copy of the catalog.")]
        return Article(
            rule.kind,
            family.id,
            number.text,
            rule.title,
            rule.source,
            basis,
            quantity,
            tuple(self._stated(node) for node in rule.specify if node in settled),
            has_gaps,
            (*to_state, *self._doubt(rule.when), *self._remarks(rule, is_open=True)),
            tuple(dict.fromkeys(self._assumptions(figures))),
            (*notes * (basis == "inferred"), *self._remarks(rule, is_open=False)),
        )

    def _remarks(self, rule: LineRule, *, is_open: bool) -> Iterator[str]:
        """What may have to be settled is named even in doubt."""
        for remark in (each for each in rule.remarks if each.is_open == is_open):
            if self._may_apply(remark.when) if is_open else self._applies(remark.when) is True:
                yield remark.text.filled(self._scope, "si")

    def _stated(self, node: Node) -> str:
        """In the catalog's units, which are those that its maker takes orders in."""
        value = self._scope.value(node)
        if type(value) is str and isinstance(node, Input):
            return f"{node.title}: {self._family.words.of(node.asked_as, value).title}"
        return f"{node.title}: {value_text(value, node.units['si'], _DIGITS)}"

    def _wanted(self, node: Node) -> str:
        value = self._scope.value(node)
        known = value_text(value, node.units["si"]) if type(value) is Interval else ""
        return f"{node.title} ({known})" if known[:1].isdigit() else node.title

    def _left_out(self, number: OrderNumber) -> Iterator[str]:
        for name in number.left_out:
            title = self._family.part_numbers.spec.options[name].title or name
            yield f"{title}: {self._typed.options[name]}"

    def _assumptions(self, figures: Iterable[Node]) -> Iterator[str]:
        """An input stands for itself, and a value for the inputs that it rests on."""
        scope, inputs = self._scope, self._family.inputs.values()
        for figure in figures:
            mask = scope.mask(figure)
            under = [figure] if isinstance(figure, Input) else [n for n in inputs if mask & n.bit]
            for node in under:
                default = scope.ways[node.slot].choice
                if type(default) is Expression and is_exact(scope.value(node)):
                    reasons = (each.because for each in node.withdrawals if each.instead is default)
                    yield self._stated(node) + "".join(f" ({each})" for each in reasons)

    def _basis(self, own: Basis, figures: Iterable[Node]) -> Basis:
        mask = reduce(or_, map(self._scope.mask, figures), BASIS_BITS[own])
        doubtful: tuple[Basis, ...] = ("inferred", "derived")
        return next((each for each in doubtful if mask & BASIS_BITS[each]), "printed")

    def _note(self, rule: FittingRule) -> FittingNote:
        text = " ".join([rule.text.filled(self._scope, "si"), *self._doubt(rule.when)])
        basis = self._basis(rule.basis, rule.text.nodes.values())
        return FittingNote(rule.title, text, rule.source, basis)


def _read_by(*formulas: Expression | None) -> list[Node]:
    return [node for formula in formulas if formula for node in formula.nodes.values()]
