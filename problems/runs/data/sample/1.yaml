description: >-
  The whole string is `ab` twice, and nothing else repeats back to back.
