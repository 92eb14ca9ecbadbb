description: >-
  Replace `T` with `P`, and insert `S` at the end.
