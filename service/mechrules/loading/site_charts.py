"""Decides which of a site's chart files count, and adds those to the charts.

A file that no chart could be is an error (`site_files`). One that must be a mistake by what else
the rulebook knows is refused: it is taken out of the bundle, with a notice, so that a folder which
an earlier version accepted still opens. The digest then stands for the files that count.
"""

from collections.abc import Mapping
from dataclasses import replace

from mechrules.errors import RulebookError, printable
from mechrules.loading import capture_files as stored
from mechrules.loading.captures import CaptureError, signature
from mechrules.loading.family_files import file_text
from mechrules.loading.folders import Bundle
from mechrules.loading.site_files import SiteFile, UnusedFile, read_site_file
from mechrules.loading.site_order import Conflict, conflicts
from mechrules.loading.site_ranges import out_of_range
from mechrules.loading.site_reviews import why_not_reviewed
from mechrules.phrases import phrase
from mechrules.rulebook.family import Family

CHARTS = "charts/"
_NOT_REVIEWED = phrase("no second person has reviewed it")


class SiteCharts:
    def __init__(self, bundle: Bundle, families: Mapping[str, Family]) -> None:
        self._bundle = bundle
        # By path, also those that do not count.
        self.files: dict[str, SiteFile] = {}
        # Why a file is not used, by where it was found.
        self.unused: dict[str, str] = {}
        names = [name for name in sorted(bundle.files) if name.startswith(CHARTS)]
        for name in names:
            if not name.endswith(stored.REVIEW):
                self._read(name, families)
        for name in names:
            if name.endswith(stored.REVIEW):
                self._read_review(name)
        self.counted = [file for file in self.files.values() if not file.refusal]
        # Where the files that count go against a presumption.
        self.doubts = list(conflicts(self.counted)) if bundle.admits == "all" else self._screen()
        for file in self.files.values():
            if file in self.counted:
                _install(file, self.standing(file))
            else:
                self._leave_out(file)
        # What is left is what another process, or a replay, must be given.
        bundle.admits = "all"

    @property
    def warnings(self) -> list[str]:
        return [
            phrase(
                "{name} counts, but {doubt} Check it with `mechrules charts review`.",
                name=file.origin,
                doubt=against(file, doubt),
            )
            for file in self.counted
            for doubt in self.doubts_about(file)
            if not (file.review or is_confirmed(doubt))
        ]

    def doubts_about(self, file: SiteFile) -> list[Conflict]:
        """The first for each presumption."""
        own = [doubt for doubt in self.doubts if doubt.presumes and file in doubt.files]
        return list({doubt.presumes: doubt for doubt in reversed(own)}.values())

    def standing(self, file: SiteFile) -> str:
        """What the trace adds to the file's citation."""
        clauses = [
            phrase("reviewed by {signer_name} on {time_typed}", **signature(file.review))
            if file.review
            else phrase("not reviewed")
        ]
        for doubt in self.doubts_about(file):
            presumed = file.family.presumptions[doubt.presumes].text.rstrip(".")
            confirming = [each for each in doubt.files if doubt.presumes in each.confirmed]
            clauses.append(_confirmation(presumed, confirming))
        return printable("".join(f"; {clause}" for clause in clauses))

    def _read(self, name: str, families: Mapping[str, Family]) -> None:
        path, origin = name.removeprefix(CHARTS), self._bundle.origin(name)
        try:
            self.files[path] = read_site_file(path, origin, file_text(self._bundle, name), families)
        except UnusedFile as reason:
            if str(reason):
                self.unused[origin] = str(reason)
        except CaptureError as error:
            raise RulebookError(f"{origin}:1: {error}") from None

    def _read_review(self, name: str) -> None:
        origin, reviewed = self._bundle.origin(name), name.removesuffix(stored.REVIEW)
        file, crop = self.files.get(reviewed.removeprefix(CHARTS)), self._bundle.crops.get(reviewed)
        try:
            review = stored.parsed(stored.ReviewFile, file_text(self._bundle, name), origin)
            problem = (
                why_not_reviewed(file, review, crop) if file else phrase("its chart file is gone")
            )
        except RulebookError as error:
            problem = str(error).removeprefix(f"{origin}:1: ")
        if file and not problem:
            file.review = review
        else:
            self.unused[origin] = printable(problem)
            self._take_out(name)

    def _screen(self) -> list[Conflict]:
        """Narrows `counted`, and returns the doubts that remain."""
        for file in self.counted:
            file.refusal = range_refusal(file)
        while True:
            self.counted = [file for file in self.counted if not file.refusal]
            found = list(conflicts(self.counted))
            for conflict in found:
                for file in _at_fault(conflict):
                    file.refusal = file.refusal or refusal_for(file, conflict)
            if any(file.refusal for file in self.counted):
                continue
            if self._bundle.admits != "reviewed" or all(file.review for file in self.counted):
                return found
            self.counted = [file for file in self.counted if file.review]

    def _leave_out(self, file: SiteFile) -> None:
        self.unused[file.origin] = (
            phrase("refused: {reason}", reason=file.refusal) if file.refusal else _NOT_REVIEWED
        )
        self._take_out(CHARTS + file.path)
        self._take_out(CHARTS + file.path + stored.REVIEW)

    def _take_out(self, name: str) -> None:
        if self._bundle.admits != "all":
            self._bundle.files.pop(name, None)


def _confirmation(presumed: str, confirming: list[SiteFile]) -> str:
    if not confirming:
        return phrase(
            'it goes against the presumption "{presumption}", which nobody has confirmed',
            presumption=presumed,
        )
    return phrase(
        'it goes against the presumption "{presumption}", which {name} has confirmed',
        presumption=presumed,
        name=confirming[0].authors[0],
    )


def range_refusal(file: SiteFile) -> str:
    is_typed = file.content is None
    problems = (out_of_range(file.family, *pair, is_typed=is_typed) for pair in file.curves)
    return next(filter(None, problems), "")


def is_confirmed(doubt: Conflict) -> bool:
    return any(doubt.presumes in file.confirmed for file in doubt.files)


def _at_fault(conflict: Conflict) -> list[SiteFile]:
    """Of two files that disagree, a reviewed one is believed."""
    # What was stored before there were confirmations goes on counting, unless it must be a typo.
    is_typo = conflict.is_gross and conflict.files[0].content is None
    is_excused = not (is_typo or all(file.was_asked_to_confirm for file in conflict.files))
    if conflict.presumes and (is_excused or is_confirmed(conflict)):
        return []
    return [file for file in conflict.files if not file.review] or list(conflict.files)


def against(file: SiteFile, doubt: Conflict) -> str:
    presumed = file.family.presumptions[doubt.presumes].text
    objection = phrase("That goes against what is presumed: {presumption}", presumption=presumed)
    return f"{_described(file, doubt)}. {objection}"


def refusal_for(file: SiteFile, conflict: Conflict) -> str:
    if conflict.presumes and file.content is None:
        advice = phrase(
            "If it is printed so, add the line '# confirmed: {name}'.", name=conflict.presumes
        )
        return f"{against(file, conflict)} {advice}"
    if conflict.presumes:
        advice = phrase("Reopen it in the workbench, to mend or confirm it.")
        return f"{against(file, conflict)} {advice}"
    problem = phrase(
        "{conflict}, against the order that the catalog gives.", conflict=_described(file, conflict)
    )
    question = phrase("Were the curves named from the wrong side?")
    return f"{problem} {question}"


def _described(file: SiteFile, conflict: Conflict) -> str:
    others = [each.path for each in conflict.files if each is not file]
    if not others:
        return conflict.text
    aside = phrase("one of them is in {name}", name=others[0])
    return f"{conflict.text} ({aside})"


def _install(file: SiteFile, standing: str) -> None:
    for slot, curve in file.curves:
        if file.content is None:
            slot.plot.curves[slot.key] = replace(curve.curve, standing=standing)
        else:
            cited = replace(curve, citation=curve.citation + standing)
            slot.plot.captures.setdefault(slot.key, []).append(cited)
    for plot, point, goes_against_presumption in file.points:
        plot.site_points.append(point._replace(citation=point.citation + standing))
        if goes_against_presumption:
            plot.refuted.add(plot.key_of(point.at))
