"""A machine against its items one by one, and a bill of materials that is mostly other parts."""

import random
import tempfile
import warnings
from functools import partial
from pathlib import Path

import mechrules
from benchmarks.report import duration, line, side_by_side


def machine(chance: random.Random, sides: int) -> tuple[dict, list[tuple]]:
    """A motor and a gearbox that drive shafts with a jack each; and the same parts alone."""
    motor = {"power": f"{sides * 1.1:.2f} kW", "speed": "1500 rpm", "peak_factor": 2}
    gear = {"ratio": 1.5, "efficiency": 0.95}
    items = {
        "motor": {"element": "motor", "inputs": motor | {"brake_torque": f"{sides * 5} N*m"}},
        "gear": {"element": "gearbox", "driven_by": "motor", "inputs": gear},
    }
    alone, readings = [], {"shaft_speed_limit": "3000 rpm"}
    for n in range(sides):
        load = chance.uniform(5, 20)
        shaft = {"angle": f"{chance.uniform(0, 5):.2f} deg", "temperature": "30 degC"}
        shaft["peak_torque"] = f"{chance.uniform(60, 80):.2f} N*m"
        jack = {"load": f"{load:.2f} kN", "ratio": "H", "load_direction": "tension"}
        items[f"shaft {n}"] = {"part": "TBJ16BP600", "driven_by": "gear", "inputs": shaft}
        items[f"shaft {n}"]["readings"] = readings
        items[f"jack {n}"] = {"part": "JTB050", "driven_by": f"shaft {n}", "inputs": jack}
        duty = {"speed": "1000 rpm", "torque": f"{load / 3:.2f} N*m"}
        duty["load_pattern"] = "reversing_short_peak"
        alone.append(("TBJ16BP600", shaft | duty, readings))
        alone.append(("JTB050", jack | {"input_speed": "1000 rpm", "brake_torque": "9 N*m"}))
    return {"items": items}, alone


def one_by_one(designs: list[tuple]) -> None:
    for design in designs:
        mechrules.evaluate(*design)


def machines() -> None:
    chance, per_item = random.Random(1), []
    for sides, count in ((2, 300), (24, 40), (249, 10)):
        wholes, parts = zip(*(machine(chance, sides) for _ in range(count)), strict=True)
        assert not mechrules.evaluate_assembly(wholes[0]).errors
        one_by_one(parts[0])
        times = side_by_side(
            {"whole": (mechrules.evaluate_assembly, wholes), "parts": (one_by_one, parts)}, 10
        )
        detail = f"{duration(times['whole'])} / {duration(times['parts'])}"
        measure = f"{2 * sides + 2} items / their {2 * sides} parts one by one"
        line(measure, times["whole"] / times["parts"], "<= 1.5", detail)
        per_item.append(times["whole"] / times["parts"])
    line("That ratio at 500 items / at 50", per_item[2] / per_item[1], "<= 1.2", "")


def uncovered_rows() -> None:
    header = (
        "Item,Part Number,Description,Qty,power [kW],speed [rpm],angle [deg],temperature [degC]"
    )
    designs = [f"{n},TBJ16SB,Joint,1,{1 + n / 100:.2f},1800,5,40" for n in range(201)]
    others = [f"{n},ISO 4762 M8x{n},Cap screw {n} mm,8,,,," for n in range(2000)]
    with tempfile.TemporaryDirectory() as folder:
        contestants = {}
        for name, rows in (("one", []), ("designs", designs[1:]), ("others", others)):
            path = Path(folder, f"{name}.csv")
            path.write_text("\n".join([header, designs[0], *rows]))
            contestants[name] = (partial(mechrules.check_file, steps=False), [path] * 10)
        with warnings.catch_warnings(action="ignore"):
            times = side_by_side(contestants, 10)
    spent = [times[name] - times["one"] for name in ("others", "designs")]
    detail = " / ".join(map(duration, spent))
    line("2,000 uncovered rows / 200 designs", spent[0] / spent[1], "<= 1", detail)


def run() -> None:
    machines()
    uncovered_rows()
