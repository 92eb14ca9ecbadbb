description: >-
  The first question compares `ab` with `ab`, and the second `a` with `b`.
