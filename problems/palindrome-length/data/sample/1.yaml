description: >-
  The longest palindrome is `abba`. Its length is even, so its centre lies between two letters.
