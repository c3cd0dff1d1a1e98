# Other names, as in names.yaml, for the inputs that only the two NTN families have.
shared: true
names:
  hours_per_day: [operating hours per day, daily hours, hours a day, 稼働時間, 1日の稼働時間, 運転時間, 1日の運転時間, 每日運轉時間, 每日运行时间, 每天工作时间, Betriebsstunden pro Tag, Stunden pro Tag, tägliche Betriebsdauer]
  hours_per_day.h: [h/day, h/d, hr/day, hrs/day, hours/day, h/日, 時間/日, 小時/天, 小时/天, 小時/日, 小时/日, h/天, h/Tag, Std/Tag]
  torsional_natural_speed: [ねじり共振回転数, 扭轉共振轉速, 扭转共振转速, Resonanzdrehzahl]
  shaft_diameter: [軸径, 軸徑, 轴径, Wellendurchmesser]
  driven_shaft_diameter: [従動側軸径, 從動軸徑, 从动轴径, Abtriebswellendurchmesser]
  span: [mounting distance, 取付スパン, 取付寸法, 安裝距離, 安装距离, Wellenabstand]
  min_speed: [minimum speed, lowest speed, 最低回転数, 最低回転速度, 最低轉速, 最低转速, Mindestdrehzahl]
  torsional_natural_frequency: [ねじり固有振動数, 扭轉固有頻率, 扭转固有频率, Torsionseigenfrequenz]
  atmosphere.normal: [indoor, indoors, 屋内]
  atmosphere.wet: [outdoor, outdoors, 屋外]
