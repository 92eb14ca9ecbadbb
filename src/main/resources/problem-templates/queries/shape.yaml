generator: 2
lines:
  - s: {letters: a-z, length: 1..200000}
  - q: {count-of: queries}
  - queries: {rows: 1..50000, each: l r, where: 1 <= l <= r <= len(s)}
