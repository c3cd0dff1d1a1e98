"""What the rulebook knows about a family or a part."""

from collections.abc import Iterator

from mechrules.engine.design import Design, Options, read_design
from mechrules.explain import messages
from mechrules.formulas.arithmetic import Unknown, Unrated
from mechrules.formulas.scope import Node, Scope
from mechrules.loading.book import Rulebook
from mechrules.phrases import phrase
from mechrules.rulebook.charts import Chart
from mechrules.rulebook.curve_slots import slots_of
from mechrules.rulebook.family import Family
from mechrules.rulebook.inputs import Input
from mechrules.rulebook.part_numbers import PartNumber
from mechrules.rulebook.part_types import trials, types_of
from mechrules.rulebook.plots import Plot
from mechrules.rulebook.rules import Rule
from mechrules.units.display import UnitSystem
from mechrules.units.kinds import KINDS
from mechrules.v1 import knowledge_pb2 as pb

_NUMBER_GROUP = phrase("Part number")


def family_summary(family: Family) -> pb.FamilySummary:
    example = family.part_numbers.spec.example
    return pb.FamilySummary(
        id=family.id, title=family.header.title, document=family.document, example_part=example
    )


def describe_family(rulebook: Rulebook, id: str) -> pb.FamilyDescription:
    if id not in rulebook.families and id in rulebook.roles.elements:
        return describe_element(rulebook, id)
    return _described(rulebook, rulebook.family(id))


def describe_element(rulebook: Rulebook, word: str) -> pb.FamilyDescription:
    described = _described(rulebook, rulebook.roles[rulebook.roles.elements[word]])
    described.summary.id = word
    described.summary.ClearField("example_part")
    described.ClearField("parts")
    return described


def inputs_in_a_drive(rulebook: Rulebook, family: Family) -> list[pb.InputDescription]:
    """What a part may state beside its own inputs, as an item of an assembly."""
    role = rulebook.roles.get(rulebook.roles.of_families.get(family.id, ""))
    own = _stated_inputs(role).items() if role else ()
    return [_input(role, node) for name, node in own if role and name not in family.inputs]


def _stated_inputs(family: Family) -> dict[str, Input]:
    return family.role.own_inputs if family.role else family.inputs


def _described(rulebook: Rulebook, family: Family) -> pb.FamilyDescription:
    return pb.FamilyDescription(
        summary=family_summary(family),
        inputs=[_input(family, node) for node in _stated_inputs(family).values()],
        groups=_groups(family),
        type_choices=() if family.role else _type_choices(family),
        glossary=family.glossary,
        rules=[_rule(family, rule) for rule in family.rules],
        charts=[_chart(family, chart) for chart in family.charts.values()],
        errata=map(messages.erratum, family.errata.values()),
        not_covered=family.header.not_covered,
        types=() if family.role else types_of(family),
        parts=family.part_numbers.rows,
        rulebook_digest=rulebook.digest,
    )


def vocabulary_of(family: Family) -> pb.FamilyDescription:
    """Only what reading a parts list needs, which is far quicker."""
    charts = (
        pb.ChartDescription(name=c.name, title=c.title, kind=c.spec.kind)
        for c in family.charts.values()
    )
    return pb.FamilyDescription(
        summary=family_summary(family),
        inputs=[_input(family, node) for node in family.inputs.values()],
        charts=charts,
        parts=family.part_numbers.rows,
    )


def unit_choices(kinds: list[str], usual: str = "") -> list[str]:
    units = []
    for kind in (KINDS[name] for name in kinds if name in KINDS):
        usual_first = sorted(kind.units, key=lambda unit: unit.pint != (usual or kind.unit))
        units += [unit.spellings.split()[0] for unit in usual_first]
    return units


def _groups(family: Family) -> Iterator[pb.InputGroup]:
    """What the family does not place itself is grouped by whether it is required."""
    left = dict(_stated_inputs(family))
    for group in family.form.groups:
        names = [name for name in group.inputs if left.pop(name, None)]
        yield pb.InputGroup(title=group.title, inputs=names, folded=group.folded)
    for title, is_required in ((phrase("Duty"), True), (phrase("Further inputs"), False)):
        names = [n for n, node in left.items() if (node.spec.presence == "required") == is_required]
        if names:
            yield pb.InputGroup(title=title, inputs=names, folded=not is_required)


def _choice(family: Family, name: str, word: str) -> pb.Choice:
    spec = family.words.of(name, word)
    return pb.Choice(
        word=word, title=spec.title, example=spec.example, drawing="".join(spec.drawing)
    )


def _type_choices(family: Family) -> Iterator[pb.Choice]:
    for word in types_of(family):
        column = next(n for n in family.selection.types if word in family.nodes[n].type.choices)
        yield _choice(family, column, word)


def _input(family: Family, node: Input, owner: Input | None = None) -> pb.InputDescription:
    """The `owner` of a field is its list."""
    spec, name, siblings = node.spec, node.asked_as, owner.fields if owner else family.inputs
    path = f"{owner.asked_as}.{name}" if owner else name
    shown_for = family.form.shown_for.get(path, {})
    excluded = [
        n for n, other in siblings.items() if n in spec.excludes or name in other.spec.excludes
    ]
    return pb.InputDescription(
        name=name,
        title=spec.title,
        help=spec.help,
        kinds=spec.kind,
        input_class=pb.InputClass.Value(f"INPUT_CLASS_{(spec.presence or 'defaulted').upper()}"),
        choices=spec.choices,
        default_value=spec.default or "",
        default_when=spec.default_when or "",
        units=unit_choices(spec.kind, node.unit if spec.unit else ""),
        excludes=excluded,
        fields=[_input(family, field, node) for field in node.fields.values()],
        positive=spec.positive,
        other_names=node.other_names,
        other_units=node.other_units,
        titled_choices=[_choice(family, path, word) for word in node.words],
        shown_for=[pb.InputWords(input=n, words=words) for n, words in shown_for.items()],
    )


def _rule(family: Family, rule: Rule) -> pb.RuleDescription:
    used = {node.asked_as for node in family.reach(rule) if isinstance(node, Input)}
    checks = [
        pb.CheckDescription(
            condition=check.condition,
            requirement=check.requirement.in_names,
            otherwise=messages.STATUSES[check.otherwise],
            advice=check.advice,
        )
        for check in rule.checks
    ]
    return pb.RuleDescription(
        id=rule.name,
        title=rule.title,
        source=messages.source(rule.source),
        checks=checks,
        inputs=[name for name in _stated_inputs(family) if name in used],
    )


def _chart(family: Family, chart: Chart) -> pb.ChartDescription:
    return pb.ChartDescription(
        name=chart.name,
        title=chart.title,
        kind=chart.spec.kind,
        units=unit_choices([chart.spec.kind]),
        rules=[rule.name for rule in family.rules if chart in family.reach(rule)],
        figures=[_figure(family, plot) for plot in chart.plots],
    )


def _figure(family: Family, plot: Plot) -> pb.FigureDescription:
    slots = [slot for slot in slots_of(family).values() if slot.plot is plot]
    within = [phrase("within {formula}", formula=plot.within.in_names)] if plot.within else []
    presumed = [plot.presumed.presumption.sentence] if plot.presumed else []
    return pb.FigureDescription(
        source=messages.source(plot.source),
        axis=plot.axis.name if plot.axis else "",
        direction=plot.directions[-1] if plot.axis else "",
        known=[point.text for point in plot.known] + within + presumed,
        supplied_curves=[slot.path for slot in slots if slot.is_supplied],
        missing_curves=[slot.path for slot in slots if not slot.is_supplied],
    )


def describe_part(rulebook: Rulebook, part: str, system: UnitSystem = "si") -> pb.PartDescription:
    family, number, scope = read_design(rulebook, Design(part), Options())
    given = {node: value for node, value in scope.given.items() if isinstance(node, Input)}
    facts = {fact.name: fact for fact in _option_facts(family, number)}
    mask = 0
    for group, when, nodes in family.facts:
        if when and when.run(scope) is not True:
            continue
        for node in nodes:
            scopes = {"": scope}
            if any(scope.mask(node) & family.inputs[n].bit for n in family.selection.tries):
                scopes = {
                    ", ".join(f"{n.name} {v.value}" for n, v in tried.items()): (
                        family.scope(number.row, given | tried)
                    )
                    for tried in trials(family, given)
                }
            for variant, own in scopes.items():
                if type(own.value(node)) is not Unrated:
                    fact = _fact(group, own, node, variant, system)
                    facts.setdefault(fact.name, fact)
                    mask |= own.mask(node)
    return pb.PartDescription(
        part=number.spelling,
        family=family.id,
        facts=facts.values(),
        errata=[messages.erratum(entry) for entry in family.errata.values() if mask & entry.bit],
        rulebook_digest=rulebook.digest,
    )


def _option_facts(family: Family, number: PartNumber) -> Iterator[pb.Fact]:
    for name, text in number.options.items():
        node = family.inputs.get(name)
        title = node.title if node else family.part_numbers.spec.options[name].title
        yield pb.Fact(group=_NUMBER_GROUP, name=name, title=title, text=text)


def _fact(group: str, scope: Scope, node: Node, variant: str, system: UnitSystem) -> pb.Fact:
    fact = pb.Fact(
        group=group,
        name=f"{node.name} ({variant})" if variant else node.name,
        title=f"{node.title} ({variant})" if variant else node.title,
        source=messages.source(node.explain(scope, system).source),
        bases=messages.bases_of(scope.mask(node)),
    )
    value = scope.value(node)
    if type(value) is Unknown:
        fact.text = phrase("illegible")
        if value.needs:
            fact.text = phrase("depends on {names}", names=", ".join(sorted(value.needs)))
    elif not messages.set_amount(fact.amount, value, node.units[system]):
        fact.text = node.text(value, system)
    return fact
