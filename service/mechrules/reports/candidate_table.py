"""A selection's candidates as a table to compare."""

from collections.abc import Iterator

from mechrules.languages.speaking import _, in_language, joined
from mechrules.reports import wording
from mechrules.reports.headings import headings
from mechrules.reports.table_files import OutputRow
from mechrules.units.display import unit_suffix
from mechrules.v1 import result_pb2 as pb


def header(selection: pb.Selection) -> list[str]:
    figures = selection.groups[0].candidates[0].figures if selection.groups else []
    return [
        _("Verdict"),
        _("Part"),
        _("Type"),
        _("Utilization"),
        *(each.title for each in figures),
        _("Open"),
    ]


def cells(candidate: pb.Candidate) -> list[str]:
    return [
        wording.status_text(candidate.verdict),
        candidate.part,
        candidate.description,
        wording.utilization_text(candidate)
        or ("" if candidate.is_strength_proved else _("unproved")),
        *(wording.amount_text(each.amount) if each.name else "" for each in candidate.figures),
        joined("; ", candidate.open_points),
    ]


def may_do_text(group: pb.CandidateGroup) -> str:
    best = group.candidates[0]
    return _(
        "{part} ({kind}): settled by {needs}",
        part=best.part,
        kind=best.description,
        needs=joined("; ", best.settled_by),
    )


def rows(selection: pb.Selection) -> Iterator[OutputRow]:
    """For a spreadsheet: the header, then every candidate, with its figures as numbers."""
    selection = in_language(selection)
    listed = [(n, each) for n, group in enumerate(selection.groups, 1) for each in group.candidates]
    units = {f.title: f.amount.unit for _, each in listed for f in each.figures if f.name}
    titles = header(selection)[4:-1]
    yield [
        *headings("id", "group", "part", "type", "verdict", "strength_proved"),
        *headings("utilization", "utilized_by"),
        *(f"{title.lower()} [{unit_suffix(units.get(title, '')).strip()}]" for title in titles),
        *headings("chosen_inputs", "open", "settled_by", "record_id", "rulebook_digest"),
    ]
    for group, each in listed:
        yield [
            *(selection.id, group, each.part, each.description, wording.status_text(each.verdict)),
            "yes" if each.is_strength_proved else "no",
            round(each.utilization, 4) if each.HasField("utilization") else "",
            each.utilized_by,
            *map(_figure_cell, each.figures),
            ", ".join(f"{chosen.input} {chosen.value}" for chosen in each.chosen_inputs),
            *(joined("; ", each.open_points), joined("; ", each.settled_by)),
            *(selection.record_id, selection.rulebook_digest),
        ]


def _figure_cell(figure: pb.KeyFigure) -> str | float:
    if figure.amount.HasField("value"):
        return round(figure.amount.value, 4)
    return wording.amount_text(figure.amount) if figure.name else ""
