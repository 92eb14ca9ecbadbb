description: >-
  The string is either `a` twice, or `aa` once.
