description: >-
  The third and fourth numbers of the text are 2 and 1.
