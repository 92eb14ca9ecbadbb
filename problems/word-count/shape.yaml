generator: 2
lines:
  - word: {letters: a-z, case: mixed, length: 1..10, like: line}
  - line: {letters: a-z, case: mixed, spaces: leading, length: 1..1000000}
