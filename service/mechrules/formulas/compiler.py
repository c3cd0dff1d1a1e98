"""Turns a checked formula into lines of a `Code`."""

import math
from collections.abc import Mapping

from mechrules.formulas import arithmetic as ops
from mechrules.formulas.arithmetic import Unknown, Unrated
from mechrules.formulas.code import Code
from mechrules.formulas.functions import FUNCTIONS, OVER_LISTS
from mechrules.formulas.scope import GIVEN_FIELDS, ForEachItem, Node
from mechrules.formulas.syntax import Term, constant_exponent
from mechrules.phrases import phrase
from mechrules.units.registry import scale_of

# Each comparison as a call that allows for intervals, and whether its answer is then negated.
_COMPARISONS = {
    "<=": ("at_most({0}, {1})", False),
    ">=": ("at_most({1}, {0})", False),
    ">": ("at_most({0}, {1})", True),
    "<": ("at_most({1}, {0})", True),
    "==": ("equal({0}, {1})", False),
    "!=": ("equal({0}, {1})", True),
}


class Compiler:
    """Each method writes the lines for a term, and returns the name that holds its value."""

    def __init__(self, code: Code, nodes: Mapping[str, Node]) -> None:
        self._code, self._nodes = code, nodes

    def write(self, term: Term) -> str:
        code, args = self._code, term.args
        match term.op:
            case "number":
                return code.constant(scale_of(term.unit).to_base(term.value))
            case "word" | "flag":
                return code.constant(term.value)
            case "name":
                return self._name(term)
            case "+" | "-" | "*" | "/":
                # An interval, an unknown and an unrated figure have these operators too.
                return code.let(f"{self.write(args[0])} {term.op} {self.write(args[1])}")
            case "^":
                return self._power(*args)
            case "and" | "or":
                return self._and_or(term)
            case "not":
                return self._negated(self.write(args[0]))
            case "in":
                return self._is_among(args[0], args[1].args)
            case "not in":
                return self._negated(self._is_among(args[0], args[1].args))
            case "call":
                return self._call(term)
            case "each":
                return self._over_list(term)
        return self._comparison(term)

    def _name(self, term: Term) -> str:
        code = self._code
        if field := self._item_field(term):
            return code.let(f"item[{field}]")
        if term.value == "pi":
            return code.constant(math.pi)
        node = self._nodes[term.value]
        value = code.read(node)
        return code.let(f"{value}.values[index]") if isinstance(node, ForEachItem) else value

    def _item_field(self, term: Term) -> str:
        """For `step.distance` inside a loop over steps, a constant that holds "distance"."""
        owner, _, field = term.value.partition(".")
        return self._code.constant(field) if owner == self._code.item else ""

    def _power(self, base: Term, exponent: Term) -> str:
        code, value = self._code, self.write(base)
        if (constant := constant_exponent(exponent)) is None:
            return code.call(ops.raised_to, value, self.write(exponent))
        return code.call(ops.power, value, code.constant(constant))

    def _comparison(self, term: Term) -> str:
        left, right = term.args
        call, is_negated = _COMPARISONS[term.op]
        if right.op == "word":
            found = self._is_among(left, (right,))
        else:
            found = self._code.let(call.format(self.write(left), self.write(right)))
        return self._negated(found) if is_negated else found

    def _negated(self, flag: str) -> str:
        """What is unknown stays unknown."""
        return self._code.let(f"not {flag} if type({flag}) is bool else {flag}")

    def _is_among(self, subject: Term, options: tuple[Term, ...]) -> str:
        if any(option.op != "word" for option in options):
            return self._and_or(Term("or", tuple(Term("==", (subject, each)) for each in options)))
        word, words = self.write(subject), self._code.constant({each.value for each in options})
        return self._code.let(f"{word} in {words} if type({word}) is str else gap({word})")

    def _and_or(self, term: Term) -> str:
        """It stops at the first operand that decides it: true for `or`, and false for `and`.

        Short of that, an operand that is unknown leaves the whole unknown.
        """
        code, deciding, neutral = self._code, term.op == "or", term.op != "or"
        result = code.let(self.write(term.args[0]))
        for operand in term.args[1:]:
            with code.block(f"if {result} is not {deciding}"):
                new = self.write(operand)
                code.line(f"if {result} is {neutral} or {new} is {deciding}: {result} = {new}")
                code.line(f"elif {new} is not {neutral}: {result} = gap({result}, {new})")
        return result

    def _call(self, term: Term) -> str:
        code, args = self._code, term.args
        match term.value:
            case "between":
                figure = code.call(ops.between, *map(self.write, args[:2]))
                return self._waiting_for(args[2:], figure)
            case "or_more":
                return self._waiting_for(args[1:], code.call(ops.or_more, self.write(args[0])))
            case "missing":
                return code.constant(Unknown(self._needs(args)))
            case "not_rated":
                return code.constant(Unrated(args[0].value))
            case "given":
                return self._is_given(args[0])
            case "stated":
                return self._stated(args[0])
            case "dashed":
                chart = self._nodes[args[0].value]
                if chart.can_be_dashed:
                    code.read(chart)
                return code.call(chart.is_dashed, "scope")
        return code.call(FUNCTIONS[term.value].value_of, *map(self.write, args))

    def _needs(self, inputs: tuple[Term, ...]) -> ops.Needs:
        return frozenset(self._nodes[term.value].asked_as for term in inputs)

    def _waiting_for(self, inputs: tuple[Term, ...], figure: str) -> str:
        """The figure, marked so that these inputs are asked for if it is too wide to decide."""
        if not inputs:
            return figure
        return self._code.call(ops.waiting_for, self._code.constant(self._needs(inputs)), figure)

    def _is_given(self, input: Term) -> str:
        code = self._code
        if field := self._item_field(input):
            return code.let(f"{field} in item[{code.constant(GIVEN_FIELDS)}]")
        return code.let(f"{code.constant(self._nodes[input.value])} in scope.given")

    def _stated(self, input: Term) -> str:
        """The input as it was given, and never its default."""
        code, node = self._code, self._nodes[input.value]
        result = code.let(code.constant(Unknown(self._needs((input,)))))
        with code.block(f"if {code.constant(node)} in scope.given"):
            code.line(f"{result} = {code.read(node)}")
        return result

    def _over_list(self, term: Term) -> str:
        """Such as `sum(body for item in source if condition)`. An unknown list gives unknown."""
        code, (body, source, *conditions) = self._code, term.args
        result = code.let(self.write(source))
        with code.block(f"if type({result}) is list"):
            figures, code.item = code.let("[]"), term.unit
            with code.block(f"for index, item in enumerate({result})"):
                counts = self.write(conditions[0]) if conditions else code.let("True")
                with code.block(f"if {counts} is True"):
                    code.line(f"{figures}.append({self.write(body)})")
                # An item that may or may not count leaves the whole result unknown.
                code.line(f"elif {counts} is not False: {figures}.append({counts})")
            code.item = ""
            of_none = 0.0 if term.value == "sum" else Unrated(phrase("no item of the list counts"))
            combined = f"{code.constant(OVER_LISTS[term.value])}(*{figures})"
            code.line(f"{result} = {combined} if {figures} else {code.constant(of_none)}")
        return result
