import json
import re

import pytest

from support import DUTY

RULES = "/mechrules.v1.RulesService"
REQUEST = {"design": {"id": "<i>", "part": "TBJ16SB", "inputs": DUTY}}


def test_json_is_the_same_operation_with_the_same_trail(server):
    status, text = server.http(f"{RULES}/Evaluate", REQUEST | {"requestId": "r"})
    result = json.loads(text)["result"]
    assert (status, result["verdict"]) == (200, "STATUS_PASS")
    assert server.evaluate(id="<i>", request_id="r").record_id == result["record_id"]
    status, page = server.http(f"/sheets/{result['record_id']}")
    assert (status, result["record_id"] in page, "<i>" in page) == (200, True, False)


def test_streams_are_json_lines(server):
    body = "\n".join([json.dumps(REQUEST), "{broken", json.dumps(REQUEST)])
    lines = server.http(f"{RULES}/EvaluateStream", body)[1].splitlines()
    assert ["result" in json.loads(line) for line in lines] == [True, False, True]


@pytest.mark.parametrize(
    ("body", "headers", "status", "cause"),
    [
        (
            {"design": {"part": "TBJ16SB", "inputs": {"speed": 5}}},
            {},
            400,
            '"field": "inputs.speed"',
        ),
        ({"desing": {}}, {}, 400, "desing"),
        ("[]", {}, 400, "expected a JSON object"),
        ('{"design": {"part": "a", "part": "b"}}', {}, 400, "duplicate key"),
        ('{"design": {"inputs": {"a": ' + "[" * 9000 + "]" * 9000 + "}}}", {}, 400, "not a valid"),
        (
            '{"design": {"part": "TBJ16SB", "inputs": {"power": 1' + "0" * 400 + "}}}",
            {},
            400,
            "message",
        ),
        ('{"design": {"inputs": {"\\ud800": "\\ud800"}}}', {}, 400, "message"),
        (" " * 2**21, {}, 413, "at most 1,048,576 bytes"),
        (REQUEST, {"Content-Type": "text/plain"}, 400, "must be application/json"),
        (REQUEST, {"Host": "rebound.example"}, 403, "loopback names only"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_refusals(server, body, headers, status, cause):
    answer = server.http(f"{RULES}/Evaluate", body, headers)
    assert (answer[0], cause in answer[1]) == (status, True), answer


@pytest.mark.parametrize("path", ["/nothing", "/../routes.py", "/sheets/none", f"{RULES}/Evaluate"])
def test_what_is_not_there(server, path):
    assert server.http(path)[0] == 404


def test_the_openapi_description_covers_every_method_and_field(server):
    text = server.http("/openapi.json")[1]
    description = json.loads(text)
    schemas = description["components"]["schemas"]
    assert len(description["paths"]) == 19
    assert set(re.findall(r'"#/components/schemas/([^"]+)"', text)) == schemas.keys()
    result = json.loads(server.http(f"{RULES}/Evaluate", REQUEST)[1])["result"]
    properties = schemas["mechrules.v1.Result"]["properties"]
    assert result.keys() == properties.keys() and all(p["description"] for p in properties.values())
