"""Values and table look-ups that are worked out for each item of a list, such as a duty cycle."""

from collections.abc import Iterable, Mapping
from typing import Any

from mechrules.formulas.arithmetic import PerItem, Unknown, Unrated, Value, needs_of
from mechrules.formulas.scope import Basis, ForEachItem, Scope, Source, StepKind, Working
from mechrules.phrases import phrase
from mechrules.rulebook.columns import Column
from mechrules.rulebook.computed import CASE_UNKNOWN, Case, Computed
from mechrules.units.display import UnitSystem

# The value, the mask bits of its basis and errata, and its case or cell.
WorkedOut = tuple[Value, int, Any]


class _ItemByItem(ForEachItem):
    def work_out_item(self, scope: Scope, item: Mapping[str, Value], index: int) -> WorkedOut:
        raise NotImplementedError

    def work_out(self, scope: Scope) -> tuple[Value, int, None]:
        items = scope.read(self.item.of)
        if type(items) is not list:
            return items, 0, None
        values, choices, mask = [], [], 0
        for index, item in enumerate(items):
            value, marks, choice = self.work_out_item(scope, item, index)
            values.append(value)
            choices.append(choice)
            mask |= marks
            scope.reads = tuple(dict.fromkeys(scope.reads))
        return PerItem(tuple(values), tuple(choices)), mask, None


class ValuePerItem(_ItemByItem):
    one: Computed

    def work_out_item(self, scope: Scope, item: Mapping[str, Value], index: int) -> WorkedOut:
        for case in self.one.cases:
            applies = case.when.run(scope, item, index) if case.when else True
            if applies is False or (case.presumption and scope.strict):
                continue
            if applies is True:
                return case.formula.run(scope, item, index), case.marks, case
            return applies if type(applies) is Unrated else Unknown(needs_of(applies)), 0, None
        raise AssertionError("the last case has no condition")

    def explain(self, scope: Scope, system: UnitSystem) -> Working:
        def working(index: int, case: Case | None) -> Working:
            if case is None:
                return Working("formula", first.basis, first.source, "", "?", CASE_UNKNOWN)
            numbers = case.formula.with_numbers_of(index, scope.values, system)
            formula = case.formula.symbolic
            return Working("formula", case.basis, case.source, formula, numbers, case.remark)

        first, value = self.one.cases[0], scope.values[self.slot]
        cases = value.choices if type(value) is PerItem else ()
        return _joined("formula", first.basis, first.source, map(working, range(len(cases)), cases))


class CellPerItem(_ItemByItem):
    one: Column

    def work_out_item(self, scope: Scope, item: Mapping[str, Value], index: int) -> WorkedOut:
        table = self.one.table
        line = table.line_for(*(key.run(scope, item, index) for key in table.keys))
        position = table.along.run(scope, item, index) if table.along else 0.0
        value, marks, found = self.one.look_up(line, position)
        if type(value) is Unrated:
            value = Unrated(
                phrase("{reason}, in item {number}", reason=value.reason, number=index + 1)
            )
        return value, marks, (found, position)

    def explain(self, scope: Scope, system: UnitSystem) -> Working:
        value, source = scope.values[self.slot], self.one.table.source
        found = zip(value.values, value.choices, strict=True) if type(value) is PerItem else ()
        workings = (self.one.working(each, cell, at, system) for each, (cell, at) in found)
        return _joined("cell", "printed", source, map(_with_place_in_note, workings))


def _with_place_in_note(working: Working) -> Working:
    assert working.source
    place = working.source.section.partition(": ")[2]
    at = phrase("At {place}.", place=place) if place else ""
    note = f"{at} {working.note}".strip()
    return working._replace(source=None, substituted=working.substituted or "?", note=note)


def _joined(kind: StepKind, basis: Basis, source: Source, each: Iterable[Working]) -> Working:
    """One step for all items. Their numbers stand in order, between semicolons."""
    workings, numbered = list(each), phrase("Item {number}: {note}")
    sections = dict.fromkeys(w.source.section for w in workings if w.source)
    return Working(
        kind,
        next((w.basis for w in workings if w.basis != "printed"), basis),
        Source(source.document, "; ".join(sections)) if sections else source,
        " or ".join(dict.fromkeys(w.formula for w in workings if w.formula)),
        "; ".join(w.substituted for w in workings),
        " ".join(
            numbered.format(number=n, note=w.note) for n, w in enumerate(workings, 1) if w.note
        ),
    )
