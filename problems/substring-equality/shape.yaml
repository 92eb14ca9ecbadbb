generator: 2
lines:
  - s: {letters: a-z, length: 1..500000}
  - q: {count-of: queries}
  - queries: {rows: 1..100000, each: a b l, where: [l >= 1, 0 <= a <= len(s) - l, 0 <= b <= len(s) - l]}
