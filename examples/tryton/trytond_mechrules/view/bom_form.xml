<?xml version="1.0"?>
<data>
    <xpath expr="//page[@id='lines']" position="after">
        <page name="assembly">
            <label name="needs_release"/>
            <field name="needs_release"/>
            <button name="check_design" colspan="2"/>
            <field name="assembly" colspan="4"/>
            <label name="verdict"/>
            <field name="verdict"/>
            <label name="record"/>
            <field name="record"/>
            <label name="sheet"/>
            <field name="sheet" colspan="3"/>
            <label name="release"/>
            <field name="release" colspan="3"/>
        </page>
    </xpath>
</data>
