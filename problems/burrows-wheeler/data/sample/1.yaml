description: >-
  The sorted rotations are `$ACA`, `A$AC`, `ACA$` and `CA$A`. They end in `A`, `C`, `$` and `A`.
