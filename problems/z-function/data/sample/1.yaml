description: >-
  The suffixes are `abab`, `bab`, `ab` and `b`. They share 4, 0, 2 and 0 leading letters with `abab`.
