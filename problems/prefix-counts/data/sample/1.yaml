description: >-
  Both copies of `ab` begin with `a`.
