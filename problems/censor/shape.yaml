generator: 2
lines:
  - n: {count-of: words}
  - words: {list: 1..100000, letters: [a-z, chinese, emoji], total: 100000, like: line}
  - line: {letters: [a-z, chinese, emoji], spaces: inner, length: 1..1000000}
