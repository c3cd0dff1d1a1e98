"""The formula language's syntax. Python parses it; only the forms listed here get through."""

import ast
import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

LONGEST_FORMULA = 2000
DEEPEST_FORMULA = 40

_TOKENS = re.compile(
    r"""(?P<word>"[^"]*"|'[^']*')
      | (?<![\w.])(?P<number>\d+(?:\.\d+)?(?:e[-+]?\d+)?)(?![\w.])
        (?:[ ](?!(?:and|or|not|for|if|else)\b|in\ \[)(?P<unit>[A-Za-z](?:[\w*/^]|(?<=\^)-)*))?
      | (?P<caret>\^)""",
    re.VERBOSE | re.ASCII,
)
_OPERATORS: dict[type, str] = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.Div: "/",
    ast.Pow: "^",
    ast.LtE: "<=",
    ast.GtE: ">=",
    ast.Lt: "<",
    ast.Gt: ">",
    ast.Eq: "==",
    ast.NotEq: "!=",
    ast.In: "in",
    ast.NotIn: "not in",
    ast.And: "and",
    ast.Or: "or",
}
_NOT_ALLOWED: dict[type, str] = {
    ast.IfExp: "`a if b else c`; give the value `cases`",
    ast.Compare: "a chain of comparisons; join two with `and`",
    ast.Tuple: "a comma here; a decimal mark is a point, and a list stands in [ ]",
    ast.Subscript: "an index; a table's cell is `table.column`, found by the table's `keys`",
    ast.BinOp: "this operator; there are + - * / and ^",
    ast.Constant: "this constant; write 0.5, 1e6, true or false",
    ast.Call: "this call; a table's cell is `table.column`, found by the table's `keys`",
}


class FormulaError(ValueError):
    """A formula is malformed or its dimensions do not agree."""


@dataclass(frozen=True, slots=True)
class Term:
    """A node of a formula.

    `op` is an operator, or one of: number (`value` and `unit`), word, flag, name, list,
    call (`value` is the function) and each (`value` is the function, `unit` the item's name,
    `args` the body, the list and perhaps a condition).
    """

    op: str
    args: tuple["Term", ...] = ()
    value: Any = None
    unit: str = ""

    def walk(self) -> Iterator["Term"]:
        yield self
        for arg in self.args:
            yield from arg.walk()


@lru_cache(maxsize=4096)
def parse(text: str) -> Term:
    if len(text) > LONGEST_FORMULA:
        raise FormulaError(f"a formula is at most {LONGEST_FORMULA} characters long")
    numbers: dict[str, Term] = {}

    def lift(token: re.Match[str]) -> str:
        if token["number"] is None:
            return "**" if token["caret"] else token[0]
        if not math.isfinite(float(token["number"])):
            raise FormulaError(f"{token['number']} is too large")
        name = f"_{len(numbers)}"
        numbers[name] = Term("number", (), float(token["number"]), token["unit"] or "")
        return name

    written = " ".join(text.split())
    if re.search(r"\b_|[#\\]|[^ -~]", re.sub(r'"[^"\\\0]*"', "", written)):
        raise FormulaError(f"'{written}' has a character that formulas do not use")
    try:
        tree = ast.parse(_TOKENS.sub(lift, written), mode="eval")
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        if isinstance(error, FormulaError):
            raise
        raise FormulaError(f"cannot read the formula '{written}'{_hint(written)}") from None
    return _term(tree.body, numbers, 0)


def _hint(written: str) -> str:
    if written.count("(") != written.count(")"):
        return "; its brackets do not match"
    if re.search(r"[^<>=!]=[^=]", written):
        return "; write == to compare"
    if re.search(r"\d[A-Za-df-z]", re.sub(r"[A-Za-z]\w*", lambda name: name[0][0], written)):
        return "; a space stands between a number and its unit"
    return ""


def constant_exponent(term: Term) -> float | None:
    """Its value, if it is a plain number or a fraction such as (1 / 3)."""
    if term.op == "/":
        top, bottom = map(constant_exponent, term.args)
        return top / bottom if top is not None and bottom else None
    if term.op != "number":
        return None
    if term.unit:
        raise FormulaError(f"an exponent has no unit; write a quantity as 1e6 {term.unit}")
    if abs(term.value) > 12:
        raise FormulaError("an exponent is at most 12")
    return float(term.value)


def _term(node: ast.expr, numbers: dict[str, Term], depth: int) -> Term:
    if depth > DEEPEST_FORMULA:
        raise FormulaError(f"a formula is at most {DEEPEST_FORMULA} levels deep")

    def terms(*nodes: ast.expr) -> tuple[Term, ...]:
        return tuple(_term(child, numbers, depth + 1) for child in nodes)

    match node:
        case ast.Name("true" | "false" as flag):
            return Term("flag", (), flag == "true")
        case ast.Name(name):
            return numbers.get(name) or Term("name", (), name)
        case ast.Attribute(ast.Name(owner), name):
            return Term("name", (), f"{owner}.{name}")
        case ast.Constant(str(word)):
            return Term("word", (), word)
        case ast.List(items):
            return Term("list", terms(*items))
        case ast.UnaryOp(ast.Not(), operand):
            return Term("not", terms(operand))
        case ast.UnaryOp(ast.USub(), operand):
            (inner,) = terms(operand)
            if inner.op == "number":
                return Term("number", (), -inner.value, inner.unit)
            return Term("*", (Term("number", (), -1.0), inner))
        case ast.BinOp(left, op, right) | ast.Compare(left, [op], [right]) if (
            type(op) in _OPERATORS
        ):
            return Term(_OPERATORS[type(op)], terms(left, right))
        case ast.BoolOp(joiner, operands):
            return Term(_OPERATORS[type(joiner)], terms(*operands))
        case ast.Call(
            ast.Name(function),
            [ast.GeneratorExp(body, [ast.comprehension(ast.Name(item), source, conditions, 0)])],
            [],
        ) if len(conditions) <= 1:
            return Term("each", terms(body, source, *conditions), function, item)
        case ast.Call(ast.Name(function), arguments, []):
            return Term("call", terms(*arguments), function)
    raise FormulaError(f"formulas do not allow {_NOT_ALLOWED.get(type(node), 'this form')}")
