document: mechrules

family: {format: 3, id: drive-parts-list, title: Parts list}

role: {checks: parts_list}

# It is decided once for each part of a covered family that the list or the items have.
inputs:
  in_list: {title: Quantity in the parts list, kind: number, class: required}
  in_items: {title: Quantity among the items, kind: number, class: required}

rules:
  - id: assembly.parts_list
    title: The parts list agrees
    source: Drive trains
    basis: derived
    otherwise: fail
    checks:
      - when: in_items == 0
        require: false
        message: The parts list has {in_list} of this part, but no item checks it.
        advice: Add an item for it, or correct the list.
      - when: in_items > 0
        require: in_list == in_items
        message: The first is the quantity in the parts list, and the second that of the items.
        advice: Correct the list, or the items' quantity.
    examples:
      - {part: drive-parts-list, in_list: 2, in_items: 2, expect: pass}
      - {part: drive-parts-list, in_list: 3, in_items: 2, expect: fail}
      - {part: drive-parts-list, in_list: 0, in_items: 2, expect: fail}
      - {part: drive-parts-list, in_list: 1, in_items: 0, expect: fail}
