generator: 2
lines:
  - h: {height-of: grid}
    w: {width-of: grid}
  - grid: {grid: 1..500 by 1..500, letters: a-z}
