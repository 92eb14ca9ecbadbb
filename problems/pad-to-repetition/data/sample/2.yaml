description: >-
  The block of `abc` is all of it, so a whole second copy is needed. The other string is the one that the
  statement explains.
