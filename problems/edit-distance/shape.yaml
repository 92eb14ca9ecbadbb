generator: 2
lines:
  - s: {letters: A-Z, length: 1..5000}
  - t: {letters: A-Z, length: 1..5000, like: s}
