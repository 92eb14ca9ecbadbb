# Mutants that are still right, by line:column and change. The reasons are model-labelled.
accepted/PrefixHashes.java:
  "36:44 1 to 2": An array is larger than it needs to be.
  "37:43 1 to 2": An array is larger than it needs to be.
  "57:38 63 to 62": The value is below 2^62 in size, so its two top bits agree.
