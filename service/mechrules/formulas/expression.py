"""A compiled formula together with its two texts: in symbols, and with its numbers."""

import re
from collections.abc import Callable, Mapping
from contextlib import nullcontext
from functools import cached_property

from mechrules.formulas.arithmetic import FormulaFault, ListItem, PerItem, Value
from mechrules.formulas.checking import Checker, Resolver
from mechrules.formulas.code import Code
from mechrules.formulas.compiler import Compiler
from mechrules.formulas.scope import ForEachItem, Item, Node, Scope, Slots
from mechrules.formulas.syntax import Term
from mechrules.units.display import UnitSystem, unit_suffix

_BINDING = {"or": 1, "and": 2, "not": 3, "+": 5, "-": 5, "*": 6, "/": 6, "^": 7}
_COMPARISON, _ATOM = 4, 8
_SIGNS = {"*": "×", "-": "−", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
_POWERS = {2.0: "²", 3.0: "³", 4.0: "⁴"}
# After so many figures, these functions name the inputs that would narrow the result.
_FIGURES_BEFORE_INPUTS = {"between": 2, "or_more": 1}
_FAULTS: dict[type, str] = {
    ZeroDivisionError: "division by zero",
    OverflowError: "a figure grows too large",
    ValueError: "a root, a logarithm or an angle is taken of a figure that has none",
}
_PLACEHOLDER = re.compile(r"\{([\w.]+)\}")

# Writes a name or a whole `each` term. The flag asks for something that can be raised to a power.
Leaf = Callable[[Term, bool], str]
Substitution = Callable[[Slots], str]
Figures = dict[str, tuple[Node, Value]]
# Writes a term with these figures in place of their names.
Filler = Callable[[Figures, UnitSystem], str]


class Expression:
    def __init__(
        self, term: Term, resolve: Resolver, origin: str = "", item: Item | None = None
    ) -> None:
        """`origin` is its file and line. With `item`, it is worked out for one item of a list."""
        self.term, self.origin, self.item = term, origin, item
        self.nodes: dict[str, Node] = {}

        def noting(name: str) -> Node:
            self.nodes[name] = resolve(name)
            return self.nodes[name]

        self.type = Checker(noting, item).type_of(term)

    def write(self, code: Code) -> str:
        may_fault = any(term.op in ("/", "^", "call") for term in self.term.walk())
        with code.guarded(self._fault) if may_fault else nullcontext():
            return Compiler(code, self.nodes).write(self.term)

    def _fault(self, error: Exception) -> FormulaFault:
        problem = str(error) if isinstance(error, FormulaFault) else _FAULTS.get(type(error))
        origin = f" ({self.origin})" if self.origin else ""
        return FormulaFault(f"{problem or error} in {self.in_names}{origin}")

    @cached_property
    def run(self) -> Callable[..., Value]:
        """It takes a scope. One for an item also takes the item and its index."""
        code = Code(self.origin or "formula", item=self.item.name if self.item else "")
        return code.as_formula(self.write(code))

    @property
    def node(self) -> Node | None:
        """The node, if the formula is nothing but its name."""
        return self.nodes.get(self.term.value) if self.term.op == "name" else None

    @cached_property
    def symbolic(self) -> str:
        return _written(self.term, self._symbol)

    @cached_property
    def in_names(self) -> str:
        return _written(self.term, _name)

    def with_numbers(self, reads: tuple[int, ...], system: UnitSystem) -> Substitution:
        """It shows the numbers of the figures that were read, and the names of any others."""
        read = {name: node for name, node in self.nodes.items() if node.slot in reads}
        if any(node.type.category == "list" for node in self.nodes.values()):
            return lambda values: self._filled(_worked_out(read, values), system)
        code, operands = Code("substitution"), []

        def gap(term: Term, raised: bool) -> str:
            if term.value not in read:
                return str(term.value)
            node = read[term.value]
            operand = f"{code.constant(node.shown[system])}[values[{node.slot}]][2]"
            operands.append(code.call(_as_base, operand) if raised and node.unit else operand)
            return "\0"

        first, *rest = map(code.constant, _written(self.term, gap).split("\0"))
        pieces = "".join(f"{{{a}}}{{{b}}}" for a, b in zip(operands, rest, strict=True))
        return code.as_function("values", f'f"{{{first}}}{pieces}"')

    def with_numbers_of(self, index: int, values: Slots, system: UnitSystem) -> str:
        """For one item of its list."""
        assert self.item
        figures = _worked_out(self.nodes, values)
        items = values[self.item.of.slot]
        assert type(items) is list
        figures = _of_item(figures, self.item, items, index)
        return self._filled(figures, system)

    @cached_property
    def _filled(self) -> Filler:
        return _filler(self.term)

    def _symbol(self, term: Term, raised: bool) -> str:
        if term.op == "each":
            return _each(term, self._symbol)
        node = self.nodes.get(term.value)
        return str(node.symbol if node and node.symbol else term.value)


class Template:
    """Text in which `{name}` stands for a figure."""

    def __init__(self, text: str, resolve: Resolver) -> None:
        self.text = text
        self.nodes = {name: resolve(name) for name in _PLACEHOLDER.findall(text)}

    def write(self, code: Code) -> None:
        for node in self.nodes.values():
            code.read(node)

    def filled(self, scope: Scope, system: UnitSystem) -> str:
        def figure_text(match: re.Match[str]) -> str:
            node = self.nodes[match[1]]
            return node.text(scope.value(node), system)

        return _PLACEHOLDER.sub(figure_text, self.text) if self.nodes else self.text


def _name(term: Term, raised: bool) -> str:
    return _each(term, _name) if term.op == "each" else str(term.value)


def _each(term: Term, leaf: Leaf) -> str:
    body, source, *conditions = term.args
    only = "".join(f" if {_written(condition, leaf)}" for condition in conditions)
    return f"{term.value}({_written(body, leaf)} for {term.unit} in {source.value}{only})"


def _filler(term: Term) -> Filler:
    """Lays the term out once, so that each design only puts its numbers in."""
    leaves: list[Filler] = []

    def blank(leaf: Term, raised: bool) -> str:
        leaves.append(
            _item_by_item(leaf) if leaf.op == "each" else _name_filler(leaf.value, raised)
        )
        return "\0"

    first, *rest = _written(term, blank).split("\0")
    pairs = list(zip(leaves, rest, strict=True))
    return lambda figures, system: first + "".join([f(figures, system) + text for f, text in pairs])


def _name_filler(name: str, raised: bool) -> Filler:
    return lambda figures, system: (
        _number(*figures[name], raised, system) if name in figures else name
    )


def _number(node: Node, value: Value, raised: bool, system: UnitSystem) -> str:
    operand = node.text(value, system) if type(value) is list else node.shown[system][value][2]
    return _as_base(operand) if raised and node.unit else operand


def _as_base(operand: str) -> str:
    """A figure with a unit is put in brackets before it is raised to a power."""
    return operand if operand[0] in "([" else f"({operand})"


def _item_by_item(term: Term) -> Filler:
    """`sum(step.x for step in steps)` is shown as (1 m + 2 m)."""
    source = term.args[1].value
    body, *conditions = (_filler(part) for part in (term.args[0], *term.args[2:]))

    def filled(figures: Figures, system: UnitSystem) -> str:
        list_node, items = figures.get(source, (None, None))
        if list_node is None or type(items) is not list:
            return _name(term, False)
        item, texts = Item(term.unit, list_node), []
        for index in range(len(items)):
            known = _of_item(figures, item, items, index)
            text = body(known, system)
            texts.append(f"({text} if {conditions[0](known, system)})" if conditions else text)
        if term.value == "sum":
            return f"({' + '.join(texts)})"
        return f"{term.value}({', '.join(texts)})"

    return filled


def _worked_out(nodes: Mapping[str, Node], values: Slots) -> Figures:
    known = ((name, node, values[node.slot]) for name, node in nodes.items())
    return {name: (node, value) for name, node, value in known if value is not None}


def _of_item(figures: Figures, item: Item, items: list[ListItem], index: int) -> Figures:
    fields = item.of.type.fields.items()
    known = {f"{item.name}.{name}": (node, items[index][name]) for name, node in fields} | figures
    for name, (node, value) in figures.items():
        if isinstance(node, ForEachItem) and node.item.of is item.of and type(value) is PerItem:
            known[name] = node.one, value.values[index]
    return known


def _written(term: Term, leaf: Leaf, least: int = 0) -> str:
    """A term's text, in brackets if it binds less tightly than `least`."""
    op, args = term.op, term.args
    binding = _BINDING.get(
        op, _COMPARISON if args and op not in ("call", "each", "list") else _ATOM
    )
    if op == "name" and term.value == "pi":
        return "π"
    if op in ("name", "each"):
        return leaf(term, least == _ATOM)
    if op == "number":
        text = f"{term.value:.12g}{unit_suffix(term.unit)}"
        bracketed = (least == _ATOM and term.unit) or (least > _COMPARISON and "/" in term.unit)
        return f"({text})" if bracketed else text
    if op in ("word", "flag"):
        return str(term.value) if op == "word" else "yes" if term.value else "no"
    if op in ("call", "list"):
        if term.value == "stated":
            return _written(args[0], leaf, least)
        inner_leaf = _name if term.value in ("given", "missing", "known", "dashed") else leaf
        figures = args[: _FIGURES_BEFORE_INPUTS.get(term.value)]
        inner = ", ".join(_written(arg, inner_leaf) for arg in figures)
        return f"[{inner}]" if op == "list" else f"{term.value}({inner})"
    if op == "not":
        text = f"not {_written(args[0], leaf, _ATOM - 1)}"
    elif op == "^":
        power = _POWERS.get(args[1].value) or f"^{_written(args[1], leaf, _ATOM)}"
        text = _written(args[0], leaf, _ATOM) + power
    else:
        first = _written(args[0], leaf, binding)
        rest = [_written(arg, leaf, binding + 1) for arg in args[1:]]
        text = f" {_SIGNS.get(op, op)} ".join([first, *rest])
    return f"({text})" if binding < least else text
