errata:
  rating-above:
    source: Selection 1.3 and 2.2
    problem: The text asks for a rating above the torque, while Table 2 calls that rating allowable.
    resolution: A torque that equals the rating passes, as at every other limit
  table-2-blanks:
    source: Table 2
    problem: Merged cells have become blank.
    resolution: A blank repeats the cell above, so TD2 of BJ95 is 637 N·m and a coupling takes the sliding type's TD1
  table-3-pipes:
    source: Table 3
    problem: There is no column for PP and PFP.
    resolution: The column of PB, and that of PB…H with H
  bc100-offset:
    source: Dimension table PB and PP
    problem: The allowable offset of BC100 reads 7 mm, the same as BC125's and off the trend.
    resolution: Between 5 and 7 mm
  disc-table:
    source: Dimension table DB and DP
    problem: The expansion cells, the lengths of BJ95 and the longest lengths are illegible.
    resolution: Unknown until they are given as readings, but BJ75DB500 is made, as the sample number shows
  cup-table:
    source: Dimension table CLB, CLP and CLT
    problem: Some lengths of BJ225 and some expansion cells can be read in two ways.
    resolution: The interval between the two readings
  coupling-table:
    source: Dimension table PB and PP
    problem: The shortest length of PB…H may be either of two figures, and BC87's +8 mm may belong to the row below.
    resolution: The interval between the two readings
  coupling-flange:
    source: The table of flanges
    problem: The flange diameter of BC100 reads 179 mm, the same as BC125's; the row above has 154 mm.
    resolution: Between 154 and 179 mm
  hub-table:
    source: The table of flanges
    problem: The rows of pilot bores have lost their part numbers, and the outer diameter of BJ300's flange is missing.
    resolution: In the order of their bolt circles; where a figure may belong to either of two rows, the interval
