"""A user of a real Tryton, run in Tryton's own environment. Each line of input is one action."""

import json
import sys

from proteus import Model
from trytond.exceptions import UserError
from trytond.modules.company.tests.tools import create_company
from trytond.tests.tools import activate_modules


class User:
    def __init__(self):
        activate_modules("mechrules", create_company)
        (self.unit,) = Model.get("product.uom").find([("name", "=", "Unit")])
        self.machine = self.product("LT-2", "Lift table")
        self.bom = Model.get("production.bom")(name="Lift table", code="BOM-1")
        self.bom.outputs.new(product=self.machine, quantity=1)

    def product(self, code, name):
        template = Model.get("product.template")(name=name, code=code, default_uom=self.unit)
        template.type, template.producible = "goods", True
        template.save()
        return template.products[0]

    def edit(self, assembly=None, **quantities):
        self.bom.assembly = assembly or self.bom.assembly
        lines = {line.product.code: line for line in self.bom.inputs}
        for code, quantity in quantities.items():
            line = lines.get(code) or self.bom.inputs.new(product=self.product(code, "Bought in"))
            line.quantity = quantity
        self.bom.save()

    def check(self):
        self.bom.click("check_design")
        form = Model.get("production.bom").fields_view_get(None, "form", {})["fields"]
        shown = {name: getattr(self.bom, name) for name in ("verdict", "record", "release")}
        assert form.keys() >= {*shown, "sheet", "assembly"}
        return shown | {"sheet": self.bom.sheet.decode()}

    def produce(self, spare=0):
        production = Model.get("production")(product=self.machine)
        production.bom, production.quantity = self.bom, 3
        production.inputs[0].quantity += spare
        for step in ("wait", "assign_force", "run"):
            production.click(step)
        return production.state


user = User()
for line in sys.stdin:
    action, arguments = json.loads(line)
    try:
        answer = getattr(user, action)(**arguments)
    except UserError as error:
        answer = error.message
    print(json.dumps(answer), flush=True)
