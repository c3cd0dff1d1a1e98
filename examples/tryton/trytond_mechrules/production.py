"""A production does not start unless its very bill is released."""

import math
from collections import Counter

from trytond.exceptions import UserError
from trytond.model import ModelView, Workflow
from trytond.pool import PoolMeta

from trytond_mechrules import client


class Production(metaclass=PoolMeta):
    __name__ = "production"

    @classmethod
    @ModelView.button
    @Workflow.transition("running")
    def run(cls, productions: list["Production"]) -> None:
        for production in productions:
            if obstacles := production.release_obstacles():
                raise UserError(f"{production.rec_name} cannot start: {'; '.join(obstacles)}.")
        super().run(productions)

    def release_obstacles(self) -> list[str]:
        """A server that cannot be asked raises an error, and so starts nothing."""
        if not self.bom:
            return ["it has no bill of materials"]
        if not self.bom.needs_release:
            return []
        taken = Counter()
        for move in self.inputs:
            if move.state != "cancelled":
                taken[move.product] += move.internal_quantity
        times = self.bom.compute_factor(self.product, self.quantity, self.unit)
        billed = {product: count * times for product, count in self.bom.parts().items()}
        if any(not math.isclose(taken[each], billed.get(each, 0)) for each in {*taken, *billed}):
            return ["its inputs are not those of its bill"]
        return client.obstacles(self.bom.as_assembly())
