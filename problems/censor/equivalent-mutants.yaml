# Mutants that are still right, by line:column and change. The reasons are model-labelled.
accepted/LongestMatches.java:
  "31:23 0 to 1": One is taken off before the first use, and the maximum is at least 0 anyway.
