"""Pieces of a result in words, the same in every report."""

import math

from mechrules.explain.messages import status_name
from mechrules.units.display import number_text, unit_suffix
from mechrules.v1 import result_pb2 as pb

SETTLED = (pb.STATUS_PASS, pb.STATUS_NOT_APPLICABLE)


def status_text(status: "pb.Status.ValueType") -> str:
    return status_name(status).replace("_", " ")


def basis_text(basis: "pb.Basis.ValueType") -> str:
    return pb.Basis.Name(basis).removeprefix("BASIS_").lower()


def amount_text(amount: pb.Amount) -> str:
    def text(number: float) -> str:
        return number_text(number) + unit_suffix(amount.unit)

    if amount.HasField("value"):
        return text(amount.value)
    if amount.HasField("high"):
        high = text(amount.high)
        return (
            f"{number_text(amount.low)} to {high}" if amount.HasField("low") else f"{high} or less"
        )
    return f"{text(amount.low)} or more" if amount.low else "unknown"


def key_figure_text(figure: pb.KeyFigure) -> str:
    amount = amount_text(figure.amount)
    needs = f" (depends on {', '.join(figure.needs)})" if figure.needs else ""
    return f"{figure.title}: {amount}{needs}"


def unused_texts(result: pb.Result) -> list[str]:
    """The inputs that no rule used, each with the family's reason if it cannot matter."""
    messages = (f.message for f in result.findings if f.rule.endswith(".unread_inputs"))
    sentences = [sentence.rstrip(".") for message in messages for sentence in message.split(". ")]
    return [
        next((s for s in sentences if s.startswith(f"{name} cannot matter")), name)
        for name in result.unused_inputs
    ]


def step_result(step: pb.Step) -> str:
    return amount_text(step.result) if step.HasField("result") else step.text


def step_equation(step: pb.Step) -> str:
    """Such as "Te = K1 / K2 × Ta = 1 / 0.95 × 19.63 N·m = 20.66 N·m", without repeats."""
    substituted = "" if step.kind == pb.STEP_KIND_CHART else step.substituted
    sides = [step.symbol or step.name, step.formula, substituted, step_result(step)]
    return " = ".join(dict.fromkeys(filter(None, sides)))


def step_origin(step: pb.Step) -> str:
    origins = {
        pb.STEP_KIND_INPUT: "given",
        pb.STEP_KIND_DEFAULT: "assumed",
        pb.STEP_KIND_MISSING: "not given",
    }
    if step.kind in origins:
        return origins[step.kind]
    section = step.substituted if step.kind == pb.STEP_KIND_CHART else ""
    return f"{step.source.document}, {section or step.source.section}{basis_remark(step)}"


def basis_remark(step: pb.Step) -> str:
    return "" if step.basis == pb.BASIS_PRINTED else f" ({basis_text(step.basis)})"


def source_text(source: pb.Source) -> str:
    return f"{source.document}, {source.section}"


def erratum_text(erratum: pb.Erratum) -> str:
    return f"{erratum.problem} Used: {erratum.resolution}."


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
        return f"{remedy.text}: clears {', '.join(remedy.clears)}, but another rule still fails"
    return f"{remedy.text}: the verdict becomes {status_text(remedy.verdict)}"
