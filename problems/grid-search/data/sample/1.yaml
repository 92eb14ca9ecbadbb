description: >-
  The pattern is the second column of the text, which starts in row 0 and column 1.
