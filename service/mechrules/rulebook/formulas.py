"""Checks a formula's types and dimensions, and compiles it to a function on base-unit floats."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial, reduce

from pint.util import UnitsContainer

from mechrules.errors import nearest
from mechrules.rulebook import arithmetic as ops
from mechrules.rulebook.arithmetic import Unknown, Unrated, Value
from mechrules.rulebook.inputs import GIVEN_FIELDS, Input
from mechrules.rulebook.scope import Node, Scope, Type
from mechrules.rulebook.syntax import FormulaError, Term
from mechrules.units.kinds import KINDS
from mechrules.units.registry import powers, scale_of

Run = Callable[[Scope], Value]
Resolver = Callable[[str], Node]

FLAG = Type("flag")
NUMBER = Type("number")
# The type of missing(…) and not_rated(…), which fits wherever any other does.
ANYTHING = Type("number", UnitsContainer({"anything": 1}))
_ANGLE = Type("number", UnitsContainer({"radian": 1}))

_ARITHMETIC = {"+": ops.add, "-": ops.subtract, "*": ops.multiply, "/": ops.divide}
_COMPARISONS: dict[str, Callable[[Value, Value], Value]] = {
    "<=": ops.at_most,
    ">=": lambda a, b: ops.at_most(b, a),
    ">": lambda a, b: ops.negate(ops.at_most(a, b)),
    "<": lambda a, b: ops.negate(ops.at_most(b, a)),
    "==": ops.equal,
    "!=": lambda a, b: ops.negate(ops.equal(a, b)),
}
_OF_ANGLES = {"sin": math.sin, "cos": math.cos, "tan": math.tan}
_TO_ANGLES = {"asin": math.asin, "atan": math.atan}
_ROOTS = {"sqrt": 1 / 2, "cbrt": 1 / 3}
_OVER_LISTS: dict[str, Callable[[list[Value]], Value]] = {
    "sum": partial(reduce, ops.add),
    "min": partial(ops.extreme, min),
    "max": partial(ops.extreme, max),
}
# The functions of format 1. No figure may be named after one.
RESERVED = (
    *_OF_ANGLES,
    *_TO_ANGLES,
    *_ROOTS,
    *_OVER_LISTS,
    *("abs", "between", "multiple_of", "given", "missing", "rated", "not_rated"),
)
FUNCTIONS = (*RESERVED, "or_more", "known", "stated", "dashed")


class Peeked(str):
    """The name of an input of which a formula asks only whether or how it was given.

    That does not depend on the input's default, so two inputs may peek at each other.
    """


@dataclass(frozen=True, slots=True)
class Compiled:
    run: Run
    type: Type


def describe(type: Type) -> str:
    if type.form != "number":
        return {"flag": "a yes or no", "word": "a word", "list": "a list"}[type.form]
    if not type.dimension:
        return "a pure number"
    for kind in KINDS.values():
        if scale_of(kind.unit).dimension == type.dimension:
            return kind.noun
    return f"a quantity in {type.dimension}"


def require_same(left: Type, right: Type, doing: str) -> None:
    if left.form != right.form or left.form == "list" or left.dimension != right.dimension:
        raise FormulaError(f"cannot {doing} {describe(left)} and {describe(right)}")


def require_type(found: Type, wanted: Type) -> None:
    if found is not ANYTHING and (found.form, found.dimension) != (wanted.form, wanted.dimension):
        raise FormulaError(f"expected {describe(wanted)}, but the formula gives {describe(found)}")


class Compiler:
    def __init__(self, resolve: Resolver) -> None:
        self._resolve = resolve
        self._item: tuple[str, Type] | None = None

    def compile(self, term: Term) -> Compiled:
        op = term.op
        if op in ("number", "word", "flag"):
            return _constant(term)
        if op in _ARITHMETIC:
            return self._arithmetic(term)
        if op in _COMPARISONS:
            return self._comparison(term)
        if op in ("and", "or"):
            return self._junction(term)
        if op in ("in", "not in"):
            return self._membership(term)
        if op == "not":
            return _applied(ops.negate, self._typed(term.args[0], FLAG), FLAG)
        if op == "^":
            return self._raised(term.args[0], _exponent(term.args[1]))
        if op == "list":
            raise FormulaError("a list can only follow 'in'")
        return {"name": self._name, "call": self._call, "each": self._each}[op](term)

    def _typed(self, term: Term, wanted: Type) -> Compiled:
        compiled = self.compile(term)
        require_type(compiled.type, wanted)
        return compiled

    def _number(self, term: Term) -> Compiled:
        compiled = self.compile(term)
        if compiled.type.form != "number":
            raise FormulaError(f"expected a number, got {describe(compiled.type)}")
        return compiled

    def _name(self, term: Term) -> Compiled:
        if term.value == "pi":
            return Compiled(lambda scope: math.pi, NUMBER)
        if field := self._field(term):
            return Compiled(lambda scope: scope.item[field.name], field.type)
        node = self._resolve(term.value)
        return Compiled(node.value_in, node.type)

    def _field(self, term: Term) -> Node | None:
        """The field of the present list item that the term names, if it names one."""
        owner, _, name = str(term.value).partition(".")
        if term.op != "name" or not self._item or owner != self._item[0]:
            return None
        fields = self._item[1].fields
        if name not in fields:
            raise FormulaError(f"an item has no field '{name}'{nearest(name, fields)}")
        return fields[name]

    def _given(self, term: Term) -> Compiled:
        if field := self._field(term):
            return Compiled(lambda scope: field.name in scope.item[GIVEN_FIELDS], FLAG)
        return Compiled(self._input(term).is_given, FLAG)

    def _needs(self, inputs: tuple[Term, ...]) -> ops.Needs:
        return frozenset(self._input(term).asked_as for term in inputs)

    def _waiting_for(self, inputs: tuple[Term, ...], figure: Compiled) -> Compiled:
        return _applied(partial(ops.waiting_for, self._needs(inputs)), figure, figure.type)

    def _arithmetic(self, term: Term) -> Compiled:
        if any(arg.op == "number" and scale_of(arg.unit).offset for arg in term.args):
            raise FormulaError("degC and degF can only be compared; write a difference in K")
        left, right = map(self._number, term.args)
        a, b = left.type.dimension, right.type.dimension
        if term.op in "+-":
            require_same(left.type, right.type, "add or subtract")
        dimension = a * b if term.op == "*" else a / b if term.op == "/" else a
        return _combined(_ARITHMETIC[term.op], left, right, Type("number", dimension))

    def _raised(self, term: Term, exponent: float) -> Compiled:
        base = self._number(term)
        raised = {u: round(n * exponent, 9) for u, n in powers(base.type.dimension.items()).items()}
        type = Type("number", UnitsContainer({unit: n for unit, n in raised.items() if n}))
        return _applied(lambda value: ops.power(value, exponent), base, type)

    def _comparison(self, term: Term) -> Compiled:
        left, right = map(self.compile if term.op in ("==", "!=") else self._number, term.args)
        require_same(left.type, right.type, "compare")
        if left.type.form == "word" and not left.type.choices & right.type.choices:
            few, many = sorted((left.type.choices, right.type.choices), key=len)
            word = min(few, default="")
            raise FormulaError(f"'{word}' is not one of {', '.join(sorted(many))}")
        return _combined(_COMPARISONS[term.op], left, right, FLAG)

    def _membership(self, term: Term) -> Compiled:
        subject, options = term.args
        if options.op != "list" or not options.args:
            raise FormulaError('\'in\' takes a list, such as ["a", "b"]')
        any_equal = Term("or", tuple(Term("==", (subject, option)) for option in options.args))
        return self.compile(any_equal if term.op == "in" else Term("not", (any_equal,)))

    def _junction(self, term: Term) -> Compiled:
        operands = [self._typed(arg, FLAG).run for arg in term.args]
        decisive = term.op == "or"

        def run(scope: Scope) -> Value:
            undecided = []
            for operand in operands:
                value = operand(scope)
                if value is decisive:
                    return decisive
                if type(value) is not bool:
                    undecided.append(value)
            return ops.gap(*undecided) if undecided else not decisive

        return Compiled(run, FLAG)

    def _call(self, term: Term) -> Compiled:
        name, args = term.value, term.args
        if name not in FUNCTIONS or name == "sum":
            raise FormulaError(f"there is no such function as {name}(…){nearest(name, FUNCTIONS)}")
        if name == "between" and args[2:]:
            return self._waiting_for(args[2:], self._call_on_several(name, args[:2]))
        if name in ("min", "max", "between", "multiple_of"):
            return self._call_on_several(name, args)
        if name == "or_more" and args:
            least = self._number(args[0])
            return self._waiting_for(args[1:], _applied(ops.or_more, least, least.type))
        if name == "missing" and args:
            unknown = Unknown(self._needs(args))
            return Compiled(lambda scope: unknown, ANYTHING)
        if len(args) != 1:
            raise FormulaError(f"{name} takes one argument")
        (arg,) = args
        if name == "given":
            return self._given(arg)
        if name == "stated":
            node = self._input(arg)
            if node.may_be_asked_again:
                # Even its stated value rests on its bounds, so this is more than a peek.
                self._resolve(arg.value)
            return Compiled(node.as_stated, node.type)
        if name == "dashed":
            if arg.op != "name":
                raise FormulaError("dashed takes the name of a chart")
            return Compiled(self._resolve(arg.value).is_dashed, FLAG)
        if name == "known":
            return _applied(ops.is_exact, self.compile(arg), FLAG)
        if name == "not_rated":
            if arg.op != "word":
                raise FormulaError("not_rated takes the reason, in quotes")
            unrated = Unrated(arg.value)
            return Compiled(lambda scope: unrated, ANYTHING)
        if name == "rated":
            return _applied(_is_rated, self.compile(arg), FLAG)
        if name in _ROOTS:
            return self._raised(arg, _ROOTS[name])
        if name in _OF_ANGLES:
            function = partial(ops.exact_only, _OF_ANGLES[name])
            return _applied(function, self._typed(arg, _ANGLE), NUMBER)
        if name in _TO_ANGLES:
            return _applied(partial(ops.rising, _TO_ANGLES[name]), self._typed(arg, NUMBER), _ANGLE)
        operand = self._number(arg)
        return _applied(ops.absolute, operand, operand.type)

    def _call_on_several(self, name: str, args: tuple[Term, ...]) -> Compiled:
        if len(args) < 2 or (len(args) > 2 and name not in _OVER_LISTS):
            raise FormulaError(f"{name} takes two arguments{' or more' * (name in _OVER_LISTS)}")
        first, *rest = operands = [self._number(arg) for arg in args]
        for other in rest:
            require_same(first.type, other.type, f"take {name} of")
        if name == "between":
            return _combined(ops.between, first, rest[0], first.type)
        if name == "multiple_of":
            return _combined(partial(ops.exact_only, ops.is_multiple), first, rest[0], FLAG)
        gather, runs = _OVER_LISTS[name], [operand.run for operand in operands]
        return Compiled(lambda scope: gather([run(scope) for run in runs]), first.type)

    def _each(self, term: Term) -> Compiled:
        source = self.compile(term.args[1])
        if term.value not in _OVER_LISTS or source.type.form != "list" or self._item:
            raise FormulaError("write sum, min or max(… for item in a_list_input), not nested")
        self._item = (term.unit, source.type)
        body, gather = self._number(term.args[0]), _OVER_LISTS[term.value]
        condition = self._typed(term.args[2], FLAG).run if term.args[2:] else None
        self._item = None
        of_nothing = 0.0 if term.value == "sum" else Unrated("no item of the list counts")

        def run(scope: Scope) -> Value:
            items = source.run(scope)
            if type(items) is not list:
                return items
            outer, values = scope.item, []
            for scope.item in items:
                counts = condition(scope) if condition else True
                if counts is not False:
                    # An item that may count leaves the whole result open.
                    values.append(body.run(scope) if counts is True else counts)
            scope.item = outer
            return gather(values) if values else of_nothing

        return Compiled(run, body.type)

    def _input(self, term: Term) -> Input:
        node = self._resolve(Peeked(term.value)) if term.op == "name" else None
        if not isinstance(node, Input):
            raise FormulaError("expected the name of an input")
        return node


def _is_rated(value: Value) -> Value:
    return value if type(value) is Unknown else type(value) is not Unrated


def _constant(term: Term) -> Compiled:
    value = term.value
    if term.op == "number":
        scale = scale_of(term.unit)
        value, type = scale.to_base(value), Type("number", scale.dimension)
    else:
        type = FLAG if term.op == "flag" else Type("word", choices=frozenset([value]))
    return Compiled(lambda scope: value, type)


def _exponent(term: Term) -> float:
    if term.op == "/" and _exponent(term.args[1]):
        return _exponent(term.args[0]) / _exponent(term.args[1])
    if term.op != "number" or term.unit or abs(term.value) > 12:
        raise FormulaError("an exponent is a plain number up to 12, or a fraction such as (1 / 3)")
    return float(term.value)


def _applied(function: Callable[[Value], Value], operand: Compiled, type: Type) -> Compiled:
    run = operand.run
    return Compiled(lambda scope: function(run(scope)), type)


def _combined(
    function: Callable[[Value, Value], Value], left: Compiled, right: Compiled, type: Type
) -> Compiled:
    a, b = left.run, right.run
    return Compiled(lambda scope: function(a(scope), b(scope)), type)
