# Mutants that are still right, by line:column and change. The reasons are model-labelled.
accepted/PrefixDoubling.java:
  "24:38 stops early": The marker occurs once, so all but the last letter of a rotation fix its place.
  "24:35 < to <=": It only makes rounds after the order is final.
  "38:13 dropped": It only makes rounds after the order is final.
  "38:32 1 to 2": It only makes rounds after the order is final.
  "38:43 1 to 0": It only makes rounds after the order is final.
  "39:17 dropped": It only makes rounds after the order is final.
  "47:67 1 to 2": An array is larger than it needs to be.
