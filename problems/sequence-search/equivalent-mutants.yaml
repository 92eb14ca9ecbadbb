# Mutants that are still right, by line:column and change. The reasons are model-labelled.
accepted/NextTable.java:
  "22:22 1 to 2": Entry 1 is always 0, as in a new array.
