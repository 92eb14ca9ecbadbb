description: >-
  In `aaa`, the pattern `a` occurs at all three letters, and `aa` at the first two.
