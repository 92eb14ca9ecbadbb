description: >-
  The block of both strings is `ab`. The first needs a `b` to become `abab`, and the second is two whole copies
  already.
