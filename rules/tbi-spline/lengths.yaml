# How the nuts, the stroke and the overhang fit on the shaft, and what is left free to whirl.
inputs:
  free_end:
    title: Longest free end
    kind: length
    class: conditional
    help: Of a held shaft that turns, the longest stretch that stands out beyond a support.

refusals:
  - field: nuts_in_contact
    when: given(nuts) and given(nuts_in_contact) and nuts_in_contact > nuts
    message: is {nuts_in_contact}, but the part has {nuts}; a code ends in B2 for two nuts
  - field: nut_spacing
    when: given(nut_spacing) and nut_spacing <= nuts_in_contact * nut_length
    message: "{nut_spacing} leaves no gap between nuts that are {nut_length} long; for nuts that touch, give nuts_in_contact instead"

bounds:
  - input: nuts
    when: given(nut_spacing)
    at_least: 2 * nuts_in_contact
    because: nuts that stand apart are two, or two sets; a code ends in B2 for two nuts
  - {input: min_overhang, at_most: stated(overhang), because: that is the longest overhang}
  - input: overhang
    when: shaft_slides and stated(overhang) >= 0 mm and not given(min_overhang)
    at_least: stated(stroke)
    because: the payload moves out by the stroke; if it does pass the nut, give min_overhang
  - input: overhang
    when: shaft_slides and stated(overhang) < 0 mm and stated(overhang) + stated(nut_spacing) > 0 mm and not given(min_overhang)
    at_least: stated(stroke) - stated(nut_spacing)
    because: the payload stays between the nuts; if it does pass one, give min_overhang
  - input: tool_length
    when: given(tool_length) and shaft_slides
    at_most: max(0 mm, overhang - retraction - nuts_in_contact * nut_length / 2)
    because: drawn in, the shaft must still reach through its nut
  - {input: free_end, at_most: stated(length) - stated(span), because: that is all of the shaft beyond the span}
  - {input: span, when: not shaft_slides, at_least: stated(stroke), because: the shaft is free over at least its stroke}
  - input: span
    when: is_arranged and not shaft_slides
    at_least: loaded_length
    because: the nuts travel within the span
  - {input: span, when: not given(span), at_most: stated(length), because: that is the whole shaft}
  - input: length
    at_least: shortest_shaft
    because: the shaft must hold its nuts over the stroke, the overhang and the span

presumptions:
  short-shaft:
    about: length
    text: The shaft is no longer than its stroke and its overhang need.

values:
  nut_length:
    title: Length of a nut
    unit: mm
    source: &sizes The size tables of 3-1 and 3-2
    cases:
      - {when: type == "SLF", formula: slf.L}
      - {when: type == "SLT", formula: slt.L}
      - {when: type == "SOF", formula: sof.L}
      - formula: sot.L
  nuts_length:
    title: Length that the nuts take up
    unit: mm
    source: *sizes
    basis: derived
    cases:
      - {when: given(nut_spacing), formula: nut_spacing + nuts_in_contact * nut_length}
      - formula: nuts * nut_length
  length_to_payload:
    title: From the far end of the nuts to the payload
    unit: mm
    source: 1-2
    basis: derived
    formula: overhang - nuts_in_contact * nut_length / 2 + nuts_length
  unspanned_overhang:
    title: Overhang that the shaft is too short for
    unit: mm
    source: 1-2
    basis: derived
    cases:
      - {when: given(length), formula: "max(0 mm, length_to_payload - stated(length))"}
      - formula: 0 mm
  loaded_length:
    title: Length that the nuts and their travel take up
    unit: mm
    source: 1-2
    basis: derived
    cases:
      - when: shaft_slides and (given(tool_length) or not given(length))
        formula: max(length_to_payload - tool_length, retraction + nuts_length)
      - {when: states_travel, formula: travel + nuts_length}
      - formula: nuts_length
  shortest_shaft:
    title: Shortest shaft that serves
    unit: mm
    source: 1-2
    basis: derived
    cases:
      - {when: given(span), formula: "max(stated(span), loaded_length)"}
      - formula: loaded_length
  free_tail:
    title: Longest stretch behind the nuts of a sliding shaft
    unit: mm
    source: 2-1-6
    basis: derived
    cases:
      - {when: given(length), formula: "length - spacing - max(0 mm, overhang - retraction - tool_length)"}
      - {presumes: short-shaft, formula: retraction + nuts_in_contact * nut_length / 2}
      - formula: or_more(retraction, length)
  free_length:
    title: Longest free length
    symbol: lb
    unit: mm
    source: 2-1-6
    cases:
      - {when: shaft_slides and given(span), formula: "max(span, longest_cantilever)"}
      - {when: shaft_slides, formula: longest_cantilever}
      - formula: span
  longest_cantilever:
    title: Longest stretch that stands out of the nuts
    unit: mm
    source: 2-1-6
    basis: derived
    formula: max(payload_arm - tool_length, free_tail, spacing * 1.875 / 3.142)
    note: The stretch between the nuts counts as the cantilever that whirls at the same speed.
