"""Lists the designs that hold their references: where a part is used, and what the rules stop."""

import heapq
from collections.abc import Callable, Iterator
from functools import lru_cache, partial

from mechrules.audit import submissions
from mechrules.audit.records import ASSEMBLY, RecordKind, StoredRecord
from mechrules.audit.releases import ReleaseGate
from mechrules.audit.replay import EvaluatorFor
from mechrules.audit.store import Records, Store
from mechrules.engine.design import part_text
from mechrules.errors import InputError
from mechrules.loading.book import Rulebook
from mechrules.rulebook.part_numbers import packed
from mechrules.v1.audit_service_pb2 import RecordFilter
from mechrules.v1.sign_off_service_pb2 import ListReleasesRequest, ListReleasesResponse


def list_releases(
    store: Store,
    trail: Records,
    gate: ReleaseGate,
    evaluator_for: EvaluatorFor,
    request: ListReleasesRequest,
    require_active: Callable[[], None] = lambda: None,
) -> Iterator[ListReleasesResponse]:
    """`trail` is the store, made searchable."""
    own_gate = lru_cache(maxsize=4)(lambda digest: ReleaseGate(evaluator_for(digest), gate.policy))
    is_asked = partial(_is_among, gate.evaluator.rulebook, request.part)
    for stored in _candidates(store, trail, request.part, is_asked):
        require_active()
        if stored.columns.kind != RecordKind.SUBMISSION or not _is_current(trail, stored):
            continue
        results = stored.record().assembly_result.items if request.part else ()
        items = [each.id for each in results if each.family and is_asked(each.part)]
        if request.part and stored.columns.part == ASSEMBLY and not items:
            continue
        release = gate.release_of(trail, stored).response
        if not request.only_stopped or (
            not release.released
            and own_gate(stored.columns.rulebook_digest).release_of(trail, stored).response.released
        ):
            yield ListReleasesResponse(release=release, items=items)


def _candidates(
    store: Store, trail: Records, part: str, is_asked: Callable[[str], bool]
) -> Iterator[StoredRecord]:
    if not part:
        return store.scan()
    part_text(part)
    parts = [each for each in trail.distinct("part", "part <> ''", []) if is_asked(each)]
    scans = (store.scan(RecordFilter(part=each)) for each in {*parts, ASSEMBLY})
    return heapq.merge(*scans, key=lambda stored: stored.sequence)


def _is_current(trail: Records, stored: StoredRecord) -> bool:
    """The last submission under its labels; or, if it has none, the last of its design."""
    labels, digest = submissions.folded_labels(stored), stored.columns.about
    if labels.reference:
        condition, values = "label = ? AND project = ? AND revision = ?", list(labels)
    else:
        condition, values = "about = ? AND label = ''", [digest]
    later = f"{condition} AND kind = 'submission' AND sequence > ?"
    return not (labels.reference or digest) or not trail.last(later, [*values, stored.sequence])


def _is_among(rulebook: Rulebook, asked: str, used: str) -> bool:
    if packed(asked) == packed(used):
        return True
    try:
        (_, wanted), (family, found) = rulebook.find_part(asked), rulebook.find_part(used)
    except InputError:
        return False
    if wanted.row != found.row:
        return False
    options = family.part_numbers.spec.options
    stated = {n: text for n, text in wanted.options.items() if text != options[n].omitted}
    return stated.items() <= found.options.items()
