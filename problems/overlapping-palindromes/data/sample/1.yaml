description: >-
  The occurrences are the three letters and the whole of `aba`. The whole overlaps each letter, and no two
  letters overlap.
