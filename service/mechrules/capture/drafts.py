"""Holds a capture or a pasted table against the rulebook before it is saved."""

from typing import Any, NamedTuple

from mechrules.capture.chart_folder import ChartFolder
from mechrules.errors import MechrulesError
from mechrules.loading import capture_files as stored
from mechrules.loading.captures import check_calibration
from mechrules.loading.site_charts import against, range_refusal, refusal_for
from mechrules.loading.site_files import SiteFile, read_site_file
from mechrules.loading.site_order import conflicts
from mechrules.phrases import phrase

ChartDraft = stored.CaptureFile | stored.TableFile

# Six digits are far finer than any reading, and the same points always give the same text.
_DIGITS = 6


class Appraisal(NamedTuple):
    file: SiteFile
    # By each presumption's id, how the draft goes against it.
    doubts: dict[str, str]


def capture_from_page(fields: dict[str, Any]) -> stored.CaptureFile:
    """The page gives points in its own coordinates, as format 1 has them."""
    on_page = stored.CaptureFile.model_validate(fields | {"format": 1})
    check_calibration(on_page.calibration, needs_labels=True)
    curves = []
    for curve in on_page.curves:
        pairs = zip(on_page.values_of(curve), curve.points, strict=True)
        points = [(*values, is_dashed) for values, (_, _, is_dashed) in pairs]
        curves.append(curve.model_dump() | {"points": points})
    whole = on_page.model_dump() | {"format": 2, "curves": curves}
    return stored.CaptureFile.model_validate(_rounded(whole))


def capture_for_page(file: stored.CaptureFile) -> dict[str, Any]:
    curves = []
    for curve in file.curves:
        pairs = zip(file.places_of(curve), curve.points, strict=True)
        points = [(*place, is_dashed) for place, (_, _, is_dashed) in pairs]
        curves.append(curve.model_dump() | {"points": points})
    return file.model_dump() | {"curves": curves}


def _rounded(value: Any) -> Any:
    if isinstance(value, float):
        return float(f"{value:.{_DIGITS}g}") if abs(value) > 1e-9 else 0.0
    if isinstance(value, dict):
        return {name: _rounded(each) for name, each in value.items()}
    return [_rounded(each) for each in value] if isinstance(value, list | tuple) else value


def appraise(folder: ChartFolder, path: str, draft: ChartDraft) -> Appraisal:
    """It takes the place of any file at `path`. What must be a mistake is in `file.refusal`."""
    rulebook = folder.rulebook
    file = read_site_file(path, path, stored.written(draft).decode(), rulebook.families)
    plots = {slot.plot for slot, _ in file.curves}
    others = [
        other
        for other in rulebook.site.files.values()
        if other.path != path
        and not other.refusal
        and any(s.plot in plots for s, _ in other.curves)
    ]
    file.refusal = range_refusal(file)
    doubts: dict[str, str] = {}
    for conflict in conflicts([*others, file]):
        if file in conflict.files and conflict.presumes:
            doubts.setdefault(conflict.presumes, against(file, conflict))
        elif file in conflict.files:
            file.refusal = file.refusal or refusal_for(file, conflict)
    return Appraisal(file, doubts)


def save(folder: ChartFolder, path: str, draft: ChartDraft, crop: bytes = b"") -> SiteFile:
    with folder.lock:
        file, doubts = appraise(folder, path, draft)
        if file.refusal:
            raise MechrulesError(file.refusal)
        for presumes, text in doubts.items():
            if presumes not in draft.confirmed:
                advice = phrase("Name the curves again, or confirm that it is printed so.")
                raise MechrulesError(f"{text} {advice}")
        changes = {"confirmed": sorted(doubts)}
        if isinstance(draft, stored.CaptureFile):
            earlier = folder.rulebook.site.files.get(path)
            changes["earlier_authors"] = (
                [a for a in earlier.authors if a != draft.by] if earlier else []
            )
        folder.write({path: draft.model_copy(update=changes)}, crop)
    return file
