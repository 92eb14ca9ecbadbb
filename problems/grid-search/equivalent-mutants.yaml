# Mutants that are still right, by line:column and change. The reasons are model-labelled.
accepted/RollingHashes.java:
  "44:50 1 to 2": An array is larger than it needs to be.
