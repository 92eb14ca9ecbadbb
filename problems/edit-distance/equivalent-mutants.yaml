# Mutants that are still right, by line:column and change. The reasons are model-labelled.
accepted/TwoRows.java:
  "14:42 1 to 2": An array is larger than it needs to be.
  "17:44 1 to 2": An array is larger than it needs to be.
