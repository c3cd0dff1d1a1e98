import json
import subprocess

import pytest

from support import DUTY, EXAMPLES
from support.servers import MECHRULES

GOOD = json.dumps({"part": "TBJ16SB", "inputs": DUTY})
ITEM = f"- {GOOD}\n"
BOMB = "- a: &a [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"  {new}: &{new} [{', '.join([f'*{old}'] * 9)}]\n"
    for old, new in zip("abcdefgh", "bcdefghi", strict=True)
)


def design(part, **inputs):
    return json.dumps({"part": part, "inputs": DUTY | inputs}) + "\n"


@pytest.mark.parametrize(
    ("parts", "code"),
    [
        (["TBJ16SB", "TBJ20SBM"], 0),
        (["TBJ16SB", "TBJ25SB"], 3),
        (["TBJ25SB", "TBJ12SB"], 1),
        (["TBJ12SB", "TBJ13SB"], 2),
    ],
)
def test_exit_codes(cli, parts, code):
    run = cli("check", "--format", "jsonl", stdin="".join(map(design, parts)))
    assert (run.code, len(run.lines)) == (code, 2)


def test_the_report_leads_with_the_verdict_and_what_governs_it(cli):
    file = EXAMPLES / "tbj-braking.yaml"
    lines = cli("check", file).out.split("\n")
    assert lines[0] == "FAIL  TBJ25SB  (tbj-braking)"
    assert "Starting and braking torque [tbj.inertia_torque], 172%" in lines[1]
    assert "Working" not in lines and "Also open" in lines
    assert (
        "Te = K1 / K2 × Ta = 1 / 0.95 × 19.63 N·m = 20.66 N·m"
        in cli("check", file, "--explain").out
    )
    assert "use TBJ35SB" in cli("check", file, "--remedies").out


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp932", "cp1252"])
@pytest.mark.parametrize("name", ["designs.yaml", "designs.json", "designs.jsonl", "designs"])
def test_encodings(cli, write, name, encoding):
    id = "ロール" if encoding == "cp932" else "Förderer"
    text = json.dumps(
        {"id": id, "part": "TBJ16SB", "inputs": DUTY | {"angle": "5°"}}, ensure_ascii=False
    )
    (result,) = cli("check", write(name, text, encoding), "--format", "jsonl").lines
    assert (result["id"], result["verdict"]) == (id, "STATUS_PASS")


@pytest.mark.parametrize(
    ("name", "bad", "cause"),
    [
        ("a.yaml", "- part: [TBJ16SB\n", "broken YAML"),
        ("a.yaml", "- {part: TBJ16SB, part: TBJ8SB}\n", "appears twice"),
        ("a.yaml", "- part: TBJ16SB\n\tid: a\n", "not tabs"),
        ("a.yaml", BOMB, "aliases expand"),
        ("a.yaml", "- " + "[" * 5000 + "]" * 5000 + "\n", "nest"),
        ("a.yaml", "- {part: TBJ16SB, inputs: {power: .nan}}\n", "inputs.power"),
        ("a.yaml", "- {part: TBJ16SB, input: {}}\n", "did you mean inputs"),
        ("a.jsonl", '{"part": "TBJ16SB",\n', "broken JSON"),
        ("a.jsonl", '{"part": "TBJ16SB", "inputs": {"peak_factor": NaN}}\n', "not a finite number"),
        ("a.jsonl", '{"part": "TBJ16SB", "inputs": {"angle": "1°", "angle": "2°"}}\n', "twice"),
        ("a.jsonl", "[" * 5000 + "\n", "JSON"),
        ("a.jsonl", "7\n", "expected a design"),
    ],
    ids=lambda text: text[:30],
)
def test_a_bad_design_names_its_place_and_the_rest_go_on(cli, write, name, bad, cause):
    good = ITEM if name.endswith("yaml") else GOOD + "\n"
    run = cli("check", write(name, good + bad + good), "--format", "jsonl")
    first, second, third = run.lines
    assert (run.code, first["verdict"], third["verdict"]) == (2, "STATUS_PASS", "STATUS_PASS")
    assert cause in second["error"]["message"]
    assert f"{name}:" in second["error"]["place"]


@pytest.mark.parametrize("name", ["a.yaml", "a.jsonl"])
def test_a_field_of_100_megabytes(cli, write, name):
    lines = [GOOD, design("TBJ16SB", power="9" * 10**8).strip(), GOOD]
    text = "".join(f"{'- ' * name.endswith('yaml')}{line}\n" for line in lines)
    run = cli("check", write(name, text), "--format", "jsonl", "--no-steps")
    assert ["error" in line for line in run.lines] == [False, True, False]
    assert len(run.out) < 50_000


def test_missing_and_empty_files(cli, write, tmp_path):
    run = cli(
        "check", tmp_path / "absent.yaml", write("empty.yaml", "# nothing\n"), write("a", GOOD)
    )
    assert run.code == 2
    assert (
        "cannot be read" in run.out
        and "holds no design" in run.out
        and "2 ERROR, 1 PASS" in run.out
    )


def test_a_reference_cannot_steer_the_terminal(cli):
    out = cli("check", stdin=json.dumps({"id": "a\x1b[2J\nPASS", "part": "TBJ8SB"})).out
    assert "\x1b" not in out and "\nPASS" not in out


def test_the_version_names_the_matcher(evaluator):
    out = subprocess.run(
        [*MECHRULES, "--version"], capture_output=True, text=True, check=True
    ).stdout
    assert f"(matcher: {evaluator.matcher_name})" in out
