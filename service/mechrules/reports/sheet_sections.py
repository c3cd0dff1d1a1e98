"""The sections of a calculation sheet."""

from collections.abc import Iterable, Sequence
from xml.etree.ElementTree import Element

from mechrules.errors import printable
from mechrules.reports import plots, wording
from mechrules.reports.markup import Child, tag
from mechrules.search.sweeps import Sweep
from mechrules.v1 import result_pb2 as pb

# A bar is 100 wide, and the limit stands short of its end so that an excess shows.
_LIMIT_MARK = 80
_CANDIDATES_SHOWN = 10
_GIVEN = (pb.STEP_KIND_INPUT, pb.STEP_KIND_DEFAULT, pb.STEP_KIND_MISSING)


def status(word: str) -> Element:
    return tag(f"span.status.{word.lower().replace(' ', '_')}", word)


def _status_of(value: "pb.Status.ValueType") -> Element:
    return status(wording.status_text(value))


def listing(title: str, items: Iterable[Child]) -> Element | None:
    entries = [tag("li", item) for item in items]
    return tag("section", tag("h2", title), tag("ul", entries)) if entries else None


def _table(name: str, header: Sequence[str], rows: Iterable[Sequence[Child]]) -> Element:
    head = tag("thead", tag("tr", (tag("th", title) for title in header)))
    body = (tag("tr", (tag("td", cell) for cell in row)) for row in rows)
    return tag(f"table.{name}", head, tag("tbody", body))


def governing(result: pb.Result) -> Element:
    finding = wording.governing_finding(result)
    return tag("p", tag("strong", f"Governed by: {finding.title}. "), finding.message)


def open_points(result: pb.Result) -> Element | None:
    return listing(
        "Open points",
        (
            [_status_of(f.status), tag("strong", f" {f.title}. "), f"{f.message} {f.advice}"]
            for f in wording.open_findings(result)
        ),
    )


def inputs(result: pb.Result) -> Element:
    def label(step: pb.Step) -> str:
        return f"{step.title}, {step.symbol}" if step.symbol else step.title

    def as_typed(step: pb.Step) -> Child:
        typed, taken = printable(step.substituted), wording.step_result(step)
        return [
            typed,
            tag("small", f"taken as {taken}")
            if step.HasField("result") and typed != taken
            else None,
        ]

    steps = {step.name: step for step in result.steps}
    given = [(label(s), as_typed(s)) for s in result.steps if s.kind == pb.STEP_KIND_INPUT]
    given += [(label(s), "not given") for s in result.steps if s.kind == pb.STEP_KIND_MISSING]
    given += [(text, "given, but used by no rule") for text in wording.unused_texts(result)]
    assumed = [
        (label(steps[each.input]) if each.input in steps else each.input, each.text)
        for each in result.assumptions
    ]
    return tag(
        "div.pair",
        tag("section", tag("h2", "Inputs"), _table("inputs", ("Input", "As given"), given)),
        tag("section", tag("h2", "Assumptions"), _table("assumed", ("Input", "Assumed"), assumed))
        if assumed
        else None,
    )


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


def _figure(finding: pb.Finding, side: str) -> Child:
    amount = getattr(finding, side)
    return tag("span.figure", wording.amount_text(amount)) if amount.ListFields() else None


def _finding_row(finding: pb.Finding) -> list[Child]:
    bases = ", ".join(map(wording.basis_text, finding.bases))
    details = f"{finding.requirement} · {wording.source_text(finding.source)} · {bases}"
    rule: Child = [finding.title, tag("small", f"{finding.rule}: {details}")]
    figures = [_figure(finding, "value"), _figure(finding, "limit")]
    return [_status_of(finding.status), rule, *figures, _bar(finding)]


def findings(result: pb.Result) -> Element:
    applied = [f for f in result.findings if f.status != pb.STATUS_NOT_APPLICABLE]
    applied.sort(key=lambda finding: (finding.status, -finding.utilization))
    skipped = [f.rule for f in result.findings if f.status == pb.STATUS_NOT_APPLICABLE]
    header = ("Status", "Rule, source and basis", "Value", "Limit", "Utilization")
    return tag(
        "section",
        tag("h2", "Findings"),
        _table("findings", header, map(_finding_row, applied)),
        tag("p", tag("small", f"Not applicable: {', '.join(skipped)}.")) if skipped else None,
    )


def figures(sweeps: list[Sweep]) -> Element | None:
    if not sweeps:
        return None
    key = "Green is proved to be allowed, grey is unknown, and white is not allowed or not rated."
    drawings = tag("div.pair", map(plots.figure, sweeps))
    return tag("section", tag("h2", "Limits"), drawings, tag("small", key))


def working(result: pb.Result) -> Element:
    rows: list[Sequence[Child]] = [
        (
            step.title,
            [wording.step_equation(step), tag("small", step.note) if step.note else None],
            wording.step_origin(step),
        )
        for step in result.steps
        if step.kind not in _GIVEN
    ]
    header = ("Figure", "Formula, numbers and result", "Source")
    return tag("section", tag("h2", "Working"), _table("working", header, rows))


def selection(chosen: pb.Selection) -> Child:
    rows: list[Sequence[Child]] = []
    for result in chosen.candidates[:_CANDIDATES_SHOWN]:
        finding = wording.governing_finding(result)
        rows.append(
            (_status_of(result.verdict), wording.part_text(result), finding.title, _bar(finding))
        )
    title = f"Selection: the best {len(rows)} of {chosen.candidate_count} parts that do not fail"
    table = _table("candidates", ("Verdict", "Part", "Governed by", "Utilization"), rows)
    reasons = (
        f"{wording.part_text(result)}: {finding.title}. {finding.message}"
        for result in chosen.rejected
        for finding in wording.failed_findings(result)
    )
    return [tag("section", tag("h2", title), table) if rows else None, listing("Rejected", reasons)]
