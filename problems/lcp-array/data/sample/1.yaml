description: >-
  The sorted suffixes are `ab`, `abab`, `b` and `bab`. The first two share `ab`, the middle two nothing, and
  the last two `b`.
