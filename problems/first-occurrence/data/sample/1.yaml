description: >-
  The text reads `aba` from position 0, `baa` from position 1 and `aab` from position 2.
