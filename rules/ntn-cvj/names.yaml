names:
  hours_per_day: [operating hours per day, daily hours, hours a day, 稼働時間, 1日の稼働時間, 運転時間, 1日の運転時間, 每日運轉時間, 每日运行时间, 每天工作时间, Betriebsstunden pro Tag, Stunden pro Tag, tägliche Betriebsdauer]
  hours_per_day.h: [h/day, h/d, hr/day, hrs/day, hours/day, h/日, 時間/日, 小時/天, 小时/天, 小時/日, 小时/日, h/天, h/Tag, Std/Tag]
  torsional_natural_speed: [ねじり共振回転数, 扭轉共振轉速, 扭转共振转速, Resonanzdrehzahl]
