generator: 2
lines:
  - s: {letters: a-z, length: 1..3000}
  - t: {letters: a-z, length: 1..3000, like: s}
