# For an item that takes torque itself. Of what a joint above it states, any part may end here.
document: mechrules
shared: true

values:
  passed_surplus:
    title: Stated torque beyond the loads, further on
    unit: N*m
    source: &train Drive trains
    basis: derived
    cases: [{when: given(drive_surplus), formula: "between(0, 1) * drive_surplus"}, formula: &none not_rated("none is stated")]
  passed_rest:
    title: Stated torque at rest, further on
    unit: N*m
    source: *train
    basis: derived
    cases: [{when: given(drive_rest), formula: "between(0, 1) * drive_rest"}, formula: *none]
