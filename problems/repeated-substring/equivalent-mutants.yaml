# Mutants that are still right, by line:column and change. The reasons are model-labelled.
accepted/SuffixAutomaton.java:
  "10:20 2 to 3": An array is larger than it needs to be.
  "14:27 26 to 27": An array is larger than it needs to be.
  "15:19 -1 to -2": Any negative number ends the walk.
  "19:23 0 to 1": The value is replaced before it is read.
  "25:13 dropped": Such a state is then cloned before a link leads to it, and the clone has the right length.
  "24:34 26 to 27": An array is larger than it needs to be.
  "33:55 1 to 0": Every target is then cloned, and a needless clone has the length of its target.
  "46:36 > to >=": It picks another of the longest repeats, and any is right.
