ordering:
  values:
    ordered_stroke:
      title: Stroke
      unit: mm
      source: Basic specifications, E-68 and E-76
      cases:
        - {when: given(stroke), formula: stroke}
        - {when: rated(standard_stroke), formula: standard_stroke}
        - formula: missing(stroke)

  lines:
    - kind: part
      title: Screw jack
      source: Basic specifications, E-68 and E-76
      specify: [ratio, jack_type, ordered_stroke]
      remarks:
        - text: The maker's order code, which is on page E-5 and not among these pages.
          open: true
        - text: Without the order code, send the maker the size and the specification.
        - when: not given(stroke) and rated(standard_stroke)
          text: The stroke is the next standard one for a travel of {lift_height}.
        - text: Bellows and a high-lead screw are made to special order. These pages list no accessories or spare parts.

fitting:
  - title: Lubrication
    source: &structure Structure and features, E-67 and E-75
    when: size in [5, 10]
    text: The worm gear runs in a grease bath, and the screw is greased.
  - title: Lubrication
    source: *structure
    when: size not in [5, 10]
    text: The worm gear runs in an oil bath, and the screw is greased.
  - title: Greasing interval
    source: *structure
    text: These pages name no lubricant, no amount and no interval, so ask the maker for them.
  - title: Guiding the nut
    source: Basic specifications, E-68 and E-76
    text: Keep the travelling nut from turning. At the nominal capacity its guide takes {specs.screw_torque}.
  - title: Tightening torques and fits
    source: The outline drawings, E-71 to E-74, E-82 and E-83
    text: The text of these pages holds none. Look for the input shaft's tolerances in the drawing.
