description: >-
  After the -1 come the prefixes `a`, `ab`, `aba` and `abab`. Their longest proper borders are empty, empty, `a`
  and `ab`. The last letter of the string plays no part.
