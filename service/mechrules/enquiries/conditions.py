"""The service conditions of an enquiry. What was not stated is a blank, whatever was assumed."""

from collections.abc import Iterator
from typing import NamedTuple

from mechrules.assemblies.members import Member
from mechrules.enquiries.subjects import Default, Subject
from mechrules.errors import printable
from mechrules.formulas.arithmetic import gap
from mechrules.formulas.scope import GIVEN_FIELDS, Given
from mechrules.languages.speaking import _, in_language, joined, said
from mechrules.loading.book import Rulebook
from mechrules.reports import wording
from mechrules.rulebook.family import Family
from mechrules.rulebook.inputs import Input
from mechrules.rulebook.schema import EnquiryRowSpec
from mechrules.units.display import UnitSystem
from mechrules.v1 import result_pb2 as pb


class Condition(NamedTuple):
    title: str
    # It is empty for a blank.
    value: str
    # For a blank, its unit or its choices. For a value, how it came about if it was not stated.
    remark: str = ""


class ConditionGroup(NamedTuple):
    title: str
    conditions: list[Condition]


class Conditions:
    def __init__(self, rulebook: Rulebook, subject: Subject, system: UnitSystem) -> None:
        self._rulebook, self._subject, self._system = rulebook, subject, system
        self._family, self._traced = subject.family, {step.name for step in subject.result.steps}
        self._of_the_house = _read_by_house_rules_alone(self._family)
        given = subject.parsed.scope.given.items()
        self._known = {
            node.asked_as: (node, each)
            for node, each in given
            if isinstance(node, Input) and node.asked_as and self._is_known(node, each)
        }

    def _is_known(self, node: Input, given: Given) -> bool:
        """A word that the drive hands on may be no more than another item's default."""
        is_assumed = node.type.category != "number" and self._defaults_under(node)
        return not (gap(given.value) or is_assumed or node.name in self._of_the_house)

    def _is_idle(self, name: str) -> bool:
        """A drive also supplies what concerns only other types of part."""
        node, given = self._known[name]
        return bool(given.supplied_by) and node.name not in self._traced

    def _defaults_under(self, node: Input) -> list[Default]:
        return self._subject.defaults_under.get(node.asked_as, [])

    def groups(self) -> Iterator[ConditionGroup]:
        """In the maker's order, and then all else that is stated or that a finding waits for."""
        family, listed = self._family, set[str]()
        needed = {n for each in self._subject.findings if not each.house_rules for n in each.needs}
        for row in _rows_of(family, self._known.keys() | needed):
            listed.update(row.inputs, row.if_stated)
            names = [*row.inputs, *(n for n in row.if_stated if n in self._known or n in needed)]
            conditions = [each for name in names for each in self._of(name)]
            conditions += (Condition(said(title, family.id), "") for title in row.blanks)
            if conditions:
                yield ConditionGroup(said(row.title, family.id), conditions)
        telling = needed | {name for name in self._known if not self._is_idle(name)}
        others = [name for name in family.inputs if name in telling - listed]
        conditions = [each for name in others for each in self._of(name)]
        yield ConditionGroup(_("Other conditions"), [*conditions, Condition(_("Remarks"), "")])
        if conditions := list(filter(None, map(self._of_an_element, self._subject.elements))):
            yield ConditionGroup(_("The rest of the drive"), conditions)
        if conditions := list(dict.fromkeys(self._readings())):
            yield ConditionGroup(_("Figures that we have read from your charts"), conditions)

    def _of_an_element(self, member: Member) -> Condition | None:
        if not (member.role and member.role_inputs):
            return None
        role, of_the_house = member.role, _read_by_house_rules_alone(member.role)
        stated = (each for each in member.role_inputs.items() if each[0].name not in of_the_house)
        texts = (f"{said(n.title, role.id)} {self._text(n, given, role)}" for n, given in stated)
        title = wording.with_aside(said(role.header.title, role.id), printable(member.name))
        return Condition(title, joined("; ", texts))

    def _readings(self) -> Iterator[Condition]:
        """Those that count, each with its place."""
        family = self._family
        for chart in (
            each for each in family.charts.values() if each.name not in self._of_the_house
        ):
            for point, _result in self._subject.points:
                if (found := point.scope.detail(chart)) and found.is_read:
                    given = point.scope.given[chart.reading]
                    value = _("dashed") if gap(given.value) else self._text(chart.reading, given)
                    place = said(chart.place(found, self._system), family.id)
                    title = said(chart.title, family.id)
                    yield Condition(title, value, wording.without_names_of(family, place))

    def _of(self, name: str) -> Iterator[Condition]:
        node, given = self._known.get(name) or (self._family.inputs[name], None)
        title, spec = said(node.title, self._family.id), self._family.form.enquiry
        of_the_source = self._subject.of_the_source.get(
            spec.at_the_source.get(name, "") if spec else ""
        )
        if given is None and of_the_source:
            yield Condition(title, self._text(*of_the_source), _("of the machine's motor"))
        elif given is None:
            if not self._has_alternative(node):
                yield Condition(title, "", self._takes(node))
        elif type(given.value) is list:
            for number, item in enumerate(given.value, 1):
                fields = ((node.fields[field], each) for field, each in item[GIVEN_FIELDS].items())
                texts = (
                    f"{said(f.title, self._family.id)} {self._text(f, g, owner=node)}"
                    for f, g in fields
                )
                yield Condition(f"{title} {number}", joined(", ", texts))
        else:
            yield Condition(title, self._text(node, given), self._origin(node, given))

    def _has_alternative(self, node: Input) -> bool:
        """A torque that is stated leaves no blank for the power."""
        known = self._known.values()
        return any(
            n.asked_as in node.excludes or node.asked_as in n.excludes for n, _given in known
        )

    def _takes(self, node: Input) -> str:
        if node.words:
            return " / ".join(
                wording.choice_title(self._family, node.asked_as, word) for word in node.words
            )
        return node.units[self._system].suffix.strip() if node.type.category == "number" else ""

    def _text(
        self, node: Input, given: Given, family: Family | None = None, owner: Input | None = None
    ) -> str:
        if node.words:
            name = f"{owner.asked_as}.{node.asked_as}" if owner else node.asked_as
            return wording.choice_title(family or self._family, name, node.word_for(given.value))
        text = said(node.text(given.value, self._system))
        return wording.with_aside(text, printable(given.typed) if given.is_weight else "")

    def _origin(self, node: Input, given: Given) -> str:
        own = self._subject.stated.get(node)
        if not given.supplied_by or (own and own.value == given.value):
            return ""
        if node.words:
            return _("follows from the drive")
        if self._defaults_under(node):
            return _("calculated from the drive, with the assumptions below")
        return _("calculated from the drive")

    def assumed(self) -> list[str]:
        """What the check took in place of the blanks."""
        subject = self._subject
        own = list(self._own_defaults())
        in_lists = (
            wording.titled(said(node.title, self._family.id), self._left_out(node, given))
            for node, given in self._known.values()
            if given.defaulted and not subject.parsed.scope.strict
        )
        of_others = []
        for each in (default for some in subject.defaults_under.values() for default in some):
            family = self._rulebook.families.get(each.family) or self._rulebook.roles[each.family]
            text = self._assumed(family, each.step)
            of_others.append(
                text if each.item == subject.name else wording.with_aside(text, each.item)
            )
        return list(dict.fromkeys([*own, *in_lists, *of_others]))

    def _own_defaults(self) -> Iterator[str]:
        """One that differs between the operating points is named for each."""
        by_input: dict[str, dict[str, str]] = {}
        for point, result in self._subject.points:
            for step in result.steps:
                if step.kind == pb.STEP_KIND_DEFAULT and step.name not in self._of_the_house:
                    by_input.setdefault(step.name, {})[point.title] = self._assumed(
                        self._family, step
                    )
        for texts in by_input.values():
            differ = len(set(texts.values())) > 1
            for title, text in texts.items():
                yield wording.with_aside(text, said(title, self._family.id) if differ else "")

    def _left_out(self, node: Input, given: Given) -> str:
        text = said(node.defaults_text(given, self._system), self._family.id)
        return wording.without_names_of(self._family, text)

    def _assumed(self, family: Family, step: pb.Step) -> str:
        node = family.nodes[step.name]
        value = wording.step_result(in_language(step))
        if isinstance(node, Input) and step.text in node.spec.choices:
            value = wording.choice_title(family, node.asked_as, step.text)
        return wording.titled(said(step.title, family.id), value)


def _read_by_house_rules_alone(family: Family) -> set[str]:
    read: dict[bool, set[str]] = {True: set(), False: set()}
    for rule in family.written_rules if any(each.house for each in family.rules) else ():
        read[bool(rule.house)].update(node.name for node in family.reach(rule))
    return read[True] - read[False]


def _rows_of(family: Family, present: set[str]) -> list[EnquiryRowSpec]:
    """Where the maker has no sheet of its own, the groups of the family's form serve."""
    if family.form.enquiry and family.form.enquiry.rows:
        return family.form.enquiry.rows
    required = [name for name, node in family.inputs.items() if node.spec.presence == "required"]
    return [
        EnquiryRowSpec(
            title=group.title, inputs=[n for n in group.inputs if n in (*required, *present)]
        )
        for group in family.form.groups
    ]
