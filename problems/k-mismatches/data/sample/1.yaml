description: >-
  At 0 and at 2 the pattern lies on `AC`, with one mismatch. At 1 it lies on `CA`, with two.
