generator: 2
lines:
  - H: {height-of: text}
    W: {width-of: text}
  - text: {grid: 1..1000 by 1..1000, letters: a-zA-Z0-9}
  - R: {height-of: pattern}
    C: {width-of: pattern}
  - pattern: {grid: 1..1000 by 1..1000, letters: a-zA-Z0-9, like: text}
