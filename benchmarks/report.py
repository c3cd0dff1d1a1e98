"""Timing, and the lines of the report."""

import statistics
import time
from collections.abc import Callable, Mapping, Sequence
from typing import Any


def seconds(action: Callable[[], Any]) -> float:
    started = time.perf_counter()
    action()
    return time.perf_counter() - started


def side_by_side(
    contestants: Mapping[str, tuple[Callable[[Any], Any], Sequence[Any]]], rounds: int
) -> dict[str, float]:
    """Seconds an item: the median of rounds taken in turn, so that drift falls on all alike.

    Each round has items of its own, so no contestant sees an item twice.
    """
    times: dict[str, list[float]] = {name: [] for name in contestants}
    for number in range(rounds):
        for name, (action, items) in contestants.items():
            share = items[number::rounds]
            started = time.perf_counter()
            for item in share:
                action(item)
            times[name].append((time.perf_counter() - started) / len(share))
    return {name: statistics.median(each) for name, each in times.items()}


def duration(value: float) -> str:
    if value < 0.002:
        return f"{value * 1e6:,.0f} µs"
    return f"{value * 1e3:.1f} ms" if value < 2 else f"{value:.1f} s"


def line(measure: str, figure: float, target: str, detail: str) -> None:
    """`target` is such as "<= 2.5", or empty for a figure that is only reported."""
    verdict = ""
    if target:
        sign, bound = target.split()
        verdict = (
            "met"
            if (figure <= float(bound) if sign == "<=" else figure >= float(bound))
            else "MISSED"
        )
    print(f"{measure:<48} {figure:>8.2f} {target:>7} {verdict:<6}  {detail}", flush=True)
