generator: 2
lines:
  - s: {letters: a-z, length: 1..5000}
  - k: {count-of: words}
  - words: {list: 1..100000, letters: a-z, total: 1000000, distinct: true, like: s}
