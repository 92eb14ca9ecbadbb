description: >-
  No other palindrome in the string is as long as `abba`.
