description: >-
  The strings share no letter, so the answer is empty.
