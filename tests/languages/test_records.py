"""A language changes the words of an answer, and nothing that is decided or stored."""

import json
import re
import shutil
import zipfile
from contextlib import ExitStack
from functools import cache

import grpc
import pytest
from google.protobuf.json_format import ParseDict
from google.rpc.error_details_pb2 import BadRequest
from grpc_status import rpc_status

from mechrules.audit.releases import OFFLINE, UNGUARDED
from mechrules.languages import catalogs
from mechrules.languages.language import Languages
from mechrules.languages.speaking import said, speaking
from mechrules.proto_json import as_json
from mechrules.reports.record_text import release_state
from mechrules.v1 import audit_service_pb2 as audit
from mechrules.v1 import rules_service_pb2 as pb
from mechrules.v1.sign_off_service_pb2 import GetReleaseRequest, GetReleaseResponse
from support import DATA, DUTY
from support.machines import TABLE
from support.office import OILY, REJECT, Office, tighter_rules
from support.servers import Server, request

JAPANESE = re.compile("[ぁ-んァ-ヶ一-龠]")
HEADER = [("x-mechrules-language", "ja")]
DESIGN = {"design": {"part": "TBJ16SB", "inputs": OILY}}
ASKED = {
    "Evaluate": DESIGN,
    "EvaluateStream": DESIGN,
    "EvaluateAssembly": {"assembly": TABLE},
    "Select": {"family": "ntn-tbj", "types": ["SB"], "inputs": DUTY, "limit": 2},
}
FRONTS = ["grpc", "json"]


@pytest.fixture(scope="module")
def office(tmp_path_factory):
    folder = tmp_path_factory.mktemp("office")
    trail = ["--audit", f"sqlite:///{folder}/audit.db"]
    with ExitStack() as servers:
        office = Office(lambda *flags: servers.enter_context(Server(*flags)), folder, *trail)
        office.trail = trail
        yield office


@pytest.fixture(scope="module", autouse=True)
def _catalogs_read_once():
    """Each command would read them anew."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(catalogs, "translations_in", cache(catalogs.translations_in))
        yield


def by(office, name, headers=HEADER):
    return {"metadata": [*office.by(name)["metadata"], *headers], "timeout": 60}


def posted(office, method, body, headers=()):
    all_headers = dict(by(office, "ann", headers)["metadata"])
    status, text = office.server.http(f"/mechrules.v1.RulesService/{method}", body, all_headers)
    return status, json.loads(text)


def response(office, front, method, body, headers=()):
    if front == "json":
        status, found = posted(office, method, body, headers)
        assert status == 200, found
        return ParseDict(found, getattr(pb, f"{method}Response")())
    asked, call = ParseDict(body, getattr(pb, f"{method}Request")()), by(office, "ann", headers)
    if method == "EvaluateStream":
        return next(office.server.rules.EvaluateStream(iter([asked]), **call))
    return getattr(office.server.rules, method)(asked, **call)


def answer(office, front, method, headers=(), **fields):
    found = response(office, front, method, ASKED[method] | fields, headers)
    return found.selection if method == "Select" else found.result


def stored(office, id):
    return office.server.audit.GetRecord(audit.GetRecordRequest(id=id), **by(office, "eve")).record


def has_japanese(message):
    return bool(JAPANESE.search(json.dumps(as_json(message), ensure_ascii=False)))


def decided(data, key=""):
    """Every number, status, unit and name that a program goes by, in order."""
    if isinstance(data, dict):
        return [each for name in sorted(data) for each in decided(data[name], name)]
    if isinstance(data, list):
        return [each for item in data for each in decided(item, key)]
    is_kept = key in ("verdict", "status", "rule", "part", "unit", "needs", "name", "item")
    return [(key, data)] if is_kept or not isinstance(data, str) else []


def refusal_of(call):
    with pytest.raises(grpc.RpcError) as raised:
        call()
    return rpc_status.from_call(raised.value)


@pytest.mark.parametrize("front", FRONTS)
@pytest.mark.parametrize("method", ASKED)
def test_only_the_words_change_and_the_record_is_english(office, front, method):
    english = answer(office, front, method)
    japanese = answer(office, front, method, options={"language": "ja"})
    assert (english.language, has_japanese(english)) == ("", False)
    assert (japanese.language, has_japanese(japanese)) == ("ja", True)
    assert decided(as_json(japanese)) == decided(as_json(english)) != []
    first, second = (stored(office, each.record_id) for each in (english, japanese))
    assert first.design_digest == second.design_digest
    assert first.design_digest or method == "Select"
    assert not has_japanese(second) and "language:" not in str(second)
    for field in (first.WhichOneof("request"), "result", "selection", "assembly_result"):
        own = str(getattr(second, field)).replace(second.id, first.id)
        assert own == str(getattr(first, field))


@pytest.mark.parametrize("front", FRONTS)
@pytest.mark.parametrize("method", ASKED)
@pytest.mark.parametrize("languages", [("ja", ""), ("", "ja")])
def test_a_retry_in_another_language_gets_the_same_record(office, front, method, languages):
    id = f"{front} {method} {languages}"
    first, retry = (
        answer(office, front, method, request_id=id, options={"language": each})
        for each in languages
    )
    assert first.record_id == retry.record_id
    assert (first.language, retry.language) == languages


def test_what_was_asked_in_japanese_replays_without_differences(office):
    for method in ASKED:
        response(office, "grpc", method, ASKED[method], HEADER)
    asked = audit.ReplayRecordsRequest()
    replayed = list(office.server.audit.ReplayRecords(asked, **by(office, "eve")))
    assert len(replayed) >= len(ASKED) and not any(each.differences for each in replayed)


def test_the_differences_of_a_replay_are_japanese_but_not_in_json(office, cli, tmp_path):
    office.decide(DUTY, "tight")
    replay = ["audit", "replay", "--reference", "tight", "--rules", tighter_rules(tmp_path)]
    replay += [*office.trail, "--language", "ja"]
    run = cli(*replay)
    assert run.code == 1 and "ours.t が NOT_APPLICABLE から FAIL に変わりました" in run.out
    assert not JAPANESE.search(cli(*replay, "--format", "jsonl").out)


@pytest.mark.parametrize("front", FRONTS)
def test_the_header_chooses_the_language_and_nothing_else_does(office, front):
    def language(headers=(), **options):
        result = answer(office, front, "Evaluate", headers, options=options)
        assert has_japanese(result) == bool(result.language)
        return result.language

    assert language(HEADER) == language(language="ja-JP") == "ja"
    assert language(HEADER, language="en") == ""
    assert language(language="tlh") == language([("x-mechrules-language", "tlh")]) == ""
    assert language([("accept-language", "ja")]) == ""


@pytest.mark.parametrize(
    ("method", "body", "field"),
    [
        ("Evaluate", {"design": {"part": "TBJ16SB", "inputs": {"speed": "5 kg"}}}, "inputs.speed"),
        ("Evaluate", {"design": {"part": "XYZ1"}}, "part"),
        ("Select", {"family": "none-such"}, "family"),
    ],
)
def test_bad_input_is_refused_in_japanese_under_the_same_field(office, method, body, field):
    body = body | {"options": {"language": "ja"}}
    status = refusal_of(lambda: response(office, "grpc", method, body))
    (violation,) = BadRequest.FromString(status.details[0].value).field_violations
    assert violation.field == field and JAPANESE.search(violation.description)
    assert posted(office, method, body) == (400, as_json(status))
    for front in FRONTS * (method == "Evaluate"):
        (item,) = response(office, front, "EvaluateStream", body).error.violations
        assert (item.field, item.description) == (field, violation.description)


def test_a_long_refusal_still_fits_the_trailers(office):
    asked = request(inputs={f"speed{n}": 1 for n in range(60)}, options={"language": "ja"})
    with pytest.raises(grpc.RpcError) as raised:
        office.server.rules.Evaluate(asked, **office.by("ann"))
    assert raised.value.code() == grpc.StatusCode.INVALID_ARGUMENT


def test_a_missing_scope_or_token_is_told_in_japanese(office):
    evaluate = office.server.rules.Evaluate
    message = refusal_of(lambda: evaluate(request(), **by(office, "eve"))).message
    assert "'evaluate'" in message and JAPANESE.search(message)
    assert JAPANESE.search(refusal_of(lambda: evaluate(request(), metadata=HEADER)).message)


def test_a_release_is_the_same_in_japanese(office):
    def obstacles(is_released):
        asked = GetReleaseRequest(reference="roll 4")
        english, japanese = (
            office.stub.GetRelease(asked, **by(office, "bob", h)) for h in ((), HEADER)
        )
        assert english.released == japanese.released == is_released
        assert decided(as_json(english)) == decided(as_json(japanese))
        assert english.design_digest == japanese.design_digest
        assert english.attestations == japanese.attestations
        assert len(english.obstacles) == len(japanese.obstacles)
        return japanese.obstacles

    id = office.decide(OILY | {"power": "3 kW"}, "roll 4")
    assert obstacles(False)[0].startswith("容認されていない")
    office.attest("bob", id)
    obstacles(True)
    # A person's name is not translated, though a catalog has the same word.
    office.attest("erp for Motor", id, REJECT, reason="Speed")
    assert obstacles(False) == ["Motor（erp 経由）が却下しています"]


def test_an_open_server_is_unguarded_in_any_words():
    def state(*caveats):
        return release_state(GetReleaseResponse(released=True, caveats=caveats))

    with speaking(Languages().get("ja")):
        assert state() == state(OFFLINE) == state(said(OFFLINE)) == "リリース済み"
        assert state(UNGUARDED) == state(said(UNGUARDED)) == state("社内の訳") == "保護なし"


def test_the_commands_sign_off_in_japanese(office, cli, monkeypatch):
    def run(name, *arguments):
        monkeypatch.setenv("MECHRULES_TOKEN", office.tokens[name])
        return cli("audit", *arguments, "--server", office.server.address, "--language", "ja")

    id = office.decide(DUTY | {"power": "1 kW"}, "Motor")
    assert run("bob", "release", "Motor").out.startswith("リリース済み")
    assert "申請者は承認できません" in run("ann", "approve", id).err
    rejected = run("bob", "reject", id, "--reason", "Speed").out
    assert "却下：bob" in rejected and rejected.endswith(": Speed\n")
    assert re.search("未リリース +Motor .* bob が却下しています", run("eve", "releases").out)
    as_stored = run("bob", "release", "Motor", "--format", "jsonl")
    assert as_stored.code == 1 and as_stored.lines[0]["obstacles"] == ["bob has rejected it"]
    rejection = as_stored.lines[0]["attestations"][0]["id"]
    assert "署名した bob だけです" in run("cy", "withdraw", rejection, "--reason", "No").err
    assert "の取り下げ：Load" in run("bob", "withdraw", rejection, "--reason", "Load").out


def test_a_refused_submission_is_stored_in_english_and_told_in_japanese(office, cli):
    office.decide(DUTY, "roll 5")
    refusal_of(lambda: office.decide({"speed": "5 kg"}, "roll 5", options={"language": "ja"}))
    release = office.stub.GetRelease(GetReleaseRequest(reference="roll 5"), **by(office, "plm"))
    assert "入力の不備（inputs.speed）" in release.obstacles[0]
    assert not has_japanese(stored(office, release.superseded_by))
    shown = cli("audit", "show", release.superseded_by, *office.trail, "--language", "ja").out
    assert "roll 5 の申請は、入力の不備（inputs.speed）" in shown


@pytest.mark.parametrize("asked_in", ["en", "ja"])
def test_a_record_is_shown_in_either_language(office, cli, asked_in):
    id = office.decide(reference="roll 6", options={"language": asked_in})
    title = stored(office, id).result.findings[0].title
    for format in ("text", "html"):
        show = ["audit", "show", id, *office.trail, "--format", format]
        english, japanese = cli(*show).out, cli(*show, "--language", "ja").out
        assert title in english and not JAPANESE.search(english)
        assert title not in japanese and "判定日時" in japanese and id in japanese
    as_json_lines = ["audit", "show", id, *office.trail, "--format", "jsonl"]
    assert cli(*as_json_lines, "--language", "ja") == cli(*as_json_lines)


def test_a_japanese_dossier_differs_only_in_what_people_read(office, cli, tmp_path):
    office.decide(reference="roll 7")
    files = {}
    for language in ("en", "ja"):
        path = tmp_path / f"{language}.zip"
        cli("audit", "dossier", "roll 7", "--output", path, *office.trail, "--language", language)
        with zipfile.ZipFile(path) as archive:
            files[language] = {name: archive.read(name) for name in archive.namelist()}
    changed = {name for name, content in files["ja"].items() if content != files["en"][name]}
    of_the_key = {"key.pub", "checkpoint.json", "SHA256SUMS", "SHA256SUMS.sig"}
    assert changed - of_the_key == {"README.txt", "sheet.html"}
    assert cli("audit", "verify", path).out.startswith("Intact")


@pytest.mark.parametrize(("sample", "count"), [("format-1", 4), ("format-2/signed-off", 7)])
def test_records_of_older_formats_print_in_japanese(cli, tmp_path, sample, count):
    shutil.copy(DATA / sample / "audit.db", tmp_path)
    flags = ["--audit", f"sqlite:///{tmp_path}/audit.db", "--language", "ja"]
    header, *rows = cli("audit", "list", "--events", *flags).out.splitlines()
    assert "管理番号" in header and len(rows) == count
    for sequence in range(1, count + 1):
        run = cli("audit", "show", sequence, *flags)
        facts, _, body = run.out.partition("\n\n")
        assert (run.code, run.err) == (0, "") and "実行者" in facts and JAPANESE.search(body)
