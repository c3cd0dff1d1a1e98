# Each id starts with the verdict.
- {id: PASS-presumed, part: AW1, inputs: {load: 900 N, rope: 10 m, speed: 1 m/s, painted: true}}
- {id: UNKNOWN-withdrawn, part: AW1, inputs: {load: 900 N, rope: 10 m, speed: 1 m/s, outdoors: true}}
- {id: UNKNOWN-unread, part: AW1, inputs: {load: 900 N, rope: 10 m, speed: 1 m/s, depth: 1 m}}
- {id: FAIL-bounded, part: AW1, inputs: {load: 900 N, lift: 21 m, speed: 1 m/s}}
- {id: ERROR-contradicted, part: AW1, inputs: {load: 900 N, lift: 11 m, rope: 10 m, speed: 1 m/s}}
