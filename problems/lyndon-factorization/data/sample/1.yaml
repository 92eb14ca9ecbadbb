description: >-
  The factors are `b` and `ab`. Both are Lyndon words, and `b` does not come before `ab`.
