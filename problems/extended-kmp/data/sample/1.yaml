description: >-
  The list $z$ is 3 0 1, with the weight 4 xor 2 xor 6 = 0. The list $p$ is 3 0 2 0, with the weight 4 xor 2 xor
  9 xor 4 = 11.
