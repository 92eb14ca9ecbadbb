description: >-
  They are `a`, `b`, `ab`, `ba`, `aba`, `bab` and `abab`.
