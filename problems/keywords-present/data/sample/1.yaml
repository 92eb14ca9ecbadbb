description: >-
  Both copies of `ab` score, once each, although `ab` occurs twice. The keyword `c` does not occur.
