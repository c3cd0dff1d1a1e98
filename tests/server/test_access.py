import json
import ssl

import pytest
from grpc import StatusCode
from grpc_reflection.v1alpha.proto_reflection_descriptor_database import (
    ProtoReflectionDescriptorDatabase,
)

from mechrules.cli import serve as serve_command
from mechrules.server.callers import SCOPES
from mechrules.server.tokens import add_token
from mechrules.v1 import audit_service_pb2, rules_service_pb2, sign_off_service_pb2
from support import EXAMPLES
from support.certificates import Authority
from support.servers import code_of, request

METHODS = [
    ("audit" if method.name == "ListReleases" else scope, method)
    for scope, module in (
        ("evaluate", rules_service_pb2),
        ("audit", audit_service_pb2),
        ("approve", sign_off_service_pb2),
    )
    for service in module.DESCRIPTOR.services_by_name.values()
    for method in service.methods
    if method.name != "GetRelease"
]
REFUSALS = (StatusCode.UNAUTHENTICATED, StatusCode.PERMISSION_DENIED, StatusCode.UNAVAILABLE)


def path_of(method):
    return f"/{method.containing_service.full_name}/{method.name}"


def request_for(method):
    ending = audit_service_pb2.WatchRecordsRequest(stop_at_head=True)
    return ending.SerializeToString() if method.name == "WatchRecords" else b""


def call(server, method, metadata=()):
    stream = server.channel.stream_stream(path_of(method))
    return code_of(lambda: list(stream(iter([request_for(method)]), metadata=metadata, timeout=60)))


@pytest.fixture
def authority(tmp_path):
    return Authority(tmp_path / "tls")


def test_every_method_refuses_a_missing_wrong_or_under_scoped_token(
    serve, trail, authority, tmp_path
):
    file = tmp_path / "tokens"
    tokens = {scope: add_token(file, f"{scope}r", [scope]) for scope in SCOPES}
    server = serve(
        "--audit", trail.url, "--tokens", file, "--http", "127.0.0.1:0", *authority.server_flags()
    )
    server.connect(authority.channel_credentials())
    tls = ssl.create_default_context(cafile=authority.ca)
    tls.verify_flags = ssl.VERIFY_DEFAULT
    stored_hash = file.read_text().split()[2]
    assert len(METHODS) == 17
    for scope, method in METHODS:
        other = tokens["audit" if scope == "evaluate" else "evaluate"]
        for header, code, status in (
            ("", StatusCode.UNAUTHENTICATED, 401),
            ("Bearer wrong", StatusCode.UNAUTHENTICATED, 401),
            (f"Bearer {stored_hash}", StatusCode.UNAUTHENTICATED, 401),
            (f"Basic {tokens[scope]}", StatusCode.UNAUTHENTICATED, 401),
            (f"Bearer {other}", StatusCode.PERMISSION_DENIED, 403),
        ):
            headers = {"authorization": header} if header else {}
            assert call(server, method, list(headers.items())) == code, method.name
            assert server.http(path_of(method), {}, headers, tls)[0] == status, method.name
        assert call(server, method, [("authorization", f"Bearer {tokens[scope]}")]) not in REFUSALS
    for path in ("/metrics", "/openapi.json", "/sheets/x"):
        assert server.http(path, tls=tls)[0] == 401
    assert server.http("/mechrules.v1.SignOffService/GetRelease", {}, tls=tls)[0] == 401
    reflection = ProtoReflectionDescriptorDatabase(server.channel)
    assert code_of(reflection.get_services) == StatusCode.UNAUTHENTICATED
    v1 = server.channel.stream_stream("/grpc.reflection.v1.ServerReflection/ServerReflectionInfo")
    assert code_of(lambda: list(v1(iter([b""])))) == StatusCode.UNAUTHENTICATED
    assert server.is_serving()

    server.rules.Evaluate(request(), metadata=[("authorization", f"Bearer {tokens['evaluate']}")])
    assert trail.sql("SELECT caller FROM mechrules_records") == [("evaluater",)]
    assert not any(token in server.log_text + file.read_text() for token in tokens.values())


def test_client_certificates(serve, trail, authority, tmp_path):
    flags = [
        "--client-ca",
        authority.ca,
        "--auditor",
        "officer",
        "--approver",
        "boss",
        "--http",
        "127.0.0.1:0",
    ]
    server = serve("--audit", trail.url, *flags, *authority.server_flags())
    stranger = Authority(tmp_path / "other").issue("officer")
    for files, refused_scopes in (
        ((), SCOPES),
        (stranger, SCOPES),
        (authority.issue("officer"), {"approve"}),
        (authority.issue("boss"), {"audit"}),
        (authority.issue("plm"), {"audit", "approve"}),
    ):
        server.connect(authority.channel_credentials(*files))
        for scope, method in METHODS:
            assert (call(server, method) in REFUSALS) == (scope in refused_scopes), method.name
    server.evaluate()
    assert trail.sql("SELECT caller FROM mechrules_records") == [("plm",)]

    tls = ssl.create_default_context(cafile=authority.ca)
    tls.verify_flags = ssl.VERIFY_DEFAULT
    with pytest.raises(OSError):
        server.http("/", tls=tls)
    tls.load_cert_chain(*authority.issue("plm"))
    assert server.http("/mechrules.v1.RulesService/ListFamilies", {}, tls=tls)[0] == 200
    assert server.http("/mechrules.v1.AuditService/ListRecords", {}, tls=tls)[0] == 403


def test_a_sheet_is_for_its_own_caller_and_for_auditors(cli, serve, tmp_path, monkeypatch):
    file = tmp_path / "tokens"
    tokens = {
        name: cli("token", name, "--tokens", file, "--scope", scope).out.strip()
        for name, scope in (("plm", "evaluate"), ("erp", "evaluate"), ("officer", "audit"))
    }
    server = serve("--tokens", file, "--http", "127.0.0.1:0")
    monkeypatch.setenv("MECHRULES_TOKEN", tokens["plm"])
    run = cli(
        "check", EXAMPLES / "tbj-selection.yaml", "--server", server.address, "--format", "jsonl"
    )
    path = f"/sheets/{run.lines[0]['record_id']}"
    found = [
        server.http(path, headers={"Authorization": f"Bearer {t}"})[0] for t in tokens.values()
    ]
    assert found == [200, 404, 200]


@pytest.mark.parametrize("flag", ["--listen", "--http", "--metrics"])
def test_off_loopback_it_needs_tls_and_credentials_or_insecure(
    cli, monkeypatch, authority, write, flag
):
    started = []
    monkeypatch.setattr(serve_command, "serve", lambda settings, _: started.append(settings))
    tls, tokens = authority.server_flags(), ["--tokens", write("tokens", "")]
    for flags in ([], tls, tokens):
        run = cli("serve", flag, "0.0.0.0:1", *flags)
        assert (run.code, "--insecure" in run.err, started) == (2, True, [])
    for flags in (tls + tokens, [*tls, "--client-ca", authority.ca], ["--insecure"]):
        assert cli("serve", flag, "0.0.0.0:1", *flags).code == 0
    assert len(started) == 3


def test_settings_come_from_variables_and_flags_win(cli, monkeypatch):
    started = []
    monkeypatch.setattr(serve_command, "serve", lambda settings, _: started.append(settings))
    for name, value in (
        ("WORKERS", "3"),
        ("MAX_CALLS", "7"),
        ("RULES", "a:b"),
        ("INSECURE", "false"),
    ):
        monkeypatch.setenv(f"MECHRULES_{name}", value)
    cli("serve", "--workers", 2)
    (settings,) = started
    assert (settings.workers, settings.max_calls, settings.rules) == (2, 7, ["a", "b"])
    assert settings.listen.is_loopback and not settings.insecure
    monkeypatch.setenv("MECHRULES_MAX_CALLS", "many")
    assert "MECHRULES_MAX_CALLS: 'many' is not a whole number" in cli("serve").err


def test_a_database_password_is_never_shown(cli, serve, postgres, tmp_path):
    server = serve("--audit", postgres.new_database().replace("postgres:@", "postgres:s3cret@"))
    record = audit_service_pb2.GetRecordRequest(id=server.evaluate().record_id)
    shown = [server.log_text, str(server.audit.GetRecord(record))]
    for url in (
        f"postgresql://me:s3cret@/db?host={tmp_path}",
        "postgresql://me:s3cret@[",
        "mysql://me:s3cret@x",
    ):
        run = cli("audit", "list", "--audit", url)
        assert run.code == 2
        shown.append(run.err)
    assert "s3cret" not in json.dumps(shown)
