# What ntn-joints/positions.yaml needs to know of an industrial joint.
values:
  knows_centres:
    title: The offset gives an angle
    source: Selection 4, Figs. 17 and 18
    formula: true
  end_length:
    title: Length outside the joint centres, for choosing a length
    unit: mm
    source: The dimension tables
    cases:
      - {when: form == "cup", formula: 2 * cup.G}
      - {formula: 0 mm, basis: derived, note: "It is not printed, and changes the choice by a hair."}
  centres_along:
    title: Distance between the joint centres, along the shafts
    unit: mm
    source: Selection 4, Figs. 17 and 18
    basis: derived
    formula: max(1 mm, joint_centres + span - length)
  offset_angle:
    title: Angle that the offset makes
    unit: deg
    source: Selection 4, Figs. 17 and 18
    basis: derived
    cases:
      - {when: offset == 0 mm, formula: 0 deg}
      - when: is_short_coupling
        formula: asin(min(1, offset / offset_limit * sin(5 deg)))
        note: The allowable offset makes the allowable angle, 5°.
      - {when: given(span) and shaft != "none", formula: "atan(offset / max(1 mm, centres_along - compression))"}
      - formula: asin(min(1, offset / max(1 mm, joint_centres - compression)))
  least_offset_angle:
    title: Least angle that the offset makes
    unit: deg
    source: Selection 4, Figs. 17 and 18
    basis: derived
    formula: offset_angle
  inward_share:
    title: Share of the travel that goes inwards
    source: The dimension tables
    basis: derived
    cases:
      - {when: form == "coupling" or shaft == "spline", formula: 0}
      - formula: 0.5
  fitted_step:
    title: Step of the lengths to choose from
    unit: mm
    source: Notes to the dimension tables
    cases:
      - when: form == "coupling" or (form == "disc" and multiple_of(best_length, 5 mm))
        formula: 5 mm
      - formula: 10 mm
  fitted_length:
    title: Nearest length that is made
    unit: mm
    source: The dimension tables
    basis: derived
    formula: max(nearest_length, fitted_step)
  is_made_length:
    title: The length is one of the steps that are made
    source: Notes to the dimension tables
    cases:
      - {when: form == "large_sliding", formula: "multiple_of(length, 10 mm)"}
      - formula: multiple_of(length, 5 mm)
  misfit:
    title: How much longer than nominal it is mounted
    unit: mm
    source: Handling 1 (1)
    basis: derived
    cases:
      - {when: form == "small_sliding", formula: 0 mm}
      - {when: is_short_coupling and given(span), formula: span - coupling.short_length}
      - {when: is_short_coupling, formula: length - coupling.short_length}
      - {when: offset == 0 mm, formula: span - length}
      - formula: span - length + offset^2 / (sqrt(centres_along^2 + offset^2) + centres_along)
        note: The offset draws the joints apart.
