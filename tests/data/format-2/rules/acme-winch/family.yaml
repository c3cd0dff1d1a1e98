# An invented family that uses everything of format 2.
document: Acme winches (invented)
family:
  format: 2
  id: acme-winch
  title: Acme winches
  always_work_out: pull
  example_inputs: {load: 900 N, rope: 10 m, speed: 1 m/s}
part_numbers:
  prefixes: [AW]
  example: AW1
  patterns: [{match: '(?P<row>AW\d)', row: "{row}"}]
tables:
  parts: {title: Ratings, source: Table 1}
inputs:
  load: {title: Load, kind: force, class: conditional}
  bags:
    title: Bags
    kind: list
    class: conditional
    excludes: load
    fields:
      weight: {title: Weight, kind: force, class: required}
      lifted: {title: Lifted, kind: flag, default: true}
  speed: {title: Speed, kind: velocity, class: required}
  lift: {title: Lift, kind: length, class: optional}
  rope: {title: Rope, kind: length, class: conditional}
  wind: {title: Wind load, kind: force, default: 0 N}
  outdoors: {title: Outdoors, kind: flag, default: false}
  painted: {title: Painted, kind: flag, class: optional}
  depth: {title: Depth under water, kind: length, class: optional}
withdrawals:
  - {default_of: wind, when: outdoors, because: it stands outdoors}
bounds:
  - {input: rope, at_least: stated(lift), because: the rope makes the lift}
irrelevant:
  - {inputs: painted, because: paint carries nothing}
presumptions:
  order: {about: top_speed, text: A smaller winch is at least as fast.}
restatements:
  - {instead_of: bags, give: {load: lifted_load}}
values:
  lifted_load:
    title: Lifted load
    unit: N
    source: "1"
    cases:
      - {when: given(bags), formula: sum(bag.weight for bag in bags if bag.lifted)}
      - formula: load
  pull: {title: Pull, unit: N, source: "1", formula: lifted_load + wind}
charts:
  top_speed:
    title: Top speed
    kind: velocity
    partly_dashed: true
    figures:
      - id: fig1
        source: Fig. 1
        curves: {size: unrelated}
        along: {lifted_load: falls}
        known: [{at: {size: 2, lifted_load: 1500 N}, value: 2 m/s, source: the example}]
        presumed: {presumes: order, curves: {size: falls}}
rules:
  - id: winch.pull
    title: Pull
    source: Table 1
    require: pull <= rating
    otherwise: fail
    if_unknown: Weigh it.
    examples:
      - {part: AW1, load: null, bags: [{weight: 1 kN}, {weight: 1 kN, lifted: false}], expect: pass}
      - {part: AW1, load: 1001 N, expect: fail}
  - id: winch.rope
    title: Rope
    source: "2"
    require: rope <= 20 m
    otherwise: fail
    examples:
      - {part: AW1, expect: pass}
      - {part: AW1, rope: null, lift: 21 m, expect: fail, value: or_more(21 m)}
  - id: winch.speed
    title: Speed
    source: Fig. 1
    require: speed <= top_speed
    otherwise: fail
    examples:
      - {part: AW1, expect: pass}
      - {part: AW1, in-strict-mode: true, expect: unknown}
      - {part: AW1, readings: {top_speed: 0.9 m/s}, expect: fail}
