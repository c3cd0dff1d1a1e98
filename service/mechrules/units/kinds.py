"""The kinds of quantity, and the units and spellings that each one accepts."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache, cached_property, lru_cache
from types import MappingProxyType

from mechrules.errors import quoted
from mechrules.phrases import either, phrase
from mechrules.units.numbers import normalised
from mechrules.units.registry import UnitError, scale_of

_SEPARATORS = re.compile(r"[\s·・⋅•∙*×^.]|-(?!\d)")
_LONGEST_SPELLING = 20
_SECONDS = re.compile("sec", re.IGNORECASE)
_NOUNS = {
    "power": phrase("a power"),
    "torque": phrase("a torque"),
    "force": phrase("a force"),
    "length": phrase("a length"),
    "distance": phrase("a distance"),
    "angle": phrase("an angle"),
    "rotational_speed": phrase("a rotational speed"),
    "frequency": phrase("a frequency"),
    "velocity": phrase("a velocity"),
    "acceleration": phrase("an acceleration"),
    "temperature": phrase("a temperature"),
    "duration": phrase("a duration"),
    "inertia": phrase("an inertia"),
    "flywheel_effect": phrase("a flywheel effect"),
    "twist": phrase("a twist"),
    "line_load": phrase("a line load"),
    "mass": phrase("a mass"),
    "stress": phrase("a stress"),
}


@dataclass(frozen=True)
class Unit:
    pint: str
    spellings: str
    unece: str = ""
    # A mass that stands for its weight under standard gravity.
    is_weight: bool = False


@dataclass(frozen=True)
class Kind:
    name: str
    unit: str
    units: tuple[Unit, ...]
    ambiguous: dict[str, str] = field(default_factory=dict)
    # Nobody has listed a declared kind's look-alikes, such as mJ and MJ.
    is_case_exact: bool = False

    @property
    def noun(self) -> str:
        if self.name in _NOUNS:
            return _NOUNS[self.name]
        words = bare_name(self.name).replace("_", " ")
        return f"an {words}" if words[0] in "aeiou" else f"a {words}"

    @cached_property
    def _exact(self) -> dict[str, Unit]:
        return {_key(s): unit for unit in self.units for s in unit.spellings.split()}

    @cached_property
    def _folded(self) -> dict[str, set[Unit]]:
        folded: dict[str, set[Unit]] = {}
        for key, unit in () if self.is_case_exact else self._exact.items():
            folded.setdefault(key.casefold(), set()).add(unit)
        return folded

    def has_spelling(self, spelling: str) -> bool:
        try:
            return self.spelled(spelling) is not None
        except UnitError:
            return False

    def spelled(self, spelling: str) -> Unit | None:
        """The unit of this kind with that spelling. Case counts only where it decides."""
        key = _key(spelling)
        if key in self._exact:
            return self._exact[key]
        advice = self.ambiguous.get(key) or self.ambiguous.get(key.casefold())
        units = self._folded.get(key.casefold(), set())
        if len(units) > 1:
            names = either(sorted(u.spellings.split()[0] for u in units))
            raise UnitError(
                phrase(
                    "the unit {value} is ambiguous; write {names}",
                    value=quoted(spelling),
                    names=names,
                )
            )
        if advice:
            problem = phrase("the unit {value} is ambiguous", value=quoted(spelling))
            raise UnitError(f"{problem}; {advice}")
        return next(iter(units), None)

    def may_be(self, spelling: str) -> bool:
        """Also if it is ambiguous, as "ton" is. A single letter must be in its own case."""
        key = _key(spelling)
        folded = key.casefold() if len(key) > 1 else ""
        return key in self._exact or folded in self._folded or folded in self.ambiguous

    def coded(self, unece: str) -> Unit | None:
        return next((unit for unit in self.units if unece in unit.unece.split()), None)


def _key(spelling: str) -> str:
    return _SECONDS.sub("s", _SEPARATORS.sub("", spelling)).replace("μ", "u")


_TON = dict.fromkeys(("ton", "tons"), phrase("write t for 1,000 kg, or use kN or lbf"))

_LENGTHS = (
    Unit("mm", "mm ミリ 毫米 公釐 millimetre millimetres millimeter millimeters", "MMT"),
    Unit("m", "m メートル 米 公尺 metre metres meter meters", "MTR"),
    Unit("cm", "cm 厘米 公分", "CMT"),
    Unit("dm", "dm", "DMT"),
    Unit("um", "μm micron microns", "4H"),
    Unit("km", "km 公里 千米 kilometre kilometres kilometer kilometers", "KMT"),
    Unit("in", "in インチ 英寸 英吋 Zoll inch inches \" ''", "INH"),
    Unit("ft", "ft foot feet '", "FOT"),
    Unit("yd", "yd", "YRD"),
    Unit("mi", "mi mile miles", "SMI"),
)
_MEGAMETRE = {"Mm": phrase("write mm or km")}

_KINDS = (
    Kind(
        "power",
        "kW",
        (
            Unit("kW", "kW キロワット 千瓦 kilowatt kilowatts", "KWT"),
            Unit("W", "W ワット 瓦 watt watts", "WTT"),
            Unit("hp", "hp bhp horsepower", "BHP"),
            Unit("metric_horsepower", "PS CV", "HJ"),
            Unit("electrical_horsepower", "hpE", "K43"),
            Unit("MW", "MW", "MAW"),
            Unit("mW", "mW", "C31"),
            Unit("kgf*m/s", "kgf·m/s", "B39"),
            Unit("ft*lbf/s", "ft·lbf/s", "A74"),
        ),
    ),
    Kind(
        "torque",
        "N*m",
        (
            Unit(
                "N*m",
                "N·m 牛·米 牛頓·米 牛顿·米 newton-metre newton-meter newton-metres newton-meters",
                "NU",
            ),
            Unit("kN*m", "kN·m", "B48"),
            Unit("kgf*m", "kgf·m kp·m", "B38"),
            Unit("lbf*ft", "lbf·ft ft·lbf ft·lb lb·ft ft·lbs lbs·ft", "M92 85"),
            Unit("lbf*in", "lbf·in in·lbf in·lb lb·in in·lbs lbs·in", "F21"),
            Unit("ozf*in", "ozf·in in·ozf oz·in in·oz"),
            Unit("N*mm", "N·mm"),
            Unit("N*cm", "N·cm", "F88"),
            Unit("kN*mm", "kN·mm"),
            Unit("daN*m", "daN·m"),
            Unit("dN*m", "dN·m", "DN"),
            Unit("cN*m", "cN·m", "J72"),
            Unit("mN*m", "mN·m", "D83"),
            Unit("MN*m", "MN·m", "B74"),
            Unit("kgf*cm", "kgf·cm"),
            Unit("kgf*mm", "kgf·mm"),
            Unit("tf*m", "tf·m"),
            Unit("kgf*m", "kg·m", is_weight=True),
            Unit("kgf*cm", "kg·cm", is_weight=True),
        ),
    ),
    Kind(
        "force",
        "N",
        (
            Unit("N", "N ニュートン 牛 牛頓 牛顿 newton newtons", "NEW"),
            Unit("kN", "kN 千牛 kilonewton kilonewtons", "B47"),
            Unit("kgf", "kgf kp 公斤力", "B37 B51"),
            Unit("lbf", "lbf", "C78"),
            Unit("daN", "daN"),
            Unit("MN", "MN", "B73"),
            Unit("mN", "mN", "C20"),
            Unit("tf", "tf"),
            Unit("kip", "kip kips", "M75"),
            Unit("kgf", "kg 公斤 千克", "KGM", is_weight=True),
            Unit("gf", "g", "GRM", is_weight=True),
            Unit("tf", "t tonne tonnes Tonnen トン 噸 吨 公噸", "TNE", is_weight=True),
            Unit("lbf", "lb lbs", "LBR", is_weight=True),
        ),
        _TON,
    ),
    Kind("length", "mm", _LENGTHS, _MEGAMETRE),
    Kind("distance", "km", _LENGTHS, _MEGAMETRE),
    Kind(
        "angle",
        "deg",
        (
            Unit("deg", "deg ° degree degrees 度 Grad", "DD"),
            Unit("rad", "rad radian radians", "C81"),
            Unit("mrad", "mrad", "C25"),
            Unit("arcmin", "arcmin '", "D61"),
            Unit("arcsec", "arcsec \" ''", "D62"),
        ),
    ),
    Kind(
        "rotational_speed",
        "rpm",
        (
            Unit(
                "rpm",
                "rpm min-1 1/min /min r/min rev/min U/min tr/min Upm Umdr/min "
                "回転/分 回/分 轉/分 转/分 轉/分鐘 转/分钟 轉/min 转/min",
                "M46 RPM C94",
            ),
            Unit("rps", "rps Hz s-1 1/s /s r/s rev/s", "RPS HTZ C97"),
            Unit("rad/s", "rad/s rad·s-1", "2A"),
            Unit("deg/s", "deg/s °/s", "E96"),
        ),
    ),
    Kind(
        "frequency",
        "1/min",
        (
            Unit("1/min", "1/min min-1 /min cpm cycles/min 回/分 次/分", "C94"),
            Unit("Hz", "Hz 1/s s-1 /s", "HTZ C97"),
            Unit("1/h", "1/h h-1 /h cycles/h", "H10"),
        ),
    ),
    Kind(
        "velocity",
        "m/s",
        (
            Unit("m/s", "m/s m·s-1 m/秒 米/秒", "MTS"),
            Unit("m/min", "m/min m·min-1 m/分 米/分", "2X"),
            Unit("mm/s", "mm/s mm·s-1 mm/秒", "C16"),
            Unit("mm/min", "mm/min mm·min-1 mm/分", "H81"),
            Unit("cm/s", "cm/s", "2M"),
            Unit("m/h", "m/h", "M60"),
            Unit("km/h", "km/h", "KMH"),
            Unit("in/s", "in/s ips", "IU"),
            Unit("in/min", "in/min ipm", "M63"),
            Unit("ft/s", "ft/s", "FS"),
            Unit("ft/min", "ft/min fpm", "FR"),
        ),
    ),
    Kind(
        "acceleration",
        "m/s^2",
        (
            Unit("m/s^2", "m/s^2 m·s-2 m/s/s", "MSK"),
            Unit("mm/s^2", "mm/s^2 mm·s-2 mm/s/s", "M41"),
            Unit("cm/s^2", "cm/s^2", "M39"),
            Unit("in/s^2", "in/s^2", "IV"),
            Unit("ft/s^2", "ft/s^2", "A73"),
            Unit("standard_gravity", "G g gn", "K40"),
        ),
    ),
    Kind(
        "temperature",
        "degC",
        (
            Unit("degC", "°C degC C celsius 度 度C Grad GradC 攝氏度 摄氏度", "CEL"),
            Unit("degF", "°F degF F fahrenheit", "FAH"),
            Unit("K", "K kelvin", "KEL"),
            Unit("degR", "°R degR", "A48"),
        ),
    ),
    Kind(
        "duration",
        "h",
        (
            Unit("h", "h hr hrs hour hours 時間 小時 小时 Std Stunden", "HUR"),
            Unit("min", "min minute minutes 分 分鐘 分钟 Minuten", "MIN"),
            Unit("s", "s second seconds 秒 Sekunden", "SEC"),
            Unit("ms", "ms", "C26"),
            Unit("day", "d day days", "DAY"),
        ),
    ),
    Kind(
        "inertia",
        "kg*m^2",
        (
            Unit("kg*m^2", "kg·m^2", "B32"),
            Unit("kg*cm^2", "kg·cm^2"),
            Unit("kg*mm^2", "kg·mm^2"),
            Unit("lb*ft^2", "lb·ft^2"),
            Unit("lb*in^2", "lb·in^2", "F20"),
        ),
    ),
    Kind(
        # GD² is a weight times a diameter squared, so kgf·m² and kg·m² are the same number.
        "flywheel_effect",
        "kg*m^2",
        (
            Unit("kg*m^2", "kg·m^2 kgf·m^2", "B32"),
            Unit("kg*cm^2", "kg·cm^2 kgf·cm^2"),
            Unit("lb*ft^2", "lb·ft^2"),
            Unit("lb*in^2", "lb·in^2", "F20"),
        ),
    ),
    Kind(
        "twist",
        "deg/m",
        (
            Unit("deg/m", "deg/m °/m", "H27"),
            Unit("rad/m", "rad/m", "C84"),
            Unit("mrad/m", "mrad/m"),
            Unit("arcmin/m", "arcmin/m '/m"),
            Unit("deg/ft", "deg/ft °/ft"),
        ),
    ),
    Kind(
        "line_load",
        "N/mm",
        (
            Unit("N/mm", "N/mm", "F47"),
            Unit("N/m", "N/m", "4P"),
            Unit("kN/m", "kN/m", "N31"),
            Unit("kgf/mm", "kgf/mm"),
            Unit("kgf/m", "kgf/m"),
            Unit("lbf/in", "lbf/in", "F48"),
            Unit("lbf/ft", "lbf/ft", "F17"),
            Unit("kgf/m", "kg/m", is_weight=True),
        ),
    ),
    Kind(
        "mass",
        "kg",
        (
            Unit("kg", "kg", "KGM"),
            Unit("g", "g", "GRM"),
            Unit("t", "t tonne tonnes", "TNE"),
            Unit("lb", "lb lbs", "LBR"),
        ),
        _TON,
    ),
    Kind(
        "stress",
        "N/mm^2",
        (
            Unit("N/mm^2", "N/mm^2", "C56"),
            Unit("MPa", "MPa", "MPA"),
            Unit("mPa", "mPa", "74"),
            Unit("kPa", "kPa", "KPA"),
            Unit("Pa", "Pa N/m^2", "PAL C55"),
            Unit("bar", "bar", "BAR"),
            Unit("psi", "psi lbf/in^2", "PS"),
            Unit("kgf/mm^2", "kgf/mm^2", "E41"),
        ),
    ),
)


def declared_kind(name: str, units: list[str]) -> str:
    """The name of a family's own kind. It holds the units, so a client needs no rule file."""
    if not units or any(re.search(r"[\s,\[\]]", unit) for unit in units):
        raise UnitError("a kind has one unit or a list of them, each without spaces: mm^2/s")
    for unit in units:
        if scale_of(unit).offset:
            raise UnitError(
                f"{unit} is for the kind `temperature`; a difference is in delta_{unit}"
            )
        if scale_of(unit).dimension != scale_of(units[0]).dimension:
            raise UnitError(f"{unit} and {units[0]} are not units of one kind")
    return f"{name} [{', '.join(units)}]"


def bare_name(kind: str) -> str:
    return kind.partition(" [")[0]


@lru_cache(maxsize=256)
def _declared(name: str) -> Kind:
    if not (found := re.fullmatch(r"\w+ \[(.+)\]", name)):
        raise KeyError(name)
    units = tuple(
        Unit(unit, f"{unit} %" if unit == "percent" else unit) for unit in found[1].split(", ")
    )
    return Kind(name, units[0].pint, units, is_case_exact=True)


class _Kinds(Mapping[str, Kind]):
    """It lists the built-in kinds, and also finds those that families declare."""

    _built_in = MappingProxyType({kind.name: kind for kind in _KINDS})

    def __getitem__(self, name: str) -> Kind:
        return self._built_in.get(name) or _declared(name)

    def __iter__(self) -> Iterator[str]:
        return iter(self._built_in)

    def __len__(self) -> int:
        return len(self._built_in)


KINDS = _Kinds()
# A figure with the dimension of one of these is shown in that kind's unit. The list is closed,
# since a record must replay in the units that it was made in.
RESULT_KINDS = [kind for kind in _KINDS if kind.name != "acceleration"]


@cache
def _spellings() -> frozenset[str]:
    every = (unit.spellings for kind in _KINDS for unit in kind.units)
    return frozenset(_key(each).casefold() for text in (*every, *_TON) for each in text.split())


def is_unit(spelling: str) -> bool:
    """Whether this may be a unit of any kind."""
    if not 0 < len(spelling) < _LONGEST_SPELLING or spelling.replace(".", "").isdigit():
        return False
    spelling = normalised(spelling)
    is_known = _key(spelling).casefold() in _spellings()
    return spelling == "%" or (is_known and any(kind.may_be(spelling) for kind in _KINDS))
