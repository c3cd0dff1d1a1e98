"""A figure that a design's author read off a chart."""

from collections.abc import Mapping

from mechrules.errors import InputError
from mechrules.formulas.arithmetic import Unrated
from mechrules.formulas.scope import Given
from mechrules.phrases import phrase
from mechrules.rulebook.inputs import Input
from mechrules.rulebook.schema import ChartSpec, InputSpec

AS_READ = phrase("{title}, as read")


class ChartReading(Input):
    """As `{value, read_at}` it names its place on the chart, and holds nowhere else."""

    def __init__(self, chart: str, spec: ChartSpec) -> None:
        title, is_factor = AS_READ.format(title=spec.title), spec.kind == "number"
        own_spec = InputSpec(title=title, kind=[spec.kind], positive=is_factor)
        super().__init__(f"readings.{chart}", own_spec, spec.kind)
        self._may_be_dashed = spec.partly_dashed

    def read(self, raw: object, path: str, decimal_mark: str) -> tuple[Input, Given]:
        place = ""
        if isinstance(raw, Mapping) and "read_at" in raw:
            place, rest = raw["read_at"], {k: v for k, v in raw.items() if k != "read_at"}
            if not isinstance(place, str) or not place:
                raise InputError.at(f"{path}.read_at", phrase("is the `place` of a wanted reading"))
            raw = rest["value"] if rest.keys() == {"value"} else rest
        if self._may_be_dashed and isinstance(raw, str) and raw.strip().lower() == "dashed":
            return self, Given(Unrated(phrase("the curve is dashed here")), raw, read_at=place)
        return self, super().read(raw, path, decimal_mark)[1]._replace(read_at=place)
