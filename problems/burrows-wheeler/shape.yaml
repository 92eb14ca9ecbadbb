generator: 2
lines:
  - s: {letters: ACGT, length: 1..500000, ends: "$"}
