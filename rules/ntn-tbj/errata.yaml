errata:
  gasoline-factor:
    source: Table 3
    problem: For a gasoline engine of three cylinders or fewer, K1 is 1.25 in Japanese, and 1.5 in English and in catalog 5603.
    resolution: "1.5"
  double-static-angle:
    source: Dimension tables DF, DFF and DBW
    problem: The English edition allows DF and DBW 20° at rest. Both editions allow DB 10°, and the Japanese allows DF 10°.
    resolution: 10° for every double type
  misprinted-m:
    source: Dimension table SFF
    problem: TBJ60SFMF is printed beside TBJ60SFFC, although series 60 has no M variant.
    resolution: Both TBJ60SFMF and TBJ60SFF are read as TBJ60SFF, series 60
  series-42-travel:
    source: Dimension tables BT, FT and FT…F
    problem: Series 42 may travel ±70 mm as FT, but ±75 mm as BT and as FT…F.
    resolution: As printed for each
  table-5-off-trend:
    source: Table 5
    problem: In both editions, series 20 at 400 rpm (75.6 N·m) is above the trend of its row, and series 25 at 1,200 rpm (98.1 N·m) below it.
    resolution: As printed
  series-33:
    source: Dimension table SF, in English
    problem: The English text has a series 33.
    resolution: Series 35, as in Japanese
  boot-speed-editions:
    source: The worked example
    problem: Fig. 5 for series 16 at 5° is read as about 2,800 rpm in Japanese and as 3,500 rpm in English.
    resolution: Between the two
  temperature-editions:
    source: "7.5"
    problem: Outside −20 to 100 °C the English edition refers the reader to NTN; the Japanese states the range as a limit.
    resolution: A limit
  double-boot:
    source: Dimension tables DB and DBW
    problem: The drawings are lost, and the note on boot clearance is attached to W, which is larger than the boot diameter U of the single types.
    resolution: The larger, W, is taken as the largest diameter
  fp-bolt-hole:
    source: Dimension table FP
    problem: The bolt holes of series 8 are 4.5 mm for FP, and 4.3 mm in every other table.
    resolution: 4.3 mm
