"""Laws that the catalogs' tables obey. A mistyped cell is likely to break one."""

import csv
import math
from itertools import groupby, pairwise

import pytest

import mechrules
from support import DATA, ROOT, finding


def table(name):
    """Rows by column name. A figure is a float, and an interval its low end; marks are dropped."""

    def cell(text):
        try:
            return float(text.split(" (")[0].split("..")[0])
        except ValueError:
            return None if text[0] in "-?" else text

    family, name = name.split("/")
    with (ROOT / "rules" / family / "tables" / f"{name}.csv").open(encoding="utf-8") as file:
        rows = csv.DictReader(line for line in file if not line.startswith("#"))
        return [{title.split(" [")[0]: cell(text) for title, text in row.items()} for row in rows]


def along(row):
    return {float(n.split()[0]): value for n, value in row.items() if n[0].isdigit() and value}


def never_falls(values):
    return all(a <= b for a, b in pairwise(value for value in values if value is not None))


def test_tri_ball_capacity_falls_with_speed_and_rises_with_size():
    rows = [along(row) for row in table("ntn-tbj/capacity")]
    assert all(a > b for row in rows for a, b in pairwise(row.values()))
    assert all(
        small[speed] < torque for small, big in pairwise(rows) for speed, torque in big.items()
    )


def test_tri_ball_capacity_has_one_shape_but_for_its_erratum():
    rows = {row["series"]: along(row) for row in table("ntn-tbj/capacity")}
    off_trend = set()
    for series, row in rows.items():
        for before, speed, after in zip(row, list(row)[1:], list(row)[2:], strict=False):
            share = math.log(speed / before) / math.log(after / before)
            expected = row[before] * (row[after] / row[before]) ** share
            if abs(row[speed] / expected - 1) > 0.0385:
                off_trend.add((series, speed))
    assert off_trend == {(20, 400), (25, 1200)}
    for series, speed in off_trend:
        result = mechrules.evaluate(f"TBJ{series:.0f}SB", {"speed": f"{speed} rpm"})
        assert finding(result, "tbj.life").errata == ["table-5-off-trend"]


@pytest.mark.parametrize(
    ("name", "group", "columns"),
    [
        ("ntn-tbj/max_torque", None, "static one_way reversing"),
        ("ntn-tbj/flange", None, "B D E"),
        ("ntn-tbj/double_flange", None, "A expansion Sc mass"),
        ("ntn-tbj/double_semi_finished", None, "A La expansion Sc gd2 mass"),
        ("ntn-tbj/single_welded", None, "U Aw extension compression"),
        ("ntn-tbj/semi_finished_flange", None, "B X Xd mass"),
        ("ntn-cvj/max_torque", lambda row: row["form"], "TD1 TD2"),
        ("ntn-cvj/disc", None, "A B N solid solid_high_speed pipe"),
        ("ntn-cvj/cup", None, "A B D solid pipe G"),
        ("ntn-cvj/large_sliding", None, "A B O solid pipe straight"),
        ("ntn-cvj/coupling", None, "A B D solid pipe offset"),
        ("tbi-spline/ratings", lambda row: row["number"][:3], "C C0 CT C0T MA1 MA2 nut_mass"),
        ("tbi-spline/sections", lambda row: (row["series"], row["shaft"]), "I Ip Z Zp"),
        ("screw-jack/gears", lambda row: (row["number"][:3], row["ratio"]), "starting_torque"),
    ],
)
def test_figures_rise_with_size(name, group, columns):
    group = group or (lambda row: 0)
    for key, rows in groupby(sorted(table(name), key=group), group):
        rows = list(rows)
        for column in columns.split():
            assert never_falls(row[column] for row in rows), (key, column)


@pytest.mark.parametrize(
    ("name", "rising"),
    [
        ("ntn-tbj/max_torque", "reversing one_way static"),
        ("ntn-tbj/angles", "dynamic static"),
        ("ntn-tbj/shaft_series", "min_length max_length"),
        ("ntn-cvj/max_torque", "TD2 TD1"),
        ("ntn-cvj/angles", "dynamic static"),
        ("ntn-cvj/coupling_speeds", "long long_high_speed"),
        ("tbi-spline/ratings", "C C0"),
        ("tbi-spline/ratings", "CT C0T"),
        ("tbi-spline/ratings", "MA1 MA2"),
        ("tbi-spline/moment_factors", "several one"),
        ("tbi-spline/sections", "Z Zp"),
        ("tbi-spline/shafts", "bore minor outer"),
    ],
)
def test_columns_keep_their_order(name, rising):
    for row in table(name):
        assert never_falls(row[column] for column in rising.split()), row


def test_the_two_nuts_of_a_spline_size_have_the_same_ratings():
    rows = {row.pop("number"): row | {"nut_mass": 0} for row in table("tbi-spline/ratings")}
    assert all(row == rows[f"{number[:2]}F{number[3:]}"] for number, row in rows.items())


def test_a_jack_carries_no_more_and_loses_no_more_at_higher_speed():
    assert all(never_falls(reversed(along(r).values())) for r in table("screw-jack/capacity_load"))
    for name in ("capacity_efficiency", "basic_efficiency"):
        assert all(never_falls(along(row).values()) for row in table(f"screw-jack/{name}"))


def test_a_jack_travels_its_pitch_over_its_ratio():
    pitches = next(row for row in table("screw-jack/specs") if row["number"] == "pitch [mm]")
    for row in table("screw-jack/gears"):
        assert row["travel"] == pytest.approx(
            pitches[row["number"]] / row["reduction"], abs=0.011
        ), row


def test_every_printed_jtb_power_follows_from_load_speed_and_efficiency():
    with (DATA / "jtb-capacity-cells.csv").open() as file:
        cells = list(csv.DictReader(file))
    assert len(cells) == 160
    for cell in cells:
        load, speed, efficiency, loss, power = map(float, list(cell.values())[3:])
        # Speed, loss and power are each printed to three decimals.
        rounding = 0.0005 * (load / 60 / efficiency + 2) + 0.003 * power
        assert load * speed / 60 / efficiency + loss == pytest.approx(power, abs=rounding), cell
        printed = pytest.approx(power, rel=0.005, abs=0.001)
        duty = {"load": f"{load} kN", "ratio": cell["ratio"], "input_speed": f"{cell['rpm']} rpm"}
        result = mechrules.evaluate(cell["part"], duty | {"motor_power": "1 MW"})
        assert finding(result, "jack.motor_power").value.value == printed, cell
        assert finding(result, "jack.load_at_speed").limit.value == pytest.approx(load * 1000), cell


def test_every_part_can_be_described_and_evaluated():
    for family in mechrules.list_families():
        for part in mechrules.describe_family(family.id).parts:
            assert mechrules.describe_part(part).facts
            assert mechrules.evaluate(part).verdict < mechrules.Status.STATUS_WARN, part
