"""What is ordered for one design. The numbers and figures are read from the catalogs."""

import re

import pytest

from mechrules.assemblies.order_lists import order_list
from mechrules.engine.design import Design, Options, read_design
from mechrules.search.order_lines import needs_of_design
from support.designs import varied_designs


@pytest.fixture
def needs(evaluator):
    def needs(part, strict=False, **inputs):
        parsed = read_design(evaluator.rulebook, Design(part, inputs), Options(strict=strict))
        return needs_of_design(parsed)

    return needs


def needed(needs):
    return {each.number: each.quantity for each in needs.articles if each.kind != "spare"}


def fitting(needs):
    return " ".join(note.text for note in needs.fitting)


def bolts(series, count):
    return {f"{kind}-1#TBJ{series}": count for kind in (19, 23, 20)}


@pytest.mark.parametrize(
    ("part", "expected"),
    [
        ("TBJ16SB", {"TBJ16SB": 2}),
        ("TBJ16DBC", {"TBJ16DBC": 1}),
        # An M part has the flange of the series below. Each has three holes.
        ("TBJ20SFM", {"TBJ20SFM": 2, "18-10#TBJ16": 2} | bolts(16, 6)),
        ("TBJ60DF", {"TBJ60DF": 1, "18-10#TBJ60": 2} | bolts(50, 12)),
        ("TBJ20FP500Z", {"TBJ20FP500Z": 1, "18-10#TBJ20": 2}),
        ("TBJ20FP500FC", {"TBJ20FP500FC": 1}),
        ("BJ200DP1000HZ", {"BJ200DP1000HZ": 1, "50-201#BJ200": 1, "50-202#BJ200": 1}),
        ("BJ75DB500", {"BJ75DB500": 1, "50-201#BJ75": 1, "50-202#BJ75": 1, "99-31#BJ75": None}),
        ("BJ75CLB500", {"BJ75CLB500": 1, "50-400#BJ75": 2, "99-32#BJ75": 1}),
        ("BJ175CLB500", {"BJ175CLB500": 1, "50-800#BJ175": 2, "99-32#BJ175": 1}),
        ("BJ125CLB500", {"BJ125CLB500": 1, "50-400#BJ125": 2, "[?]": 1}),
        ("BJ125CLFT1000", {"BJ125CLFT1000": 1}),
        ("BC68AC P201", {"BC68AC P201": 1, "50-150#BC68": 2, "99-22#BJ68": 1}),
        ("BC68AC P2100", {"BC68AC P2100": 1, "50-150#BC68": 2}),
        ("DOJ225FSB1000", {"DOJ225FSB1000": 1}),
        ("SLF006T2NNS-500-P0-B2+N3N3", {"SLF006T2NNS-500-P0-B2+N3N3": 1}),
    ],
)
def test_what_a_number_does_not_include_is_added(needs, part, expected):
    assert needed(needs(part)) == expected


@pytest.mark.parametrize(
    ("part", "inputs", "number"),
    [
        ("TBJ20FPFC", {"length": "0.5 m"}, "TBJ20FP500FC"),
        ("TBJ8FBZC", {"length": "80 mm"}, "TBJ8FB80ZC"),
        ("BJ200DPHZ", {"length": "1000 mm"}, "BJ200DP1000HZ"),
        ("TBJ8BPC", {}, "TBJ8BP[length]C"),
        ("SOF008", {"length": "500 mm", "preload": "P0", "nuts": 2}, "SOF008T2DNS-500-P0-B2"),
        ("SLT025", {"accuracy": "P", "shaft": "hollow"}, "SLT025T4PH-[length]-[preload]"),
    ],
)
def test_a_number_is_completed_from_the_design(needs, part, inputs, number):
    article = needs(part, **inputs).articles[0]
    assert (article.number, article.has_gaps) == (number, "[" in number)
    assert len(article.to_state) == number.count("[")


def test_a_finish_that_cannot_be_placed_is_not_lost(needs):
    article = needs("SLF025T4+N3", length="500 mm", preload="P1").articles[0]
    assert article.to_state == ("Finish of the nut: nickel",)


def test_what_is_assumed_is_said_and_strict_mode_leaves_it_open(needs):
    inputs = {"length": "500 mm", "preload": "P1", "shaft": "solid", "nuts": 1}
    assert needs("SLF025", **inputs).articles[0].assumed == ("Accuracy grade: N, normal",)
    assert needed(needs("SLF025", strict=True, **inputs)) == {"SLF025T4N[accuracy]S-500-P1": 1}
    assert needs("TBJ16SB").articles[0].assumed == ("Joints in line: 2",)
    assert needs("TBJ16SB", joints_in_line=2).articles[0].assumed == ()
    assert needed(needs("TBJ16SB", strict=True)) == {"TBJ16SB": None}


def test_an_interchangeable_nut_needs_its_shaft(needs):
    found = needs("SLF006T2N+N3", nuts=2, length="500 mm")
    assert needed(found) == {"SLF006T2N+N3": 2, "SC006T2NS-500": 1}


def test_a_jack_is_specified_since_its_code_is_not_printed(needs):
    article = needs("JTB050", ratio="L", jack_type="push", lift_height="510 mm").articles[0]
    assert [text.partition(": ")[2] for text in article.specification] == [
        "L, the slower",
        "U, the push type",
        "600 mm",
    ]
    assert "E-5" in article.to_state[0]
    assert needs("JTB050", lift_height="1010 mm").articles[0].to_state[:2] == (
        "Gear ratio",
        "Stroke",
    )


@pytest.mark.parametrize(
    ("part", "spares"),
    [
        ("TBJ12SBM", ["50-56#TBJ12M", "50-1#TBJ12M", "50-2#TBJ12M"]),
        ("TBJ25DFF", ["50-58#TBJ25", "50-50#TBJ25"]),
        ("BC68PB315", ["99-17#BJ68", "98-1#BJ150"]),
        ("JTA050", []),
    ],
)
def test_spares_have_no_quantity(needs, part, spares):
    found = [(e.number, e.quantity) for e in needs(part).articles if e.kind == "spare"]
    assert found == [(number, None) for number in spares]


@pytest.mark.parametrize(
    ("part", "figures"),
    [
        ("TBJ25SF", ["M10×25", "39.2 to 49 N·m", "48 mm h9", "0.062 mm", "25 mm H7", "0.18 mm"]),
        ("BJ150DB500", ["M12", "73.5 to 83.4 N·m", "146 mm", "0.063 mm", "no interval"]),
        ("BJ200CLB600", ["M18", "235 to 275 N·m", "140 mm", "0.1 mm", "0.063 mm"]),
        ("BC150PB400", ["not legible", "up to 10 mm"]),
        ("SLT020", ["35 mm H7", "4 mm H8", "2.5 mm deep", "18.5 mm", "100 km"]),
        ("JTA002", ["oil bath", "2.7 N·m"]),
        ("JTB010", ["grease bath", "10 N·m"]),
    ],
)
def test_the_fitter_gets_the_printed_figures(needs, part, figures):
    text = fitting(needs(part))
    assert [each for each in figures if each not in text] == []


def test_the_greasing_interval_follows_the_duty(needs):
    """100 km, at 1 m a return trip and 600 of those an hour."""
    assert "100000 return trips" in fitting(needs("SLF025", stroke="500 mm"))
    assert "166.7 h" in fitting(needs("SLF025", stroke="500 mm", cycle_rate="10/min"))
    assert "ask TBI" in fitting(needs("SLF025", environment="vacuum"))
    assert "ask TBI" not in fitting(needs("SLF025", temperature="80 degC"))


def test_every_part_gets_whole_sentences_with_sources(evaluator, needs):
    for family in evaluator.rulebook.families.values():
        for row in family.part_numbers.rows:
            found = needs(row)
            texts = [fitting(found), *(text for each in found.articles for text in each.notes)]
            assert not re.search(r"unknown|not rated|\{|Whether this", " ".join(texts)), row
            assert all(each.source.section for each in (*found.articles, *found.fitting))


def test_ordering_keeps_the_verdict_and_a_whole_number_checks_alike(evaluator):
    for design in varied_designs(evaluator, 6, seed=1):
        verdict = evaluator.evaluate(design).verdict
        order = order_list(evaluator, design, Options())
        assert {line.verdict for line in order.lines} == {verdict}
        if "[" not in (number := order.lines[0].article.number):
            rows = {evaluator.rulebook.find_part(each)[1].row for each in (number, design.part)}
            assert len(rows) == 1


def test_no_design_carries_the_figures_of_an_order(evaluator):
    for family in evaluator.rulebook.families.values():
        assert family.ordering.nodes
        assert not {*family.ordering.nodes} & {*family.slots, *family.nodes.values()}


def test_every_column_has_a_title_of_its_own(evaluator):
    for family in evaluator.rulebook.families_and_roles():
        own = {node.table for node in family.ordering.nodes if hasattr(node, "table")}
        for table in (*family.tables.values(), *own):
            assert table.columns.keys() == table.spec.columns.keys(), (family.id, table.name)
