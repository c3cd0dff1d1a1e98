import json

from support import DATA, DUTY, EXAMPLES

SLIDING = DUTY | {"extension": "1 mm"}
DESIGNS = [
    {"part": "TBJ25SB", "inputs": DUTY},
    {"part": "TBJ35SB", "inputs": DUTY},
    {"part": "TBJ25SB", "inputs": SLIDING},
    {"part": "TBJ16SB", "inputs": DUTY},
    {"part": "TBJ25SB", "inputs": SLIDING | {"power": "900 kW"}},
]


def rows(run):
    return [" ".join(line.split()) for line in run.out.splitlines() if "ntn-tbj" in line]


def test_figures_are_ranked_by_the_designs_that_wait_for_them(cli, write):
    run = cli("charts", "list", "--for", write("designs.json", json.dumps(DESIGNS)))
    assert rows(run) == [
        "ntn-tbj Fig. 5 3 2 0 of 9 series 25; series 35",
        "ntn-tbj Fig. 7 1 0 0 of 18 series 25",
    ]


def test_what_is_done_is_shown(cli, write):
    file = write("designs.json", json.dumps(DESIGNS))
    run = cli("charts", "list", "ntn-tbj", "--for", file, "--charts", DATA / "invented-charts")
    assert "None of 5 designs waits" in run.out and "Done: ntn-tbj, Fig. 5, 9 of 9" in run.out


def test_duties_and_lists_count_and_bad_designs_are_named(cli, write):
    duty = {"family": "ntn-tbj", "types": ["SB"], "inputs": DUTY | {"power": "15 kW"}}
    file = write("duties.json", json.dumps([duty, {"part": "TBJ99"}]))
    run = cli("charts", "list", "--for", file)
    assert run.code == 2 and "duties.json:1: part" in run.err and "Fig. 5 1 1" in rows(run)[0]
    assert cli("charts", "list", "--for", EXAMPLES / "parts-list.csv").code == 0
