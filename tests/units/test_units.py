import math

import pint
import pytest

from mechrules.units.kinds import KINDS
from mechrules.units.reader import read_quantity
from mechrules.units.registry import UnitError, scale_of

RPM, DEG, G, POUND, INCH = math.pi / 30, math.pi / 180, 9.80665, 0.45359237, 0.0254


def base(raw, kind, mark=""):
    return read_quantity(raw, (kind,), mark).base


@pytest.mark.parametrize(
    ("kind", "expected", "spellings"),
    [
        ("rotational_speed", 1800 * RPM, "1800 min⁻¹|1800 1/min|30 Hz|1 800 rpm|1,800 rpm"),
        ("rotational_speed", 1800 * RPM, "1800 r/min|1800RPM|1800 min-1|１８００ｒｐｍ|1.8e3 rpm"),
        ("power", 3700, "3.7 kW|3,7 kW|3.7KW|3700 W|３．７ｋＷ|3.7\xa0kW|3.7×10³ W"),
        ("power", 5 * 75 * G, "5 PS"),
        ("power", 5 * 550 * 12 * INCH * POUND * G, "5 hp|5 HP"),
        ("length", 1.5 * INCH, '1 1/2 in|1½ in|38.1 mm|1.5"|1-1/2 in|38.1 ㎜'),
        ("length", 1.5, "1.500 m|1,5 m|1 500 mm|1,500.0 mm|1.500,0 mm"),
        ("torque", 20, "20 Nm|20 N-m|20 N·m|20 N*m|20 N m|20 nm|20000 mN·m|0.00002 MN·m"),
        ("torque", 12 * INCH * POUND * G, "1 ft-lb|1 lbf·ft|12 in-lb"),
        ("force", 50_000, "50 kn|50 kN|50 KN"),
        ("temperature", 353.15, "80 °C|80 ℃|176 °F|353.15 K|80 degC|80ºC"),
        ("temperature", 253.15, "-20 °C|−20 °C|-4 °F"),
        ("angle", 4 / 3 * DEG, "1°20'|1° 20′|80 arcmin"),
    ],
)
def test_spellings(kind, expected, spellings):
    for text in spellings.split("|"):
        assert base(text, kind) == pytest.approx(expected, rel=1e-12), text


@pytest.mark.parametrize(
    ("raw", "kind", "cause"),
    [
        ("5", "angle", "has no unit"),
        (5, "angle", "has no unit"),
        ("5 %", "angle", "not a unit of an angle"),
        ("20 J", "torque", "not a unit of a torque"),
        ("1.800 rpm", "rotational_speed", "1.8 or 1800"),
        ("1,500 kW", "power", "1.5 or 1500"),
        ("5 ton", "force", "ambiguous"),
        ("5 mn·m", "torque", "ambiguous"),
        ("1450/1750 rpm", "rotational_speed", "not a common fraction"),
        ("11/2 in", "length", "not a common fraction"),
        ("2/4 kW", "power", "not a common fraction"),
        ("1°75'", "angle", "60 or more"),
        ("nan kW", "power", "does not start with a number"),
        ("1e999 kW", "power", "too large"),
        ("1,2,3 kW", "power", "not a number"),
        ({"value": math.nan, "unit": "kW"}, "power", "not a finite number"),
        ({"value": True, "unit": "kW"}, "power", "expected a number"),
        ({"value": 1, "unece": "NEW"}, "power", "not a UN/ECE code for a power"),
        ({"value": 1, "unit": "kW", "unece": "KWT"}, "power", "{value, unit}"),
        ("1" * 201, "power", "the most is 200"),
    ],
)
def test_refusals(raw, kind, cause):
    with pytest.raises(UnitError) as error:
        base(raw, kind)
    assert cause in str(error.value)


def test_a_stated_decimal_mark_is_followed():
    assert base("1.800 rpm", "rotational_speed", ",") == pytest.approx(1800 * RPM)
    assert base("1,500 kW", "power", ",") == 1500
    assert base("1,500 kW", "power", ".") == 1_500_000
    with pytest.raises(UnitError, match="decimal mark"):
        base("3.7 kW", "power", ",")


@pytest.mark.parametrize(
    ("code", "kind", "expected"),
    [
        ("KWT", "power", 1000),
        ("HJ", "power", 75 * G),
        ("NU", "torque", 1),
        ("B38", "torque", G),
        ("B47", "force", 1000),
        ("C78", "force", POUND * G),
        ("MMT", "length", 0.001),
        ("INH", "length", INCH),
        ("DD", "angle", DEG),
        ("RPM", "rotational_speed", RPM),
        ("M46", "rotational_speed", RPM),
        ("CEL", "temperature", 274.15),
        ("HUR", "duration", 3600),
        ("2X", "velocity", 1 / 60),
    ],
)
def test_unece_codes(code, kind, expected):
    assert base({"value": 1, "unece": code}, kind) == pytest.approx(expected)


def test_a_mass_for_a_force_is_marked_as_a_weight():
    assert read_quantity("5 t", ("force",)) == (pytest.approx(5000 * G), "force", True)
    assert not read_quantity("500 kgf", ("force",)).is_weight


def test_what_pint_has_calculated_is_not_guessed_at():
    radius = pint.Quantity(0.05, "m")
    for velocity in (pint.Quantity(1, "m/s"), pint.Quantity(60, "m/min")):
        with pytest.raises(UnitError, match="may count turns or radians"):
            base(velocity / radius, "rotational_speed")
        assert base((velocity / radius).to("rpm"), "rotational_speed") == pytest.approx(20)
    with pytest.raises(UnitError, match=r"convert it with \.to\('N\*m'\)"):
        base(pint.Quantity(3.7, "kW") / pint.Quantity(1800, "rpm"), "torque")


def test_pint_quantities_of_another_registry():
    units = pint.UnitRegistry()
    assert base(30 * units.Hz, "rotational_speed") == pytest.approx(1800 * RPM)
    assert base(units.Quantity(176, "degF"), "temperature") == pytest.approx(353.15)
    assert base(20 * units.m * units.N, "torque") == pytest.approx(20)
    for wrong, kind in (
        (20 * units.J, "torque"),
        (20 * units.nm, "torque"),
        (5 * units.PS, "power"),
    ):
        with pytest.raises(UnitError):
            base(wrong, kind)


@pytest.mark.parametrize("kind", KINDS.values(), ids=KINDS)
def test_every_unit_has_the_dimension_of_its_kind(kind):
    assert {scale_of(unit.pint).dimension for unit in kind.units} == {scale_of(kind.unit).dimension}
