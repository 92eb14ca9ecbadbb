description: >-
  The word `to` is there twice, and the first starts the line.
