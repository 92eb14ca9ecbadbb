generator: 2
lines:
  - s: {letters: a-z, length: 2..500000}
