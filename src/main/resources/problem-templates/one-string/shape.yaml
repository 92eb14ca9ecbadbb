generator: 2
lines:
  - s: {letters: a-z, length: 1..200000}
