description: >-
  Leave `b` out of the first string, and `x` out of the second.
