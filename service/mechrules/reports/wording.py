"""Pieces of a result in words, the same in every report."""

import math
import re
from collections.abc import Mapping

from mechrules.errors import InputError, Violation
from mechrules.explain.messages import status_name
from mechrules.formulas.scope import PRESUMED, Source
from mechrules.languages.speaking import _, joined, said, spoken
from mechrules.rulebook.family import Family
from mechrules.rulebook.plain_words import without_names
from mechrules.units.display import number_text, unit_suffix
from mechrules.v1 import design_pb2 as pb_design
from mechrules.v1 import result_pb2 as pb

SETTLED = (pb.STATUS_PASS, pb.STATUS_NOT_APPLICABLE)


def status_text(status: "pb.Status.ValueType") -> str:
    return status_name(status).replace("_", " ")


def basis_text(basis: "pb.Basis.ValueType") -> str:
    return {
        pb.BASIS_PRINTED: _("printed"),
        pb.BASIS_INFERRED: _("inferred"),
        pb.BASIS_DERIVED: _("derived"),
        pb.BASIS_SUPPLIED: _("supplied"),
    }.get(basis, "")


def titled(title: str, text: str) -> str:
    return joined(": ", (title, text))


def with_aside(text: str, aside: str) -> str:
    return _("{text} ({aside})", text=text, aside=aside) if aside else text


def without_stop(sentence: str) -> str:
    return sentence.rstrip(".。")


def amount_text(amount: pb.Amount) -> str:
    def text(number: float) -> str:
        return number_text(number) + unit_suffix(amount.unit)

    if amount.HasField("value"):
        return text(amount.value)
    if amount.HasField("high"):
        high = text(amount.high)
        if amount.HasField("low"):
            return _("{low} to {high}", low=number_text(amount.low), high=high)
        return _("{figure} or less", figure=high)
    return _("{figure} or more", figure=text(amount.low)) if amount.low else _("unknown")


def key_figure_text(figure: pb.KeyFigure) -> str:
    needs = _("depends on {names}", names=joined(", ", figure.needs)) if figure.needs else ""
    return with_aside(titled(figure.title, amount_text(figure.amount)), needs)


def assumed_text(assumption: pb.Assumption) -> str:
    return _("{input} {value}", input=assumption.input, value=assumption.text)


def is_presumed(assumption: pb.Assumption) -> bool:
    return assumption.text.startswith(said(PRESUMED))


def unused_texts(result: pb.Result) -> list[str]:
    """The inputs that no rule used, each with the family's reason if it cannot matter."""
    messages = (f.message for f in result.findings if f.rule.endswith(".unread_inputs"))
    sentences = [without_stop(s) for message in messages for s in re.split(r"\. |。", message)]
    return [
        next(
            (s for s in sentences if s.startswith(f"{name} ") and ":" in s.replace("：", ":")), name
        )
        for name in result.unused_inputs
    ]


def step_result(step: pb.Step) -> str:
    return amount_text(step.result) if step.HasField("result") else step.text


def step_name(step: pb.Step) -> str:
    """That of another operating point is such as "offset at position 2"."""
    name, _at, point = step.name.partition(" at ")
    return step.name if spoken().is_english else with_aside(name, said(point))


def step_equation(step: pb.Step) -> str:
    """Such as "Te = K1 / K2 × Ta = 1 / 0.95 × 19.63 N·m = 20.66 N·m", without repeats."""
    substituted = "" if step.kind == pb.STEP_KIND_CHART else step.substituted
    formula = step.formula if spoken().is_english else spoken().sentences().formula(step.formula)
    sides = [step.symbol or step_name(step), formula, substituted, step_result(step)]
    return " = ".join(dict.fromkeys(filter(None, sides)))


def step_origin(step: pb.Step) -> str:
    origins = {
        pb.STEP_KIND_INPUT: _("given"),
        pb.STEP_KIND_DEFAULT: _("assumed"),
        pb.STEP_KIND_MISSING: _("not given"),
    }
    if step.kind in origins:
        return origins[step.kind]
    section = step.substituted if step.kind == pb.STEP_KIND_CHART else ""
    return with_basis(joined(", ", (step.source.document, section or step.source.section)), step)


def with_basis(origin: str, step: pb.Step) -> str:
    return origin if step.basis == pb.BASIS_PRINTED else with_aside(origin, basis_text(step.basis))


def source_text(source: pb.Source) -> str:
    return joined(", ", (source.document, source.section))


def cited_text(source: pb.Source | Source, family: str) -> str:
    """Of a source that is still in English."""
    return joined(", ", (said(source.document, family), said(source.section, family)))


def choice_title(family: Family, name: str, word: str) -> str:
    return said(family.words.of(name, word).title, family.id)


def without_row(section: str) -> str:
    """Of "Table 5: series 16, 1800 rpm", the table alone."""
    return re.split(": |：", section)[0]


def glossary_of(family: Family) -> Mapping[str, str]:
    if spoken().is_english:
        return family.glossary
    sentences = spoken().sentences(family.id)
    return {name: sentences.title(title) for name, title in family.glossary.items()}


def catalog_text(family: Family) -> str:
    return joined("; ", (said(text, family.id) for text in (family.header.title, family.document)))


def without_names_of(family: Family, text: str) -> str:
    return without_names(text, glossary_of(family), is_english=spoken().is_english)


def erratum_text(erratum: pb.Erratum) -> str:
    return joined(" ", (erratum.problem, _("Used: {resolution}.", resolution=erratum.resolution)))


def utilization_text(measured: pb.Finding | pb.Candidate) -> str:
    """Halves go up, as on the page and in spreadsheets. An excess never reads as 100%."""
    if not measured.HasField("utilization"):
        return ""
    percent = math.floor(measured.utilization * 100 + 0.5)
    return f"{max(percent, 101) if measured.utilization > 1 else percent}%"


def comparison(finding: pb.Finding) -> str:
    """Such as "5° ≤ 18°"."""
    sign = next(sign for sign in "≤≥=" if f" {sign} " in finding.requirement)
    return f"{amount_text(finding.value)} {sign} {amount_text(finding.limit)}"


def as_sentence(text: str) -> str:
    return text[:1].upper() + text[1:]


def carrying_assumptions(result: pb.Result) -> tuple[list[pb.Assumption], list[pb.Assumption]]:
    """Those that may well be otherwise, and the far-fetched ones; each with the nearest first."""
    carrying = (each for each in result.assumptions if each.consequence)
    ordered = sorted(carrying, key=lambda each: (each.remoteness, each.verdict_otherwise))
    return [a for a in ordered if a.remoteness <= 1], [a for a in ordered if a.remoteness > 1]


def governing_finding(result: pb.Result) -> pb.Finding:
    return next(finding for finding in result.findings if finding.rule == result.governing_rule)


def open_findings(result: pb.Result) -> list[pb.Finding]:
    """What is not settled, the worst first."""
    unsettled = (finding for finding in result.findings if finding.status not in SETTLED)
    return sorted(unsettled, key=lambda f: (f.status, f.rule != result.governing_rule))


def failed_findings(result: pb.Result) -> list[pb.Finding]:
    return [finding for finding in open_findings(result) if finding.status == pb.STATUS_FAIL]


def part_text(result: pb.Result) -> str:
    return ", ".join(
        [result.part, *(f"{each.input} {each.value}" for each in result.chosen_inputs)]
    )


def remedy_text(remedy: pb.Remedy) -> str:
    if remedy.verdict == pb.STATUS_FAIL:
        effect = _(
            "clears {rules}, but another rule still fails", rules=joined(", ", remedy.clears)
        )
    else:
        effect = _("the verdict becomes {status}", status=status_text(remedy.verdict))
    return titled(remedy.text, effect)


def violation_text(violation: Violation | pb_design.Violation) -> str:
    return titled(said(violation.field), said(violation.description))


def error_text(error: InputError) -> str:
    return titled(said(error.place), joined("; ", map(violation_text, error.violations)))


def record_text(rulebook_digest: str, record_id: str) -> str:
    record = _("record {id}", id=record_id) if record_id else ""
    return joined(", ", (_("rulebook {digest}", digest=rulebook_digest[:19]), record))
