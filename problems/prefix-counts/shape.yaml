generator: 2
lines:
  - q: {count-of: operations}
  - operations:
      commands: 1..200000
      forms: [add w, remove w, count w]
      words: {w: {letters: a-z, length: 1..1000000}}
      total: 1000000
