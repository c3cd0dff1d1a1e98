# An invented family that uses what format 3 added.
document: Acme rollers (invented)
family:
  format: 3
  id: acme-roller
  title: Acme rollers
  example_inputs: {load: 100 N, speed: 100 rpm}
part_numbers:
  prefixes: [AR]
  example: AR1-500
  patterns: [{match: '(?P<row>AR\d)(?:-(?P<length>\d+))?', row: "{row}"}]
  options:
    length: {unit: mm, mounted_as: gap, made_if: is_made}
tables:
  parts: {title: Ratings, source: Table 1, basis: derived}
inputs:
  length: {title: Length, kind: length, class: conditional}
  gap: {title: Gap, kind: length, class: optional}
  load: {title: Load, kind: force, class: required}
  belt_pull: {title: Pull of the belt, kind: force, class: optional}
  shift: {title: Shift of the belt, kind: length, signed: true, default: 0 mm}
  speed: {title: Speed, kind: rotational_speed, class: required, by_unit: {rps: shaking}}
  shaking: {title: Shaking, kind: frequency, class: optional}
  top_speed: {title: Speed when empty, kind: rotational_speed, class: optional}
  shifts: {title: Shifts, kind: list, class: optional, each: shift, varies: [load, speed]}
further_points:
  - {title: running empty, made_by: top_speed, when: given(top_speed), give: {speed: top_speed}}
bounds:
  - {input: load, when: given(belt_pull), at_least: belt_pull, because: the belt pulls that much, if_broken: add}
irrelevant:
  - {inputs: belt_pull, because: the load holds it}
values:
  is_made: {title: The length is made, source: Table 1, formula: "multiple_of(length, 100 mm)"}
choosing:
  plausible: {shift: 20 mm}
rules:
  - id: roller.load
    title: Load
    source: Table 1
    require: load <= rated_load
    otherwise: fail
    examples:
      - {part: AR1-500, load: 1000 N, expect: pass}
      - {part: AR1-500, load: 1001 N, expect: fail}
  - id: roller.speed
    title: Speed
    source: Table 1
    require: speed <= 500 rpm
    otherwise: fail
    examples:
      - {part: AR1-500, speed: 500 rpm, expect: pass}
      - {part: AR1-500, speed: 501 rpm, expect: fail}
  - id: roller.shift
    title: Shift of the belt
    source: Section 2
    require: abs(shift) <= 10 mm
    otherwise: fail
    examples:
      - {part: AR1-500, shift: -10 mm, expect: pass}
      - {part: AR1-500, shift: -11 mm, expect: fail}
  - id: roller.gap
    title: Gap
    source: Section 2
    require: gap <= length + 5 mm
    otherwise: fail
    examples:
      - {part: AR1-500, gap: 505 mm, expect: pass}
      - {part: AR1-500, gap: 506 mm, expect: fail}
  - id: roller.shaking
    title: Shaking
    source: Section 2
    require: shaking <= 5 Hz
    otherwise: fail
    examples:
      - {part: AR1-500, shaking: 5 Hz, expect: pass}
      - {part: AR1-500, shaking: 6 Hz, expect: fail}
