"""Tokens of an issuer, and credentials that end."""

import signal
import time
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime, timedelta

import pytest
from grpc import StatusCode
from playwright.sync_api import expect

from mechrules.audit.people import made
from mechrules.server import issuer_keys, oidc
from mechrules.server.failures import Failure
from mechrules.server.settings import Address, Settings
from mechrules.server.tokens import add_token
from mechrules.v1.audit_service_pb2 import GetRecordRequest, Record
from support.certificates import Authority
from support.issuer import Issuer, new_key
from support.pages import User
from support.proxies import proxied
from support.servers import bearer, code_of, eventually, open_stream, request

FAMILIES = "/mechrules.v1.RulesService/ListFamilies"


@pytest.fixture
def issuer():
    with Issuer() as running:
        yield running


def code_with(server, token):
    return code_of(lambda: server.rules.Evaluate(request(), metadata=bearer(token)))


def test_only_a_sound_token_is_let_in_on_either_front(serve, issuer, tmp_path):
    own = add_token(tmp_path / "tokens", "plm", ["evaluate"])
    server = serve(*issuer.flags, "--tokens", tmp_path / "tokens", "--http", "127.0.0.1:0")
    for token, cause in (
        (issuer.token(exp=time.time() - 1), "has expired"),
        (issuer.token(exp=None), "lacks the claim 'exp'"),
        (issuer.token(nbf=time.time() + 600), "not valid yet"),
        (issuer.token(aud="payroll"), "another audience"),
        (issuer.token(iss="https://other.invalid"), "another issuer"),
        (issuer.token(key=new_key()), "signature does not hold"),
        (issuer.token("unheard of", new_key()), "does not publish"),
        (issuer.token(algorithm="none"), "not signed with a public key"),
        (issuer.token(key="s" * 32, algorithm="HS256"), "not signed with a public key"),
        (issuer.token(sub=None), "no name in its claim 'sub'"),
        (issuer.token(sub="a\0b"), "no name"),
        (issuer.token(sub="plm"), "the server's own tokens"),
        (issuer.token(nonce="n"), "is an ID token"),
        (issuer.token(token_use="id"), "is an ID token"),
        (issuer.token(cnf={"jkt": "x"}), "bound to a key"),
        ("a.b.c", "is not known"),
    ):
        assert code_with(server, token) == StatusCode.UNAUTHENTICATED, cause
        status, text = server.http(FAMILIES, {}, dict(bearer(token)))
        assert (status, cause in text) == (401, True), text
        eventually(lambda cause=cause: cause in server.log_text)
    assert code_with(server, issuer.token(scope="audit")) == StatusCode.PERMISSION_DENIED
    for token in (own, issuer.token(aud=["payroll", "mechrules"], groups=["g" * 99] * 200)):
        assert code_with(server, token) == StatusCode.OK
        assert server.http(FAMILIES, {}, dict(bearer(token)))[0] == 200
        assert token not in server.log_text


@pytest.mark.parametrize("workers", [1, 2])
def test_the_claims_for_the_name_and_the_scopes_can_be_chosen(serve, issuer, workers):
    claims = ["--oidc-name-claim", "email", "--oidc-scope-claim", "realm.roles"]
    server = serve(*issuer.flags, *claims, "--oidc-scope-prefix", "mr:", "--workers", workers)
    token = issuer.token(email="軸@example.com", realm={"roles": ["mr:evaluate", "mr:audit"]})
    id = server.rules.Evaluate(request(), metadata=bearer(token)).result.record_id
    record = server.audit.GetRecord(GetRecordRequest(id=id), metadata=bearer(token)).record
    assert record.caller == "軸@example.com"
    unprefixed = issuer.token(email="ada", realm={"roles": ["evaluate"]})
    assert code_with(server, unprefixed) == StatusCode.PERMISSION_DENIED


def test_keys_rotate_and_outlast_an_outage(serve, issuer):
    issuer.is_down = True
    server, old = serve(*issuer.flags), issuer.token()
    assert (code_with(server, old), server.is_serving()) == (StatusCode.UNAVAILABLE, False)
    issuer.is_down = False
    eventually(server.is_serving)
    time.sleep(1.1)
    assert code_with(server, old) == StatusCode.OK
    issuer.keys = {"second": new_key()}
    assert code_with(server, issuer.token("second")) == StatusCode.OK
    before, started = issuer.fetches, time.monotonic()
    assert {code_with(server, old) for _ in range(50)} == {StatusCode.UNAUTHENTICATED}
    assert issuer.fetches - before <= 2 * (1 + time.monotonic() - started)
    issuer.is_down = True
    assert code_with(server, issuer.token("second")) == StatusCode.OK
    time.sleep(1.1)
    assert code_with(server, issuer.token("third", new_key())) == StatusCode.UNAVAILABLE


def test_keys_may_be_replaced_under_their_id_or_all_withdrawn(issuer, monkeypatch):
    monkeypatch.setattr(issuer_keys, "_PAUSE_SECONDS", 0)
    monkeypatch.setattr(issuer_keys, "FRESH_SECONDS", 0)
    checker = oidc.Issuer(Settings(Address("127.0.0.1", 0), **issuer.settings))
    checker.caller(issuer.token())
    issuer.keys = {"first": new_key()}
    token = issuer.token()
    assert checker.caller(token).person.subject == "ada"
    assert issuer.agent.startswith("mechrules/")

    issuer.keys, fetches = {}, issuer.fetches
    issuer.answering.clear()
    with ThreadPoolExecutor() as threads:
        refreshing = threads.submit(checker.keys.refresh)
        eventually(lambda: issuer.fetches > fetches)
        assert checker.caller(token) and not refreshing.done()
        issuer.answering.set()
    with pytest.raises(Failure, match="does not publish"):
        checker.caller(token)


@pytest.mark.parametrize(
    ("settings", "claims", "scopes"),
    [
        ({}, {"scope": "evaluate approve delegate"}, {"evaluate"}),
        ({"oidc_scope_claim": "scp,roles"}, {"scp": "audit approve"}, {"audit"}),
        ({"oidc_scope_claim": "scp,roles"}, {"roles": ["approve"]}, {"approve"}),
        (
            {"oidc_approve_claim": "groups"},
            {"groups": ["approve", "audit"], "scope": ""},
            {"approve"},
        ),
        ({"oidc_scope_claim": "roles", "oidc_approve_claim": "g"}, {"roles": ["approve"]}, set()),
    ],
)
def test_approve_comes_only_from_a_claim_that_the_operator_names(issuer, settings, claims, scopes):
    named = issuer.settings | settings | {"oidc_name_claim": "email,client_id"}
    checker = oidc.Issuer(Settings(Address("127.0.0.1", 0), **named))
    caller = checker.caller(issuer.token(client_id="plm", **claims))
    assert (caller.person.name, caller.scopes) == ("plm", scopes)


def test_an_unverified_address_does_not_own_what_was_signed_under_that_name(issuer):
    settings = Settings(Address("127.0.0.1", 0), oidc_name_claim="email", **issuer.settings)
    callers = (
        oidc.Issuer(settings).caller(issuer.token(email="bob@x", email_verified=is_verified))
        for is_verified in (True, False)
    )
    assert [made(each.person, Record(caller="bob@x")) for each in callers] == [True, False]


def test_a_quiet_stream_ends_with_its_token(serve, issuer, tmp_path):
    file = tmp_path / "tokens"
    file.touch()
    server = serve(*issuer.flags, "--tokens", file)
    with open_stream(server.rules, metadata=bearer(issuer.token(exp=time.time() + 3))) as (_, rest):
        assert code_of(lambda: next(rest)) == StatusCode.UNAUTHENTICATED

    revoked = add_token(file, "erp", ["evaluate"])
    brief = add_token(file, "plm", ["evaluate"], datetime.now(UTC) + timedelta(seconds=8))
    server.reload()
    with (
        open_stream(server.rules, metadata=bearer(revoked)) as (_, of_revoked),
        open_stream(server.rules, metadata=bearer(brief)) as (_, of_brief),
    ):
        file.write_text(file.read_text().split("\n")[1])
        server.process.send_signal(signal.SIGHUP)
        for responses, cause in ((of_revoked, "is not known"), (of_brief, "has expired")):
            assert code_of(responses.next) == StatusCode.UNAUTHENTICATED
            assert cause in responses.details()


def test_a_stream_ends_with_its_certificate(serve, tmp_path):
    authority = Authority(tmp_path)
    server = serve("--client-ca", authority.ca, *authority.server_flags())
    rules = server.connect(authority.channel_credentials(*authority.issue("plm", seconds=4)))
    with open_stream(rules) as (_, responses):
        assert code_of(responses.next) == StatusCode.UNAUTHENTICATED


def test_a_token_can_be_made_to_expire(cli, tmp_path):
    flags = ["token", "plm", "--tokens", tmp_path / "tokens", "--expires"]
    assert [cli(*flags, when).code for when in ("90d", "2999-01-31", "2001-01-01")] == [0, 0, 2]
    assert (tmp_path / "tokens").read_text().endswith(" expires:2999-01-31T00:00:00Z\n")


def test_an_issuer_on_the_network_needs_https(cli):
    run = cli("serve", "--oidc-issuer", "http://sso.invalid", "--oidc-audience", "a")
    assert (run.code, "https" in run.err) == (2, True)


def test_the_page_behind_a_sign_on_proxy(cli, serve, issuer, page, trail):
    flags = ["--http", "127.0.0.1:0", "--oidc-header", "X-Forwarded-Access-Token"]
    server = serve(*issuer.flags, *flags, "--audit", trail.url)
    sign_on = (
        f"proxy_set_header X-Forwarded-Access-Token {issuer.token()};"
        "if ($cookie_ended) { return 302 /sign-on; }"
    )
    with proxied(server, sign_on) as address:
        user = User(page, f"{address}/").opens(fields={"Part number": "TBJ18SB"})
        user.presses("Check")
        expect(page.locator("#result")).to_contain_text("TBJ18SB")
        expect(page.locator("#sign-in")).to_be_hidden()
        page.evaluate("document.cookie = 'ended=1'")
        user.presses("Check", problem="Your sign-on has ended")
    assert set(trail.sql("SELECT caller FROM mechrules_records")) == {("ada",)}
