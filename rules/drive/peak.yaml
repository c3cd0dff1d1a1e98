# How much of the motor's peak reaches one shaft. A role that includes this defines loads_torque
# and unloaded_torque, which it passes up as onward_torque and open_torque.
document: mechrules
shared: true

inputs:
  peak_share:
    title: Share of the peak
    kind: number
    class: conditional
    positive: true
    help: Of the whole peak that the drive can put on this branch, such as 0.5. Without it, the branch gets between its share and the whole, since it may jam.

refusals:
  - field: peak_share
    when: given(peak_share) and peak_share > 1
    message: is above 1, which is the whole peak
  - field: peak_share
    when: given(peak_share) and peak_share * drive_peak < (1 - rounding) * least_peak
    message: gives less than {least_peak}, which is this branch's share by its load

values:
  running_torque:
    title: Running torque
    symbol: T
    unit: N*m
    source: &train Drive trains
    basis: derived
    cases:
      - when: unloaded_torque > 0 N*m
        formula: max(loads_torque, drive_torque)
        note: A branch that ends without a load takes what the motor offers.
      - formula: loads_torque
  least_peak:
    title: Its share of the peak, by its load
    symbol: Tp min
    unit: N*m
    source: *train
    basis: derived
    formula: min((loads_torque + unloaded_torque) * drive_overload, drive_peak)
  driven_peak:
    title: Peak torque from the drive
    symbol: Tp max
    unit: N*m
    source: *train
    basis: derived
    cases:
      - {when: given(peak_share), formula: peak_share * drive_peak}
      - {when: known(least_peak) and known(drive_peak) and least_peak >= drive_peak, formula: drive_peak}
      - when: known(least_peak)
        formula: between(least_peak, drive_peak, peak_share)
        note: It gets its share if all branches stall together, and the whole if it jams alone.
      - formula: between(0 N*m, drive_peak, peak_share)
  passed_peak:
    title: Whole peak that it passes on
    symbol: Tp
    unit: N*m
    source: *train
    basis: derived
    cases:
      - {when: given(peak_share), formula: peak_share * drive_peak}
      - formula: not_rated("it passes on what it gets")
  passed_overload:
    title: That peak over its loads
    symbol: k
    source: *train
    basis: derived
    cases:
      - when: given(peak_share) and loads_torque + unloaded_torque > 0 N*m
        formula: passed_peak / (loads_torque + unloaded_torque)
      - formula: not_rated("it passes on what it gets")
  branch_part:
    title: Part of a stated torque that goes to one branch
    source: *train
    basis: derived
    cases: [{when: branches <= 1, formula: 1}, formula: "between(0, 1)"]
