"""The rules against a model that starts from whole machines. `make physics` tries far more."""

import math

import pytest

from mechrules import evaluate, load_rulebook
from mechrules.explain.evaluator import Evaluator
from support import DATA, finding
from support.physics.beams import COUPLE, DEFLECTION, FORCE, MOMENT, Beam, Load, lowest_frequency
from support.physics.comparison import compare, compare_trains, false_remedies
from support.physics.models import MODELS

# How many machines are stated in every way, and for how many the remedies are followed.
COUNTS = {
    "tbi-spline": (300, 60),
    "ntn-tbj": (150, 40),
    "ntn-cvj": (150, 25),
    "screw-jack": (400, 100),
}


@pytest.fixture(scope="module")
def charted():
    return Evaluator(load_rulebook(charts=DATA / "invented-charts"))


@pytest.mark.parametrize("id", MODELS)
def test_no_statement_passes_a_broken_machine_and_few_fail_a_sound_one(charted, id):
    tally = compare(charted, MODELS[id], range(COUNTS[id][0]))
    assert min(tally.broken, tally.sound) > tally.machines / 3
    assert tally.wrong == []
    assert len(tally.needless + tally.left_open) < 0.02 * tally.sound, tally.reasons("needless")


def test_no_train_passes_that_breaks_a_limit_by_the_balance_of_power(charted):
    tally = compare_trains(charted, range(250))
    assert min(tally.broken, tally.sound) > 20
    assert tally.wrong == []
    assert len(tally.needless + tally.left_open) < 0.05 * tally.sound, tally.reasons("needless")


@pytest.mark.parametrize("id", MODELS)
def test_every_remedy_can_be_built_and_does_what_it_says(charted, id):
    faults = list(false_remedies(charted, MODELS[id], range(COUNTS[id][1])))
    assert len(faults) > 3 and not any(faults), faults


@pytest.mark.parametrize(
    ("pins", "clamps", "load", "moment", "deflection"),
    [
        ([0, 1], [], Load(FORCE, 0.5, 1), 1 / 4, 1 / 48),
        ([], [0, 1], Load(FORCE, 0.5, 1), 1 / 8, 1 / 192),
        ([], [0], Load(FORCE, 1, 1), 1, 1 / 3),
        ([0, 1], [], Load(COUPLE, 0.5, 1), 1 / 2, math.sqrt(3) / 216),
        ([], [0, 1], Load(COUPLE, 0.5, 1), 1 / 2, 1 / 216),
    ],
)
def test_the_models_beam_gives_table_2_1_1(pins, clamps, load, moment, deflection):
    beam, places = Beam(pins, clamps, [load]), [n / 300 for n in range(301)]
    largest = [max(abs(beam.at(x, order)) for x in places) for order in (MOMENT, DEFLECTION)]
    assert largest == pytest.approx([moment, deflection], rel=1e-3)


def test_the_models_whirl_gives_the_factor_of_formula_6():
    places = [(n + 0.5) / 8 for n in range(8)]
    beams = [Beam([0, 1], [], [Load(FORCE, at, 1)]) for at in places]
    flexibility = [[beam.at(at, DEFLECTION) for beam in beams] for at in places]
    assert lowest_frequency(flexibility, [1 / 8] * 8) == pytest.approx(3.142**2, rel=1e-3)


@pytest.mark.parametrize(
    ("support", "ends"),
    [
        ("supported_supported", (0.5, 0)),
        ("supported_supported", (0.3, 0.3)),
        ("supported_supported", (0.1, 0)),
        ("fixed_supported", (0.5, 0)),
    ],
)
def test_a_free_end_whirls_with_its_span(support, ends):
    span, (longer, shorter) = 0.7, ends
    length = span + longer + shorter
    pins, clamps = ([span], [0]) if support == "fixed_supported" else ([0, span], [])
    places = [(n + 0.5) / 24 * length - shorter for n in range(24)]
    beams = [Beam(pins, clamps, [Load(FORCE, at, 1)]) for at in places]
    flexibility = [[beam.at(at, DEFLECTION) for beam in beams] for at in places]
    # The shaft of size 25 has a minor diameter of 23.43 mm.
    wave = 0.02343 / 4 * math.sqrt(2.06e11 / 7850)
    allowed = 0.8 * wave * lowest_frequency(flexibility, [length / 24] * 24) * 30 / math.pi
    inputs = {"span": "700 mm", "length": f"{length:.1f} m", "free_end": f"{longer} m"}
    result = evaluate("SLF025", inputs | {"support": support, "speed": "9000 rpm"})
    assert 0.8 * allowed < finding(result, "spline.critical_speed").limit.value <= allowed
