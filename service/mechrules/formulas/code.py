"""Writes checked formulas out as Python functions over a scope's slots.

`power / speed` becomes about this, where 3 and 4 are the two figures' slots:

    v3 = values[3]
    if v3 is None: v3 = c0.fill(scope, values, masks)
    v4 = ...
    t1 = v3 / v4
    reads += (3, 4); mask |= masks[3] | masks[4]

No text of a rule file is written into the source. Words, numbers and nodes are handed over as the
constants c0, c1 and so on.
"""

import math
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from functools import partial, reduce
from typing import Any

from mechrules.formulas import arithmetic as ops
from mechrules.formulas.arithmetic import Unknown, Unrated
from mechrules.formulas.scope import GIVEN_FIELDS, Fill, ForEachItem, Node
from mechrules.formulas.syntax import Term, constant_exponent
from mechrules.units.registry import scale_of

Nodes = Mapping[str, Node]

# The result is then negated for <, > and !=.
_COMPARISONS = {
    "<=": "at_most({0}, {1})",
    ">=": "at_most({1}, {0})",
    ">": "at_most({0}, {1})",
    "<": "at_most({1}, {0})",
    "==": "equal({0}, {1})",
    "!=": "equal({0}, {1})",
}
# These take their arguments' values, and nothing else.
_FUNCTIONS: dict[str, Callable[..., ops.Value]] = {
    **{name: partial(ops.exact_only, getattr(math, name)) for name in ("sin", "cos", "tan")},
    **{name: partial(ops.rising, getattr(math, name)) for name in ("asin", "atan")},
    "sqrt": partial(ops.power, exponent=1 / 2),
    "cbrt": partial(ops.power, exponent=1 / 3),
    "abs": ops.absolute,
    "ln": ops.logarithm,
    "exp": partial(ops.rising, math.exp),
    "floor": partial(ops.whole, math.floor),
    "ceil": partial(ops.whole, math.ceil),
    "multiple_of": partial(ops.exact_only, ops.is_multiple),
    "known": ops.is_exact,
    "rated": ops.is_rated,
}
_OVER_LISTS: dict[str, Callable[[list[ops.Value]], ops.Value]] = {
    "sum": partial(reduce, ops.add),
    "min": partial(ops.extreme, min),
    "max": partial(ops.extreme, max),
}


class Code:
    """One function that is being written. Each method returns the name that holds its result."""

    def __init__(self, *, is_node: bool = False, item: str = "") -> None:
        """With `item`, its function also takes an item of a list, and that item's index."""
        self._lines: list[str] = []
        self._constants: dict[str, Any] = {
            "at_most": ops.at_most,
            "equal": ops.equal,
            "gap": ops.gap,
        }
        self._count = 0
        # For each open block, the slots that it has read; and those not yet noted in `reads`.
        self._read: list[set[int]] = [set()]
        self._unnoted: list[int] = []
        self._item, self._guards = item, 0
        self._notes_masks = is_node

    def as_formula(self, result: str) -> Callable[..., Any]:
        """A function of a scope, which counts what it read as read by the node in hand."""
        self._note_reads()
        start = [
            "def function(scope, item=None, index=0):",
            " values, masks = scope.values, scope.masks",
        ]
        return self._compiled(
            [*start, " reads = ()"], [" scope.reads += reads", f" return {result}"]
        )

    def as_node(self, node: Node, result: str, choice: str = "None") -> Fill:
        """A function that fills the node's slot."""
        self._note_reads()
        start = [
            "def function(scope, values, masks):",
            f" reads, mask = (), {node.bit:#x}",
            " try:",
        ]
        end = [
            " except (ArithmeticError, ValueError) as error:",
            f"  raise {self.constant(node)}.fault(error) from error",
            f" values[{node.slot}], masks[{node.slot}] = {result}, mask",
            f" scope.ways[{node.slot}] = {self.constant(node.ways)}[reads, {choice}]",
            f" return {result}",
        ]
        self._lines = [f" {line}" for line in self._lines]
        return self._compiled(start, end)

    def as_function(self, parameters: str, result: str) -> Callable[..., Any]:
        return self._compiled([f"def function({parameters}):"], [f" return {result}"])

    def _compiled(self, start: list[str], end: list[str]) -> Callable[..., Any]:
        exec(compile("\n".join([*start, *self._lines, *end]), "<formula>", "exec"), self._constants)
        function: Callable[..., Any] = self._constants["function"]
        return function

    def line(self, text: str) -> None:
        self._lines.append(" " * (len(self._read) + self._guards) + text)

    def let(self, expression: str) -> str:
        self._count += 1
        self.line(f"t{self._count} = {expression}")
        return f"t{self._count}"

    def constant(self, value: object) -> str:
        name = f"c{len(self._constants)}"
        self._constants[name] = value
        return name

    def call(self, function: Callable[..., Any], *arguments: str) -> str:
        return self.let(f"{self.constant(function)}({', '.join(arguments)})")

    @contextmanager
    def block(self, opening: str) -> Iterator[None]:
        self._note_reads()
        self.line(f"{opening}:")
        self._read.append(set())
        start = len(self._lines)
        yield
        self._note_reads()
        if len(self._lines) == start:
            self.line("pass")
        self._read.pop()

    @contextmanager
    def guarded(self, fault: Callable[[Exception], Exception]) -> Iterator[None]:
        """Unlike a block, what it reads stays read after it."""
        self.line("try:")
        self._guards += 1
        self.line("pass")
        yield
        self._guards -= 1
        self.line("except (ArithmeticError, ValueError) as error:")
        self.line(f" raise {self.constant(fault)}(error) from error")

    def leave_loop(self) -> None:
        self._note_reads()
        self.line("break")

    def read(self, node: Node) -> str:
        name = f"v{node.slot}"
        if not any(node.slot in slots for slots in self._read):
            self.line(f"{name} = values[{node.slot}]")
            self.line(
                f"if {name} is None: {name} = {self.constant(node)}.fill(scope, values, masks)"
            )
            self._read[-1].add(node.slot)
            self._unnoted.append(node.slot)
        return name

    def _note_reads(self) -> None:
        if slots := tuple(self._unnoted):
            self._unnoted = []
            # A loop over a list reads the same slots for every item.
            once = f"if not {self.constant(set(slots))}.issubset(reads): " if self._item else ""
            self.line(f"{once}reads += {slots}")
            if self._notes_masks:
                self.line(f"mask |= {' | '.join(f'masks[{n}]' for n in slots)}")

    def formula(self, term: Term, nodes: Nodes) -> str:
        op, args = term.op, term.args
        if op == "number":
            return self.constant(scale_of(term.unit).to_base(term.value))
        if op in ("word", "flag"):
            return self.constant(term.value)
        if op == "name":
            if field := self._field(term):
                return self.let(f"item[{field}]")
            if term.value == "pi":
                return self.constant(math.pi)
            value = self.read(node := nodes[term.value])
            return self.let(f"{value}.values[index]") if isinstance(node, ForEachItem) else value
        if op in ("and", "or"):
            return self._junction(term, nodes)
        if op in ("in", "not in") or (op in ("==", "!=") and args[1].op == "word"):
            options = args[1].args if op.endswith("in") else args[1:]
            found = self._membership(args[0], options, nodes)
            return found if op in ("in", "==") else self._negated(found)
        if op in ("call", "each"):
            return self._call(term, nodes) if op == "call" else self._each(term, nodes)
        if op == "^":
            base = self.formula(args[0], nodes)
            if (exponent := constant_exponent(args[1])) is None:
                return self.call(ops.raised_to, base, self.formula(args[1], nodes))
            return self.call(ops.power, base, self.constant(exponent))
        operands = [self.formula(arg, nodes) for arg in args]
        if op == "not":
            return self._negated(operands[0])
        if op in _COMPARISONS:
            found = self.let(_COMPARISONS[op].format(*operands))
            return self._negated(found) if op in ("<", ">", "!=") else found
        # An interval, an unknown and an unrated figure have + - * / of their own.
        return self.let(f" {op} ".join(operands))

    def _field(self, term: Term) -> str:
        """The constant that names a field of the present list item, if the term is one."""
        owner, _, name = term.value.partition(".")
        return self.constant(name) if self._item and owner == self._item else ""

    def _negated(self, flag: str) -> str:
        return self.let(f"not {flag} if type({flag}) is bool else {flag}")

    def _membership(self, subject: Term, options: tuple[Term, ...], nodes: Nodes) -> str:
        if any(option.op != "word" for option in options):
            return self._junction(
                Term("or", tuple(Term("==", (subject, o)) for o in options)), nodes
            )
        word, words = self.formula(subject, nodes), self.constant({o.value for o in options})
        return self.let(f"{word} in {words} if type({word}) is str else gap({word})")

    def _junction(self, term: Term, nodes: Nodes) -> str:
        """It stops at the first operand that decides it. An open operand leaves it open."""
        decides, adds_nothing = term.op == "or", term.op != "or"
        result = self.let(self.formula(term.args[0], nodes))
        for operand in term.args[1:]:
            with self.block(f"if {result} is not {decides}"):
                new = self.formula(operand, nodes)
                self.line(f"if {result} is {adds_nothing} or {new} is {decides}: {result} = {new}")
                self.line(f"elif {new} is not {adds_nothing}: {result} = gap({result}, {new})")
        return result

    def _call(self, term: Term, nodes: Nodes) -> str:
        name, args = term.value, term.args
        if name in _FUNCTIONS:
            return self.call(_FUNCTIONS[name], *(self.formula(arg, nodes) for arg in args))
        if name in _OVER_LISTS:
            return self.call(
                _OVER_LISTS[name], f"[{', '.join(self.formula(a, nodes) for a in args)}]"
            )
        if name in ("between", "or_more"):
            count = 2 if name == "between" else 1
            figure = self.call(getattr(ops, name), *(self.formula(a, nodes) for a in args[:count]))
            needs = _needs(args[count:], nodes)
            return self.call(ops.waiting_for, self.constant(needs), figure) if needs else figure
        if name == "missing":
            return self.constant(Unknown(_needs(args, nodes)))
        if name == "not_rated":
            return self.constant(Unrated(args[0].value))
        if name == "given" and (field := self._field(args[0])):
            return self.let(f"{field} in item[{self.constant(GIVEN_FIELDS)}]")
        node = nodes[args[0].value]
        if name == "given":
            return self.let(f"{self.constant(node)} in scope.given")
        if name == "dashed":
            if node.can_be_dashed:
                self.read(node)
            return self.call(node.is_dashed, "scope")
        assert name == "stated"
        result = self.let(self.constant(Unknown(_needs(args, nodes))))
        with self.block(f"if {self.constant(node)} in scope.given"):
            self.line(f"{result} = {self.read(node)}")
        return result

    def _each(self, term: Term, nodes: Nodes) -> str:
        body, source, *conditions = term.args
        result = self.let(self.formula(source, nodes))
        with self.block(f"if type({result}) is list"):
            found, self._item = self.let("[]"), term.unit
            with self.block(f"for index, item in enumerate({result})"):
                counts = self.formula(conditions[0], nodes) if conditions else self.let("True")
                with self.block(f"if {counts} is True"):
                    self.line(f"{found}.append({self.formula(body, nodes)})")
                # An item that may count leaves the whole result open.
                self.line(f"elif {counts} is not False: {found}.append({counts})")
            self._item = ""
            of_nothing = 0.0 if term.value == "sum" else Unrated("no item of the list counts")
            gathered = f"{self.constant(_OVER_LISTS[term.value])}({found})"
            self.line(f"{result} = {gathered} if {found} else {self.constant(of_nothing)}")
        return result


def _needs(inputs: tuple[Term, ...], nodes: Nodes) -> ops.Needs:
    return frozenset(nodes[term.value].asked_as for term in inputs)
