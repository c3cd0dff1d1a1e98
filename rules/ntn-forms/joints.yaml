# How people are asked for the duty of either NTN family. Nothing here changes a finding.
shared: true

form:
  words:
    load_pattern:
      constant:
        title: Constant
        example: The torque hardly changes.
        drawing: [&time M4 26H92M4 2V38, M4 14H92]
      short_peak:
        title: Short peaks
        example: Steady, with brief peaks as in starting.
        drawing: [*time, M4 18H22l4-14 4 14H62l4-14 4 14H92]
      fluctuating:
        title: Fluctuating
        example: It swings between a lowest and a peak torque.
        drawing: [*time, M4 13q11-18 22 0t22 0 22 0 22 0]
      reversing_short_peak:
        title: Reversing, with short peaks
        example: As short peaks, in both directions.
        drawing: [*time, M4 19H18l4-15 4 15H48V32H64l4 7 4-7H92]
      reversing_fluctuating:
        title: Reversing and fluctuating
        example: It swings from one direction to the other.
        drawing: [*time, M4 26q11-34 22 0q11 24 22 0q11-34 22 0q11 24 22 0]
    driver:
      electric_motor: {title: Electric motor, phrase: with an electric motor}
      turbine: {title: Turbine, phrase: with a turbine}
      gasoline_engine: {title: Gasoline engine, phrase: with a gasoline engine}
      diesel_engine: {title: Diesel engine, phrase: with a diesel engine}
    driven_machine:
      smooth:
        title: Smooth
        phrase: for a smooth machine
        example: Neither shock nor vibration. The catalog gives conveyors no class; only an evenly loaded one belongs here.
      minor_vibration:
        title: Minor vibration
        phrase: with minor vibration
        example: Pumps and blowers. It is the safer choice for a conveyor that is loaded unevenly.
      severe_shock:
        title: Severe shock
        phrase: with severe shock
        example: Crushers and screens, and so also a vibrating conveyor.
    frequent_starts:
      "false": {title: "No", phrase: with few starts}
      "true": {title: "Yes", phrase: with frequent starts}
    plunger_pump:
      "false": {title: "No", phrase: without a plunger pump}
      "true": {title: "Yes", phrase: on a plunger pump}
    vertical:
      "false": {title: "No", phrase: lying level}
      "true": {title: "Yes", phrase: standing upright}
    slides_under_torque:
      "false": {title: "No", phrase: at a fixed length}
      "true": {title: "Yes", phrase: if it slides under torque}
    atmosphere:
      normal: {title: Normal, phrase: in normal air}
      wet: {title: Wet, phrase: in the wet}
      oil: {title: Oil, phrase: in oil}
      solvent: {title: Solvent, phrase: in solvent}
      chemical: {title: Chemicals, phrase: in chemicals}
      gas: {title: Gas, phrase: in gas}
  shown_for:
    min_torque: {load_pattern: [fluctuating, reversing_fluctuating]}
    cylinders: {driver: [gasoline_engine, diesel_engine]}
