<?xml version="1.0"?>
<tryton>
    <data>
        <record model="ir.ui.view" id="bom_view_form">
            <field name="model">production.bom</field>
            <field name="inherit" ref="production.bom_view_form"/>
            <field name="name">bom_form</field>
        </record>
        <record model="ir.model.button" id="bom_check_design_button">
            <field name="model">production.bom</field>
            <field name="name">check_design</field>
            <field name="string">Check the Design</field>
        </record>
    </data>
</tryton>
