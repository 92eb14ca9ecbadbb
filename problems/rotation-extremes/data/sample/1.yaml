description: >-
  Starts 1 and 3 give `abab`, the least rotation. Starts 0 and 2 give `baba`, the greatest.
