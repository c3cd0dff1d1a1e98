errata:
  ball-circle:
    source: 2-2-2, formula 9
    problem: Formula 9 takes the ball-centre diameter from Table 3.1.1, which lacks it.
    resolution: 27 mm for SL25, from the example; otherwise the minor diameter plus the ball's, which gives 26.93 mm there
  contact-angle:
    source: 1-1-1 and 2-3
    problem: The text gives a contact angle of 40°, but the example uses cos 50°.
    resolution: cos 50°, the stricter
  vertical-contact-factor:
    source: 2-3, the vertical example
    problem: The example takes K for two nuts in contact, but fc = 1.
    resolution: fc from Table 2.2.1, which gives 490 km there; its 922 km needs contact_factor 1
  vertical-mean:
    source: 2-3, the vertical example
    problem: The printed mean leaves one step out and divides by 1,000 mm.
    resolution: All steps over their whole distance, which gives the printed 2,481.6 N
  c0-of-size-30:
    source: Size tables SLF and SLT
    problem: C0 of size 30 is 1,980 kgf for SLF and 1,960 kgf for SLT.
    resolution: The lower, for both
  ma2-of-size-40:
    source: Size tables SLF and SLT
    problem: MA2 of size 40 is 246.34 kgf·m for SLF and 264.34 kgf·m for SLT.
    resolution: The lower, for both
  safety-factor:
    source: 2-1-6
    problem: The text calls the safety factor 0.8%.
    resolution: 0.8, as in formula 6
  sample-code:
    source: 3-2-1
    problem: The sample code of a nut is SOF 013.
    resolution: There is no such size, and the code is refused
