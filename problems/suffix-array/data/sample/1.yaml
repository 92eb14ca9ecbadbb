description: >-
  In order, the suffixes are `ab`, `abab`, `b` and `bab`. They start at 2, 0, 3 and 1.
