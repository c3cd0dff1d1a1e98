# Each id starts with the verdict.
- {id: PASS-plain, part: AR1-500, inputs: {load: 900 N, speed: 400 rpm, shift: -5 mm}}
- {id: FAIL-second-shift, part: AR1-500, inputs: {load: 900 N, speed: 400 rpm, shifts: [{speed: 100 rpm}, {load: 1100 N}]}}
- {id: FAIL-empty, part: AR1-500, inputs: {load: 900 N, speed: 400 rpm, top_speed: 600 rpm}}
- {id: UNKNOWN-added, part: AR1-500, inputs: {load: 400 N, belt_pull: 700 N, speed: 400 rpm}}
- {id: PASS-mounted, part: AR1-500, inputs: {load: 900 N, speed: 400 rpm, length: 503 mm}}
- {id: FAIL-by-unit, part: AR1-500, inputs: {load: 900 N, speed: 6 Hz}}
