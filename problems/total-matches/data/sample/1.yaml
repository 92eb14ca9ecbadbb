description: >-
  In `aaa`, the pattern `a` occurs 3 times and is listed twice, and `aa` occurs twice: 3 + 2 + 3 = 8.
