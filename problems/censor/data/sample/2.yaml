description: >-
  The two occurrences share the emoji, and cover three characters together. Both spaces stay.
