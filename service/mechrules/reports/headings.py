"""The columns of tables. A CSV file has their keys, which programs read in any language."""

from collections.abc import Mapping

from mechrules.languages.speaking import _, spoken


class Heading(str):
    """A column's key, or a cell's. A workbook, which people read, has `for_people` in its place."""

    for_people = ""


def headings(*keys: str, more: Mapping[str, str] | None = None) -> list[Heading]:
    titles = {} if spoken().is_english else {**_titles(), **(more or {})}
    found = list(map(Heading, keys))
    for each in found:
        each.for_people = titles.get(each, str(each))
    return found


def _titles() -> dict[str, str]:
    return {
        "assumptions": _("Assumed"),
        "chosen_inputs": _("Chosen inputs"),
        "failed": _("Failed rules"),
        "governing_rule": _("Governing rule"),
        "group": _("Group"),
        "id": _("Reference"),
        "message": _("Finding"),
        "needs": _("Needs"),
        "open": _("Open"),
        "other_columns": _("Other columns"),
        "part": _("Part"),
        "place": _("Place"),
        "record_id": _("Record"),
        "remedies": _("Remedies"),
        "rulebook_digest": _("Rulebook"),
        "settled_by": _("Settled by"),
        "strength_proved": _("Strength is proved"),
        "type": _("Type"),
        "unused_inputs": _("Given, but used by no rule"),
        "utilization": _("Utilization"),
        "utilized_by": _("Most used"),
        "verdict": _("Verdict"),
    }
