"""Checks a formula's names, types and dimensions."""

from collections.abc import Callable

from mechrules.errors import nearest
from mechrules.formulas.dimensions import (
    ANYTHING,
    FLAG,
    NUMBER,
    describe,
    raised,
    require_number,
    require_same,
    require_type,
)
from mechrules.formulas.functions import FUNCTIONS, OVER_LISTS, SPECIAL_FORMS, common_type
from mechrules.formulas.scope import ForEachItem, Item, Node, Type
from mechrules.formulas.syntax import FormulaError, Term, constant_exponent
from mechrules.units.registry import scale_of

Resolver = Callable[[str], Node]

_MOST_WORDS_LISTED = 20


class Peeked(str):
    """The name of an input of which a formula asks only whether or how it was given.

    That does not depend on the input's default, so two inputs may peek at each other.
    """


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
        return require_number(self.type_of(term))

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
            return raised(self.type_of(base), constant)
        require_type(self.type_of(exponent), NUMBER)
        if (type := self._number(base)).dimension:
            problem = f"only a pure number can have a figure as its exponent, not {describe(type)}"
            raise FormulaError(f"{problem}; divide it by a quantity first, as in (load / 1 N) ^ p")
        return NUMBER

    def _compare(self, term: Term) -> None:
        left, right = map(self.type_of if term.op in ("==", "!=") else self._number, term.args)
        require_same(left, right, "compare")
        if left.category == "word" and not left.choices & right.choices:
            few, many = sorted((left.choices, right.choices), key=len)
            word = min(few, default="")
            if len(many) > _MOST_WORDS_LISTED:
                raise FormulaError(f"'{word}' is not in the table{nearest(word, many)}")
            raise FormulaError(f"'{word}' is not one of {', '.join(sorted(many))}")

    def _call(self, term: Term) -> Type:
        name, args = term.value, term.args
        if name in FUNCTIONS:
            FUNCTIONS[name].require_count(name, len(args))
            return FUNCTIONS[name].type_of(name, [self.type_of(arg) for arg in args])
        if name not in SPECIAL_FORMS:
            known = sorted({*FUNCTIONS, *SPECIAL_FORMS, *OVER_LISTS})
            hint = nearest(name, known) or f"; there are {', '.join(known)}"
            raise FormulaError(f"there is no such function as {name}(…){hint}")
        if name == "between":
            if len(args) < 2:
                raise FormulaError("between takes two arguments")
            type, inputs = common_type(name, [self.type_of(arg) for arg in args[:2]]), args[2:]
        elif name == "or_more" and args:
            type, inputs = self._number(args[0]), args[1:]
        elif name == "missing" and args:
            type, inputs = ANYTHING, args
        elif len(args) == 1:
            return self._special_of_one(name, args[0])
        else:
            raise FormulaError(f"{name} takes one argument")
        for each in inputs:
            self._input(each)
        return type

    def _special_of_one(self, name: str, arg: Term) -> Type:
        if name == "stated":
            node = self._input(arg)
            # If it can be asked again, even its stated value rests on its bounds: more than a peek.
            return self._resolve(arg.value).type if node.may_be_asked_again else node.type
        if name == "not_rated":
            if arg.op != "word":
                raise FormulaError("not_rated takes the reason, in quotes")
            return ANYTHING
        if name == "dashed":
            if arg.op != "name":
                raise FormulaError("dashed takes the name of a chart")
            self._resolve(arg.value)
        elif not self._field(arg):
            self._input(arg)
        return FLAG

    def _each(self, term: Term) -> Type:
        body, source, *conditions = term.args
        items = self.type_of(source)
        if term.value not in OVER_LISTS or items.category != "list" or self._item:
            raise FormulaError("write sum, min or max(… for item in a_list_input), not nested")
        self._item = (term.unit, items)
        type = self._number(body)
        for condition in conditions:
            require_type(self.type_of(condition), FLAG)
        self._item = None
        return type
