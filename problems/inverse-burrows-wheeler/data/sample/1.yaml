description: >-
  The sorted rotations of `ab#` are `#ab`, `ab#` and `b#a`. They end in `b`, `#` and `a`.
