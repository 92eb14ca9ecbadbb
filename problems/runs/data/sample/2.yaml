description: >-
  There are three runs of one letter: `aa`, `aa` and `bb`. The first six letters are `aab` twice.
