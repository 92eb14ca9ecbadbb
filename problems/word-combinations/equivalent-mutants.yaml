# Mutants that are still right, by line:column and change. The reasons are model-labelled.
accepted/TrieWalks.java:
  "17:20 1 to 2": An array is larger than it needs to be.
  "19:32 26 to 27": An array is larger than it needs to be.
  "32:43 1 to 2": An array is larger than it needs to be.
  "34:35 < to <=": From the end of the string there is nothing to walk.
