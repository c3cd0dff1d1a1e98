"""Checks a formula's names, types and dimensions."""

from collections.abc import Callable

from pint.util import UnitsContainer

from mechrules.errors import nearest
from mechrules.formulas.scope import ForEachItem, Item, Node, Type
from mechrules.formulas.syntax import FormulaError, Term, constant_exponent
from mechrules.units.kinds import KINDS
from mechrules.units.registry import powers, scale_of

Resolver = Callable[[str], Node]

FLAG = Type("flag")
NUMBER = Type("number")
# The type of missing(…) and not_rated(…), which fits wherever any other does.
ANYTHING = Type("number", UnitsContainer({"anything": 1}))
_ANGLE = Type("number", UnitsContainer({"radian": 1}))

_OF_ANGLES, _TO_ANGLES = ("sin", "cos", "tan"), ("asin", "atan")
_ROOTS = {"sqrt": 1 / 2, "cbrt": 1 / 3}
_MOST_WORDS_LISTED = 20
_OVER_LISTS = ("sum", "min", "max")
# The functions of format 1. No figure may be named after one.
RESERVED = (
    *_OF_ANGLES,
    *_TO_ANGLES,
    *_ROOTS,
    *_OVER_LISTS,
    *("abs", "between", "multiple_of", "given", "missing", "rated", "not_rated"),
)
_OF_NUMBERS = ("ln", "exp", "floor", "ceil")
FUNCTIONS = (*RESERVED, *_OF_NUMBERS, "or_more", "known", "stated", "dashed")


class Peeked(str):
    """The name of an input of which a formula asks only whether or how it was given.

    That does not depend on the input's default, so two inputs may peek at each other.
    """


def describe(type: Type) -> str:
    if type.form != "number":
        return {"flag": "a yes or no", "word": "a word", "list": "a list"}[type.form]
    if not type.dimension:
        return "a pure number"
    for kind in KINDS.values():
        if scale_of(kind.unit).dimension == type.dimension:
            return kind.noun
    return f"a quantity in {type.dimension}".replace(" ** ", "^").replace("gram", "kilogram")


def _hint(first: Type, second: Type) -> str:
    if {first.form, second.form} == {"word", "number"}:
        return "; a table's column of numbers has a unit in its header, or [1]"
    if first.form == second.form == "number" and set(first.dimension / second.dimension) == {
        "radian"
    }:
        return "; write a speed in rpm, not in 1/min, and a number of turns in revolution"
    return ""


def require_same(left: Type, right: Type, doing: str) -> None:
    if left.form != right.form or left.form == "list" or left.dimension != right.dimension:
        raise FormulaError(
            f"cannot {doing} {describe(left)} and {describe(right)}{_hint(left, right)}"
        )


def require_type(found: Type, wanted: Type) -> None:
    if found is not ANYTHING and (found.form, found.dimension) != (wanted.form, wanted.dimension):
        problem = f"expected {describe(wanted)}, but the formula gives {describe(found)}"
        raise FormulaError(problem + _hint(found, wanted))


class Checker:
    def __init__(self, resolve: Resolver, item: Item | None = None) -> None:
        self._resolve = resolve
        self._item: tuple[str, Type] | None = item and (item.name, item.of.type)

    def type_of(self, term: Term) -> Type:
        match term.op:
            case "number":
                return Type("number", scale_of(term.unit).dimension)
            case "word":
                return Type("word", choices=frozenset([term.value]))
            case "name" if term.value == "pi":
                return NUMBER
            case "name":
                return self._named(term)
            case "+" | "-" | "*" | "/":
                return self._arithmetic(term)
            case "^":
                return self._power(*term.args)
            case "flag" | "and" | "or" | "not":
                for operand in term.args:
                    require_type(self.type_of(operand), FLAG)
            case "in" | "not in":
                subject, options = term.args
                if options.op != "list" or not options.args:
                    raise FormulaError('\'in\' takes a list, such as ["a", "b"]')
                for option in options.args:
                    self._compare(Term("==", (subject, option)))
            case "list":
                raise FormulaError("a list can only follow 'in'")
            case "call":
                return self._call(term)
            case "each":
                return self._each(term)
            case _:
                self._compare(term)
        return FLAG

    def _number(self, term: Term) -> Type:
        type = self.type_of(term)
        if type.form != "number":
            raise FormulaError(f"expected a number, got {describe(type)}")
        return type

    def _named(self, term: Term) -> Type:
        node = self._field(term) or self._resolve(term.value)
        if not isinstance(node, ForEachItem):
            return node.type
        if not self._item or self._item[1] is not node.item.of.type:
            each = f"{node.item.name} in {node.item.of.name}"
            raise FormulaError(
                f"'{node.name}' has a figure for each item; write sum, min or max({node.name} for "
                f"{each}), or give this value `for_each: {each}`"
            )
        return node.one.type

    def _field(self, term: Term) -> Node | None:
        """The field of the present list item that the term names, if it names one."""
        owner, _, name = str(term.value).partition(".")
        if term.op != "name" or not self._item or owner != self._item[0]:
            return None
        fields = self._item[1].fields
        if name not in fields:
            hint = nearest(name, fields) or f"; a value for each item is written without '{owner}.'"
            raise FormulaError(f"an item has no field '{name}'{hint}")
        return fields[name]

    def _input(self, term: Term) -> Node:
        node = self._resolve(Peeked(term.value)) if term.op == "name" else None
        if not (node and node.asked_as):
            raise FormulaError("expected the name of an input")
        return node

    def _arithmetic(self, term: Term) -> Type:
        if any(arg.op == "number" and scale_of(arg.unit).offset for arg in term.args):
            raise FormulaError("degC and degF can only be compared; write a difference in K")
        left, right = map(self._number, term.args)
        a, b = left.dimension, right.dimension
        if term.op in "+-":
            require_same(left, right, "add or subtract")
        return Type("number", a * b if term.op == "*" else a / b if term.op == "/" else a)

    def _power(self, base: Term, exponent: Term) -> Type:
        if (constant := constant_exponent(exponent)) is not None:
            return self._raised(base, constant)
        require_type(self.type_of(exponent), NUMBER)
        if (type := self._number(base)).dimension:
            problem = f"only a pure number can have a figure as its exponent, not {describe(type)}"
            raise FormulaError(f"{problem}; divide it by a quantity first, as in (load / 1 N) ^ p")
        return NUMBER

    def _raised(self, term: Term, exponent: float) -> Type:
        base = powers(self._number(term).dimension.items())
        raised = {unit: round(n * exponent, 9) for unit, n in base.items()}
        return Type("number", UnitsContainer({unit: n for unit, n in raised.items() if n}))

    def _compare(self, term: Term) -> None:
        left, right = map(self.type_of if term.op in ("==", "!=") else self._number, term.args)
        require_same(left, right, "compare")
        if left.form == "word" and not left.choices & right.choices:
            few, many = sorted((left.choices, right.choices), key=len)
            word = min(few, default="")
            if len(many) > _MOST_WORDS_LISTED:
                raise FormulaError(f"'{word}' is not in the table{nearest(word, many)}")
            raise FormulaError(f"'{word}' is not one of {', '.join(sorted(many))}")

    def _call(self, term: Term) -> Type:
        name, args = term.value, term.args
        if name not in FUNCTIONS or name == "sum":
            hint = nearest(name, FUNCTIONS) or f"; there are {', '.join(sorted(FUNCTIONS))}"
            raise FormulaError(f"there is no such function as {name}(…){hint}")
        if name in ("min", "max", "multiple_of"):
            type = self._of_several(name, args)
            return FLAG if name == "multiple_of" else type
        if name == "between":
            type, inputs = self._of_several(name, args[:2]), args[2:]
        elif name == "or_more" and args:
            type, inputs = self._number(args[0]), args[1:]
        elif name == "missing" and args:
            type, inputs = ANYTHING, args
        elif len(args) == 1:
            return self._of_one(name, args[0])
        else:
            raise FormulaError(f"{name} takes one argument")
        for each in inputs:
            self._input(each)
        return type

    def _of_one(self, name: str, arg: Term) -> Type:
        if name in _ROOTS:
            return self._raised(arg, _ROOTS[name])
        if name in (*_OF_ANGLES, *_TO_ANGLES):
            takes, gives = (_ANGLE, NUMBER) if name in _OF_ANGLES else (NUMBER, _ANGLE)
            require_type(self.type_of(arg), takes)
            return gives
        if name in _OF_NUMBERS:
            if (type := self._number(arg)).dimension:
                problem = f"{name} takes a pure number, not {describe(type)}"
                raise FormulaError(
                    f"{problem}; divide it by its unit, such as 1 mm or 1 revolution"
                )
            return NUMBER
        if name == "abs":
            return self._number(arg)
        if name == "stated":
            node = self._input(arg)
            # If it can be asked again, even its stated value rests on its bounds: more than a peek.
            return self._resolve(arg.value).type if node.may_be_asked_again else node.type
        if name == "not_rated":
            if arg.op != "word":
                raise FormulaError("not_rated takes the reason, in quotes")
            return ANYTHING
        if name == "dashed" and arg.op != "name":
            raise FormulaError("dashed takes the name of a chart")
        if name == "dashed":
            self._resolve(arg.value)
        elif name != "given":
            self.type_of(arg)
        elif not self._field(arg):
            self._input(arg)
        return FLAG

    def _of_several(self, name: str, args: tuple[Term, ...]) -> Type:
        if len(args) < 2 or (len(args) > 2 and name not in _OVER_LISTS):
            raise FormulaError(f"{name} takes two arguments{' or more' * (name in _OVER_LISTS)}")
        first, *rest = [self._number(arg) for arg in args]
        for other in rest:
            require_same(first, other, f"take {name} of")
        return first

    def _each(self, term: Term) -> Type:
        body, source, *conditions = term.args
        items = self.type_of(source)
        if term.value not in _OVER_LISTS or items.form != "list" or self._item:
            raise FormulaError("write sum, min or max(… for item in a_list_input), not nested")
        self._item = (term.unit, items)
        type = self._number(body)
        for condition in conditions:
            require_type(self.type_of(condition), FLAG)
        self._item = None
        return type
