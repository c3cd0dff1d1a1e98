"""Turns each kind of definition into its node, checking names, types and dimensions."""

from mechrules.formulas import arithmetic as ops
from mechrules.formulas.dimensions import ANYTHING, describe, require_type
from mechrules.formulas.expression import Expression, Template
from mechrules.formulas.scope import Node, Scope, Type
from mechrules.formulas.syntax import FormulaError, Term, parse
from mechrules.loading.family_files import Location
from mechrules.loading.lints import skipped_limit, turns_warning
from mechrules.loading.symbols import Symbols
from mechrules.phrases import phrase
from mechrules.rulebook.charts import Chart
from mechrules.rulebook.computed import Case, Computed
from mechrules.rulebook.implications import Bound, Withdrawal
from mechrules.rulebook.inputs import Input, type_of_kind
from mechrules.rulebook.per_item import ValuePerItem
from mechrules.rulebook.plots import KnownPoint, Plot, Presumed, is_no_higher
from mechrules.rulebook.readings import ChartReading
from mechrules.rulebook.rules import Check, Rule
from mechrules.rulebook.schema import (
    BoundSpec,
    CaseSpec,
    ChartSpec,
    CheckSpec,
    DrawnAsSpec,
    FigureSpec,
    HeaderSpec,
    KnownPointSpec,
    RuleSpec,
    ValueSpec,
    WithdrawalSpec,
)
from mechrules.units.registry import scale_of


def build_default(symbols: Symbols, node: Input, place: Location) -> None:
    spec = node.spec
    if (spec.default is None) == (spec.presence is None) and not spec.default_when:
        raise FormulaError("an input has either a `class` or a `default`")
    if spec.default is not None:
        node.default = _default(symbols, node, spec.default, place / "default")
        node.default_when = symbols.condition(spec.default_when, place / "default_when")


def _default(symbols: Symbols, node: Input, text: str, place: Location) -> Expression:
    with place.blamed():
        term = Term("word", (), text) if text in node.spec.choices else parse(text)
        default = Expression(term, symbols.resolve, place.file_and_line)
        require_type(default.type, node.type)
    return default


def build_withdrawal(symbols: Symbols, node: Input, spec: WithdrawalSpec, place: Location) -> None:
    if node.default is None and not spec.instead:
        raise (place / "default_of").error(f"'{node.name}' has no default")
    when = symbols.condition(spec.when, place / "when")
    assert when
    instead = _default(symbols, node, spec.instead, place / "instead") if spec.instead else None
    node.withdrawals.append(Withdrawal(when, spec.because, instead))


def build_bound(symbols: Symbols, node: Input, spec: BoundSpec, place: Location) -> None:
    if (spec.at_least is None) == (spec.at_most is None) or node.type.category != "number":
        raise place.error("a bound is on a number, and has either `at_least` or `at_most`")
    at = place / ("at_least" if spec.at_least else "at_most")
    figure = symbols.expression(spec.at_least or spec.at_most or "", at)
    with at.blamed():
        require_type(figure.type, node.type)
    when = symbols.condition(spec.when, place / "when")
    if spec.if_broken == "add" and not spec.at_least:
        raise (place / "if_broken").error("a figure is added only to an `at_least`")
    node.bounds.append(Bound(when, figure, bool(spec.at_least), spec.because, spec.if_broken))


def build_value(symbols: Symbols, name: str, spec: ValueSpec, place: Location) -> Node:
    if bool(spec.formula) == bool(spec.cases):
        raise FormulaError("a value has either a `formula` or `cases`")
    specs = spec.cases or [CaseSpec(formula=spec.formula or "")]
    *limited, last = (bool(case.when or case.presumes) for case in specs)
    if last or not all(limited):
        raise FormulaError(
            "every case but the last has a `when` or `presumes`, and the last has none"
        )
    cases, types, item = [], [], symbols.item(spec.for_each, place)
    for index, case in enumerate(specs):
        at = place / "cases" / index if spec.cases else place
        formula = symbols.expression(case.formula, at / "formula", item)
        if formula.type is not ANYTHING:
            types.append(formula.type)
            with (at / "formula").blamed():
                _require_unit(formula.type, types[0], spec.unit)
            symbols.warn(at / "formula", turns_warning(formula, spec.unit))
        presumption = symbols.presumption(case.presumes, at / "presumes") if case.presumes else None
        basis = "derived" if presumption else case.basis or spec.basis
        marks = symbols.marks(basis, spec.errata + case.errata, at)
        marks |= presumption.bit if presumption else 0
        source = symbols.source(case.source or spec.source, place)
        when = symbols.condition(case.when, at / "when", item)
        cases.append(Case(when, formula, source, basis, marks, case.note or spec.note, presumption))
    choices = frozenset[str]().union(*(type.choices for type in types))
    type = Type(types[0].category if types else "number", scale_of(spec.unit).dimension, choices)
    value = Computed(name, spec.title, spec.symbol, type, spec.unit, cases)
    return ValuePerItem(value, item) if item else value


def _require_unit(found: Type, first: Type, unit: str) -> None:
    if found.category != first.category or found.category == "list":
        raise FormulaError(f"gives {describe(found)}; a value is one number, word or flag")
    wanted = scale_of(unit).dimension
    # Radians come and go in physical laws: power / speed is a torque. A bare number is no angle.
    spare = (found.dimension / wanted).keys() - ({"radian"} if found.dimension else set())
    if spare:
        declared = f"the unit is {unit}" if unit else "the value declares no unit"
        raise FormulaError(f"gives {describe(found)}, but {declared}")


def build_chart(symbols: Symbols, name: str, spec: ChartSpec, place: Location) -> Chart:
    with (place / "kind").blamed():
        reading = ChartReading(name, spec)
        if reading.type.category != "number":
            raise FormulaError("a chart gives a number or a quantity")
    reading.refuses_doubts = symbols.format > 1
    symbols.add(reading)
    plots = [
        _build_plot(symbols, figure, reading, place / "figures" / index)
        for index, figure in enumerate(spec.figures)
    ]
    ids = [plot.spec.id for plot in plots if plot.axis]
    if None in ids or len(set(ids)) < len(ids):
        raise FormulaError("each figure with an axis has its own `id`, which names its files")
    return Chart(name, spec, reading, plots)


def _build_plot(symbols: Symbols, spec: FigureSpec, reading: Input, place: Location) -> Plot:
    with place.blamed():
        arguments = [symbols.resolve(name) for name in (*spec.curves, *spec.along)]
    within = _within(symbols, spec.within, reading, place / "within")
    source = symbols.source(spec.source, place)
    when = symbols.condition(spec.when, place / "when")
    plot = Plot(spec, source, when, arguments, within, symbols.marks(None, spec.errata, place))
    if spec.drawn_as:
        _add_conversion(symbols, plot, spec.drawn_as, reading, place / "drawn_as")
    if spec.presumed:
        plot.presumed = _presumed(symbols, spec, reading, place / "presumed")
    directions = plot.presumed.directions if plot.presumed else plot.directions
    for node, direction in zip(arguments, directions, strict=True):
        if direction != "unrelated" and node.type.category != "number":
            raise place.error(f"'{node.name}' is no number, so nothing rises or falls with it")
    for index, known in enumerate(spec.known):
        at = place / "known" / index
        with at.blamed():
            plot.known.append(_known_point(symbols, known, plot, reading.type, at))
    for point in plot.known:
        for other in plot.known:
            if is_no_higher(point.at, other.at, directions) and point.low > other.high:
                raise (place / "known").error(f"{point.text} contradicts {other.text}")
    return plot


def _add_conversion(
    symbols: Symbols, plot: Plot, spec: DrawnAsSpec, reading: Input, place: Location
) -> None:
    if bool(spec.subtracted_from) == spec.divided_by_axis:
        raise place.error("it has either `subtracted_from` or `divided_by_axis`")
    plot.subtracted_from = _within(symbols, spec.subtracted_from, reading, place)
    with (place / "kind").blamed():
        dimension = type_of_kind(spec.kind)[0].dimension
    if spec.divided_by_axis:
        if plot.axis is None:
            raise place.error("the figure has no axis to divide by")
        dimension /= plot.axis.type.dimension
    if (dimension / reading.type.dimension).keys() - {"radian"}:
        raise place.error(f"a {spec.kind} does not give the chart's {reading.kind} in this way")


def _within(
    symbols: Symbols, text: str | None, reading: Input, place: Location
) -> Expression | None:
    if text is None:
        return None
    within = symbols.expression(text, place)
    with place.blamed():
        require_type(within.type, reading.type)
    return within


def _presumed(symbols: Symbols, figure: FigureSpec, reading: Input, place: Location) -> Presumed:
    spec = figure.presumed
    assert spec
    for name, order in (("curves", spec.curves), ("drawn_curves", spec.drawn_curves)):
        if unknown := order.keys() - figure.curves.keys():
            raise (place / name).error(f"'{min(unknown)}' is not among the figure's `curves`")
    if spec.drawn_curves and not (figure.drawn_as and figure.drawn_as.subtracted_from):
        raise (place / "drawn_curves").error("it is for a `drawn_as` that is subtracted")
    return Presumed(
        symbols.presumption(spec.presumes, place / "presumes"),
        (*(figure.curves | spec.curves).values(), *figure.along.values()),
        _within(symbols, spec.within, reading, place / "within"),
    )


def _known_point(
    symbols: Symbols, spec: KnownPointSpec, plot: Plot, type: Type, place: Location
) -> KnownPoint:
    def constant(text: str, wanted: Type) -> tuple[ops.Value, str]:
        term = Term("word", (), text) if text in wanted.choices else parse(text)
        expression = Expression(term, symbols.resolve)
        require_type(expression.type, wanted)
        if expression.nodes:
            raise FormulaError("a known point is made of constants")
        return expression.run(Scope(0)), expression.symbolic

    if spec.at.keys() != {node.name for node in plot.arguments}:
        raise FormulaError(f"`at` gives {', '.join(node.name for node in plot.arguments)}")
    at = {node.name: constant(spec.at[node.name], node.type) for node in plot.arguments}
    value, text = constant(spec.value, type)
    where = ", ".join(f"{name} {text}" for name, (_, text) in at.items())
    return KnownPoint(
        tuple(value for value, _ in at.values()),
        *ops.bounds(value),
        symbols.marks("printed", spec.errata, place),
        phrase("{formula} at {place} ({source})", formula=text, place=where, source=spec.source),
    )


def build_rule(symbols: Symbols, spec: RuleSpec, house: HeaderSpec | None, place: Location) -> Rule:
    if bool(spec.require) == bool(spec.checks):
        raise place.error("a rule has either `require` or `checks`")
    own = [(CheckSpec(require=spec.require), place)]
    listed = [(check, place / "checks" / index) for index, check in enumerate(spec.checks)]
    gate = symbols.condition(spec.when, place / "when")
    checks = [_build_check(symbols, spec, check, gate, at) for check, at in listed or own]
    with (place / "note").blamed():
        note = Template(spec.note, symbols.resolve)
    marks = symbols.marks(spec.basis, spec.errata, place)
    return Rule(spec, symbols.source(spec.source, place), checks, note, marks, house)


def _build_check(
    symbols: Symbols,
    rule: RuleSpec,
    spec: CheckSpec,
    rule_gate: Expression | None,
    place: Location,
) -> Check:
    otherwise = spec.otherwise or rule.otherwise
    if not spec.require or not otherwise:
        raise place.error("a check needs `require` and `otherwise`")
    gates = list(filter(None, (rule_gate, symbols.condition(spec.when, place / "when"))))
    requirement = symbols.expression(spec.require, place / "require")
    with (place / "require").blamed():
        check = Check(gates, requirement, otherwise, symbols.resolve)
    optional = _optional_gates(symbols, check)
    gates += optional
    names = [gate.term.args[0].value for gate in optional]
    symbols.warn(place / "require", skipped_limit(requirement, names))
    with (place / "message").blamed():
        check.message = Template(spec.message or rule.message, symbols.resolve)
    check.advice = spec.advice or rule.advice
    check.if_unknown = spec.if_unknown or rule.if_unknown
    check.passes_if_met = symbols.format > 1
    is_ratio = check.op != "==" and bool(check.sides) and not scale_of(check.unit).offset
    check.has_utilization = is_ratio and spec.utilization and rule.utilization
    return check


def _optional_gates(symbols: Symbols, check: Check) -> list[Expression]:
    """A check that names an optional input applies only when that is given, unless it says when."""
    terms = [t for each in (*check.gates, check.requirement) for t in each.term.walk()]
    asked = {term.args[0].value for term in terms if term.op == "call" and term.value == "given"}
    return [
        Expression(parse(f"given({name})"), symbols.resolve)
        for name, node in check.requirement.nodes.items()
        if isinstance(node, Input) and node.spec.presence == "optional" and name not in asked
    ]
