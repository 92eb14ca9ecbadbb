description: >-
  Every letter occurs once.
