"""HTTP as other people's clients speak it."""

import http.client
import importlib
import json
import socket
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest
from playwright.sync_api import Error

from mechrules.audit.checkpoints import create_key
from mechrules.server.callers import SCOPES
from mechrules.server.tokens import add_token
from support import DUTY
from support.machines import TABLE
from support.proxies import proxied
from support.servers import bearer, code_of, eventually

EVALUATE = "/mechrules.v1.RulesService/Evaluate"
DESIGN = {"id": "軸A-1", "part": "TBJ16SB", "inputs": DUTY}
BODY = json.dumps({"design": DESIGN}, ensure_ascii=False)


def exchange(server, method, path, body=None, **headers):
    with closing(http.client.HTTPConnection(server.ready["http"], timeout=60)) as connection:
        named = {name.replace("_", "-"): value for name, value in headers.items()}
        connection.request(method, path, body, {"Content-Type": "application/json"} | named)
        response = connection.getresponse()
        return response.status, response.headers, response.read().decode()


def test_a_body_may_come_in_chunks_up_to_the_limit(server):
    chunks = iter([BODY.encode()[:20], BODY.encode()[20:]])
    assert "STATUS_PASS" in exchange(server, "POST", EVALUATE, chunks)[2]
    assert exchange(server, "POST", EVALUATE, iter([b" " * 2**16] * 17))[0] == 413


@pytest.mark.parametrize(
    ("encoding", "declared", "found"),
    [
        ("utf-8", "", '"id": "軸A-1"'),
        ("utf-8-sig", "", '"id": "軸A-1"'),
        ("utf-16", "", '"id": "軸A-1"'),
        ("shift_jis", "; charset=Shift_JIS", '"id": "軸A-1"'),
        ("cp932", '; Charset="Windows-31J"', '"id": "軸A-1"'),
        ("shift_jis", "", "is not valid UTF-8"),
        ("shift_jis", "; charset=utf-8", "is not valid utf-8"),
        ("utf-8", "; charset=klingon", "no charset 'klingon'"),
        ("utf-8", "; charset=unicode_escape", "no charset"),
        ("utf-8", "; charset=zlib", "no charset"),
    ],
)
def test_a_charset_is_declared_and_never_guessed(server, encoding, declared, found):
    kind = f"application/json{declared}"
    assert found in exchange(server, "POST", EVALUATE, BODY.encode(encoding), Content_Type=kind)[2]


def test_slips_that_leave_no_doubt_are_forgiven(server):
    body, kind = json.dumps({"design": DESIGN}), "application/json; charset=utf8mb4"
    assert exchange(server, "POST", f"/{EVALUATE}", body, Content_Type=kind)[0] == 200


def test_head_options_and_other_methods(server):
    status, headers, text = exchange(server, "HEAD", "/")
    assert (status, text, headers["X-Content-Type-Options"]) == (200, "", "nosniff")
    assert int(headers["Content-Length"]) == len(exchange(server, "GET", "/")[2].encode())
    status, headers, _ = exchange(server, "OPTIONS", EVALUATE)
    assert (status, headers["Allow"]) == (204, "POST, OPTIONS")
    assert exchange(server, "PUT", EVALUATE)[0] == 405


def test_a_page_of_another_origin_may_call_only_if_it_is_named(serve, server, browser):
    configurator = f"http://{server.ready['http']}"
    page = browser.new_context(bypass_csp=True).new_page()
    page.goto(f"{configurator}/livez")
    script = """async ([url, body]) => {
        const headers = {"Content-Type": "application/json", Authorization: "Bearer x"};
        return (await (await fetch(url, {method: "POST", headers, body})).json()).result.verdict;
    }"""

    def verdict(*flags):
        other = serve("--http", "127.0.0.1:0", *flags)
        return page.evaluate(script, [f"http://{other.ready['http']}{EVALUATE}", BODY])

    assert verdict("--cors-origin", f"{configurator}/") == "STATUS_PASS"
    for flags in ([], ["--cors-origin", "https://plm.invalid"]):
        with pytest.raises(Error, match="Failed to fetch"):
            verdict(*flags)
    page.close()


def test_a_caller_who_goes_gives_up_its_place(serve):
    server = serve("--http", "127.0.0.1:0", "--max-calls", 1)
    lines = "\n".join([BODY] * 3000).encode()
    for body, length in ((b"{", 99), (lines, len(lines))):
        with socket.create_connection(server.ready["http"].split(":")) as connection:
            head = f"POST {EVALUATE}Stream HTTP/1.1\r\nHost: localhost\r\nContent-Length: {length}"
            connection.sendall(f"{head}\r\nContent-Type: application/json\r\n\r\n".encode() + body)
            eventually(lambda: "in_flight 1.0" in server.http("/metrics")[1])
            if body is lines:
                assert connection.recv(12) == b"HTTP/1.1 200"
        eventually(lambda: code_of(server.evaluate).name == "OK", seconds=15)


def test_a_generated_client_works_for_every_method_under_a_prefix(serve, tmp_path, monkeypatch):
    create_key(tmp_path / "key")
    token = add_token(tmp_path / "tokens", "plm", SCOPES)
    flags = ["--checkpoint-key", tmp_path / "key", "--tokens", tmp_path / "tokens"]
    server = serve("--http", "127.0.0.1:0", "--allow-self-approval", *flags)
    (tmp_path / "api.json").write_text(server.http("/openapi.json", None, dict(bearer(token)))[1])
    (tmp_path / "settings.yaml").write_text("post_hooks: []")
    generator = Path(sys.executable).with_name("openapi-python-client")
    flags = ["--path", "api.json", "--meta", "none", "--output-path", "generated"]
    flags += ["--config", "settings.yaml", "--fail-on-warning"]
    subprocess.run([generator, "generate", *flags], cwd=tmp_path, check=True)
    monkeypatch.syspath_prepend(tmp_path)
    operations = {
        path.stem: importlib.import_module(f"generated.api.{path.parent.name}.{path.stem}")
        for path in tmp_path.glob("generated/api/*/[a-z]*.py")
    }

    def call(name, fields):
        module = operations.pop(name)
        kind = module.sync_detailed.__annotations__["body"]
        is_stream = isinstance(fields, list)
        body = (
            [kind.__args__[0].from_dict(f) for f in fields] if is_stream else kind.from_dict(fields)
        )
        response = module.sync_detailed(client=client, body=body)
        assert response.status_code == 200, response.content
        return response.parsed

    with proxied(server) as address:
        client = importlib.import_module("generated").AuthenticatedClient(address, token)
        id = call("evaluate", {"design": DESIGN}).result.record_id
        answers = call("evaluate_stream", [{"design": DESIGN}, {"design": {"part": "?"}}])
        assert (answers[0].result.verdict, bool(answers[1].error)) == ("STATUS_PASS", True)
        assert call("select", {"family": "ntn-tbj", "inputs": DUTY}).selection.candidates
        assert len(call("list_families", {}).families) == 4
        assert call("describe_family", {"family": "ntn-tbj"}).family.inputs
        assert call("describe_part", {"part": "TBJ16SB"}).part.facts
        assert len(call("list_records", {"filter": {"reference": "軸A-1"}}).records) == 2
        assert call("get_record", {"id": id}).record.reference == "軸A-1"
        assert len(call("export_records", {})) == len(call("replay_records", {})) == 3
        checkpoint = call("create_checkpoint", {}).checkpoint.to_dict()
        assert call("verify_trail", {"checkpoints": [checkpoint]}).vouched_through == "3"
        assert call("get_release", {"reference": "軸A-1"}).released
        rejection = {"decision_id": id, "stance": "STANCE_REJECT", "reason": "No"}
        rejected = call("attest", {"attestation": rejection}).record.id
        withdrawal = {"attestation_id": rejected, "reason": "Yes"}
        assert call("withdraw_attestation", {"withdrawal": withdrawal}).record.sequence == "5"
        assert len(call("watch_records", {"after_sequence": "3", "stop_at_head": True})) == 2
        assert call("list_releases", {"part": "TBJ16SB"})[0].release.released
        assert call("evaluate_assembly", {"assembly": TABLE}).result.verdict == "STATUS_PASS"
        assert id in operations.pop("sheet").sync(id, client=client)
    assert not operations
