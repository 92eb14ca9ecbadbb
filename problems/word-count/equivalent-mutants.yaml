# Mutants that are still right, by line:column and change. The reasons are model-labelled.
accepted/SplitAtSpaces.java:
  "12:21 0 to 1": The value is replaced before it is read.
