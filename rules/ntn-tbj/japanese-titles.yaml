# The Japanese titles of inputs and choices, which people copy from the page into their lists.
names:
  joints_in_line: [ジョイントの使用個数]
  boot_clearance: [ブーツ周囲のすきま]
  intermediate_diameter: [自作の中間軸の外径]
  intermediate_bore: [自作の中間軸の内径]
