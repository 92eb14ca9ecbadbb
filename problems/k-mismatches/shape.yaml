generator: 2
lines:
  - text: {letters: ACGT, length: 1..200000}
  - pattern: {letters: ACGT, length: 1..200000, like: text, no-longer-than: text}
  - k: {number: 0..5}
