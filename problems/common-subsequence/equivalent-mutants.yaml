# Mutants that are still right, by line:column and change. The reasons are model-labelled.
accepted/SuffixTable.java:
  "11:48 1 to 2": An array is larger than it needs to be.
  "11:64 1 to 2": An array is larger than it needs to be.
  "15:51 1 to 2": Every entry is doubled, and they compare as before.
  "27:42 > to >=": It picks another of the longest subsequences, and any is right.
  "27:36 1 to 0": It moves on in t unless that loses a letter, and then s is the way.
