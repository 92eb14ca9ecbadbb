description: >-
  Delete `A` and insert `C`, or replace both letters. One edit is not enough.
