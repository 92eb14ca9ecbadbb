description: >-
  At position 0, `ab` lies under `a*`, and the wildcard matches `b`. At position 1 it lies under `*c`, and `b`
  does not match `c`.
