only_for: ntn-tbj

rules:
  - id: ws7.stock
    title: Kept in the store
    source: Annex A
    require: part in ["TBJ16SB", "TBJ20SB", "TBJ25BP"]
    otherwise: warn
    examples:
      - {part: TBJ25BP600, expect: pass}
      - {part: TBJ25SB, expect: warn}
