# The torques of a drive beyond its steady running: starting, shocks, and the slow end of a range.
document: NTN 5602-IV
shared: true

inputs:
  start_time:
    title: Time to start
    symbol: ts
    kind: duration
    unit: s
    default: stop_time
    positive: true
    help: If starting against the load takes longer than stop_time. For a load that must be braked as it runs down, leave it out.
  min_speed:
    title: Lowest running speed
    symbol: nmin
    kind: rotational_speed
    class: optional
    help: If the speed varies. The highest is then the speed.
  constant_power:
    title: Full power at the lowest speed
    kind: flag
    class: conditional
    help: Yes for a winder or a variable gear, whose torque rises as the speed falls. No if it does not, as with most inverters.
  driver_power:
    title: Rated output of the driver
    kind: power
    class: optional
    help: If neither power nor torque is given, the joints are taken to transmit all of it.
  joints_per_driver:
    title: Joint shafts on one driver
    kind: count
    default: 1
    positive: true
    help: They share the driver's output evenly, but any one may get its whole peak.
  driver_peak_factor:
    title: Shock over the driver's rated torque
    kind: number
    class: optional
    positive: true
    help: Such as 1.5 or 150%. Needs driver_power.

further_points:
  - title: the lowest speed
    made_by: [min_speed, constant_power]
    when: may_gain_torque and min_speed > 0 rpm
    give:
      speed: min_speed
      torque: normal_torque * torque_gain
      driver_power: driver_power * torque_gain * min_speed / speed
      # A start passes this speed at the same rate.
      stop_time: stop_time * min_speed / speed
      start_time: start_time * min_speed / speed

refusals:
  - field: min_speed
    when: may_gain_torque and min_speed == 0 rpm and (given(constant_power) or known(power))
    message: is 0, where a power gives no torque; set constant_power to false, or give the lowest speed at full power
  - field: constant_power
    when: given(constant_power) and constant_power and not given(min_speed)
    message: is true, but there is no min_speed
  - field: hours_per_day
    when: given(hours_per_day) and hours_per_day > 24 h
    message: "{hours_per_day} is more than a day"

withdrawals:
  - default_of: frequent_starts
    when: given(stop_time)
    because: a time to stop or start is given
  - {default_of: constant_power, when: given(torque), because: a torque is given for the whole range, instead: false}
  - default_of: power
    when: given(driver_power) and not given(torque) and not at_rest
    because: the driver's output is given
    instead: driver_power / joints_per_driver
  - default_of: peak_torque
    when: given(driver_peak_factor) and not given(peak_factor) and not at_rest
    because: the driver's shock is given
    instead: max(normal_torque, driver_peak / joints_per_driver)
  - default_of: peak_torque
    when: >-
      given(stop_time) and given(load_pattern) and stated(load_pattern) in ["short_peak", "reversing_short_peak"]
      and not given(peak_factor)
    because: the starts are the peaks
    instead: start_torque

bounds:
  - {input: power, when: given(power), at_most: stated(driver_power), because: that is all that the driver gives}
  - {input: min_speed, when: given(min_speed), at_most: stated(speed), because: that is the highest speed}

irrelevant:
  - inputs: [driver_power, joints_per_driver, driver_peak_factor]
    when: at_rest
    because: the driver stands still
  - inputs: [driver_power, joints_per_driver]
    when: given(power) or given(torque)
    because: what the joint transmits is given

values:
  may_gain_torque:
    title: The torque may rise as the speed falls
    source: 4.2 (4)
    basis: derived
    cases:
      - {when: not given(min_speed), formula: false}
      - {when: known(constant_power), formula: constant_power and min_speed < speed}
      - formula: min_speed < speed
  torque_gain:
    title: Torque at the lowest speed over that at the highest
    source: 4.2 (4)
    basis: derived
    cases:
      - {when: given(constant_power), formula: speed / min_speed}
      - formula: between(1, speed / min_speed, constant_power)
  driver_peak:
    title: Peak torque of the driver, at the joint's speed
    unit: N*m
    source: NTN 5603-V/J, example 1
    cases:
      - {when: given(driver_peak_factor), formula: driver_peak_factor * driver_power / speed}
      - formula: driver_power / speed
  start_torque:
    title: Normal torque with that of starting
    unit: N*m
    source: "4.5"
    basis: derived
    formula: normal_torque + driven_inertia * speed / 1 rad / start_time
  start_peak:
    title: Torque in starting against the load
    symbol: Ts
    unit: N*m
    source: "4.5"
    basis: derived
    cases:
      - when: known(load_pattern) and load_pattern in ["fluctuating", "reversing_fluctuating"]
        formula: start_torque - normal_torque + highest_torque
        note: A load that fluctuates may reach its peak during the start.
      - formula: start_torque
  service_peak:
    title: Peak torque
    symbol: Tmax
    unit: N*m
    source: 4.2 (6)
    cases:
      - when: given(driver_peak_factor) and not at_rest and (given(peak_torque) or given(peak_factor)) and highest_torque >= driver_peak / joints_per_driver
        formula: highest_torque
      - when: >-
          not at_rest and (given(driver_peak_factor)
          or (given(joints_per_driver) and given(driver_power) and not (given(peak_torque) or given(peak_factor))))
        formula: max(highest_torque, between(driver_peak / joints_per_driver, driver_peak, peak_torque))
        note: One of several joints may jam.
      - {when: given(min_speed), formula: "max(highest_torque, normal_torque)"}
      - formula: highest_torque
  cycle_torque:
    title: Torque that counts for the life, with reversals
    symbol: Ta
    unit: N*m
    source: Fig. 4
    cases:
      - when: given(stop_time) and load_pattern in ["reversing_short_peak", "reversing_fluctuating"]
        formula: max(life_torque, (max(start_torque, inertia_torque) + normal_torque) / 2)
        basis: derived
        note: Each reversal is a short peak.
      - formula: life_torque
