names:
  joints_in_line: [ジョイント数, 接頭數量, 接头数量, Anzahl Gelenke]
  static_torque: [静的トルク, 静トルク, 靜態扭矩, 静态扭矩, statisches Drehmoment]
  boot_clearance: [ブーツすきま, 防塵套間隙, 防尘套间隙, Freiraum Faltenbalg]
