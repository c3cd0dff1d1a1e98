# An example takes its other inputs from `example_inputs` in family.yaml.
rules:
  - id: spline.static_load
    title: Static radial load
    source: 2-2-2, and the size tables
    require: largest_radial_load <= allowed_static_load
    otherwise: fail
    advice: Choose a larger size.
    examples:
      - {part: SLF030, radial_load: 1960 kgf, expect: pass}
      - {part: SLF030, radial_load: 1600 kgf, nuts_in_contact: 2, expect: fail, limit: 1587.6 kgf}
      - {part: SLF025, arrangement: between_supports, payload: 30 kg, nut_spacing: 200 mm, overhang: -50 mm, expect: pass, value: 220.65 N}
      - {part: SLF025, arrangement: lift, masses: [{mass: 27 kg, arm: 30 mm}, {mass: 5 kg, arm: 50 mm, carried: up}], drive_offset: 0 mm, span: 1200 mm, support: supported_supported, speed: 100 rpm, expect: pass, value: 120.53 N}
      - {part: SLF025, arrangement: lift, masses: [{mass: 27 kg, arm: 30 mm}, {mass: 5 kg, arm: 50 mm, carried: down}], drive_offset: 0 mm, span: 1200 mm, support: supported_supported, speed: 100 rpm, expect: pass, value: 120.53 N}

  - id: spline.shock_load
    title: Static load with the load factor
    source: 2-2-2, the load factor
    when: given(load_factor) or given(velocity)
    require: static_equivalent_load <= allowed_shock_load
    otherwise: warn
    message: Where shock or vibration is not already in the load, the catalog divides C0 by fw too.
    advice: Make sure that the loads include shocks, or choose a larger size.
    utilization: false
    examples:
      - {part: SLF025, radial_load: 1062 kgf, load_factor: 1.5, expect: pass}
      - {part: SLF025, radial_load: 1063 kgf, velocity: 1 m/s, expect: warn, limit: 1062 kgf}

  - id: spline.static_torque
    title: Static torque
    source: 2-2-2, and the size tables
    require: largest_nut_torque <= allowed_static_torque
    otherwise: fail
    advice: Choose a larger size, or share the torque over more nuts.
    examples:
      - {part: SLF025T4NNS-500-P0-B2, torque: 86.02 kgf*m, expect: pass, value: 43.01 kgf*m}
      - {part: SLF025, torque: 43.1 kgf*m, expect: fail, limit: 43.01 kgf*m}

  - id: spline.static_moment
    title: Static moment
    source: 2-2-2, and the size tables
    require: largest_nut_moment <= allowed_static_moment
    otherwise: fail
    advice: Mount two nuts in contact, or choose a larger size.
    examples:
      - {part: SLT040, nut_moment: 246.34 kgf*m, nuts_in_contact: 2, expect: pass, limit: 246.34 kgf*m}
      - {part: SLT040, nut_moment: 36.6 kgf*m, expect: fail, limit: 36.59 kgf*m}
      - {part: SLF025, arrangement: overhung, payload: 30 kg, overhang: 400 mm, nut_spacing: 200 mm, expect: pass, value: 0 N*m}

  - id: spline.static_combined
    title: Static loads together
    source: 2-2-2
    basis: derived
    when: >-
      (largest_radial_load > 0 N and (largest_nut_moment > 0 N*m or largest_nut_torque > 0 N*m))
      or (largest_nut_moment > 0 N*m and largest_nut_torque > 0 N*m)
    require: static_equivalent_load <= allowed_static_load
    otherwise: fail
    advice: Mount two nuts in contact, or choose a larger size.
    examples:
      - {part: SLF025, radial_load: 8 kN, nut_moment: 90 N*m, expect: fail, value: 21852 N, limit: 15622 N}
      - {part: SLF025, radial_load: 5 kN, torque: 200 N*m, expect: pass, value: 12408 N}
      - {part: SLF025, nut_moment: 50 N*m, torque: 200 N*m, expect: pass, value: 15103 N}
      - {part: SLF025, load_steps: [{distance: 1 m, radial_load: 4 kN, nut_moment: 50 N*m}, {distance: 1 m, radial_load: 9 kN}], expect: pass, value: 11696 N}
      - {part: SLF025, radial_load: 5 kN, expect: not_applicable}
      - {part: SLF025, nut_moment: 50 N*m, expect: not_applicable}

values:
  allowed_static_load:
    title: Allowable static load
    unit: N
    source: 2-2-2
    formula: used_contact_factor * ratings.C0
  load_per_moment:
    title: Static radial load that a unit of moment stands for
    unit: 1/mm
    source: 2-2-2
    basis: derived
    formula: allowed_static_load / allowed_static_moment
  static_bending_load:
    title: Static radial load with the moment's equivalent
    unit: N
    source: 2-2-2
    basis: derived
    cases:
      - when: given(load_steps)
        formula: >-
          max(step.radial_load + load_per_moment * step.nut_moment for step in load_steps)
          + unlisted_radial_load + load_per_moment * unlisted_nut_moment
      - formula: largest_radial_load + load_per_moment * largest_nut_moment
  static_equivalent_load:
    title: Equivalent static load
    unit: N
    source: 2-2-2
    basis: derived
    formula: static_bending_load + allowed_static_load * largest_nut_torque / allowed_static_torque
    note: Each load takes its share of the same balls, as formulas 9 and 10 have it for the life.
  allowed_shock_load:
    title: Static load rating over the load factor
    unit: N
    source: 2-2-2
    formula: allowed_static_load / used_load_factor
  allowed_static_torque:
    title: Allowable static torque
    unit: N*m
    source: 2-2-2
    formula: used_contact_factor * ratings.C0T
  allowed_static_moment:
    title: Allowable static moment
    unit: N*m
    source: 2-2-2, formula 10
    cases:
      - {when: nuts_in_contact > 1, formula: ratings.MA2}
      - formula: ratings.MA1
