description: >-
  The symbols are characters like any other, and `#a#` is the longest palindrome.
