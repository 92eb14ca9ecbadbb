generator: 2
lines:
  - q: {count-of: operations}
  - operations:
      commands: 1..50000
      forms: [add w, remove w, find w]
      words: {w: {letters: a-z, length: 1..1000}}
      total: 200000
