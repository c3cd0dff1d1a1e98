document: mechrules

family:
  format: 3
  id: drive-platform
  title: Platform
  include: [drive/flows.yaml]
  not_covered: ["The platform's own strength, and its guides."]
  example_inputs: {load: 40 kN, branches: 4, drives: 1, fastest_jack: 10 mm/s, slowest_jack: 10 mm/s}

role:
  element: platform
  place: carrier
  passes: {carried_load: jack_load}

inputs:
  load: {title: Load, symbol: W, kind: force, class: required, help: With the platform's own weight.}
  largest_share:
    title: Largest share of one jack
    symbol: s
    kind: number
    class: conditional
    positive: true
    help: Such as 0.3 for four jacks. Every jack is sized and driven for it. Without it, any one may carry the whole.

refusals:
  - {field: largest_share, when: given(largest_share) and largest_share > 1, message: "is above 1, which is the whole load"}
  - field: largest_share
    when: given(largest_share) and largest_share * branches < 1 - rounding
    message: is below an even share among {branches} jacks
  - field: load
    when: jacks_load < (1 - rounding) * load
    message: "{load} is more than the loads that its jacks state, {jacks_load}"

form:
  groups: [{title: Load, inputs: [load, largest_share]}]

values:
  jack_load:
    title: Load on each jack
    unit: N
    source: &train Drive trains
    basis: derived
    cases:
      - {when: given(largest_share), formula: "max(largest_share, 1 / branches) * load"}
      - formula: between(load / branches, load, largest_share)

rules:
  - id: platform.in_step
    title: The jacks lift in step
    source: *train
    basis: derived
    when: branches > 1
    checks:
      - require: fastest_jack <= slowest_jack
        otherwise: fail
        utilization: false
        advice: Give every jack the same lift speed.
      - when: drives != 1
        require: false
        otherwise: warn
        message: No shaft keeps them in step.
        advice: Drive them from one motor, or keep them in step by their control.
    examples:
      - {part: drive-platform, expect: pass}
      - {part: drive-platform, branches: 2, fastest_jack: 10.1 mm/s, expect: fail}
      - {part: drive-platform, branches: 2, drives: 2, expect: warn}
      - {part: drive-platform, branches: 1, drives: 2, expect: not_applicable}
