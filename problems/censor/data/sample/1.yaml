description: >-
  The word covers the first two characters.
