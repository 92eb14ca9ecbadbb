generator: 2
lines:
  - text: {letters: a-z, length: 1..200000}
  - pattern: {letters: a-z, length: 1..200000, like: text}
