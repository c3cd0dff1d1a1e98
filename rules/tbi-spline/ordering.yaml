ordering:
  number_says:
    # The whole code of an interchangeable nut. A short form such as SLF025 stands for a nut with its shaft.
    is_nut_alone: ^(SLF\d+T\dN | SOF\d+T\dD | S[LO]T\d+T\d) (\+.*)? $

  tables:
    shaft_codes:
      title: Interchangeable shafts
      source: &codes The codes of 3-1-1 and 3-2-1
      keys: [series, size]
      columns: {code: Code of the shaft}

  lines:
    - kind: part
      title: Ball spline, a shaft with its nuts
      source: *codes
      when: not is_nut_alone
      remarks:
        - &heat
          when: given(high_temperature_option) and high_temperature_option
          text: Heat-resistant seals and retainers, for which the code has no letter.
          open: true
        - &end
          when: given(end_diameter)
          text: A drawing of the end that is turned to {end_diameter}, for which the code has no letter.
          open: true
        - &key
          when: type in ["SLT", "SOT"]
          text: The catalog does not say whether a key comes with the nut.
        - &nothing_else
          text: The catalog lists no accessories or spare parts.
    - kind: part
      title: Interchangeable spline nut
      source: *codes
      when: is_nut_alone
      number: "{typed_number}"
      quantity: nuts
      remarks:
        - when: (given(accuracy) and accuracy != "N") or given(preload)
          text: The grade or the preload of the design, which only the code of a shaft with its nuts can hold.
          open: true
        - *heat
        - *key
        - *nothing_else
    - kind: accessory
      title: Interchangeable spline shaft
      source: *codes
      when: is_nut_alone
      number: "{shaft_codes.code}{shaft}-{length}"
      quantity: 1
      remarks: [*end]
