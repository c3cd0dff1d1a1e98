"""The sections of a calculation sheet. None shows an internal name."""

import re
from collections.abc import Container, Iterable, Sequence
from xml.etree.ElementTree import Element

from mechrules.errors import printable
from mechrules.languages.speaking import _, joined, said, spoken
from mechrules.reports import candidate_table, plots, wording
from mechrules.reports.markup import Child, tag
from mechrules.reports.text_style import width_of
from mechrules.reports.working import WorkedCheck, worked_checks
from mechrules.rulebook.columns import COLUMN
from mechrules.rulebook.family import Family
from mechrules.rulebook.plain_words import in_a_sentence, without_names
from mechrules.search.sweeps import Sweep
from mechrules.v1 import result_pb2 as pb

# A bar is 100 wide, and the limit stands short of its end so that an excess shows.
_LIMIT_MARK = 80
_GROUPS_SHOWN = 6
_LONGEST_PLACE = 36
# A check with no more formulas than this is kept on one page.
_FEW_STEPS = 4
_GIVEN = (pb.STEP_KIND_INPUT, pb.STEP_KIND_DEFAULT, pb.STEP_KIND_MISSING)


def status(word: str) -> Element:
    return tag(f"span.status.{word.lower().replace(' ', '_')}", word)


def listing(title: str, items: Iterable[Child]) -> Element | None:
    entries = [tag("li", item) for item in items]
    return tag("section", tag("h2", title), tag("ul", entries)) if entries else None


def table(name: str, header: Sequence[str], rows: Iterable[Sequence[Child]]) -> Element:
    head = tag("thead", tag("tr", (tag("th", title) for title in header)))
    body = (tag("tr", (tag("td", cell) for cell in row)) for row in rows)
    return tag(f"table.{name}", head, tag("tbody", body))


def figures(sweeps: Sequence[Sweep]) -> Element | None:
    if not sweeps:
        return None
    drawings = tag("div.plots", map(plots.figure, sweeps))
    return tag("section", tag("h2", _("Limits")), drawings, tag("small", plots.key()))


def _bar(finding: pb.Finding) -> Child:
    if not finding.HasField("utilization"):
        return None
    used = round(min(100, finding.utilization * _LIMIT_MARK), 1)
    bar = tag(
        f"svg.bar.{wording.status_text(finding.status).lower()}",
        tag("rect.track", width=100, height=10),
        tag("rect.used", width=used, height=10),
        tag("line", x1=_LIMIT_MARK, x2=_LIMIT_MARK, y1=0, y2=10),
        viewBox="0 0 100 10",
        preserveAspectRatio="none",
        aria_hidden="true",
    )
    return tag("span.usage", bar, wording.utilization_text(finding))


def _without_column(place: str) -> str:
    """Of "Table 6: series 16, column one_way", all before the last comma."""
    start, end = joined(", ", ("_", said(COLUMN.format(name="_")))).split("_")[1:]
    return re.sub(rf"{re.escape(start)}\w+{re.escape(end)}", "", place, flags=re.ASCII)


class Sections:
    """Those of one result."""

    def __init__(self, result: pb.Result, family: Family | None) -> None:
        self._result, self._steps = result, {step.name: step for step in result.steps}
        self._family = family
        titles = {step.name: in_a_sentence(step.title) for step in result.steps}
        self._glossary = {**(wording.glossary_of(family) if family else {}), **titles}

    def plain(self, text: str) -> str:
        return without_names(text, self._glossary, is_english=spoken().is_english)

    def _choice(self, name: str, text: str) -> str:
        """Two inputs may have one word, such as `normal`, under different titles."""
        node = self._family.inputs.get(name) if self._family else None
        if self._family and node and text in node.words and not spoken().is_english:
            return wording.choice_title(self._family, name, text)
        return self.plain(text)

    def _listing(self, title: str, texts: Iterable[str]) -> Element | None:
        return listing(title, (wording.as_sentence(self.plain(text)) for text in texts))

    def summary(self) -> Child:
        result = self._result
        near, far = wording.carrying_assumptions(result)
        carrying = [each.consequence for each in near]
        if far:
            titles = {step.name: in_a_sentence(step.title) for step in result.steps}
            remote = joined(", ", (titles.get(each.input, each.input) for each in far))
            carrying.append(_("Only if far otherwise: {names}", names=remote))
        return [
            self._listing(
                _("Any one of these would help"), map(wording.remedy_text, result.remedies)
            ),
            self._listing(_("What the verdict rests on"), carrying),
            self._listing(_("Figures"), map(wording.key_figure_text, result.key_figures)),
        ]

    def inputs(self, only: Container[str] | None = None) -> Element:
        def label(step: pb.Step) -> str:
            return (
                _("{title}, {symbol}", title=step.title, symbol=step.symbol)
                if step.symbol
                else step.title
            )

        def as_typed(step: pb.Step) -> Child:
            typed, taken = printable(step.substituted), wording.step_result(step)
            # An assembly supplies it, from a step of another item.
            if any("/" in name for name in step.uses):
                return joined(", ", (self._choice(step.name, taken), typed))
            is_same = typed.replace(" ", "").startswith(taken.replace(" ", ""))
            is_converted = step.HasField("result") and not is_same
            return [self._choice(step.name, typed), f" = {taken}" if is_converted else None]

        result = self._result
        given = [s for s in result.steps if s.kind == pb.STEP_KIND_INPUT and s.name != "part"]
        given = [s for s in given if only is None or s.name in only]
        lists = {step.name: self._items(step) for step in given}
        rows = [(label(step), as_typed(step)) for step in given if not lists[step.name]]
        missing = (step for step in result.steps if step.kind == pb.STEP_KIND_MISSING)
        rows += [(label(step), _("not given")) for step in missing]
        for name, text in zip(result.unused_inputs, wording.unused_texts(result), strict=True):
            reason = tag("small", wording.as_sentence(self.plain(text))) if text != name else None
            rows.append(
                (wording.as_sentence(self.plain(name)), [_("given, but used by no rule"), reason])
            )
        pairs = [tag("div", tag("dt", name), tag("dd", value)) for name, value in rows]
        items = (item for listed in lists.values() for item in listed)
        pairs += (tag("div.listed", tag("dt", name), tag("dd", value)) for name, value in items)
        assumed = joined("; ", map(self._assumed, result.assumptions))
        quiet = tag("p", tag("small", _("Assumed: {inputs}.", inputs=assumed))) if assumed else None
        return tag("section", tag("h2", _("Duty")), tag("dl.inputs", pairs), quiet)

    def _items(self, step: pb.Step) -> list[tuple[str, Child]]:
        """A line for each item of a list, which was typed as "arm 3 mm, mass 2 kg; arm …"."""
        node = self._family.inputs.get(step.name) if self._family else None
        if not (self._family and node and node.fields):
            return []
        family, rows = self._family, list[tuple[str, Child]]()

        def field_text(text: str) -> str:
            name, _space, typed = text.partition(" ")
            if name not in node.fields:
                return text
            if typed in node.fields[name].words:
                typed = wording.choice_title(family, f"{step.name}.{name}", typed)
            return f"{said(node.fields[name].title, family.id)} {typed}"

        for number, item in enumerate(printable(step.substituted).split("; "), 1):
            rows.append((f"{step.title} {number}", joined(", ", map(field_text, item.split(", ")))))
        return rows

    def _assumed(self, assumption: pb.Assumption) -> str:
        step, text = self._steps.get(assumption.input), wording.without_stop(assumption.text)
        if wording.is_presumed(assumption):
            return self.plain(text)
        title = in_a_sentence(step.title) if step else self.plain(assumption.input)
        return wording.titled(title, self._choice(assumption.input, text))

    def checks(self, title: str = "") -> Element:
        """A check that passes with nothing to work out and nothing to carry takes a few words."""
        full, brief = [], []
        for check in worked_checks(self._result):
            finding = check.finding
            is_slight = finding.status == pb.STATUS_PASS and not finding.utilization
            if is_slight and finding.rule != self._result.governing_rule:
                figures = wording.comparison(finding) if finding.HasField("value") else ""
                figures = "" if _("unknown") in figures else figures
                brief.append(wording.with_aside(finding.title, figures))
            else:
                full.append(self._check(check))
        passed = _("{rules}.", rules=joined("; ", brief))
        also = tag("p", status("PASS"), f" {passed}") if brief else None
        return tag("section", tag("h2", title or _("Checks")), full, also)

    def _check(self, check: WorkedCheck) -> Element:
        finding, steps = check
        heading = tag("h3", status(wording.status_text(finding.status)), " ", finding.title)
        rows = (
            tag(
                "tr",
                tag("th", step.title),
                tag("td", self._short_equation(step)),
                tag("td", self._origin(step, finding)),
            )
            for step in steps
        )
        outcome = self.plain(joined(" ", (finding.message, finding.advice)))
        return tag(
            "div.check" if steps[_FEW_STEPS:] else "div.check.short",
            tag("div.heading", heading, _bar(finding)),
            tag("table.working", rows) if steps else None,
            tag("p", outcome, tag("cite", wording.source_text(finding.source))),
        )

    def _equation(self, step: pb.Step) -> str:
        """The title beside it stands for a figure that has no symbol."""
        equation = wording.step_equation(step)
        return self.plain(
            equation if step.symbol else equation.removeprefix(f"{wording.step_name(step)} = ")
        )

    def _short_equation(self, step: pb.Step) -> str:
        """A formula that goes through a list's items is for the appendix."""
        if " if " in step.formula:
            return " = ".join(filter(None, (step.symbol, wording.step_result(step))))
        if " for " in step.formula:
            sides = (step.symbol, step.substituted, wording.step_result(step))
            return " = ".join(dict.fromkeys(filter(None, sides)))
        return self._equation(step)

    def _origin(self, step: pb.Step, finding: pb.Finding) -> str:
        """The row of a table is named only if that is brief."""
        is_chart = step.kind == pb.STEP_KIND_CHART and step.substituted
        place = step.substituted if is_chart else step.source.section
        place = self.plain(_without_column(place))
        if width_of(place) > _LONGEST_PLACE:
            place = wording.without_row(step.source.section)
        document = step.source.document * (step.source.document != finding.source.document)
        return wording.with_basis(joined(", ", (document, place)), step)

    def site_charts(self) -> Element | None:
        """Each figure that the site supplied: from which file, and whether that was reviewed."""
        supplied = (
            step
            for step in self._result.steps
            if step.kind == pb.STEP_KIND_CHART and step.basis == pb.BASIS_SUPPLIED
        )
        return listing(
            _("Figures from your charts and readings"),
            (
                [
                    self.plain(_("{title}, {place}.", title=step.title, place=step.substituted)),
                    tag("small", self.plain(step.note)),
                ]
                for step in supplied
            ),
        )

    def notes(self) -> Child:
        return [
            self._listing(_("Catalog errata"), map(wording.erratum_text, self._result.errata)),
            self._listing(_("Not covered by this check"), self._result.not_covered),
        ]

    def appendix(self) -> Element:
        rows: list[Sequence[Child]] = [
            (
                step.title,
                [self._equation(step), tag("small", self.plain(step.note)) if step.note else None],
                self._cited(step),
            )
            for step in self._result.steps
            if step.kind not in _GIVEN
        ]
        skipped = [f.title for f in self._result.findings if f.status == pb.STATUS_NOT_APPLICABLE]
        not_applicable = _("Not applicable: {rules}.", rules=joined("; ", skipped))
        return tag(
            "section.appendix",
            tag("h2", _("Appendix: the whole trace")),
            table("working", (_("Figure"), _("Formula, numbers and result"), _("Source")), rows),
            tag("p", tag("small", not_applicable)) if skipped else None,
        )

    def _cited(self, step: pb.Step) -> str:
        origin = wording.step_origin(step)
        # A column's name is English, and the step's title says the same.
        return (
            origin.replace("_", " ") if spoken().is_english else self.plain(_without_column(origin))
        )

    def selection(self, chosen: pb.Selection) -> Child:
        leaders = [g.candidates[0] for g in chosen.groups if not g.may_do][:_GROUPS_SHOWN]
        header = candidate_table.header(chosen)[:-1]
        rows: list[list[Child]] = [
            [status(c[0]), *c[1:-1]] for c in map(candidate_table.cells, leaders)
        ]
        if not chosen.groups:
            # A record from before there were groups.
            header = [_("Verdict"), _("Part")]
            firsts = chosen.candidates[:_GROUPS_SHOWN]
            rows = [[status(wording.status_text(r.verdict)), wording.part_text(r)] for r in firsts]
        title = _(
            "Selection: the best of {count} parts that do not fail", count=chosen.candidate_count
        )
        smaller = [candidate_table.may_do_text(group) for group in chosen.groups if group.may_do]
        reasons = (
            _(
                "{item}: {title}. {message}",
                item=wording.part_text(result),
                title=finding.title,
                message=finding.message,
            )
            for result in chosen.rejected
            for finding in wording.failed_findings(result)
        )
        return [
            tag("section", tag("h2", title), table("candidates", header, rows)) if rows else None,
            self._listing(_("Smaller parts that may do"), smaller[:_GROUPS_SHOWN]),
            self._listing(_("Rejected"), reasons),
        ]
