"""Seeded Tri-Ball designs over every part, no two alike."""

import random
from collections.abc import Iterator
from typing import Any, NamedTuple

from mechrules import describe_family
from mechrules.engine.design import Design

UNITS = {
    "power": "kW",
    "speed": "rpm",
    "angle": "deg",
    "temperature": "degC",
    "length": "mm",
    "extension": "mm",
    "offset": "mm",
    "static_torque": "N*m",
    "gd2": "kg*m^2",
    "stop_time": "s",
}


class Case(NamedTuple):
    part: str
    # Numbers are in UNITS. The peers take them as they are; mechrules reads them from text.
    inputs: dict[str, Any]

    def design(self, id: str = "") -> Design:
        texts = {n: f"{v} {UNITS[n]}" if n in UNITS else v for n, v in self.inputs.items()}
        return Design(self.part, texts, {}, id)


def cases(seed: int) -> Iterator[Case]:
    chance, parts = random.Random(seed), list(describe_family("ntn-tbj").parts)

    def between(low: float, high: float) -> float:
        return round(chance.uniform(low, high), 2)

    while True:
        part = chance.choice(parts)
        series, speed = int("".join(filter(str.isdigit, part))), between(100, 3000)
        inputs: dict[str, Any] = {
            "power": round(0.01 + between(0.05, 1) * series**3 * speed / 1.5e6, 2),
            "speed": speed,
            "angle": between(0.5, 12),
            "temperature": between(-10, 70),
        }
        if part.removeprefix(f"TBJ{series}")[0] in "BF":
            inputs["length"] = chance.randrange(300, 1500, 5)
            inputs |= {"offset": between(0.1, 5)} if chance.random() < 0.2 else {}
        for share, more in (
            (0.4, {"load_pattern": "short_peak", "peak_factor": between(1.1, 3)}),
            (0.1, {"driver": "diesel_engine", "cylinders": chance.randint(1, 6)}),
            (0.2, {"driven_machine": "minor_vibration"}),
            (0.2, {"extension": between(0.1, 8)}),
            (0.1, {"static_torque": between(10, 2000)}),
            (0.1, {"gd2": between(0.1, 20), "stop_time": between(0.5, 10)}),
        ):
            inputs |= more if chance.random() < share else {}
        yield Case(part, inputs)
