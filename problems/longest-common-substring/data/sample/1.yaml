description: >-
  The common substring `bc` is $s[1, 3)$ and $t[0, 2)$.
