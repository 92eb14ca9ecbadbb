# Mutants that are still right, by line:column and change. The reasons are model-labelled.
accepted/CountingTrie.java:
  "57:38 26 to 27": An array is larger than it needs to be.
