# An example takes its other inputs from `example_inputs` in family.yaml.
rules:
  - id: tbj.length
    title: Length within the range made
    source: The dimension tables
    otherwise: fail
    utilization: false
    checks:
      - when: form == "shaft"
        require: length >= shaft_series.min_length
        advice: Solid shafts are made shortest; shorter still are the double types.
      - when: form == "shaft"
        require: length <= shaft_series.max_length
        advice: Pipe shafts are made longest.
      - when: &fixed_length given(length) and form != "shaft"
        require: length >= own_length - straight_compression
        message: This part is made in one length, {own_length}.
        advice: Choose a shorter part, or leave the length out.
      - when: *fixed_length
        require: length <= own_length + straight_extension
        message: This part has no shaft, and is made in one length, {own_length}.
        advice: Choose a shaft series, or leave the length out.
      - when: given(span) and is_pair
        require: span >= 2 * own_length
        message: Two of these joints do not fit into the span.
        advice: Choose a double type.
    examples:
      - {part: TBJ20FP175, expect: pass}
      - {part: TBJ20FP174, expect: fail, limit: 175 mm}
      - {part: TBJ20FP, length: 1.5 m, expect: pass}
      - {part: TBJ20FP1501FC, expect: fail, limit: 1500 mm}
      - {part: TBJ20FP, expect: unknown}
      - {part: TBJ16SB, length: 80 mm, expect: pass, limit: 79.5 mm}
      - {part: TBJ16SB, length: 500 mm, expect: fail, limit: 83.5 mm}
      - {part: TBJ16SF, length: 61 mm, expect: fail, limit: 61.5 mm}
      - {part: TBJ16SFF, length: 500 mm, expect: fail, limit: 108 mm}
      - {part: TBJ16SBW, length: 500 mm, expect: fail, limit: 72.5 mm}
      - {part: TBJ16DB, length: 500 mm, expect: fail, limit: 106 mm}
      - {part: TBJ16DF, length: 500 mm, expect: fail, limit: 70 mm}
      - {part: TBJ16DFF, length: 500 mm, expect: fail, limit: 155 mm}
      - {part: TBJ16DBW, length: 500 mm, expect: fail, limit: 84 mm}
      - {part: TBJ16SB, expect: not_applicable}
      - {part: TBJ16SB, span: 160 mm, expect: pass}
      - {part: TBJ16SB, span: 159 mm, expect: fail}
      # From a span, the nearest length that is made.
      - {part: TBJ16BT, span: 503 mm, expect: pass, value: 505 mm}
      - {part: TBJ16BT, span: 502 mm, expect: pass, value: 500 mm}
      - {part: TBJ16BT, span: 500 mm, extension: 40 mm, compression: 10 mm, expect: pass, value: 515 mm}
      - {part: TBJ16BT, positions: [{span: 500 mm}, {span: 472 mm, offset: 300 mm}], expect: pass, value: 535 mm}
      - {part: TBJ16BT, span: 330 mm, expect: pass, value: 345 mm}
      - {part: TBJ16BT, positions: [{span: 500 mm}, {span: 472 mm, offset_x: 180 mm, offset_y: 240 mm}], expect: pass, value: 535 mm}
      - {part: TBJ16BT, positions: [{span: 500 mm}, {span: 472 mm, offset_x: 300 mm}], expect: pass, value: 535 mm}
      - {part: TBJ16BT, positions: [{span: 500 mm}, {span: 472 mm, offset_y: -300 mm}], expect: pass, value: 535 mm}
      - {part: TBJ16BT, offset_x: 1 mm, offset_y: 1 mm, positions: [{span: 500 mm}, {span: 472 mm, offset: 300 mm}], expect: pass, value: 535 mm}

  - id: tbj.length_step
    title: Length in the steps made
    source: Notes to the dimension tables
    when: form == "shaft"
    require: is_made_length
    otherwise: fail
    message: "{length} is not a multiple of {length_step}."
    advice: Round the length, or give it as the span.
    examples:
      - {part: TBJ16BP501, expect: pass}
      - {part: TBJ16BP, length: 500.5 mm, expect: fail}
      - {part: TBJ16BT505, expect: pass}
      - {part: TBJ16BT502, expect: fail}

  - id: tbj.vertical
    title: A sliding spline is not upright
    source: Notes to the dimension tables BT and FT
    when: shaft == "spline"
    require: not vertical
    otherwise: consult
    message: NTN must approve an upright BT or FT.
    advice: Ask NTN.
    examples:
      - {part: TBJ16BT500, expect: pass}
      - {part: TBJ16FT500, vertical: true, expect: consult}
      - {part: TBJ16FP500, vertical: true, expect: not_applicable}

  - id: tbj.slide_under_torque
    title: A sliding spline does not slide under torque
    source: Table 2, note 5
    when: shaft == "spline"
    require: not slides_under_torque
    otherwise: fail
    message: The spline of BT and FT cannot slide while it carries torque.
    advice: Use a sliding joint from NTN's industrial range.
    examples:
      - {part: TBJ16BT500, expect: pass}
      - {part: TBJ16BT500, slides_under_torque: true, expect: fail}

  - id: tbj.resonance
    title: Torsional resonance
    source: Table 3, note 2
    when: not at_rest
    advice: Shift the speed, or ask NTN. The margin of 30% is that of its industrial joints.
    utilization: false
    checks:
      - when: knows_resonance and lowest_speed <= resonant_speed
        require: speed <= highest_below_resonance
        otherwise: consult
        message: The drive resonates at {resonant_speed}.
      - when: knows_resonance and lowest_speed > resonant_speed
        require: lowest_speed >= lowest_above_resonance
        otherwise: consult
        message: The drive resonates at {resonant_speed}.
      - when: given(torsional_natural_frequency) and pulses_per_turn != 1
        require: clears_first_order
        otherwise: consult
        message: The drive resonates with one pulse a turn, at {natural_turns}.
      - when: given(torsional_natural_frequency) and has_engine and plunger_pump
        require: clears_firing_order
        otherwise: consult
        message: The drive resonates with the engine's firing, at {firing_speed}.
      - when: not knows_resonance
        require: not (has_engine or plunger_pump)
        otherwise: warn
        message: A reciprocating engine or a plunger pump can break the joint by torsional resonance.
        advice: Work out the drive's torsional natural speed or frequency, and give it.
    examples:
      - {part: TBJ16SB, driver: turbine, expect: pass}
      - {part: TBJ16SB, driver: diesel_engine, expect: warn}
      - {part: TBJ16SB, plunger_pump: true, expect: warn}
      - {part: TBJ16SB, speed: 1400 rpm, torsional_natural_speed: 2000 rpm, expect: pass}
      - {part: TBJ16SB, speed: 1401 rpm, torsional_natural_speed: 2000 rpm, expect: consult}
      - {part: TBJ16SB, speed: 2599 rpm, torsional_natural_speed: 2000 rpm, expect: consult}
      - {part: TBJ16SB, speed: 2600 rpm, torsional_natural_speed: 2000 rpm, expect: pass}
      - {part: TBJ16SB, speed: 2600 rpm, min_speed: 1900 rpm, torsional_natural_speed: 2000 rpm, expect: consult}
      # Four cylinders fire twice a turn, so 60 Hz is reached at 1,800 rpm, and with one pulse at 3,600 rpm.
      - &engine {part: TBJ16SB, driver: diesel_engine, cylinders: 4, torsional_natural_speed: 60 Hz, expect: consult, limit: 1260 rpm}
      - {<<: *engine, speed: 2500 rpm, expect: pass, limit: null}
      - {<<: *engine, speed: 2540 rpm, limit: null}
      - {<<: *engine, speed: 4660 rpm, limit: null}
      - {<<: *engine, speed: 4700 rpm, expect: pass, limit: null}
      - {part: TBJ16SB, plunger_pump: true, torsional_natural_frequency: 60 Hz, expect: unknown}
      - &pumping {<<: *engine, plunger_pump: true, pulses_per_turn: 9, speed: 1280 rpm, limit: null}
      - {<<: *pumping, speed: 1250 rpm, expect: pass}
      - {<<: *pumping, speed: 2330 rpm}
      - {<<: *pumping, speed: 2350 rpm, expect: pass}
      - {part: TBJ16SB, torsional_natural_frequency: 30 Hz, expect: consult, limit: 1260 rpm}

  - id: tbj.pin_retention
    title: Retention of the shaft pins
    source: Table 2, note 4
    when: form == "shaft"
    require: driven_machine != "severe_shock"
    otherwise: warn
    message: Under violent vibration the standard rings may not hold the shaft pins.
    advice: Ask NTN for its special pin retention.
    examples:
      - {part: TBJ35BP500, driven_machine: minor_vibration, expect: pass}
      - {part: TBJ35BP500, driven_machine: severe_shock, expect: warn}

  - id: tbj.boot_clearance
    title: Clearance around the boot
    source: Notes to the dimension tables
    require: boot_clearance >= 5 mm
    otherwise: fail
    utilization: false
    advice: Leave more room; the boot swells as it turns.
    examples:
      - {part: TBJ16SB, boot_clearance: 5 mm, expect: pass}
      - {part: TBJ16SB, boot_clearance: 4.9 mm, expect: fail}

  - id: tbj.shaft_diameter
    title: Fit on the mating shaft
    source: Table 1, and the dimension tables
    when: given(shaft_diameter)
    otherwise: fail
    utilization: false
    advice: Choose a part with this bore, or one with a semi-finished flange.
    checks:
      # SFF has a boss at one end and a semi-finished flange at the other; either may take it.
      - when: rated(bore) and ((end == "boss" and type != "SBW") or shaft_diameter == bore)
        require: shaft_diameter == bore
      - when: &bored end == "semi_finished" and not (rated(bore) and shaft_diameter == bore)
        require: shaft_diameter <= semi_finished_flange.Xd
      - when: *bored
        require: shaft_diameter >= semi_finished_flange.X
        message: The flange's pilot bore is already larger.
      # The semi-finished flange shows what a hub on this series takes. Table 1 allows more.
      - when: takes_a_hub
        require: shaft_diameter <= semi_finished_flange.Xd
        otherwise: consult
        message: A thicker shaft needs a larger flange or hub than the standard one.
        advice: Ask NTN, or choose a larger series.
      - when: takes_a_hub and shaft_diameter > 80 mm and (end != "flange" or shaft_diameter > semi_finished_flange.Xd)
        require: false
        message: No flange or welded hub is made for a shaft above 80 mm.
    examples:
      - {part: TBJ18SB, shaft_diameter: 18 mm, expect: pass}
      - {part: TBJ18SB, shaft_diameter: 17.9 mm, expect: fail, limit: 18 mm}
      - {part: TBJ12SFMF, shaft_diameter: 12 mm, expect: pass, limit: 12 mm}
      - {part: TBJ16SFF, shaft_diameter: 22 mm, expect: pass, limit: 22 mm}
      - {part: TBJ16SFF, shaft_diameter: 9.9 mm, expect: fail, limit: 10 mm}
      - {part: TBJ16DFF, shaft_diameter: 22.1 mm, expect: fail, limit: 22 mm}
      - {part: TBJ16FB300F, shaft_diameter: 10 mm, expect: pass, limit: 10 mm}
      - {part: TBJ16FB300F, shaft_diameter: 9.9 mm, expect: fail, limit: 10 mm}
      - {part: TBJ16SF, shaft_diameter: 22 mm, expect: pass, limit: 22 mm}
      - {part: TBJ20SFM, shaft_diameter: 20 mm, expect: pass, limit: 20 mm}
      - {part: TBJ12SFM, shaft_diameter: 12 mm, expect: pass, limit: 12 mm}
      - {part: TBJ16SBW, shaft_diameter: 20 mm, expect: pass, limit: 22 mm}
      - {part: TBJ16FB300, shaft_diameter: 23 mm, expect: consult}
      - {part: TBJ8DF, shaft_diameter: 80 mm, expect: consult, limit: 10 mm}
      - {part: TBJ50DBW, shaft_diameter: 81 mm, expect: fail}
      - {part: TBJ60DF, shaft_diameter: 90 mm, expect: pass}
      - {part: TBJ60DBW, shaft_diameter: 80 mm, expect: pass}
      - {part: TBJ60DBW, shaft_diameter: 81 mm, expect: fail}
      - {part: TBJ60DF, shaft_diameter: 91 mm, expect: fail}
      - {part: TBJ16DB, shaft_diameter: 16 mm, driven_shaft_diameter: 18 mm, expect: fail, value: 18 mm}

  - id: tbj.backlash
    title: Backlash
    source: 7.4, Table 9
    require: total_backlash <= max_backlash
    otherwise: consult
    advice: Ask NTN for joints with less play.
    utilization: false
    examples:
      - {part: TBJ16DB, max_backlash: 130 arcmin, expect: pass, value: "between(60 arcmin, 130 arcmin)"}
      - {part: TBJ16SB, max_backlash: 59 arcmin, expect: consult}
      - {part: TBJ16SB, joints_in_line: 1, max_backlash: 65 arcmin, expect: pass}

  - id: tbj.outer_diameter
    title: Room for the outer diameter
    source: The dimension tables
    require: outer_diameter <= max_outer_diameter
    otherwise: fail
    utilization: false
    advice: Boss types are slimmer than flange types.
    examples:
      - {part: TBJ16SB, max_outer_diameter: 45 mm, expect: pass}
      - {part: TBJ18BP500, max_outer_diameter: 44 mm, expect: fail, value: 45 mm}
      - {part: TBJ16DB, max_outer_diameter: 49 mm, expect: fail, value: 50 mm}
      - {part: TBJ16SF, max_outer_diameter: 69 mm, expect: fail, value: 70 mm}

values:
  total_backlash:
    title: Backlash over the joints
    unit: deg
    source: "7.4"
    cases:
      - {when: form == "single", formula: joints_in_line * backlash.single}
      - formula: 2 * backlash.single
  is_made_length:
    title: The length is one of the steps that are made
    source: Notes to the dimension tables
    formula: multiple_of(length, length_step)
  takes_a_hub:
    title: The shaft goes into a hub that is made for it
    source: Table 1
    formula: (end in ["flange", "welded"] or type == "SBW") and not (rated(bore) and shaft_diameter == bore)
  length_step:
    title: Step in which lengths are made
    unit: mm
    source: Notes to the dimension tables
    cases:
      - {when: shaft == "spline", formula: 5 mm}
      - formula: 1 mm
  outer_diameter:
    title: Largest diameter
    unit: mm
    source: The dimension tables
    cases:
      - when: end in ["flange", "semi_finished"]
        formula: flange.B
      - {when: type == "DB", formula: "max(double_boss.U, double_boss.W)", errata: double-boot}
      - {when: type == "DBW", formula: "max(double_welded.U, double_welded.W)", errata: double-boot}
      - {when: type == "SBW", formula: single_welded.U}
      - formula: single_boss.U
