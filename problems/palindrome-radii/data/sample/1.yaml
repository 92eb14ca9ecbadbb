description: >-
  Each `a` is a palindrome on its own, the `b` is the centre of `aba`, and both gaps lie between different
  letters.
