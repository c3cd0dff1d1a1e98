"""A bill of materials with its assembly, its verdict and its sheet."""

import hashlib
from collections import Counter

import yaml
from google.protobuf import json_format
from trytond.exceptions import UserError
from trytond.model import ModelView, fields
from trytond.pool import Pool, PoolMeta
from trytond.transaction import Transaction

from mechrules.v1.assembly_pb2 import Assembly
from mechrules.v1.result_pb2 import Status
from trytond_mechrules import client


class BOM(metaclass=PoolMeta):
    __name__ = "production.bom"

    needs_release = fields.Boolean("Needs a Release")
    assembly = fields.Text("Assembly", help="Its conditions and items, as in an assembly file.")
    verdict = fields.Char("Last Verdict", readonly=True)
    record = fields.Char("Record", readonly=True, help="For `mechrules audit approve`.")
    sheet = fields.Binary("Sheet", readonly=True, filename="sheet_name")
    sheet_name = fields.Char("Sheet's Name", readonly=True)
    release = fields.Function(fields.Text("Release", loading="lazy"), "get_release")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls._buttons.update(check_design={})

    @classmethod
    def default_needs_release(cls) -> bool:
        return True

    @classmethod
    @ModelView.button
    def check_design(cls, boms: list["BOM"]) -> None:
        user = Pool().get("res.user")(Transaction().user)
        for bom in boms:
            result = client.submit(bom.as_assembly(), user.email or user.login)
            verdict = Status.Name(result.verdict).removeprefix("STATUS_")
            bom.verdict, bom.record = "ERROR" if result.errors else verdict, result.record_id
            bom.sheet, bom.sheet_name = client.sheet(result.record_id), f"{bom.name}.html"
        cls.save(boms)

    def get_release(self, name: str) -> str:
        try:
            obstacles = client.obstacles(self.as_assembly())
        except UserError as error:
            return f"Not known: {error.message}"
        return f"Not released: {'; '.join(obstacles)}" if obstacles else "Released"

    def as_assembly(self) -> Assembly:
        """Its parts list is always made from the lines as they stand."""
        try:
            assembly = json_format.ParseDict(yaml.safe_load(self.assembly or "{}"), Assembly())
        except (yaml.YAMLError, json_format.ParseError, TypeError, AttributeError) as error:
            raise UserError(f"The assembly of {self.rec_name} cannot be read: {error}") from None
        made = sum(line.quantity for line in self.outputs) or 1
        rows = sorted((_number(part), count / made) for part, count in self.parts().items())
        del assembly.parts_list[:]
        for part, quantity in rows or [("no lines", 0)]:
            assembly.parts_list.add(part=part, quantity=quantity)
        assembly.assembly = self.code or f"BOM {self.id}"
        assembly.project = assembly.project or Transaction().database.name
        # mechrules ignores other makers' parts. With this, any changed line needs a new check.
        assembly.revision = hashlib.sha256(repr(rows).encode()).hexdigest()[:12]
        return assembly

    def parts(self) -> Counter:
        """Each product's quantity in its own unit, with phantom bills opened."""
        convert, found = Pool().get("product.uom").compute_qty, Counter()
        for line in self.inputs:
            if inner := line.phantom_bom:
                times = convert(line.unit, line.quantity, inner.phantom_unit, round=False)
                for product, count in inner.parts().items():
                    found[product] += count * times / inner.phantom_quantity
            else:
                unit = line.product.default_uom
                found[line.product] += convert(line.unit, line.quantity, unit, round=False)
        return found


def _number(product: object) -> str:
    """The maker's number is the product's code. Its name may hold it too."""
    return " ".join(dict.fromkeys(filter(None, (product.code, product.name))))
