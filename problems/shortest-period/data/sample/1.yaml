description: >-
  The string is `ab`, `ab` and the start of a third `ab`. The period 1 would need all its letters to be equal.
