description: >-
  The rotations are `bca`, `cab` and `abc`, and `abc` comes first.
