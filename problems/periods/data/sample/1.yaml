description: >-
  Repeating `ab`, `abab` or `ababa`, and stopping after five letters, gives the string. Repeating `a` or `aba`
  does not.
