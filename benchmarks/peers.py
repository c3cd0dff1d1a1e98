"""The peer model in GoRules ZEN and in CLIPS."""

import ast
import json
from collections.abc import Callable
from itertools import pairwise
from typing import Any

import clips
import zen

from benchmarks.designs import Case
from benchmarks.peer_model import ANGLE_FACTORS, CAPACITIES, CHECKS, DEFAULTS, PARTS, VALUES

_SIGNS = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.Div: "/",
    ast.Mod: "%",
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
    ast.Eq: "==",
    ast.NotEq: "!=",
    ast.And: "and",
    ast.Or: "or",
}


def _translated(formula: str, name: Callable[[str], str], apply: Callable[..., str]) -> str:
    def text(node: ast.expr) -> str:
        match node:
            case ast.Name(id):
                return name(id)
            case ast.Constant(value):
                return json.dumps(value)
            case ast.IfExp(test, body, orelse):
                return apply("if", text(test), text(body), text(orelse))
            case ast.UnaryOp(ast.Not(), operand):
                return apply("not", text(operand))
            case ast.BoolOp(op, operands):
                return apply(_SIGNS[type(op)], *map(text, operands))
            case ast.BinOp(left, op, right) | ast.Compare(left, [op], [right]):
                return apply(_SIGNS[type(op)], text(left), text(right))
        raise ValueError(ast.dump(node))

    return text(ast.parse(formula, mode="eval").body)


def _infix(sign: str, *operands: str) -> str:
    if sign == "if":
        return "({} ? {} : {})".format(*operands)
    return f"(not {operands[0]})" if sign == "not" else f"({f' {sign} '.join(operands)})"


def _prefix(sign: str, *operands: str) -> str:
    if sign == "if":
        return "(if {} then {} else {})".format(*operands)
    is_text = operands[-1].startswith('"')
    words = {"==": "eq" if is_text else "=", "!=": "neq" if is_text else "<>", "%": "mod"}
    return f"({words.get(sign, sign)} {' '.join(operands)})"


def context(case: Case) -> dict[str, Any]:
    return DEFAULTS | case.inputs | {"part": case.part}


def _zen_table(inputs: list[str], outputs: list[str], rows: list[list[str]]) -> tuple[str, Any]:
    return "decisionTableNode", {
        "hitPolicy": "first",
        "passThrough": True,
        "inputs": [{"id": name, "name": name, "field": name} for name in inputs],
        "outputs": [{"id": name, "name": name, "field": name} for name in outputs],
        "rules": [
            {"_id": str(number), **dict(zip(inputs + outputs, row, strict=True))}
            for number, row in enumerate(rows)
        ],
    }


class Zen:
    """First-hit tables and one expression node, compiled once, with no JavaScript node."""

    def __init__(self) -> None:
        def name(id: str) -> str:
            return f"$.values.{id}" if id in VALUES else id

        formulas = {f"values.{n}": f for n, f in VALUES.items()} | {
            f"statuses.{n}": f for n, f in CHECKS.items()
        }
        expressions = [
            {"id": key, "key": key, "value": _translated(f, name, _infix)}
            for key, f in formulas.items()
        ]
        parts = [
            [json.dumps(cell) for cell in (part, *row.values())] for part, row in PARTS.items()
        ]
        capacities = [
            [f"{key:g}", f"<= {high}", str(figure)] for key, _, high, figure in CAPACITIES
        ]
        steps = [
            ("inputNode", {}),
            _zen_table(["part"], list(next(iter(PARTS.values()))), parts),
            _zen_table(["series", "speed"], ["rated"], capacities),
            _zen_table(
                ["angle"], ["k2"], [[f"<= {high}", str(k2)] for _, _, high, k2 in ANGLE_FACTORS]
            ),
            ("expressionNode", {"expressions": expressions}),
            ("outputNode", {}),
        ]
        nodes = [
            {"id": str(n), "name": str(n), "type": kind, "content": c}
            for n, (kind, c) in enumerate(steps)
        ]
        edges = [
            {"id": f"e{a['id']}", "sourceId": a["id"], "targetId": b["id"]}
            for a, b in pairwise(nodes)
        ]
        content = zen.ZenDecisionContent(json.dumps({"nodes": nodes, "edges": edges}))
        self._decision = zen.ZenEngine().create_decision(content)

    def statuses(self, facts: dict[str, Any], trace: bool = False) -> dict[str, str]:
        return self._decision.evaluate(facts, {"trace": trace})["result"]["statuses"]


class Clips:
    """Tables as facts, one rule that joins them and works out the values, and a rule a check."""

    def __init__(self) -> None:
        self._clips = clips.Environment()
        given = [*DEFAULTS, "part", "power", "speed", "angle", "temperature"]
        columns = list(next(iter(PARTS.values())))
        figures = [*given, *columns, "rated", "k2", *VALUES]

        def slots(names: list[str]) -> str:
            return " ".join(f"({name} ?{name})" for name in names)

        def slot(name: str) -> str:
            return f"(slot {name})"

        def formula(text: str) -> str:
            return _translated(text, "?{}".format, _prefix)

        for template, names in (
            ("design", given),
            ("row", ["part", *columns]),
            ("figures", figures),
        ):
            self._clips.build(f"(deftemplate {template} {' '.join(map(slot, names))})")
        binds = " ".join(f"(bind ?{name} {formula(text)})" for name, text in VALUES.items())
        self._clips.build("(defglobal ?*found* = (create$))")
        self._clips.build(
            f"(defrule work-out ?design <- (design {slots(given)})"
            f" (row {slots(['part', *columns])})"
            " (capacity ?series ?a&:(< ?a ?speed) ?b&:(<= ?speed ?b) ?rated)"
            " (angle-factor ?c&:(< ?c ?angle) ?d&:(<= ?angle ?d) ?k2) => (retract ?design)"
            f" {binds} (assert (figures {slots(figures)})))"
        )
        for rule, text in CHECKS.items():
            used = {node.id for node in ast.walk(ast.parse(text)) if isinstance(node, ast.Name)}
            noted = f'(bind ?*found* ?*found* "{rule}" {formula(text)})'
            self._clips.build(f"(defrule {rule} (figures {slots(sorted(used))}) => {noted})")
        self._clips.build("(defrule tidy (declare (salience -1)) ?f <- (figures) => (retract ?f))")
        self._clips.build(
            "(deffunction decide () (bind ?*found* (create$)) (run) (implode$ ?*found*))"
        )
        self._design = self._clips.find_template("design")
        for part, row in PARTS.items():
            self._clips.find_template("row").assert_fact(part=part, **row)
        for series, low, high, figure in CAPACITIES:
            self._clips.assert_string(f"(capacity {series} {low} {high} {figure})")
        for _, low, high, figure in ANGLE_FACTORS:
            self._clips.assert_string(f"(angle-factor {low} {high} {figure})")

    def statuses(self, facts: dict[str, Any]) -> dict[str, str]:
        self._design.assert_fact(**facts)
        words = self._clips.call("decide").replace('"', "").split()
        return dict(zip(words[::2], words[1::2], strict=True))
