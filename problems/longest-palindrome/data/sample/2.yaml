description: >-
  Both `aba` and `cdc` have three letters, and either is accepted.
