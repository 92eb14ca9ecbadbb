generator: 2
lines:
  - n: {count-of: patterns}
  - patterns: {list: 1..50000, letters: a-z, total: 100000, like: text}
  - text: {letters: a-z, length: 1..200000}
