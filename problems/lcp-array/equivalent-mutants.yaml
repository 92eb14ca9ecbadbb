# Mutants that are still right, by line:column and change. The reasons are model-labelled.
accepted/Kasai.java:
  "18:22 0 to 1": That rank is 0, as in a new array.
  "23:39 stops early": The last letter alone is the first suffix to begin with it, so it shares nothing.
  "29:43 1 to 2": One more letter is compared again for each suffix.
  "43:38 stops early": The marker occurs once, so all but the last letter of a rotation fix its place.
  "43:35 < to <=": It only makes rounds after the order is final.
  "57:13 dropped": It only makes rounds after the order is final.
  "57:32 1 to 2": It only makes rounds after the order is final.
  "57:43 1 to 0": It only makes rounds after the order is final.
  "58:17 dropped": It only makes rounds after the order is final.
  "66:67 1 to 2": An array is larger than it needs to be.
